/** What the prior state adds to a plan: the resources that it leaves out, and stored dependencies. */
import { memoize } from '../../base/collections.js';
import { listOf, objectOf, stringOf, type Json, type JsonObject } from '../../base/json.js';
import type { Load } from '../reader/deferred.js';
import { formatKey, localAddress, within } from './address.js';
import { Change, type Instance } from './change.js';

export interface StateResource extends Instance {
  readonly entry: JsonObject;
  readonly load: Load;
}

export interface StoredDependencies {
  instance: Instance;
  /** Absolute block addresses, direct and indirect alike. */
  dependsOn: string[];
}

/** All that is kept of a state: the plan's own entries repeat the rest. */
export interface State {
  onlyInState: StateResource[];
  dependencies: StoredDependencies[];
}

function parseResource(entry: JsonObject, module: string, load: Load): StateResource | undefined {
  const { address, mode, type, name, index } = entry;
  if (typeof address !== 'string' || typeof type !== 'string' || typeof name !== 'string') return undefined;
  const local = localAddress(stringOf(mode) ?? 'managed', type, name);
  const key = typeof index === 'string' || typeof index === 'number' ? index : undefined;
  // Terraform 0.12 leaves the module and the key out of these addresses.
  const isWhole = address.startsWith(module) && (key === undefined || address.endsWith(']'));
  return {
    address: isWhole ? address : within(module, local) + formatKey(key),
    module,
    local,
    managed: (mode ?? 'managed') === 'managed',
    type,
    entry,
    load,
  };
}

/** Goes through the `root_module` of `prior_state.values` or `planned_values`. */
export function readState(values: Json | undefined, load: Load, planned: Instance[]): State {
  const state: State = { onlyInState: [], dependencies: [] };
  const byAddress = new Map<string, Instance>();
  for (const instance of planned) byAddress.set(instance.address, instance);
  const modules = [objectOf(values).root_module];
  for (const each of modules) {
    const module = objectOf(load(each));
    // The resources of a module share most of what they depend on.
    const shared = memoize((address: Json) => stringOf(address) ?? '');
    for (const entry of listOf(module.resources)) {
      const resource = parseResource(objectOf(load(entry)), stringOf(module.address) ?? '', load);
      if (!resource) continue;
      const known = byAddress.get(resource.address);
      if (!known) state.onlyInState.push(resource);
      const dependsOn = listOf(resource.entry.depends_on).map(shared);
      if (dependsOn.length > 0) state.dependencies.push({ instance: known ?? resource, dependsOn });
    }
    for (const child of listOf(module.child_modules)) modules.push(child);
  }
  return state;
}

/** A resource that a targeted plan does not mention, in the form that selectors read. */
export function asUnchanged(resource: StateResource): Change {
  const { entry, load } = resource;
  const change = {
    before: entry.values,
    after: entry.values,
    before_sensitive: entry.sensitive_values,
    before_identity: entry.identity,
    after_identity: entry.identity,
  };
  return new Change(resource, { kind: 'no-op' }, change, entry, load);
}
