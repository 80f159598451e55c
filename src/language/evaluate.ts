/** Judges a condition on a value, and says why. */
import { groupBy } from '../base/collections.js';
import type { Json } from '../base/json.js';
import { every, not, some, type Truth } from '../base/truth.js';
import type { Change } from '../terraform/plan/change.js';
import { withWriteOnly } from '../terraform/plan/configuration/write-only.js';
import { overwrittenAt, type Loss } from '../terraform/plan/loss.js';
import { areEqual } from '../terraform/plan/values/comparison.js';
import { listing, Message, pathOf, say, sentences, type Part } from '../terraform/plan/values/message.js';
import { overlaps, WILDCARD, type PathPattern, type Step } from '../terraform/plan/values/path.js';
import { Value } from '../terraform/plan/values/value.js';
import { opposite, type Quantifier } from './compare.js';
import type { Condition, Test } from './conditions.js';
import { transitionAnswers, valueAnswers, type Answer, type Reading } from './operators.js';

interface Evidence extends Answer {
  value: Value;
}

export interface Evaluation {
  holds: Truth;
  /** The answers that decided it. */
  evidence: Evidence[];
}

/** Where in a rule a condition stands. */
interface Place {
  /** The attributes that it is under. */
  names: string;
  /** It is one branch of an `any`. */
  isAlternative: boolean;
  /** The other branches of that `any`. */
  alternatives?: Condition[];
}

function combine(quantifier: Quantifier, parts: Evaluation[]): Evaluation {
  const holds = (quantifier === 'every' ? every : some)(parts, (part) => part.holds);
  return { holds, evidence: parts.flatMap((part) => (part.holds === holds ? part.evidence : [])) };
}

export const negate = ({ holds, evidence }: Evaluation): Evaluation => ({ holds: not(holds), evidence });

function overElements(
  quantifier: Quantifier,
  condition: Condition,
  value: Value,
  reading: Reading,
  place: Place,
): Evaluation {
  // IAM and others write a list of one as the element alone.
  const elements = value.decoded().kind === 'object' ? [value.decoded()] : value.select([WILDCARD]);
  const evaluation = combine(
    quantifier,
    elements.map((element) => evaluateCondition(condition, element, reading, quantifier, place)),
  );
  if (elements.length > 0) return evaluation;
  return { holds: evaluation.holds, evidence: [{ value, holds: 'no', must: () => 'have a matching element' }] };
}

/**
 * Splits a test of a list in two. The operators that test one value go to each element, as with `[*]`, and the others
 * stay with the list.
 */
function splitForList(test: Test, list: Value): { ofList: Test; ofElements: Test } {
  const { equals, in: allowed, like, matches, min, max, spans, decreased, ...ofList } = test;
  const isAboutList = (item: Json): boolean => Array.isArray(item) || new Value(item).blank;
  const equalsList = equals !== undefined && isAboutList(equals);
  const isInLists = allowed?.some(list.blank ? isAboutList : Array.isArray) === true;
  return {
    ofList: { ...ofList, ...(equalsList && { equals }), ...(isInLists && { in: allowed }) },
    ofElements: {
      like,
      matches,
      min,
      max,
      spans,
      decreased,
      ...(!equalsList && { equals }),
      ...(!isInLists && { in: allowed }),
    },
  };
}

const hasOperator = (test: Test): boolean => Object.values(test).some((operand) => operand !== undefined);

function evaluateTest(whole: Test, value: Value, reading: Reading, quantifier: Quantifier, place: Place): Evaluation {
  const evaluateSide = (sideTest: Test, side: Value): Answer => {
    const evaluation = evaluateTest(sideTest, side, reading, quantifier, place);
    const must = (): Part => {
      const words = valueAnswers(sideTest, side, reading).map((answer) => answer.must());
      return words.length > 0 ? listing(words) : 'match the rule';
    };
    return { holds: evaluation.holds, mismatch: mismatchesIn(evaluation)[0], must };
  };
  const { ofList: test, ofElements } =
    value.kind === 'list' ? splitForList(whole, value) : { ofList: whole, ofElements: {} };

  const answers = [...valueAnswers(test, value, reading), ...transitionAnswers(test, value, reading, evaluateSide)];
  const parts = answers.map((answer): Evaluation => ({ holds: answer.holds, evidence: [{ ...answer, value }] }));
  if (hasOperator(ofElements)) {
    const elements = value.children().map((element) => evaluateTest(ofElements, element, reading, quantifier, place));
    parts.push(combine(quantifier, elements));
  }
  if (test.not) parts.push(negate(evaluateTest(test.not, value, reading, opposite(quantifier), place)));
  if (test.some) parts.push(overElements('some', test.some, value, reading, place));
  if (test.every) parts.push(overElements('every', test.every, value, reading, place));
  return combine('every', parts);
}

