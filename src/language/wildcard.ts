import { coveringAddresses, withoutKeys } from '../terraform/plan/address.js';
import type { PlanName } from '../terraform/plan/plan.js';

/** `*` is any text and every other character is itself, so brackets and quotes in addresses need no escapes. */
function matchesWildcard(pattern: string, text: string): boolean {
  if (!pattern.includes('*')) return pattern === text;
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop() ?? '';
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  for (const piece of middle) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return at <= text.length - last.length;
}

export const matchesAny = (patterns: readonly string[], ...texts: string[]): boolean =>
  patterns.some((pattern) => texts.some((text) => matchesWildcard(pattern, text)));

export const matchesAddress = (patterns: readonly string[], address: string): boolean =>
  matchesAny(patterns, ...coveringAddresses(address), ...coveringAddresses(withoutKeys(address)));

export const matchesPlan = (patterns: readonly string[], { name, path }: PlanName): boolean =>
  matchesAny(patterns, name, path);

/** A star that is meant as a wildcard. Alone, and in an IAM action such as `s3:*`, it is a value. */
export const looksLikePattern = (item: string): boolean => item.includes('*') && !/^(\*|[\w*-]+:\w*\*)$/.test(item);
