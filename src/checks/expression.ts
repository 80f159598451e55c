import { defineCheck, failed, passed, unknown } from '../judging/check.js';
import { judgeEach } from '../judging/resources.js';
import { SUBJECTS } from '../judging/subjects.js';
import { requirement } from '../language/cel/expression.js';
import { loadCel } from '../language/cel/library.js';
import { say } from '../plan/message.js';
import { backticked, shorten } from '../base/words.js';

const GIVE_RUN = 'Run the rule in the action, on an event that has this, or set `on-unknown: ignore`.';

export const expression = defineCheck({
  finds: 'a subject for which the CEL expression in `require` is false',
  options: () => ({ require: requirement }),
  subjects: SUBJECTS,
  prepare: loadCel,
  run({ require }, context) {
    const rule = backticked(shorten(require.source.trim().replace(/\s+/g, ' '), 200));
    // As in `attributes`, a delete has no values to judge, unless the rule asks for deletes or does not read `after`.
    const seesDeletes =
      !/\bafter\b/.test(require.source) ||
      /\bit\.action\b|\bafter *[!=]= *null/.test(require.source) ||
      context.match?.some(({ action }) => action?.some((name) => name === 'delete' || name === 'forget'));
    return judgeEach(context, (change) => {
      if (!change.remains && !seesDeletes && context.subject !== 'provisioner') return undefined;
      const { result, reads } = context.expressions().run(require, change);
      if (result.kind === 'known' && result.data === true) return passed(`${rule} holds.`);
      const values = reads.length > 0 ? say`: ${context.expressions().describe(reads, change)}` : '';
      if (result.kind === 'unknown') {
        const needsRun = reads.some((value) => context.expressions().isLeftUnsaid(value));
        return unknown(say`${rule} cannot be decided yet${values}.`, needsRun ? GIVE_RUN : undefined);
      }
      if (result.kind === 'known' && result.data === false)
        return failed(say`${rule} is false${values}.`, 'Change the configuration to meet the rule.');
      const cause = result.kind === 'fault' ? result.words : `${rule} is neither true nor false`;
      const fix = 'Mend the rule: test a value that may be missing with `has()`, or narrow its `match`.';
      return { ...unknown(say`The expression could not be evaluated, as ${cause}${values}.`, fix), isFault: true };
    });
  },
});
