/**
 * The one model of access: who can do what, to which thing, under which condition. A request has values for some keys,
 * such as `action` or `port`, and a statement allows or denies the requests that pass all of its tests.
 */
import { not, truth, type Truth } from '../../../base/truth.js';
import type { Change } from '../../../terraform/plan/change.js';
import { listing, say, type Part } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import type { Concern } from '../../catalog/access-format.js';
import type { Budget } from './budget.js';
import { hasWildcard, matcherOf, matchesEverything, type Pattern } from './patterns.js';

/** A value that is known only after apply. */
export const PLACEHOLDER = '\ue001';

export interface Test {
  key: string;
  /** `values` is empty where a request lacks the key. */
  holds: (values: string[]) => Truth;
  /** What it matches text against. With `isNegated`, it holds for what they do not match. */
  patterns?: Pattern[];
  isNegated?: boolean;
  /** The values at which its answer changes, such as the ends of a range and their neighbours. */
  edges?: string[];
  /** The address ranges in it that single someone out. */
  narrow?: Range[];
  /** The real values to try first when its own statement is examined. `others` are all tests of the key. */
  examples?: (others: Test[]) => string[];
  /** Its own statement is examined for its `examples` alone. */
  hasOnlyExamples?: boolean;
  hasPlaceholder?: boolean;
  /** It holds for nothing outside these. */
  bounds?: Bounds | undefined;
  /** The values that it was read from, where other statements' words may give them away. */
  values?: Value[];
  /** A request may lack the key, or have several values for it. */
  mayBeAbsent?: boolean;
  takesSeveral?: boolean;
}

export type Request = Map<string, string[]>;

/** Narrows a search to some requests, by saying which values of a key are of interest. */
export type Probe = (key: string, values: string[]) => boolean;

/** What one statement allows that the other side of the change does not. */
export interface Gain {
  /** Undefined if there is no such request for certain. */
  request: (probe?: Probe) => Request | undefined;
  /** Those of the values tried for a key that are newly allowed. */
  valuesOf: (key: string) => string[];
  /** The statements of the other side, and of its own. */
  earlier: Statement[];
  later: Statement[];
  budget: Budget;
}

export interface Description {
  /** The words are `who`, then "gains" or "loses", then `what`. */
  who: Part;
  what: Part;
  /** Puts a request into words. */
  example: (request: Request) => Part;
  /** From 0 to 9, for the order of gains with the same concern. */
  gravity: number;
}

/** Several parties as the subject of "gains". */
export const eachOf = (parties: Part[]): Part =>
  parties.length > 1 ? say`each of ${listing(parties, 'and', 3)}` : (parties[0] ?? '');

/** For each concern that a gain raises, a request that shows it, or `unknown`. */
export type Concerns = Partial<Record<Concern, Request | 'unknown' | undefined>>;

export interface Statement {
  effect: 'allow' | 'deny';
  /** Of the statements that a request passes, that of the lowest rank decides. A deny wins a tie. */
  rank: number;
  tests: Test[];
  /** The same for statements that say the same. It may hold secrets. */
  text: string;
  /** The resources that it comes from, and the values that it was read from. */
  origins: Change[];
  values: Value[];
  /** More values, which an example may show and the words do not. */
  inExamples?: Value[];
  /** Why the gate cannot see what it allows. */
  doubt?: Part | undefined;
  /** It stands for a policy that is kept elsewhere, which no plan of this state could show. */
  isOutsidePlan?: true;
  describe: (gain: Gain) => Description;
  concerns: (gain: Gain) => Concerns;
}

/** Whether a value is among those that the patterns match. */
export function matching(patterns: Pattern[], hasPlaceholder = false): (value: string) => Truth {
  if (patterns.some(matchesEverything)) return () => 'yes';
  const literals = new Set(patterns.flatMap(({ text }) => (hasWildcard(text) ? [] : text)));
  const matchers = patterns.filter(({ text }) => hasWildcard(text)).map(matcherOf);
  const otherwise = hasPlaceholder ? 'unknown' : 'no';
  return (value) => {
    if (value === PLACEHOLDER) return 'unknown';
    return literals.has(value) || matchers.some((matches) => matches(value)) ? 'yes' : otherwise;
  };
}

/** For a key that every request has once. */
export function patternTest(key: string, written: Pattern[], isNegated = false): Test {
  const patterns = written.filter(({ text }) => !text.includes(PLACEHOLDER));
  const hasPlaceholder = patterns.length < written.length;
  const matches = matching(patterns, hasPlaceholder);
  const holds = (values: string[]): Truth => (isNegated ? not(matches(values[0] ?? '')) : matches(values[0] ?? ''));
  return { key, patterns, isNegated, hasPlaceholder, holds };
}

export const textPatterns = (texts: string[]): Pattern[] => texts.map((text) => ({ text, isArn: false }));

/** For a key whose values are names. The statement is examined for `own`, and also covers what `includes` matches. */
export function nameTest(key: string, own: string[], includes: string[] = []): Test {
  const test = patternTest(key, textPatterns([...own, ...includes]));
  return { ...test, examples: () => own.filter((name) => name !== PLACEHOLDER), hasOnlyExamples: true };
}

/** Both ends are in the range. */
export type Range = [bigint, bigint];

export const isInRanges = (ranges: Range[], point: bigint | undefined): Truth =>
  truth(point !== undefined && ranges.some(([first, last]) => first <= point && point <= last));

export const edgesOf = (ranges: Range[]): bigint[] =>
  ranges.flatMap(([first, last]) => [first, last, first - 1n, last + 1n]);

/** Doubles are exact enough to tell that two ranges lie apart, and much quicker. */
export interface Bounds {
  first: number;
  last: number;
  names: string[];
}

export const boundsOf = (ranges: Range[], names: string[]): Bounds => ({
  first: ranges.reduce((least, [first]) => Math.min(least, Number(first)), Infinity),
  last: ranges.reduce((most, [, last]) => Math.max(most, Number(last)), -Infinity),
  names,
});

/** Whether no request can pass both of two tests, as far as a glance can tell. */
export function lieApart({ key, bounds: own }: Test, other: Test | undefined): boolean {
  const bounds = other?.key === key ? other.bounds : undefined;
  if (!own || !bounds) return false;
  return (own.last < bounds.first || bounds.last < own.first) && !own.names.some((name) => bounds.names.includes(name));
}
