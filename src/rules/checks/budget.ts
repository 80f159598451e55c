import * as z from 'zod/mini';
import { count, plural } from '../../base/words.js';
import { amount, wholeNumber } from '../../language/schema.js';
import { stateSize } from '../../terraform/plan/plan.js';
import { say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed } from '../engine/check.js';
import { naming, qualified, selectedByRule } from '../engine/resources.js';

export const budget = defineCheck({
  finds: 'more matching changes in one plan than `max`, or than `max-percent` of the state',
  options: () => ({
    max: z.optional(wholeNumber),
    'max-percent': z.optional(amount),
    'min-state': z.optional(wholeNumber),
    outputs: z.optional(z.boolean()),
  }),
  subjects: ['resource', 'output', 'data', 'module', 'provider', 'provisioner', 'variable'],
  needsOneOf: ['max', 'max-percent'],
  reports: 'plan',
  run({ max = Infinity, 'max-percent': percent, 'min-state': minState = 0, outputs }, context) {
    const own = selectedByRule(context);
    const { certain, possible } =
      outputs && own.possible.length === 0 ? selectedByRule({ ...context, subject: 'output' }) : own;
    const matching = `${plural(possible.length, 'change matches', 'changes match')} the rule`;
    const size = possible.length > 0 && (percent !== undefined || minState > 0) ? stateSize(context.plan) : 0;
    const share = percent === undefined ? Infinity : (size * percent) / 100;
    const limit = size < minState ? Infinity : Math.min(max, share);
    if (possible.length <= limit)
      return [{ ...passed(`${matching}, which is within its budget.`), examined: possible.length }];
    const allowed = limit === max ? count(max) : `${String(percent)}% of the ${count(size)} resources in the state`;
    const outcome = failed(
      say`${matching}, which allows ${limit === 0 && max === 0 ? 'none' : allowed}: ${naming(possible)}.`,
      'Split the change into smaller pull requests.',
    );
    return [
      {
        ...qualified(outcome, certain.length > limit ? 'yes' : 'unknown'),
        covers: possible,
        examined: possible.length,
      },
    ];
  },
});
