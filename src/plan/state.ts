import { listOf, objectOf, stringOf, type Json, type JsonObject } from '../base/json.js';
import { formatKey, localAddress, within } from './address.js';
import { Change, type Instance } from './change.js';
import type { Load } from '../reader/deferred.js';

export interface StateResource extends Instance {
  /** Absolute block addresses, direct and indirect alike. */
  readonly dependsOn: Json[];
  readonly entry: JsonObject;
  readonly load: Load;
}

/** Flattens the `root_module` of `prior_state.values` or `planned_values`. */
export function stateResources(values: Json | undefined, load: Load): StateResource[] {
  const resources: StateResource[] = [];
  const modules = [objectOf(objectOf(values).root_module)];
  for (const current of modules) {
    const module = stringOf(current.address) ?? '';
    for (const item of listOf(current.resources)) {
      const entry = objectOf(item);
      const { address, mode, type, name, index } = entry;
      if (typeof address !== 'string' || typeof type !== 'string' || typeof name !== 'string') continue;
      const local = localAddress(stringOf(mode) ?? 'managed', type, name);
      const key = typeof index === 'string' || typeof index === 'number' ? index : undefined;
      // Terraform 0.12 leaves the module and the key out of these addresses.
      const whole = address.startsWith(module) && (key === undefined || address.endsWith(']'));
      resources.push({
        address: whole ? address : within(module, local) + formatKey(key),
        module,
        local,
        managed: (mode ?? 'managed') === 'managed',
        type,
        dependsOn: listOf(entry.depends_on),
        entry,
        load,
      });
    }
    for (const child of listOf(current.child_modules)) modules.push(objectOf(child));
  }
  return resources;
}

/** A resource that a targeted plan does not mention, in the form that selectors read. */
export function asUnchanged(resource: StateResource): Change {
  const { entry, load } = resource;
  const change = { before: entry.values, after: entry.values, before_sensitive: entry.sensitive_values };
  return new Change(resource, { kind: 'no-op' }, change, entry, load);
}
