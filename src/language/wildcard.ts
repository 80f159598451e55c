import { memoize } from '../base/collections.js';
import { coveringAddresses, withoutKeys } from '../terraform/plan/address.js';
import type { PlanName } from '../terraform/plan/plan.js';

const piecesOf = memoize((pattern: string) => {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop() ?? '';
  return { first, middle, last };
});

/** `*` is any text and every other character is itself, so brackets and quotes in addresses need no escapes. */
function matchesWildcard(pattern: string, text: string): boolean {
  if (!pattern.includes('*')) return pattern === text;
  const { first, middle, last } = piecesOf(pattern);
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  for (const piece of middle) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return at <= text.length - last.length;
}

export function matchesAny(patterns: readonly string[], ...texts: string[]): boolean {
  for (const pattern of patterns) for (const text of texts) if (matchesWildcard(pattern, text)) return true;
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
