import { backticked, shorten } from '../../base/words.js';
import { requirement, type Expression } from '../../language/cel/expression.js';
import { loadCel } from '../../language/cel/library.js';
import type { Change } from '../../terraform/plan/change.js';
import { overwrittenAt, type Loss } from '../../terraform/plan/loss.js';
import { say } from '../../terraform/plan/values/message.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { defineCheck, failed, MEND_TYPES, passed, unknown, type Context, type Outcome } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';
import { SUBJECTS } from '../engine/subjects.js';

const GIVE_RUN = 'Run the rule in the action, on an event that has this, or set `on-unknown: ignore`.';
const MEND_RULE = 'Mend the rule: test a value that may be missing with `has()`, or narrow its `match`.';

/** As in `attributes`, a delete has no values to judge, unless the rule asks for deletes or does not read `after`. */
function seesDeletes({ uses }: Expression, { match = [], subject }: Context): boolean {
  const selectsDeletes = match.some(({ action = [] }) => action.includes('delete') || action.includes('forget'));
  return !uses.names.has('after') || uses.asksAboutDeletes || selectsDeletes || subject === 'provisioner';
}

/** The old values that the expression read, and that an update overwrites. */
function lossesAmong(reads: Value[], change: Change): Loss[] {
  if (change.action.kind !== 'update') return [];
  const old = new Set(reads.filter((value) => value.parent && value.top === change.before));
  const outermost = [...old].filter(({ parent }) => !parent || !old.has(parent));
  return outermost.flatMap(({ path }) => overwrittenAt(change, path));
}

function checkExpression(require: Expression, change: Change, context: Context): Outcome {
  const expressions = context.expressions();
  const rule = backticked(shorten(require.source.trim().replace(/\s+/g, ' '), 200));
  const strict = expressions.run(require, change);
  const mismatch = strict.result.kind === 'mismatch' ? strict.result.words : undefined;
  // A value of the wrong type does not meet a requirement either, so that stays a failure.
  const { result, reads } = mismatch === undefined ? strict : expressions.run(require, change, { isLenient: true });
  const answer = result.kind === 'known' ? result.data : undefined;
  if (answer === true) return mismatch === undefined ? passed(`${rule} holds.`) : unknown(mismatch, MEND_TYPES);

  const values = reads.length > 0 ? say`: ${expressions.describe(reads, change)}` : '';
  const lost = lossesAmong(reads, change);
  if (result.kind === 'unknown') {
    const needsRun = reads.some((value) => expressions.isLeftUnsaid(value));
    return { ...unknown(say`${rule} cannot be decided yet${values}.`, needsRun ? GIVE_RUN : undefined), lost };
  }
  if (answer === false) {
    const message = say`${rule} is false${values}.${mismatch === undefined ? '' : say` ${mismatch}`}`;
    return { ...failed(message, 'Change the configuration to meet the rule.'), lost };
  }
  const cause = result.kind === 'fault' ? result.words : `${rule} is neither true nor false`;
  return unknown(say`The expression could not be evaluated, as ${cause}${values}.`, MEND_RULE, 'rule');
}

export const expression = defineCheck({
  finds: 'a subject for which the CEL expression in `require` is false',
  options: () => ({ require: requirement }),
  subjects: SUBJECTS,
  prepare: loadCel,
  run: ({ require }, context) =>
    checkEach(context, (change) =>
      change.remains || seesDeletes(require, context) ? checkExpression(require, change, context) : undefined,
    ),
});
