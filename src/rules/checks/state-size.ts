import * as z from 'zod/mini';
import { count, plural } from '../../base/words.js';
import { wholeNumber } from '../../language/schema.js';
import { stateSize as sizeBefore } from '../../terraform/plan/plan.js';
import { say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, type Outcome } from '../engine/check.js';
import { naming, selectedByRule } from '../engine/resources.js';

export const stateSize = defineCheck({
  finds: 'matching resources in a state that starts with fewer than `min` resources, or ends with more than `max`',
  options: () => ({ min: z.optional(wholeNumber), max: z.optional(wholeNumber) }),
  needsOneOf: ['min', 'max'],
  reports: 'plan',
  run({ min = 0, max = Infinity }, context) {
    const { plan } = context;
    const { certain } = selectedByRule(context);
    if (certain.length === 0) return [];
    const before = sizeBefore(plan);
    const added = plan.changes.filter(({ action }) => action.kind === 'create').length;
    const after = before + added - plan.changes.filter(({ remains, deposed }) => !remains && !deposed).length;
    let outcome: Outcome = passed(`The state goes from ${count(before)} to ${plural(after, 'resource')}.`);
    if (before < min) {
      const state = before === 0 ? 'is empty' : `holds only ${plural(before, 'resource')}`;
      const fix = 'Unless this is the first apply, check the backend and the workspace.';
      outcome = failed(say`The state ${state}, and the plan has ${naming(certain)}.`, fix);
    } else if (after > max) {
      const fix = 'Split the state, so that one mistake reaches less.';
      outcome = failed(`The state will hold ${plural(after, 'resource')}; the rule allows ${count(max)}.`, fix);
    }
    return [{ ...outcome, covers: certain.filter(({ changed }) => changed), examined: certain.length }];
  },
});
