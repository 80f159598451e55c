import * as z from 'zod/mini';
import { every, not } from '../base/truth.js';
import { conditions } from '../language/conditions.js';
import { explain, judge, type Judgement } from '../language/evaluate.js';
import { sentences, type Part } from '../plan/message.js';
import { defineCheck, failed, passed, unknown } from '../judging/check.js';
import { judgeRemaining } from '../judging/resources.js';
import { SUBJECTS } from '../judging/subjects.js';

export const attributes = defineCheck({
  finds: 'conditions under `require` that fail, and conditions under `forbid` that hold',
  options: () => ({ require: z.optional(conditions), forbid: z.optional(conditions) }),
  subjects: SUBJECTS,
  needsOneOf: ['require', 'forbid'],
  run: ({ require, forbid }, context) =>
    judgeRemaining(context, (change) => {
      const doubts: Part[] = [];
      const reading = { change, plan: context.plan, lookups: context.lookups, doubts };
      const judgements: Judgement[] = require ? [judge(require, change.after, reading, 'every')] : [];
      if (forbid) {
        const { holds, evidence } = judge(forbid, change.after, reading, 'some');
        judgements.push({ holds: not(holds), evidence });
      }
      const holds = every(judgements, (each) => each.holds);
      const deciding = judgements.filter((each) => each.holds === holds);
      const message = sentences(deciding.map((each) => explain(each, reading, holds === 'no')));
      if (holds === 'no')
        return failed(sentences([message, ...doubts.slice(0, 1)]), 'Change the configuration to meet the rule.');
      if (doubts.length > 0) return unknown(sentences(doubts), 'Mend the rule.');
      return holds === 'yes' ? passed(message) : unknown(message);
    }),
});
