import type { Truth } from '../../base/truth.js';
import { withoutKeys } from '../plan/address.js';
import type { Instance } from '../plan/change.js';
import type { Plan } from '../plan/plan.js';
import type { Value } from '../plan/values/value.js';
import type { Source } from './source.js';

/**
 * Whether a value is unknown only because nobody set it, so that the provider will fill it in. It is `no` for a value
 * that is known or is set from something else, and `unknown` where the configuration does not tell.
 */
export function isLeftToProvider(
  instance: Instance,
  { kind, path }: Value,
  { plan: { configuration }, source }: { plan: Plan; source?: Source },
): Truth {
  if (kind !== 'unknown' || configuration.isSetByReference(instance, path)) return 'no';
  // A plan does not show a `dynamic` block.
  const written = source?.modules.get(withoutKeys(instance.module))?.blocks.get(instance.local)?.arguments;
  if (path.length === 1 && written?.has(String(path[0]))) return 'unknown';
  const block = configuration.blockOf(instance);
  const isEmptyBlock = block !== undefined && block.expressions === undefined && path.length === 1;
  return isEmptyBlock || configuration.howSet(instance, path) === 'unset' ? 'yes' : 'unknown';
}
