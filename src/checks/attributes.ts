import * as z from 'zod/mini';
import { every, not } from '../base/truth.js';
import { conditions } from '../language/conditions.js';
import { explain, judge, type Judgement } from '../language/evaluate.js';
import { sentences } from '../plan/message.js';
import { defineCheck, failed, passed, unknown } from '../judging/check.js';
import { judgeRemaining } from '../judging/resources.js';

export const attributes = defineCheck({
  finds: 'conditions under `require` that fail, and conditions under `forbid` that hold',
  options: () => ({ require: z.optional(conditions), forbid: z.optional(conditions) }),
  needsOneOf: ['require', 'forbid'],
  run: ({ require, forbid }, context) =>
    judgeRemaining(context, (change) => {
      const reading = { change, plan: context.plan };
      const judgements: Judgement[] = require ? [judge(require, change.after, reading, 'every')] : [];
      if (forbid) {
        const { holds, evidence } = judge(forbid, change.after, reading, 'some');
        judgements.push({ holds: not(holds), evidence });
      }
      const holds = every(judgements, (each) => each.holds);
      const deciding = judgements.filter((each) => each.holds === holds);
      const message = sentences(deciding.map((each) => explain(each, reading, holds === 'no')));
      if (holds === 'no') return failed(message, 'Change the configuration to meet the rule.');
      return holds === 'yes' ? passed(message) : unknown(message);
    }),
});
