/** Judges a condition on a value, and says why. */
import { groupBy } from '../base/collections.js';
import { every, not, some, type Truth } from '../base/truth.js';
import { listing, Message, pathOf, say, sentences, type Part } from '../plan/message.js';
import { WILDCARD } from '../plan/path.js';
import type { Value } from '../plan/value.js';
import type { Condition, Test } from './conditions.js';
import { transitionAnswers, valueAnswers, type Answer, type Reading } from './operators.js';

interface Evidence extends Answer {
  value: Value;
}

export interface Judgement {
  holds: Truth;
  /** The answers that decided it. */
  evidence: Evidence[];
}

/** Where in a rule a condition stands: under which attributes, and whether in one branch of an `any`. */
interface Place {
  names: string;
  isAlternative: boolean;
}

/** How `[*]` reads: what is required must hold for every element, and what is looked for, for some. */
export type Quantifier = 'every' | 'some';

const opposite = (quantifier: Quantifier): Quantifier => (quantifier === 'every' ? 'some' : 'every');

function combine(quantifier: Quantifier, parts: Judgement[]): Judgement {
  const holds = (quantifier === 'every' ? every : some)(parts, (part) => part.holds);
  return { holds, evidence: parts.flatMap((part) => (part.holds === holds ? part.evidence : [])) };
}

const negate = ({ holds, evidence }: Judgement): Judgement => ({ holds: not(holds), evidence });

function overElements(
  quantifier: Quantifier,
  condition: Condition,
  value: Value,
  reading: Reading,
  place: Place,
): Judgement {
  // IAM and others write a list of one as the element alone.
  const elements = value.decoded().kind === 'object' ? [value.decoded()] : value.select([WILDCARD]);
  const judged = combine(
    quantifier,
    elements.map((element) => judge(condition, element, reading, quantifier, place)),
  );
  if (elements.length > 0) return judged;
  return { holds: judged.holds, evidence: [{ value, holds: 'no', must: () => 'have a matching element' }] };
}

function judgeTest(test: Test, value: Value, reading: Reading, place: Place): Judgement {
  const judgeSide = (sideTest: Test, side: Value): Answer => ({
    holds: judgeTest(sideTest, side, reading, place).holds,
    must: () => {
      const words = valueAnswers(sideTest, side, { ...reading, doubts: undefined }).map(({ must }) => must());
      return words.length > 0 ? listing(words) : 'match the rule';
    },
  });
  const answers = [...valueAnswers(test, value, reading), ...transitionAnswers(test, value, reading, judgeSide)];
  const parts = answers.map((answer): Judgement => ({ holds: answer.holds, evidence: [{ ...answer, value }] }));
  if (test.not) parts.push(negate(judgeTest(test.not, value, reading, place)));
  if (test.some) parts.push(overElements('some', test.some, value, reading, place));
  if (test.every) parts.push(overElements('every', test.every, value, reading, place));
  return combine('every', parts);
}

function judgePath(
  { path, test }: Condition & { kind: 'path' },
  root: Value,
  reading: Reading,
  wildcard: Quantifier,
  place: Place,
): Judgement {
  const { lookups } = reading;
  const namesUpTo = (at: number): string =>
    [place.names, ...path.slice(0, at + 1).filter((step) => typeof step === 'string')].join('.');
  const values = root.select(
    path,
    lookups && ((parent, child, at) => lookups.note(namesUpTo(at), parent, child, place.isAlternative)),
  );
  const inner = lookups && (test.some ?? test.every ?? test.not) ? { ...place, names: namesUpTo(path.length) } : place;
  return combine(
    wildcard,
    values.map((value) => judgeTest(test, value, reading, inner)),
  );
}

export function judge(
  condition: Condition,
  root: Value,
  reading: Reading,
  wildcard: Quantifier,
  place: Place = { names: '', isAlternative: false },
): Judgement {
  switch (condition.kind) {
    case 'all':
    case 'any': {
      const isAny = condition.kind === 'any';
      const inner = isAny && condition.of.length > 1 ? { ...place, isAlternative: true } : place;
      return combine(
        isAny ? 'some' : 'every',
        condition.of.map((part) => judge(part, root, reading, wildcard, inner)),
      );
    }
    case 'not':
      return negate(judge(condition.of, root, reading, opposite(wildcard), place));
    case 'path':
      return judgePath(condition, root, reading, wildcard, place);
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
export function explain({ evidence }: Judgement, { change }: Reading, demanding: boolean): Message {
  const said = [...groupBy(evidence, ({ value }) => value)].map(([value, answers]) => {
    const before = change.before.at(value.path);
    const after = change.after.at(value.path);
    const changes = answers.some(({ isTransition }) => isTransition) && before.equals(after) !== 'yes';
    const fact = changes && !change.before.missing ? say`changes from ${before} to ${after}` : say`is ${value}`;
    return say`${pathOf(value)} ${fact}${demanding ? demandsOf(answers) : ''}.`;
  });
  return said.length > 0 ? sentences(said) : new Message(['The list that the rule looks into is empty.']);
}
