/** Builds the graph from the configuration, the source and the prior state. */
import { append, groupBy, memoize, once } from '../../base/collections.js';
import { listOf, member, objectOf, stringsOf, type Json, type JsonObject } from '../../base/json.js';
import { within, withoutKeys } from '../plan/address.js';
import { blockAddress, type Instance } from '../plan/change.js';
import type { ConfigModule, Configuration, ProviderConfig } from '../plan/configuration/configuration.js';
import { referent, referents, referentsOf } from '../plan/configuration/expression.js';
import type { Plan } from '../plan/plan.js';
import type { Source } from '../source/source.js';
import { ModuleInstances, type GraphNode, type ModuleInstance } from './nodes.js';
import { allEdges, reachableFrom, reversed, type Edges } from './walk.js';

export interface Graph {
  nodes: GraphNode[];
  nodeOf: (instance: Instance) => GraphNode;
  /** Every edge, turned round. */
  dependencies: () => Edges;
  /** Locals that the plan refers to and no source defines: edges through them are missing. */
  undefinedLocals: () => GraphNode[];
  /** Whether something may depend on the node through source that was not read. */
  mayHaveMore: (node: GraphNode) => boolean;
}

/** A name in a module, and the names that it depends on. */
interface Uses {
  name: string;
  referents: string[];
  /** The key of a resource's provider configuration. */
  provider?: Json | undefined;
}

/** The node on which everything in a module instance depends: its call's `count`, `for_each` and `depends_on`. */
const CALL = 'call';

function blockReferents(block: JsonObject, arguments_?: Json): string[] {
  const names = referents(arguments_, block.count_expression, block.for_each_expression);
  for (const provisioner of listOf(block.provisioners)) names.push(...referents(member(provisioner, 'expressions')));
  if (block.depends_on === undefined) return names;
  for (const target of stringsOf(block.depends_on)) {
    // Naming a module's output in `depends_on` waits for the whole module.
    const name = referent(target)?.replace(/^(module\.[^.]+)\..*/, '$1.*');
    if (name !== undefined) names.push(name);
  }
  return names;
}

function usesIn(module: ConfigModule, source: Source): Uses[] {
  const uses: Uses[] = [];
  module.eachBlock((name, block) => {
    const { expressions, provider_config_key: provider = '' } = block;
    uses.push({ name, referents: blockReferents(block, expressions), provider });
  });
  for (const [name, output] of Object.entries(module.outputs)) {
    uses.push({ name: `output.${name}`, referents: blockReferents(objectOf(output), member(output, 'expression')) });
  }
  for (const [name, block] of source.modules.get(module.address)?.blocks ?? []) {
    // The plan has all of a call's references, and says which input each feeds.
    if (!name.startsWith('module.')) uses.push({ name, referents: referentsOf(block.traversals) });
  }
  return uses;
}

function link(from: ModuleInstance, names: readonly string[], node: GraphNode): void {
  for (const name of names) from.resolve(name).addDependent(node);
}

/** Links the instances of a module to what their call passes in. */
function linkCall({ call }: ConfigModule, instances: ModuleInstance[]): void {
  const own = blockReferents(call);
  const inputs = Object.entries(objectOf(call.expressions)).map(([name, input]) => [name, referents(input)] as const);
  for (const moduleInstance of instances) {
    const { parent } = moduleInstance;
    if (!parent) continue;
    for (const [name, names] of inputs) if (names.length > 0) link(parent, names, moduleInstance.node(`var.${name}`));
    const outer = parent.nodes.has(CALL) ? [CALL, ...own] : own;
    if (outer.length > 0) link(parent, outer, moduleInstance.node(CALL));
  }
}

/** A provider configured from a resource, as Kubernetes is from its cluster, makes its resources depend on that one. */
function providerNodes(
  modules: ModuleInstances,
  configuration: Configuration,
  source: Source,
): (key: Json) => GraphNode | undefined {
  const nodeOf = memoize((provider: ProviderConfig | undefined): GraphNode | undefined => {
    if (!provider) return undefined;
    const name = `provider.${provider.label}`;
    const names = referents(provider.expressions);
    if (names.length === 0 && !source.modules.get(provider.module)?.blocks.has(name)) return undefined;
    // A module with a provider block cannot be repeated, so its address is its only instance's.
    const moduleInstance = modules.all.find(({ address }) => address === provider.module);
    if (moduleInstance) link(moduleInstance, names, moduleInstance.node(name));
    return moduleInstance?.node(name);
  });
  return memoize((key: Json) => nodeOf(configuration.providerOf({ provider_config_key: key })));
}

