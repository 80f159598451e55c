import { coveringAddresses, withoutKeys } from '../terraform/plan/address.js';
import type { PlanName } from '../terraform/plan/plan.js';

const STAR = '*'.charCodeAt(0);
const ANY_ONE = '?'.charCodeAt(0);

/** `*` is any text, and in IAM's patterns `?` is any one character. All else is itself, so addresses need no escapes. */
function matches(pattern: string, text: string, hasAnyOne: boolean): boolean {
  let at = 0;
  let own = 0;
  // The last star that was passed, and where the text that it takes ends.
  let star = -1;
  let resume = 0;
  while (at < text.length) {
    const wanted = own < pattern.length ? pattern.charCodeAt(own) : -1;
    if (wanted === STAR) {
      star = own++;
      resume = at;
      if (own === pattern.length) return true;
    } else if (wanted === text.charCodeAt(at) || (hasAnyOne && wanted === ANY_ONE)) {
      own++;
      at++;
    } else if (star < 0) return false;
    else {
      own = star + 1;
      at = ++resume;
    }
  }
  while (pattern[own] === '*') own++;
  return own === pattern.length;
}

export const matchesIamPattern = (pattern: string, text: string): boolean => matches(pattern, text, true);

export function matchesAny(patterns: readonly string[], ...texts: string[]): boolean {
  for (const pattern of patterns) for (const text of texts) if (matches(pattern, text, false)) return true;
  return false;
}

export const matchesAddress = (patterns: readonly string[], address: string): boolean =>
  matchesAny(patterns, ...coveringAddresses(address), ...coveringAddresses(withoutKeys(address)));

export const matchesPlan = (patterns: readonly string[], { name, path, placesInRepository = [] }: PlanName): boolean =>
  matchesAny(patterns, name, path, ...placesInRepository);

/** For an `except` or a waiver. `*dev*` may be meant for a file's name, and must not exempt all of a folder `devops`. */
export const exemptsPlan = (patterns: readonly string[], plan: PlanName): boolean =>
  patterns.some((pattern) =>
    pattern.includes('/') ? matchesPlan([pattern], plan) : matchesAny([pattern], plan.name, plan.path),
  );

/** A star that is meant as a wildcard. Alone, and in an IAM action such as `s3:*`, it is a value. */
export const looksLikePattern = (item: string): boolean => item.includes('*') && !/^(\*|[\w*-]+:\w*\*)$/.test(item);
