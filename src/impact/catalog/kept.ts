/** Settings that leave the real object in place when Terraform deletes the resource. They mean the same on any provider. */
import { destroys } from '../../terraform/plan/action.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Value } from '../../terraform/plan/values/value.js';

const POLICIES = ['deletion_policy', 'delete_policy'];
const FLAGS = [
  'skip_destroy',
  'skip_delete',
  'keep_on_destroy',
  'noop_on_destroy',
  'abandon_on_destroy',
  'retain_on_delete',
  'retain_stack',
  'retain_stacks',
  'retain_physical_resources',
];

/** A delete obeys the values from before the change. */
export function settingThatKeeps({ action, before }: Change): Value | undefined {
  if (!destroys(action)) return undefined;
  const policy = POLICIES.map((name) => before.get(name)).find(({ string = '' }) => /^(abandon|retain)$/i.test(string));
  return policy ?? FLAGS.map((name) => before.get(name)).find(({ scalar }) => scalar === true);
}

/** The real object ceases to exist. */
export const reallyDestroys = (change: Change): boolean => destroys(change.action) && !settingThatKeeps(change);
