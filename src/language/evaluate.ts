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

/** How `[*]` reads: what is required must hold for every element, and what is looked for, for some. */
export type Quantifier = 'every' | 'some';

const opposite = (quantifier: Quantifier): Quantifier => (quantifier === 'every' ? 'some' : 'every');

function combine(quantifier: Quantifier, parts: Judgement[]): Judgement {
  const holds = (quantifier === 'every' ? every : some)(parts, (part) => part.holds);
  return { holds, evidence: parts.flatMap((part) => (part.holds === holds ? part.evidence : [])) };
}

const negate = ({ holds, evidence }: Judgement): Judgement => ({ holds: not(holds), evidence });

function overElements(quantifier: Quantifier, condition: Condition, value: Value, reading: Reading): Judgement {
  // IAM and others write a list of one as the element alone.
  const elements = value.decoded().kind === 'object' ? [value.decoded()] : value.select([WILDCARD]);
  const judged = combine(
    quantifier,
    elements.map((element) => judge(condition, element, reading, quantifier)),
  );
  if (elements.length > 0) return judged;
  return { holds: judged.holds, evidence: [{ value, holds: 'no', must: () => 'have a matching element' }] };
}

function judgeTest(test: Test, value: Value, reading: Reading): Judgement {
  const judgeSide = (sideTest: Test, side: Value): Answer => ({
    holds: judgeTest(sideTest, side, reading).holds,
    must: () => {
      const words = valueAnswers(sideTest, side, reading).map(({ must }) => must());
      return words.length > 0 ? listing(words) : 'match the rule';
    },
  });
  const answers = [...valueAnswers(test, value, reading), ...transitionAnswers(test, value, reading, judgeSide)];
  const parts = answers.map((answer): Judgement => ({ holds: answer.holds, evidence: [{ ...answer, value }] }));
  if (test.not) parts.push(negate(judgeTest(test.not, value, reading)));
  if (test.some) parts.push(overElements('some', test.some, value, reading));
  if (test.every) parts.push(overElements('every', test.every, value, reading));
  return combine('every', parts);
}

export function judge(condition: Condition, root: Value, reading: Reading, wildcard: Quantifier): Judgement {
  switch (condition.kind) {
    case 'all':
    case 'any':
      return combine(
        condition.kind === 'all' ? 'every' : 'some',
        condition.of.map((part) => judge(part, root, reading, wildcard)),
      );
    case 'not':
      return negate(judge(condition.of, root, reading, opposite(wildcard)));
    case 'path':
      return combine(
        wildcard,
        root.select(condition.path).map((value) => judgeTest(condition.test, value, reading)),
      );
  }
}

/** What would have reversed the answer. */
function demand({ holds, must }: Evidence): Part {
  const words = must();
  if (holds !== 'yes') return words;
  return typeof words === 'string' && words.startsWith('not ') ? words.slice(4) : say`not ${words}`;
}

/** Says what each deciding value is and, if `demanding`, what it must be instead. */
export function explain({ evidence }: Judgement, { change }: Reading, demanding: boolean): Message {
  const said = [...groupBy(evidence, ({ value }) => value)].map(([value, answers]) => {
    const [before, after] = [change.before.at(value.path), change.after.at(value.path)];
    const changes = answers.some(({ isTransition }) => isTransition) && before.equals(after) !== 'yes';
    const fact = changes && !change.before.missing ? say`changes from ${before} to ${after}` : say`is ${value}`;
    const demands = answers.filter(({ holds }) => demanding && holds !== 'unknown').map(demand);
    return say`${pathOf(value)} ${fact}${demands.length > 0 ? say`, but must ${listing(demands)}` : ''}.`;
  });
  return said.length > 0 ? sentences(said) : new Message(['The list that the rule looks into is empty.']);
}
