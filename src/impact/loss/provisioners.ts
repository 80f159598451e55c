import { listOf } from '../../base/json.js';
import type { Truth } from '../../base/truth.js';
import { destroys } from '../../terraform/plan/action.js';
import { within, withoutKeys } from '../../terraform/plan/address.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { sourceOfModule, type Source } from '../../terraform/source/source.js';

/**
 * Only the source says that a provisioner runs on destroy. Terraform skips those of a tainted resource. It is unknown if
 * the plan lists a provisioner and the source lacks its block, or if a file that may hold one could not be read.
 */
export function runsDestroyProvisioner(change: Change, { plan, source }: { plan: Plan; source: Source }): Truth {
  const { action, module, local, reason } = change;
  if (!destroys(action) || reason === 'replace_because_tainted') return 'no';
  const call = withoutKeys(module);
  const [own, root] = [sourceOfModule(source, call), source.modules.get('')];
  const block = own?.blocks.get(local);
  const removed = [own?.blocks.get(`removed.${local}`), root?.blocks.get(`removed.${within(call, local)}`)];
  if ([block, ...removed].some((each) => each?.provisioners?.some(({ when }) => when === 'delete'))) return 'yes';
  if (block) return 'no';
  const declared = plan.configuration.blockOf(change);
  const mayHaveOne = declared
    ? listOf(declared.provisioners).length > 0
    : [own, root].some((each) => each?.unread.length);
  return mayHaveOne ? 'unknown' : 'no';
}
