/** What each operator of a condition answers for one value. */
import type { Json } from '../base/json.js';
import { and, not, some, truth, type Truth } from '../base/truth.js';
import type { Change } from '../terraform/plan/change.js';
import type { HowSet } from '../terraform/plan/configuration/configuration.js';
import { isWriteOnly, isWritten, withWriteOnly } from '../terraform/plan/configuration/write-only.js';
import type { Plan } from '../terraform/plan/plan.js';
import { areEqual } from '../terraform/plan/values/comparison.js';
import { code, listing, pathOf, say, type Part } from '../terraform/plan/values/message.js';
import { Value } from '../terraform/plan/values/value.js';
import { cannotCompare, cannotEqual, equality, isSet, order, wrongPath } from './compare.js';
import type { Test } from './conditions.js';
import type { Lookups } from './lookups.js';
import { quantityOf } from './quantity.js';
import { looksLikePattern, matchesAny } from './wildcard.js';

export interface Reading {
  change: Change;
  plan: Plan;
  lookups?: Lookups | undefined;
  /** A comparison whose types do not fit is unknown. With this it is false, and says all the same that they do not. */
  isLenient?: boolean;
}

/** One operator's answer, with the words that complete "It must …". */
export interface Answer {
  holds: Truth;
  must: () => Part;
  /** Why the comparison could not mean what its author did. */
  mismatch?: Part | undefined;
  /** The one value that would do. */
  expected?: Json;
  isTransition?: true;
  isFromOrTo?: true;
  /** The answer turns on what the value was before, so that is what the change loses. */
  readsOldValue?: boolean;
  /** It only makes way for the others, so beside them it goes unsaid. */
  isPrecondition?: true;
}

/** An answer, or else the reason why the operator does not fit the value. */
type Result = Truth | { mismatch: Part };

function answerOf(result: Result, { isLenient }: Reading, must: () => Part): Answer {
  if (typeof result === 'string') return { holds: result, must };
  return { holds: isLenient ? 'no' : 'unknown', must, mismatch: result.mismatch };
}

const literal = (value: Json): Part => code(typeof value === 'string' && value !== '' ? value : JSON.stringify(value));

function isOneOf(value: Value, allowed: Json[]): Result {
  // One value is never a list, so whoever wrote one meant any of its items, as in a selector.
  const items =
    value.kind === 'scalar'
      ? allowed.flatMap((item) => (Array.isArray(item) && item.length > 0 ? item : [item]))
      : allowed;
  const others = items.map((item) => new Value(item));
  const holds = some(others, (other) => equality(value, other));
  if (holds !== 'no' || !others.every((other) => cannotEqual(value, other))) return holds;
  return { mismatch: cannotCompare(value, listing(items.map(literal), 'or')) };
}

function isIn(value: Value, allowed: Json[]): Result {
  const result = isOneOf(value, allowed);
  const star = allowed.find(
    (item) => typeof item === 'string' && looksLikePattern(item) && matchesAny([item], value.string ?? ''),
  );
  if (result !== 'no' || star === undefined) return result;
  return {
    mismatch: say`${pathOf(value)} is ${value}, which \`in\` does not take for ${literal(star)}. Use \`like\` for a pattern.`,
  };
}

function contains(value: Value, part: Json): Result {
  if (value.kind === 'unknown') return 'unknown';
  if (value.blank) return 'no';
  if (value.kind === 'list') {
    const results = value.children().map((element) => isOneOf(element, [part]));
    const answers = results.filter((result) => typeof result === 'string');
    return answers.length > 0 ? some(answers, (answer) => answer) : (results[0] ?? 'no');
  }
  if (typeof part !== 'object') {
    if (value.kind === 'object') return truth(!value.get(String(part)).missing);
    if (value.string !== undefined) return truth(value.string.includes(String(part)));
  }
  return { mismatch: cannotCompare(value, say`${literal(part)} by \`contains\``) };
}

/** For an operator that needs one value. `test` gives undefined for a value that it cannot read. */
function onScalar(
  value: Value,
  other: () => Part,
  test: (scalar: NonNullable<Value['scalar']>) => boolean | undefined,
): Result {
  if (value.kind === 'unknown') return 'unknown';
  const holds = value.scalar === undefined ? undefined : test(value.scalar);
  if (holds === undefined && !value.blank) return { mismatch: cannotCompare(value, other()) };
  return truth(holds === true);
}

function isWithin(value: Value, bound: number | string, accepts: (order: number) => boolean): Result {
  const result = onScalar(
    value,
    () => bound,
    (scalar) => {
      const difference = order(scalar, bound);
      return difference === undefined ? undefined : accepts(difference);
    },
  );
  if (typeof result === 'string' || quantityOf(value.scalar) === undefined) return result;
  return { mismatch: say`${result.mismatch} For a quantity, give the bound a unit too, as in \`10Gi\`.` };
}

/** Google and Azure write ports as `22`, `20-30` or `*`. */
function spansOneOf(ports: string, numbers: number[]): boolean | undefined {
  if (ports === '*') return true;
  const [, first, last = first] = /^(-?\d+)(?:-(\d+))?$/.exec(ports) ?? [];
  return first === undefined ? undefined : numbers.some((number) => Number(first) <= number && number <= Number(last));
}

