/** Picks, for one key, a value for each way in which a statement's requests can pass or fail the tests of the others. */
import { unique } from '../../../base/collections.js';
import { arnPattern, hasWildcard, instancesOf, sharedBy, type Pattern, type Spend } from './patterns.js';
import { PLACEHOLDER, type Test } from './statement.js';

export interface KeyTests {
  all: Test[];
  /** The patterns that a request may have to match together in order to be new, such as those of several `NotResource`. */
  wanted: Pattern[];
  /** The patterns of earlier denies. A request that was denied needs to match only one of them. */
  denied: Pattern[];
  edges: string[];
  /** The patterns that count characters, with `?`. */
  counting: Pattern[];
  /** Each of these is true if it is true of any of the tests. */
  hasPatterns: boolean;
  hasArns: boolean;
  takesSeveral: boolean;
  mayBeAbsent: boolean;
}

const distinct = (patterns: Pattern[]): Pattern[] => [...new Map(patterns.map((each) => [each.text, each])).values()];

export function keyTestsOf(all: Test[], wanted: Pattern[], denied: Pattern[]): KeyTests {
  return {
    all,
    wanted: distinct(wanted),
    denied: distinct(denied),
    edges: unique(all.flatMap(({ edges = [] }) => edges)),
    counting: distinct(all.flatMap(({ patterns = [] }) => patterns.filter(({ text }) => text.includes('?')))),
    hasPatterns: all.some(({ patterns }) => patterns),
    hasArns: all.some(({ patterns }) => patterns?.some(({ isArn }) => isArn)),
    takesSeveral: all.some(({ takesSeveral }) => takesSeveral),
    mayBeAbsent: all.some(({ mayBeAbsent }) => mayBeAbsent),
  };
}

/** Keeps only what kind of values the key has. One edge is enough to show that they are numbers or addresses. */
export const withoutOthers = (tests: KeyTests): KeyTests => ({
  ...tests,
  all: [],
  edges: tests.edges.slice(0, 1),
  counting: [],
  takesSeveral: false,
});

function textsFor(own: Test[], tests: KeyTests, spend: Spend): string[] {
  const { wanted, denied, edges, counting } = tests;
  const [first, ...rest] = own.filter(({ patterns, isNegated }) => patterns && !isNegated);
  // A key of numbers or addresses has no other values than its edges stand for.
  const hasEdges = edges.length > 0 || own.some((test) => test.edges?.length);
  if (hasEdges && !tests.hasPatterns && !first) return [];
  const everything = tests.hasArns ? arnPattern('*') : { text: '*', isArn: false };
  const needsOthers = !first || tests.takesSeveral || first.mayBeAbsent === true;
  const seeds = [...(first?.patterns ?? []), ...(needsOthers ? [everything] : [])];

  const found = new Map(seeds.map((pattern) => [pattern.text, pattern]));
  const narrowBy = (others: Pattern[]): void => {
    spend(found.size);
    const open = [...found.values()].filter(({ text }) => hasWildcard(text));
    const narrower = open.flatMap((pattern) => others.flatMap((other) => sharedBy(pattern, other, spend)));
    for (const pattern of narrower) found.set(pattern.text, pattern);
  };
  for (const other of [...rest.flatMap(({ patterns = [] }) => patterns), ...wanted]) narrowBy([other]);
  narrowBy(denied);
  return [...found.values()].flatMap((pattern) => instancesOf(pattern, counting, spend));
}

/** Sets of values are grown until a further value changes no test's answer. */
function withSets(singles: string[], tests: Test[], spend: Spend): string[][] {
  const answersTo = (values: string[]): string => {
    spend(tests.length * values.length + 1);
    return tests.map(({ holds }) => holds(values)).join();
  };
  const sets = new Map(singles.toReversed().map((value) => [answersTo([value]), [value]]));
  const different = [...sets.values()].flat();
  for (const values of sets.values()) {
    for (const value of different.filter((each) => !values.includes(each))) {
      const answers = answersTo([...values, value]);
      if (!sets.has(answers)) sets.set(answers, [...values, value]);
    }
  }
  return [...singles.map((value) => [value]), ...[...sets.values()].filter(({ length }) => length > 1)];
}

/** `own` are the statement's tests of the key. The values that make the best examples come first. */
export function samplesFor(own: Test[], tests: KeyTests, spend: Spend): string[][] {
  const { all, edges } = tests;
  const examples = own.flatMap((test) => test.examples?.(all) ?? []);
  const ownEdges = own.flatMap((test) => test.edges ?? []);
  const others = own.some(({ hasOnlyExamples }) => hasOnlyExamples)
    ? []
    : [...ownEdges, ...textsFor(own, tests, spend), ...edges];
  const hasPlaceholder = own.some((test) => test.hasPlaceholder && !test.isNegated);
  const singles = unique([...examples, ...others, ...(hasPlaceholder ? [PLACEHOLDER] : [])]);
  spend(singles.length);
  const present = tests.takesSeveral ? withSets(singles, all, spend) : singles.map((value) => [value]);
  return tests.mayBeAbsent ? [[], ...present] : present;
}
