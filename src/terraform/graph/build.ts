/** Builds the graph from the configuration, the source and the prior state. */
import { append, groupBy, memoize, once } from '../../base/collections.js';
import { listOf, member, objectOf, stringsOf, type Json, type JsonObject } from '../../base/json.js';
import { within, withoutKeys } from '../plan/address.js';
import { blockAddress, type Instance } from '../plan/change.js';
import type { ConfigModule, Configuration, ProviderConfig } from '../plan/configuration.js';
import { referent, referents, referentsOf } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import type { Source } from '../source/source.js';
import { Scopes, type GraphNode, type Scope } from './scope.js';
import { allEdges, reach, reversed, type Edges } from './walk.js';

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

function link(from: Scope, names: readonly string[], node: GraphNode): void {
  for (const name of names) from.resolve(name).addDependent(node);
}

/** Links the instances of a module to what their call passes in. */
function linkCall({ call }: ConfigModule, instances: Scope[]): void {
  const own = blockReferents(call);
  const inputs = Object.entries(objectOf(call.expressions)).map(([name, input]) => [name, referents(input)] as const);
  for (const scope of instances) {
    const { parent } = scope;
    if (!parent) continue;
    for (const [name, names] of inputs) if (names.length > 0) link(parent, names, scope.node(`var.${name}`));
    const outer = parent.nodes.has(CALL) ? [CALL, ...own] : own;
    if (outer.length > 0) link(parent, outer, scope.node(CALL));
  }
}

/** A provider configured from a resource, as Kubernetes is from its cluster, makes its resources depend on that one. */
function providerNodes(
  scopes: Scopes,
  configuration: Configuration,
  source: Source,
): (key: Json) => GraphNode | undefined {
  const nodeOf = memoize((provider: ProviderConfig | undefined): GraphNode | undefined => {
    if (!provider) return undefined;
    const name = `provider.${provider.label}`;
    const names = referents(provider.expressions);
    if (names.length === 0 && !source.modules.get(provider.module)?.blocks.has(name)) return undefined;
    // A module with a provider block cannot be repeated, so its address is its only instance's.
    const scope = scopes.all.find(({ address }) => address === provider.module);
    if (scope) link(scope, names, scope.node(name));
    return scope?.node(name);
  });
  return memoize((key: Json) => nodeOf(configuration.providerOf({ provider_config_key: key })));
}

function linkConfiguration(scopes: Scopes, configuration: Configuration, source: Source): void {
  const providerNode = providerNodes(scopes, configuration, source);
  for (const [module, instances] of groupBy(scopes.all, ({ config }) => config)) {
    if (!module) continue;
    linkCall(module, instances);
    const uses = usesIn(module, source);
    for (const scope of instances) {
      const call = scope.nodes.get(CALL);
      for (const { name, referents: names, provider } of uses) {
        const node = scope.node(name);
        link(scope, names, node);
        call?.addDependent(node);
        if (provider !== undefined) providerNode(provider)?.addDependent(node);
      }
    }
  }
}

/** Stored addresses have no keys. The edge stays inside the module instances that both ends share. */
function resolveStored(from: Scope, target: string): GraphNode {
  let scope = from;
  while (scope.parent && !(target.startsWith(scope.block) && target[scope.block.length] === '.')) scope = scope.parent;
  return scope.resolve(scope.parent ? target.slice(scope.block.length + 1) : target);
}

function linkState(scopes: Scopes, plan: Plan): void {
  // A removed block still names its dependencies by their addresses from before a move.
  const moved = new Map<string, string[]>();
  for (const change of plan.changes) {
    const old = change.previousAddress && withoutKeys(change.previousAddress);
    if (old && !moved.get(old)?.includes(blockAddress(change))) append(moved, old, blockAddress(change));
  }
  for (const [module, stored] of groupBy(plan.storedDependencies, ({ instance }) => instance.module)) {
    const scope = scopes.at(module);
    const resolve = memoize((address: string): GraphNode[] => {
      const target = withoutKeys(address);
      // Terraform 0.12 stored addresses relative to the module.
      const relative = !target.startsWith('module.') && !scopes.root.nodes.has(target) && scope.nodes.has(target);
      const targets = [relative ? within(scope.block, target) : target, ...(moved.get(target) ?? [])];
      return targets.map((each) => resolveStored(scope, each));
    });
    for (const { instance, dependsOn } of stored) {
      const node = scope.node(instance.local);
      for (const address of dependsOn) for (const dependency of resolve(address)) dependency.addStoredDependent(node);
    }
  }
}

/** A remote module's source cannot be supplied, so it does not count. */
function scopesWithUnreadSource(scopes: Scopes, undefinedLocals: GraphNode[], source: Source): Set<Scope> {
  const withUnreadFile = scopes.all.filter(({ block }) => source.modules.get(block)?.unread.length);
  const all = [...withUnreadFile, ...undefinedLocals.map(({ scope }) => scope)];
  return new Set(all.filter(({ config }) => config?.isLocal));
}

export function buildGraph(plan: Plan, source: Source): Graph {
  const { configuration } = plan;
  const scopes = new Scopes(configuration.root);
  const nodeOf = ({ module, local }: Instance): GraphNode => scopes.at(module).node(local);
  for (const instances of [plan.entries, plan.unmentioned]) {
    for (const instance of instances) nodeOf(instance).addInstance(instance);
  }
  // A module without resources still passes its inputs on to its outputs.
  for (const scope of scopes.all) {
    for (const name of scope.config?.children.keys() ?? []) {
      if (!scope.children.has(name)) scopes.child(scope, { name, key: undefined });
    }
  }
  linkConfiguration(scopes, configuration, source);
  linkState(scopes, plan);
  const { nodes } = scopes;
  const dependencies = once(() => reversed(nodes, allEdges));
  const isUndefinedLocal = ({ name, scope }: GraphNode): boolean =>
    name.startsWith('local.') && !source.modules.get(scope.block)?.blocks.has(name);
  const undefinedLocals = once(() => nodes.filter(isUndefinedLocal));
  const unsure = once(() => {
    const open = scopesWithUnreadSource(scopes, undefinedLocals(), source);
    if (open.size === 0) return new Set<GraphNode>();
    // Anything in such a module, or that its calls give out, may feed what was not read.
    const feeders = nodes.filter(({ scope }) => open.has(scope));
    const outputs = nodes.filter(
      ({ name, scope: { parent } }) => name.startsWith('output.') && parent && open.has(parent),
    );
    return new Set([...feeders, ...reach([...feeders, ...outputs], dependencies())]);
  });
  return { nodes, nodeOf, dependencies, undefinedLocals, mayHaveMore: (node) => unsure().has(node) };
}
