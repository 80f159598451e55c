import type { Json } from '../base/json.js';
import { and, not, some, truth, type Truth } from '../base/truth.js';
import type { Change } from '../plan/change.js';
import type { Wiring } from '../plan/configuration.js';
import { code, listing, pathOf, say, type Part } from '../plan/message.js';
import type { Plan } from '../plan/plan.js';
import { Value } from '../plan/value.js';
import type { Test } from './conditions.js';
import type { Lookups } from './lookups.js';
import { quantityOf } from './quantity.js';
import { looksLikePattern, matchesAny } from './wildcard.js';

export interface Reading {
  change: Change;
  plan: Plan;
  lookups?: Lookups | undefined;
  /** Collects the comparisons that could not mean what their author did. */
  doubts?: Part[];
}

/** One operator's answer, with the words that complete "It must …". */
export interface Answer {
  holds: Truth;
  must: () => Part;
  /** The one value that would do. */
  expected?: Json;
  isTransition?: true;
  isFromOrTo?: true;
  /** It only makes way for the others, so beside them it goes unsaid. */
  isPrecondition?: true;
}

const literal = (value: Json): Part => code(typeof value === 'string' && value !== '' ? value : JSON.stringify(value));

/** Terraform converts between strings, numbers and booleans, so `22` equals `"22"`. */
function equals(value: Value, expected: Json): Truth {
  if (value.kind === 'scalar' && typeof expected !== 'object') return truth(String(value.scalar) === String(expected));
  // One value is never a list, so whoever wrote one meant any of its items, as in a selector.
  if (value.kind === 'scalar' && Array.isArray(expected)) return some(expected, (item) => equals(value, item));
  return value.equals(new Value(expected));
}

function contains(value: Value, expected: Json): Truth {
  if (value.kind === 'list') return some(value.children(), (item) => equals(item, expected));
  return known(value, () => {
    if (typeof expected === 'object') return false;
    return value.kind === 'object' ? !value.get(String(expected)).missing : value.string?.includes(String(expected));
  });
}

/** Google and Azure write ports as `22`, `20-30` or `*`. */
function spansOneOf({ scalar }: Value, numbers: number[]): boolean {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(String(scalar)) ?? [];
  return scalar === '*' || numbers.some((number) => Number(first) <= number && number <= Number(last));
}

function known(value: Value, holds: () => boolean | undefined): Truth {
  return value.kind === 'unknown' ? 'unknown' : truth(holds() === true);
}

const wiringOf = ({ kind, path }: Value, { change, plan }: Reading): Wiring | undefined =>
  kind === 'unknown' ? plan.configuration.wiringOf(change, path) : undefined;

const expecting = (wanted: boolean, holds: Truth, words: string): Answer => ({
  holds: wanted ? holds : not(holds),
  must: () => (wanted ? words : `not ${words}`),
});

/** How far a value is above a bound, or NaN. A bare number may mean any unit, so it is not compared with `10Gi`. */
function excess(value: Value, bound: number | string, { doubts }: Reading): number {
  const amount = typeof bound === 'string' ? quantityOf(value.scalar) : value.number;
  if (amount === undefined && !value.blank)
    doubts?.push(
      say`${pathOf(value)} is ${value}, which cannot be compared with ${bound}. For a quantity, give the bound a unit too, as in \`10Gi\`.`,
    );
  return (amount ?? NaN) - (quantityOf(bound) ?? NaN);
}

/** The operators that look at one value. */
export function valueAnswers(test: Test, value: Value, reading: Reading): Answer[] {
  const { equals: expected, in: allowed, like, matches, contains: part, exists, configured, min, max, spans } = test;
  const answers: Answer[] = [];
  const add = (holds: Truth, must: () => Part): number => answers.push({ holds, must });
  if (configured !== undefined) {
    const wiring = wiringOf(value, reading);
    const isWritten = wiring ? wiring === 'wired' : !value.blank;
    const isSet = wiring === 'through a local' ? 'unknown' : truth(isWritten);
    answers.push({ ...expecting(configured, isSet, 'be set'), isPrecondition: true });
  }
  if (exists !== undefined) {
    const isSet = wiringOf(value, reading) === 'wired' ? 'yes' : known(value, () => !value.blank);
    answers.push(expecting(exists, isSet, 'be set'));
  }
  if (expected !== undefined)
    answers.push({ holds: equals(value, expected), must: () => say`be ${literal(expected)}`, expected });
  if (allowed)
    add(
      some(allowed, (item) => equals(value, item)),
      () => say`be ${listing(allowed.map(literal), 'or', 12)}`,
    );
  const star = allowed?.find(
    (item) =>
      typeof item === 'string' &&
      looksLikePattern(item) &&
      item !== value.string &&
      matchesAny([item], value.string ?? ''),
  );
  if (star)
    reading.doubts?.push(
      say`${pathOf(value)} is ${value}, which \`in\` does not take for ${literal(star)}. Use \`like\` for a pattern.`,
    );
  if (like)
    add(
      known(value, () => value.kind === 'scalar' && matchesAny(like, String(value.scalar))),
      () => say`be like ${listing(like.map(code), 'or', 12)}`,
    );
  if (matches) {
    const holds = known(value, () => value.kind === 'scalar' && matches.test(String(value.scalar)));
    add(holds, () => say`match ${code(matches.source)}`);
  }
  if (part !== undefined) add(contains(value, part), () => say`contain ${literal(part)}`);
  if (min !== undefined)
    add(
      known(value, () => excess(value, min, reading) >= 0),
      () => `be at least ${min}`,
    );
  if (max !== undefined)
    add(
      known(value, () => excess(value, max, reading) <= 0),
      () => `be at most ${max}`,
    );
  if (spans)
    add(
      known(value, () => spansOneOf(value, spans)),
      () => say`span ${listing(spans, 'or')}`,
    );
  return answers;
}

type Judge = (test: Test, value: Value) => Answer;

/** The operators that compare the two sides. A create or a delete changes no attribute, though a create has a `to`. */
export function transitionAnswers(test: Test, value: Value, { change }: Reading, judge: Judge): Answer[] {
  const { changed, from, to, decreased } = test;
  if (changed === undefined && decreased === undefined && !from && !to) return [];
  const before = change.before.at(value.path);
  const after = change.after.at(value.path);
  const bothSides = !change.before.missing && !change.after.missing;
  const differs = bothSides ? not(before.equals(after)) : 'no';
  const answers: Answer[] = [];
  if (changed !== undefined) answers.push(expecting(changed, differs, 'change'));
  if (decreased !== undefined) {
    const falls = and(
      differs,
      known(after, () => (quantityOf(after.scalar) ?? NaN) < (quantityOf(before.scalar) ?? NaN)),
    );
    answers.push(expecting(decreased, falls, 'decrease'));
  }
  if (from) {
    const was = judge(from, before);
    answers.push({
      isFromOrTo: true,
      holds: and(differs, was.holds),
      must: () => 'change from the value that the rule names',
    });
  }
  if (to) {
    const becomes = judge(to, after);
    const arrives = change.before.missing ? 'yes' : differs;
    answers.push({
      isFromOrTo: true,
      holds: and(arrives, becomes.holds),
      must: () => say`change so as to ${becomes.must()}`,
    });
  }
  return answers.map((answer) => ({ ...answer, isTransition: true }));
}
