import * as z from 'zod/mini';
import { groupBy, once } from '../../base/collections.js';
import { classOf } from '../../impact/catalog/classes.js';
import { secrecyOf } from '../../impact/catalog/secret-names.js';
import { driftReader } from '../../impact/drift/drift.js';
import { attributePath, oneOrMore } from '../../language/schema.js';
import { destroys } from '../../terraform/plan/action.js';
import { coveringAddresses } from '../../terraform/plan/address.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { areEqual } from '../../terraform/plan/values/comparison.js';
import { listing, pathOf, say } from '../../terraform/plan/values/message.js';
import { overlaps, type Step } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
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

const RESTORE =
  'Find out who deleted it. Restore it, from its recovery window or a backup, and import it if the plan still creates it. An apply would only make an empty one.';
const CREATE_AGAIN = 'Find out who deleted it. Then apply to create it again, or remove its block.';
const ADOPT =
  'Put the change into the configuration, or apply to undo it. List an attribute that changes by itself under the rule’s `ignore`.';
const ADOPT_ONLY = 'Put the change into the configuration. Applying this plan instead could lose data.';
const KEEP_SECRET =
  'Keep a secret out of the configuration: update it in the store that the code reads it from, or list it under `ignore_changes`.';

const mayBeSecret = (value: Value): boolean =>
  value.sensitive ||
  value.hasSensitive ||
  secrecyOf(String(value.step)) !== undefined ||
  value.children().some(mayBeSecret);

export const drift = defineCheck({
  finds: 'changes made outside Terraform',
  options: () => ({ relevant: z.optional(z.boolean()), ignore: z.optional(oneOrMore(attributePath)) }),
  run({ relevant = false, ignore = [] }, context) {
    const driftedValues = driftReader(context);
    const bearsOnPlan = once(() => relevanceIn(context.plan));
    const replacing = once(() => new Set(context.plan.changes.map((each) => context.causeOf(each)?.change.address)));
    const losing = once(() => {
      const loses = (each: Change): boolean => destroys(each.action) || context.lossesOf(each).length > 0;
      return new Set(context.plan.changes.filter(loses).map(({ address }) => address));
    });
    return checkEach(
      context,
      (change) => {
        const counts = (path: Step[]): boolean => !relevant || bearsOnPlan()(change, path);
        if (!change.remains) {
          if (classOf(change, context) !== undefined || replacing().has(change.address))
            return { ...failed('It was deleted outside Terraform.', RESTORE), stake: 'data' };
          return counts([])
            ? failed('It was deleted outside Terraform.', CREATE_AGAIN)
            : passed('It is gone, and this plan does not use it.');
        }
        const drifted = driftedValues(change, ignore).filter(({ path }) => counts(path));
        if (drifted.length === 0) return passed('Nothing that the rule looks at changed.');
        const adopt = losing().has(change.address) ? ADOPT_ONLY : ADOPT;
        return failed(
          say`${listing(drifted.map(pathOf))} changed outside Terraform.`,
          drifted.some(mayBeSecret) ? KEEP_SECRET : adopt,
        );
      },
      context.plan.drift,
    );
  },
});
