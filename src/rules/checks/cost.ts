import * as z from 'zod/mini';
import { money } from '../../base/words.js';
import { amount } from '../../language/schema.js';
import { defineCheck, failed, passed, unknown } from '../engine/check.js';

export const cost = defineCheck({
  finds: 'a rise in monthly cost of more than `max-increase`, or than `max-percent`; and a total above `max-total`',
  options: () => ({
    'max-increase': z.optional(amount),
    'max-percent': z.optional(amount),
    'max-total': z.optional(amount),
  }),
  needsOneOf: ['max-increase', 'max-percent', 'max-total'],
  once: true,
  reports: 'plan',
  run({ 'max-increase': most = Infinity, 'max-percent': percent = Infinity, 'max-total': total = Infinity }, context) {
    if (!context.cost) {
      return [unknown('There is no cost estimate to check.', 'Pass Infracost’s JSON as `cost` (`--cost`).')];
    }
    const { currency, before, after } = context.cost;
    // In cents, so that a rise of exactly the limit is within it.
    const rise = Math.round((after - before) * 100) / 100;
    const tooMuch = rise > most;
    const tooSteep = percent !== Infinity && rise > Math.round(before * percent) / 100;
    const change = `Monthly cost goes from ${money(before, currency)} to ${money(after, currency)}`;
    if (!tooMuch && !tooSteep && Math.round(after * 100) / 100 > total)
      return [
        failed(`${change}; the rule allows ${money(total, currency)} in all.`, 'Choose smaller or fewer resources.'),
      ];
    if (!tooMuch && !tooSteep) return [passed(`${change}, which is within the limit.`)];
    const limit = tooMuch ? money(most, currency) : `${percent}%`;
    return [
      failed(
        `${change}, a rise of ${money(rise, currency)}; the rule allows ${limit}.`,
        'Choose smaller or fewer resources.',
      ),
    ];
  },
});