/** Whether a condition reads this attribute, a part of it, or what holds it. */
function readsNear(condition: Condition, path: PathPattern): boolean {
  if (condition.kind !== 'path') return [condition.of].flat().some((part) => readsNear(part, path));
  const namesOf = (steps: PathPattern): Step[] => steps.filter((step) => typeof step === 'string');
  return overlaps(namesOf(condition.path), namesOf(path));
}

function evaluatePath(
  { path, test }: Condition & { kind: 'path' },
  root: Value,
  reading: Reading,
  wildcard: Quantifier,
  place: Place,
): Evaluation {
  const { lookups, change, plan } = reading;
  const namesUpTo = (at: number): string =>
    [place.names, ...path.slice(0, at + 1).filter((step) => typeof step === 'string')].join('.');
  const values = root.select(
    path,
    lookups && ((parent, child, at) => lookups.note(namesUpTo(at), parent, child, place.isAlternative)),
  );
  const isNested = (test.some ?? test.every ?? test.not) !== undefined;
  const inner = isNested ? { names: namesUpTo(path.length), isAlternative: place.isAlternative } : place;
  const evaluateAll = (how: Reading): Evaluation =>
    combine(
      wildcard,
      values.map((value) => evaluateTest(test, withWriteOnly(value, change, plan), how, wildcard, inner)),
    );

  // An `any` that tries one attribute in several forms expects some of them not to fit.
  const evaluation = evaluateAll(reading);
  const expectsMismatch =
    mismatchesIn(evaluation).length > 0 && place.alternatives?.some((rival) => readsNear(rival, path));
  return expectsMismatch ? withoutMismatches(evaluateAll({ ...reading, isLenient: true })) : evaluation;
}

/** The comparisons among the deciding ones whose types did not fit. */
export const mismatchesIn = ({ evidence }: Evaluation): Part[] => evidence.flatMap(({ mismatch }) => mismatch ?? []);

const withoutMismatches = ({ holds, evidence }: Evaluation): Evaluation => ({
  holds,
  evidence: evidence.map((each) => ({ ...each, mismatch: undefined })),
});

export function evaluateCondition(
  condition: Condition,
  root: Value,
  reading: Reading,
  wildcard: Quantifier,
  place: Place = { names: '', isAlternative: false },
): Evaluation {
  switch (condition.kind) {
    case 'all':
    case 'any': {
      const isChoice = condition.kind === 'any' && condition.of.length > 1;
      const placeOf = (part: Condition): Place =>
        isChoice
          ? { ...place, isAlternative: true, alternatives: condition.of.filter((other) => other !== part) }
          : place;
      return combine(
        condition.kind === 'any' ? 'some' : 'every',
        condition.of.map((part) => evaluateCondition(part, root, reading, wildcard, placeOf(part))),
      );
    }
    case 'not':
      return negate(evaluateCondition(condition.of, root, reading, opposite(wildcard), place));
    case 'path':
      return evaluatePath(condition, root, reading, wildcard, place);
  }
}

/** What would have reversed the answer. */
function demand({ holds, must }: Evidence): Part {
  const words = must();
  if (holds !== 'yes') return words;
  return typeof words === 'string' && words.startsWith('not ') ? words.slice(4) : say`not ${words}`;
}

function demandsOf(answers: Evidence[]): Part {
  const decided = answers.filter(({ holds }) => holds !== 'unknown');
  const telling = decided.some(({ isPrecondition }) => !isPrecondition)
    ? decided.filter(({ isPrecondition }) => !isPrecondition)
    : decided;
  if (telling.length === 0) return '';
  // Several negations in a row cannot be read.
  const forbidden = telling.filter(({ holds }) => holds === 'yes');
  const isTangled = forbidden.length > 1 || forbidden.some(({ isFromOrTo }) => isFromOrTo);
  return isTangled ? ', which the rule forbids' : say`, but must ${listing(telling.map(demand))}`;
}

/** Says what each deciding value is and, if `demanding`, what it must be instead. */
export function explain({ evidence }: Evaluation, { change }: Reading, demanding: boolean): Message {
  const said = [...groupBy(evidence, ({ value }) => value)].map(([value, answers]) => {
    const before = change.before.at(value.path);
    const after = change.after.at(value.path);
    const changes = answers.some(({ isTransition }) => isTransition) && areEqual(before, after) !== 'yes';
    const fact = changes && !change.before.missing ? say`changes from ${before} to ${after}` : say`is ${value}`;
    return say`${pathOf(value)} ${fact}${demanding ? demandsOf(answers) : ''}.`;
  });
  return said.length > 0 ? sentences(said) : new Message(['The list that the rule looks into is empty.']);
}

/** The old values that a condition's answer turned on, and that the change overwrites. */
export const lossesIn = ({ evidence }: Evaluation, change: Change): Loss[] =>
  evidence.flatMap(({ readsOldValue, value }) => (readsOldValue ? overwrittenAt(change, value.path) : []));
