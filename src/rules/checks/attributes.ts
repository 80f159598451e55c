import * as z from 'zod/mini';
import { every, type Truth } from '../../base/truth.js';
import { conditions, type Condition } from '../../language/conditions.js';
import {
  evaluateCondition,
  explain,
  lossesIn,
  mismatchesIn,
  negate,
  type Evaluation,
} from '../../language/evaluate.js';
import type { Reading } from '../../language/operators.js';
import { code, listing, pathOf, say, sentences } from '../../terraform/plan/values/message.js';
import { formatPath } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isLeftToProvider } from '../../terraform/source/left-to-provider.js';
import { defineCheck, failed, MEND_TYPES, passed, unknown, type Outcome, type Unknown } from '../engine/check.js';
import { checkRemaining } from '../engine/resources.js';
import { SUBJECTS } from '../engine/subjects.js';

/** A required value that is unknown only because nobody set it. */
function leftUnset({ holds, evidence }: Evaluation, { change, plan }: Reading): Unknown | undefined {
  const isUnset = (value: Value): boolean => isLeftToProvider(change, value, { plan }) === 'yes';
  if (holds !== 'unknown' || !evidence.every(({ value, expected }) => expected !== undefined && isUnset(value)))
    return undefined;
  const names = listing(evidence.map(({ value }) => pathOf(value)));
  const settings = evidence.map(({ value, expected }) =>
    code(`${formatPath(value.path)} = ${JSON.stringify(expected)}`),
  );
  return unknown(
    say`The configuration does not set ${names}, so the provider decides at apply.`,
    say`Set ${listing(settings)}.`,
  );
}

interface Conditions {
  require?: Condition | undefined;
  forbid?: Condition | undefined;
}

/** Whether the rule is met, with the parts of it that decided. */
function evaluate({ require, forbid }: Conditions, reading: Reading): { holds: Truth; deciding: Evaluation[] } {
  const after = reading.change.expected;
  const evaluations: Evaluation[] = require ? [evaluateCondition(require, after, reading, 'every')] : [];
  if (forbid) evaluations.push(negate(evaluateCondition(forbid, after, reading, 'some')));
  const holds = every(evaluations, (each) => each.holds);
  return { holds, deciding: evaluations.filter((each) => each.holds === holds) };
}

function checkValues(rule: Conditions, reading: Reading): Outcome {
  const strict = evaluate(rule, reading);
  const mismatches = strict.deciding.flatMap(mismatchesIn);
  // A value of the wrong type does not meet a requirement either, so that stays a failure.
  const { holds, deciding } = mismatches.length > 0 ? evaluate(rule, { ...reading, isLenient: true }) : strict;
  const message = sentences(deciding.map((each) => explain(each, reading, holds === 'no')));

  if (holds === 'no') {
    const lost = deciding.flatMap((each) => lossesIn(each, reading.change));
    const words = sentences([message, ...mismatches.slice(0, 1)]);
    return { ...failed(words, 'Change the configuration to meet the rule.'), lost };
  }
  if (mismatches.length > 0) return unknown(sentences(mismatches), MEND_TYPES);
  if (holds === 'yes') return passed(message);
  const lost = deciding.flatMap((each) => lossesIn(each, reading.change));
  const required = rule.require && evaluateCondition(rule.require, reading.change.expected, reading, 'every');
  return { ...((required && leftUnset(required, reading)) ?? unknown(message)), lost };
}

export const attributes = defineCheck({
  finds: 'conditions under `require` that fail, and conditions under `forbid` that hold',
  options: () => ({ require: z.optional(conditions), forbid: z.optional(conditions) }),
  subjects: SUBJECTS,
  skips: ['delete', 'forget'],
  needsOneOf: ['require', 'forbid'],
  run: (options, context) =>
    checkRemaining(context, (change) => checkValues(options, { change, plan: context.plan, lookups: context.lookups })),
});
