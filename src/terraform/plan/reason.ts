/** Why a resource is replaced or removed, in words. */
import type { Change } from './change.js';
import type { Configuration } from './configuration/configuration.js';
import { areEqual, differingSteps } from './values/comparison.js';
import { listing, pathOf, say, type Message, type Part } from './values/message.js';
import type { Step } from './values/path.js';
import type { Value } from './values/value.js';

export const REASONS = new Map([
  ['replace_because_tainted', 'it is tainted'],
  ['replace_by_request', '`-replace` asked for it'],
  ['replace_by_triggers', 'something in its `replace_triggered_by` changed'],
  ['delete_because_no_resource_config', 'its block was removed'],
  ['delete_because_no_module', 'its module was removed'],
  ['delete_because_wrong_repetition', 'its block switched to or from `count` or `for_each`'],
  ['delete_because_count_index', 'its index is beyond `count`'],
  ['delete_because_each_key', 'its key left `for_each`'],
  ['delete_because_no_move_target', 'it was moved to an address that has no block'],
  ['delete_because_enabled_false', '`enabled` is false'],
  ['forgot_because_lifecycle_destroy_in_state', 'its lifecycle has `destroy = false`'],
  ['forgot_because_lifecycle_destroy_in_config', 'its lifecycle has `destroy = false`'],
]);

/** A value that reads well inside a sentence. */
const isBrief = ({ missing, kind, sensitive, string = '' }: Value): boolean =>
  missing || (kind === 'scalar' && !sensitive && string.length <= 80 && !/\n|^\s*[[{]/.test(string));

/** "`size` changes from 1 to 2" */
export function editOf(change: Change, path: Step[]): Message {
  const before = change.before.at(path);
  const after = change.after.at(path);
  if (after.kind === 'unknown') return say`${pathOf(after)} is known only after apply`;
  const [only, ...others] = before.kind === 'object' || before.kind === 'list' ? differingSteps(before, after) : [];
  const isOneMember =
    before.kind === after.kind && before.steps().length === after.steps().length && others.length === 0;
  if (only !== undefined && isOneMember && !after.sensitive && !before.sensitive)
    return editOf(change, [...path, only]);
  if (!isBrief(before) || !isBrief(after) || areEqual(before, after) === 'yes') return say`${pathOf(after)} changes`;
  if (before.missing) return say`${pathOf(after)} is now set, to ${after}`;
  return say`${pathOf(after)} changes from ${before} to ${after}`;
}

function cause(change: Change, configuration: Configuration, isDisabled: boolean): Part | undefined {
  if (change.deposed !== undefined) return 'it is an old object that a failed replacement left behind';
  if (change.reason === 'delete_because_no_module' && configuration.moduleOf(change))
    return isDisabled ? 'its module is disabled' : 'its module no longer has this instance';
  const stated = REASONS.get(change.reason ?? '');
  if (stated !== undefined || change.action.kind !== 'replace') return stated;
  const forced = change.replacePaths.map((path) => editOf(change, path));
  return forced.length > 0 ? listing(forced, 'and', 3) : undefined;
}

const VERBS: Record<string, string | undefined> = { replace: 'replaced', forget: 'dropped from the state' };

/** "replaced because `engine_version` changes from 15 to 16". Plans before Terraform 0.15 give no cause. */
export function removalWords(change: Change, configuration: Configuration, isDisabled: boolean): Message {
  const verb = VERBS[change.action.kind] ?? 'destroyed';
  const because = cause(change, configuration, isDisabled);
  return because === undefined ? say`${verb}` : say`${verb} because ${because}`;
}
