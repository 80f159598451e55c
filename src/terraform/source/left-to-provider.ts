import { isObject } from '../../base/json.js';
import type { Truth } from '../../base/truth.js';
import { withoutKeys } from '../plan/address.js';
import type { Change, Instance } from '../plan/change.js';
import { expressionAt, isExpression } from '../plan/configuration/expression.js';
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

/**
 * Whether an unknown value may be one that someone set. Where the configuration does not tell, a module's unset
 * variable is the usual cause, so it counts only if it had a value, or if the plan has no block for it.
 */
export function mayBeSet(change: Change, value: Value, { plan }: { plan: Plan }): boolean {
  const isLeft = isLeftToProvider(change, value, { plan });
  if (value.kind !== 'unknown' || isLeft !== 'unknown') return value.kind === 'unknown' && isLeft === 'no';
  const old = change.before.at(value.path);
  const hadValue = change.action.kind === 'update' && !old.blank && old.scalar !== 0;
  const expressions = plan.configuration.blockOf(change)?.expressions;
  const expression = expressionAt(expressions, value.path);
  // Without any reference, only a function such as `timestamp` makes a value unknown.
  const isFromFunction = isObject(expression) && isExpression(expression) && expression.references === undefined;
  return hadValue || expressions === undefined || isFromFunction;
}