function howValueIsSet(value: Value, { change, plan }: Reading): HowSet {
  if (!isWriteOnly(value.step)) return plan.configuration.howSet(change, value.path);
  return isWritten(value, change, plan) === 'yes' ? 'by reference' : 'through a local';
}

/** An unknown value exists if the configuration is sure to give it one. */
export function exists(value: Value, reading: Reading): Truth {
  if (value.kind !== 'unknown') return truth(isSet(value));
  return howValueIsSet(value, reading) === 'by reference' ? 'yes' : 'unknown';
}

function isConfigured(value: Value, reading: Reading): Truth {
  if (value.kind !== 'unknown') return truth(isSet(value));
  const how = howValueIsSet(value, reading);
  // A value inside a block may be set by the reference that makes the whole block unknown.
  const isInUnknownBlock =
    value.parent?.kind === 'unknown' && reading.plan.configuration.isSetByReference(reading.change, value.path);
  return how === 'through a local' || isInUnknownBlock ? 'unknown' : truth(how === 'by reference');
}

const expecting = (wanted: boolean, holds: Truth, words: string): Answer => ({
  holds: wanted ? holds : not(holds),
  must: () => (wanted ? words : `not ${words}`),
});

/** The operators that look at one value. */
export function valueAnswers(test: Test, value: Value, reading: Reading): Answer[] {
  const { equals: expected, in: allowed, like, matches, contains: part, configured, min, max, spans } = test;
  const answers: Answer[] = [];
  const misread = wrongPath(value);
  const answer = (result: Result, must: () => Part): Answer =>
    answerOf(misread && result === 'no' ? { mismatch: misread } : result, reading, must);
  const add = (result: Result, must: () => Part): number => answers.push(answer(result, must));

  if (configured !== undefined)
    answers.push({ ...expecting(configured, isConfigured(value, reading), 'be set'), isPrecondition: true });
  if (test.exists !== undefined) answers.push(expecting(test.exists, exists(value, reading), 'be set'));
  if (expected !== undefined)
    answers.push({ ...answer(isOneOf(value, [expected]), () => say`be ${literal(expected)}`), expected });
  if (allowed) add(isIn(value, allowed), () => say`be ${listing(allowed.map(literal), 'or', 12)}`);
  if (like) {
    const patterns = (): Part => listing(like.map(code), 'or', 12);
    const result = onScalar(value, patterns, (scalar) => matchesAny(like, String(scalar)));
    add(result, () => say`be like ${patterns()}`);
  }
  if (matches) {
    const pattern = (): Part => code(matches.source);
    const result = onScalar(value, pattern, (scalar) => matches.test(String(scalar)));
    add(result, () => say`match ${pattern()}`);
  }
  if (part !== undefined) add(contains(value, part), () => say`contain ${literal(part)}`);
  if (min !== undefined) {
    const result = isWithin(value, min, (difference) => difference >= 0);
    add(result, () => `be at least ${min}`);
  }
  if (max !== undefined) {
    const result = isWithin(value, max, (difference) => difference <= 0);
    add(result, () => `be at most ${max}`);
  }
  if (spans) {
    const ports = (): Part => listing(spans, 'or');
    const result = onScalar(value, ports, (scalar) => spansOneOf(String(scalar), spans));
    add(result, () => say`span ${ports()}`);
  }
  return answers;
}

function falls(before: Value, after: Value): Result {
  if (before.blank) return after.kind === 'unknown' ? 'unknown' : 'no';
  return onScalar(
    after,
    () => say`its old value, ${before}, by size`,
    (scalar) => {
      const difference = order(scalar, String(before.scalar));
      return difference === undefined ? undefined : difference < 0;
    },
  );
}

type EvaluateSide = (test: Test, value: Value) => Answer;

/** The operators that compare the two sides. A create or a delete changes no attribute, though a create has a `to`. */
export function transitionAnswers(test: Test, value: Value, reading: Reading, evaluateSide: EvaluateSide): Answer[] {
  const { changed, from, to, decreased } = test;
  if (changed === undefined && decreased === undefined && !from && !to) return [];
  const { change, plan } = reading;
  const before = change.before.at(value.path);
  const after = withWriteOnly(change.after.at(value.path), change, plan);
  const bothSides = !change.before.missing && !change.after.missing;
  const differs = bothSides ? not(areEqual(before, after)) : 'no';
  const answers: Answer[] = [];

  if (changed !== undefined)
    answers.push({ ...expecting(changed, differs, 'change'), readsOldValue: before.decoded().kind !== 'scalar' });
  if (decreased !== undefined) {
    const { holds, mismatch } = answerOf(differs === 'no' ? 'no' : falls(before, after), reading, () => '');
    answers.push({ ...expecting(decreased, holds, 'decrease'), mismatch, readsOldValue: true });
  }
  if (from) {
    const was = evaluateSide(from, before);
    answers.push({
      isFromOrTo: true,
      readsOldValue: true,
      holds: and(differs, was.holds),
      mismatch: was.mismatch,
      must: () => 'change from the value that the rule names',
    });
  }
  if (to) {
    const becomes = evaluateSide(to, after);
    const arrives = change.before.missing ? 'yes' : differs;
    answers.push({
      isFromOrTo: true,
      holds: and(arrives, becomes.holds),
      mismatch: becomes.mismatch,
      must: () => say`change so as to ${becomes.must()}`,
    });
  }
  return answers.map((answer) => ({ ...answer, isTransition: true }));
}
