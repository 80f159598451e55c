/** IAM's condition operators, as tests. */
import { every, not, some, truth, type Truth } from '../../../base/truth.js';
import { arnPattern, type Pattern } from '../model/patterns.js';
import { matching, patternTest, PLACEHOLDER, textPatterns, type Test } from '../model/statement.js';
import { addressTest, rangesOf } from '../network/addresses.js';

export interface Condition {
  operator: string;
  key: string;
  values: string[];
}

export const CONDITION = 'condition ';

/** How an operator treats one value of a request, before any `Not`. */
type Matcher = Pick<Test, 'patterns' | 'edges' | 'narrow'> & { matches: (value: string) => Truth };

const byPatterns = (patterns: Pattern[]): Matcher => ({ patterns, matches: matching(patterns) });

const swapped = (text: string): string => (text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase());

function byEquality(values: string[], ignoresCase: boolean): Matcher {
  const plain = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  const wanted = new Set(values.map(plain));
  // A star is only a star here, so the values are given as edges. The empty patterns say that any text may come.
  return {
    patterns: [],
    edges: ignoresCase ? [...values, ...values.map(swapped)] : values,
    matches: (value) => truth(wanted.has(plain(value))),
  };
}

const ORDERS: Partial<Record<string, (value: number, bound: number) => boolean>> = {
  Equals: (value, bound) => value === bound,
  LessThan: (value, bound) => value < bound,
  LessThanEquals: (value, bound) => value <= bound,
  GreaterThan: (value, bound) => value > bound,
  GreaterThanEquals: (value, bound) => value >= bound,
};

/** A date may also be written as seconds. */
const secondsOf = (text: string): number => (/^-?[\d.]+$/.test(text) ? Number(text) : Date.parse(text) / 1000);

function byOrder(values: string[], order: string): Matcher | undefined {
  const compare = ORDERS[order];
  const bounds = values.map(secondsOf);
  if (!compare || bounds.some(Number.isNaN)) return undefined;
  const edges = bounds.flatMap((bound) =>
    Number.isInteger(bound) ? [bound, bound - 1, bound + 1] : [bound, bound - 0.001, bound + 0.001],
  );
  return {
    edges: edges.map(String),
    matches: (value) => truth(bounds.some((bound) => compare(secondsOf(value), bound))),
  };
}

function byAddress(values: string[]): Matcher | undefined {
  const ranges = rangesOf(values);
  const { holds, edges = [], narrow } = addressTest('', ranges);
  return ranges.length < values.length
    ? undefined
    : { edges: [...edges, '203.0.113.7', '2001:db8::7'], narrow, matches: (value) => holds([value]) };
}

/** Undefined for an operator or a value that IAM would not take. */
function matcherOf(operator: string, values: string[]): Matcher | undefined {
  if (operator === 'StringLike') return byPatterns(textPatterns(values));
  if (operator === 'ArnLike' || operator === 'ArnEquals') return byPatterns(values.map(arnPattern));
  if (/^(String|Binary)Equals(IgnoreCase)?$/.test(operator)) return byEquality(values, operator.endsWith('Case'));
  if (operator === 'Bool') return { matches: byEquality(values, true).matches, edges: ['true', 'false'] };
  if (operator === 'IpAddress') return byAddress(values);
  const order = /^(?:Numeric|Date)(.+)$/.exec(operator)?.[1];
  return order === undefined ? undefined : byOrder(values, order);
}

/** A token from an identity provider always names its subject and its audience. */
const isAlwaysThere = (key: string): boolean => /:(sub|aud)$/.test(key);

/** These keys say who the principal is, so they are tests of that. */
function principalTest(key: string, operator: string, values: string[], isNegated: boolean): Test | undefined {
  if (
    !/^(String|Arn)(Equals|Like)$/.test(operator) ||
    (operator === 'StringEquals' && values.some((value) => value.includes('*')))
  )
    return undefined;
  if (key === 'aws:principalarn') return patternTest('principal', values.map(arnPattern), isNegated);
  const accounts = values.map((account) => arnPattern(`arn:*:*:*:${account}:*`));
  return key === 'aws:principalaccount' || key === 'kms:calleraccount'
    ? patternTest('principal', accounts, isNegated)
    : undefined;
}

/** Undefined for a condition that the gate does not understand. */
export function conditionTest({ operator: written, key: name, values: all }: Condition): Test | undefined {
  const [, set, spelled = '', ifExists] = /^(?:(ForAllValues|ForAnyValue):)?(\w+?)(IfExists)?$/.exec(written) ?? [];
  const lower = name.toLowerCase();
  const key = CONDITION + lower;
  const mayBeAbsent = !isAlwaysThere(lower);
  if (lower.includes(PLACEHOLDER)) return undefined;
  if (spelled === 'Null') {
    const wanted = all.map((value) => value.toLowerCase());
    return all.includes(PLACEHOLDER)
      ? undefined
      : { key, mayBeAbsent, holds: ({ length }) => truth(wanted.includes(String(length === 0))) };
  }

  const [operator, isNegated] = [spelled.replace('Not', ''), spelled.includes('Not')];
  const ofPrincipal = set === undefined ? principalTest(lower, operator, all, isNegated) : undefined;
  if (ofPrincipal) return ofPrincipal;
  const values = all.filter((value) => value !== PLACEHOLDER);
  const hasPlaceholder = values.length < all.length;
  const matcher = matcherOf(operator, values);
  if (!matcher) return undefined;

  const passes = (value: string): Truth => {
    const known = value === PLACEHOLDER && !matcher.patterns?.length ? 'unknown' : matcher.matches(value);
    const matches = known === 'no' && hasPlaceholder ? 'unknown' : known;
    return isNegated ? not(matches) : matches;
  };
  const needsAll = set === 'ForAllValues' || (set === undefined && isNegated);
  const holds = (given: string[]): Truth => {
    if (given.length === 0 && ifExists) return 'yes';
    return needsAll ? every(given, passes) : some(given, passes);
  };
  return { ...matcher, key, holds, isNegated, hasPlaceholder, mayBeAbsent, takesSeveral: set !== undefined };
}
