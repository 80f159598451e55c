import * as z from 'zod/mini';
import { groupBy, once } from '../../base/collections.js';
import { driftReader } from '../../impact/catalog/drift.js';
import { attributePath, oneOrMore } from '../../language/schema.js';
import { coveringAddresses } from '../../terraform/plan/address.js';
import type { Change } from '../../terraform/plan/change.js';
import { areEqual } from '../../terraform/plan/comparison.js';
import { listing, pathOf, say } from '../../terraform/plan/message.js';
import { overlaps, type Step } from '../../terraform/plan/path.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { defineCheck, failed, passed } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';

/** Whether the plan acts on a drifted path of a resource, or feeds it into another change. */
function relevanceIn(plan: Plan): (drift: Change, path: Step[]) => boolean {
  const planned = new Map(plan.changes.map((change) => [change.address, change]));
  const used = groupBy(plan.relevantAttributes, ({ resource }) => resource);
  return ({ address }, path) => {
    const change = planned.get(address);
    if (change && areEqual(change.before.at(path), change.after.at(path)) !== 'yes') return true;
    const uses = coveringAddresses(address).flatMap((covering) => used.get(covering) ?? []);
    return uses.some(({ attribute }) => overlaps(attribute, path));
  };
}

export const drift = defineCheck({
  finds: 'changes made outside Terraform',
  options: () => ({ relevant: z.optional(z.boolean()), ignore: z.optional(oneOrMore(attributePath)) }),
  run({ relevant = false, ignore = [] }, context) {
    const driftedValues = driftReader(context);
    const bearsOnPlan = once(() => relevanceIn(context.plan));
    return checkEach(
      context,
      (change) => {
        const counts = (path: Step[]): boolean => !relevant || bearsOnPlan()(change, path);
        if (!change.remains) {
          const fix = 'Find out who deleted it. Then apply to create it again, or remove its block.';
          return counts([])
            ? failed('It was deleted outside Terraform.', fix)
            : passed('It is gone, and this plan does not use it.');
        }
        const drifted = driftedValues(change, ignore).filter(({ path }) => counts(path));
        if (drifted.length === 0) return passed('Nothing that the rule looks at changed.');
        return failed(
          say`${listing(drifted.map(pathOf))} changed outside Terraform.`,
          'Put the change into the configuration, or apply to undo it. List an attribute that changes by itself under the rule’s `ignore`.',
        );
      },
      context.plan.drift,
    );
  },
});
