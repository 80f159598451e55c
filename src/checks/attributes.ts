import * as z from 'zod/mini';
import { every, not } from '../base/truth.js';
import { conditions } from '../language/conditions.js';
import { explain, judge, type Judgement } from '../language/evaluate.js';
import type { Reading } from '../language/operators.js';
import { code, listing, pathOf, say, sentences, type Part } from '../plan/message.js';
import { formatPath } from '../plan/path.js';
import type { Value } from '../plan/value.js';
import { defineCheck, failed, passed, unknown, type Verdict } from '../judging/check.js';
import { judgeRemaining } from '../judging/resources.js';
import { SUBJECTS } from '../judging/subjects.js';

/** A required value that is unknown only because nobody set it. */
function leftUnset({ holds, evidence }: Judgement, { change, plan }: Reading): Verdict | undefined {
  const isUnset = ({ path }: Value): boolean => plan.configuration.wiringOf(change, path) === 'unset';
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
      if (holds === 'yes') return passed(message);
      return (require && judgements[0] && leftUnset(judgements[0], reading)) ?? unknown(message);
    }),
});