function linkConfiguration(modules: ModuleInstances, configuration: Configuration, source: Source): void {
  const providerNode = providerNodes(modules, configuration, source);
  for (const [module, instances] of groupBy(modules.all, ({ config }) => config)) {
    if (!module) continue;
    linkCall(module, instances);
    const uses = usesIn(module, source);
    for (const moduleInstance of instances) {
      const call = moduleInstance.nodes.get(CALL);
      for (const { name, referents: names, provider } of uses) {
        const node = moduleInstance.node(name);
        link(moduleInstance, names, node);
        call?.addDependent(node);
        if (provider !== undefined) providerNode(provider)?.addDependent(node);
      }
    }
  }
}

/** Stored addresses have no keys. The edge stays inside the module instances that both ends share. */
function resolveStored(from: ModuleInstance, target: string): GraphNode {
  let moduleInstance = from;
  while (
    moduleInstance.parent &&
    !(target.startsWith(moduleInstance.block) && target[moduleInstance.block.length] === '.')
  )
    moduleInstance = moduleInstance.parent;
  return moduleInstance.resolve(moduleInstance.parent ? target.slice(moduleInstance.block.length + 1) : target);
}

function linkState(modules: ModuleInstances, plan: Plan): void {
  // A removed block still names its dependencies by their addresses from before a move.
  const moved = new Map<string, string[]>();
  for (const change of plan.changes) {
    const old = change.previousAddress && withoutKeys(change.previousAddress);
    if (old && !moved.get(old)?.includes(blockAddress(change))) append(moved, old, blockAddress(change));
  }
  for (const [module, stored] of groupBy(plan.storedDependencies, ({ instance }) => instance.module)) {
    const moduleInstance = modules.at(module);
    const resolve = memoize((address: string): GraphNode[] => {
      const target = withoutKeys(address);
      // Terraform 0.12 stored addresses relative to the module.
      const relative =
        !target.startsWith('module.') && !modules.root.nodes.has(target) && moduleInstance.nodes.has(target);
      const targets = [relative ? within(moduleInstance.block, target) : target, ...(moved.get(target) ?? [])];
      return targets.map((each) => resolveStored(moduleInstance, each));
    });
    for (const { instance, dependsOn } of stored) {
      const node = moduleInstance.node(instance.local);
      for (const address of dependsOn) for (const dependency of resolve(address)) dependency.addStoredDependent(node);
    }
  }
}

/** A remote module's source cannot be supplied, so it does not count. */
function modulesWithUnreadSource(
  modules: ModuleInstances,
  undefinedLocals: GraphNode[],
  source: Source,
): Set<ModuleInstance> {
  const withUnreadFile = modules.all.filter(({ block }) => source.modules.get(block)?.unread.length);
  const all = [...withUnreadFile, ...undefinedLocals.map(({ moduleInstance }) => moduleInstance)];
  return new Set(all.filter(({ config }) => config?.isLocal));
}

export function buildGraph(plan: Plan, source: Source): Graph {
  const { configuration } = plan;
  const modules = new ModuleInstances(configuration.root);
  const nodeOf = ({ module, local }: Instance): GraphNode => modules.at(module).node(local);
  for (const instances of [plan.entries, plan.onlyInState]) {
    for (const instance of instances) nodeOf(instance).addInstance(instance);
  }
  // A module without resources still passes its inputs on to its outputs.
  for (const moduleInstance of modules.all) {
    for (const name of moduleInstance.config?.children.keys() ?? []) {
      if (!moduleInstance.children.has(name)) modules.child(moduleInstance, { name, key: undefined });
    }
  }
  linkConfiguration(modules, configuration, source);
  linkState(modules, plan);
  const { nodes } = modules;
  const dependencies = once(() => reversed(nodes, allEdges));
  const isUndefinedLocal = ({ name, moduleInstance }: GraphNode): boolean =>
    name.startsWith('local.') && !source.modules.get(moduleInstance.block)?.blocks.has(name);
  const undefinedLocals = once(() => nodes.filter(isUndefinedLocal));
  const unsure = once(() => {
    const open = modulesWithUnreadSource(modules, undefinedLocals(), source);
    if (open.size === 0) return new Set<GraphNode>();
    // Anything in such a module, or that its calls give out, may feed what was not read.
    const feeders = nodes.filter(({ moduleInstance }) => open.has(moduleInstance));
    const outputs = nodes.filter(
      ({ name, moduleInstance: { parent } }) => name.startsWith('output.') && parent && open.has(parent),
    );
    return new Set([...feeders, ...reachableFrom([...feeders, ...outputs], dependencies())]);
  });
  return { nodes, nodeOf, dependencies, undefinedLocals, mayHaveMore: (node) => unsure().has(node) };
}
