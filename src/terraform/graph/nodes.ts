/** The graph's nodes, and the module instances that hold them. */
import { append } from '../../base/collections.js';
import { formatKey, splitModules, tokenise, within, type Segment } from '../plan/address.js';
import type { Instance } from '../plan/change.js';
import type { ConfigModule } from '../plan/configuration/configuration.js';

/** Shared by all nodes until they get their first item. Nothing may be added to it. */
const EMPTY: never[] = [];

const SHORT_LIST = 8;

/** Adds an item to a node's list. Most of these lists stay short, and `push` would reserve room for sixteen more items. */
function withItem<T>(list: T[], item: T): T[] {
  if (list.length < SHORT_LIST) return list.concat([item]);
  list.push(item);
  return list;
}

/**
 * A block in one module instance, or something that dependencies pass through: a variable, local, output, provider or
 * module call. All instances of a block share a node, so two large `count` blocks cost one edge.
 */
export class GraphNode {
  instances: Instance[] = EMPTY;
  /** Direct, from the configuration and the source. */
  dependents: GraphNode[] = EMPTY;
  /** From the prior state, where direct and indirect ones look the same. */
  storedDependents: GraphNode[] = EMPTY;

  constructor(
    readonly id: number,
    readonly moduleInstance: ModuleInstance,
    readonly name: string,
  ) {}

  addInstance(instance: Instance): void {
    // A deposed object shares its address with the current one.
    if (this.instances.at(-1)?.address !== instance.address) this.instances = withItem(this.instances, instance);
  }

  addDependent(node: GraphNode): void {
    if (node !== this && this.dependents.at(-1) !== node) this.dependents = withItem(this.dependents, node);
  }

  addStoredDependent(node: GraphNode): void {
    if (node !== this && this.storedDependents.at(-1) !== node)
      this.storedDependents = withItem(this.storedDependents, node);
  }

  get isResource(): boolean {
    return this.instances.length > 0;
  }

  get address(): string {
    return within(this.moduleInstance.address, this.name);
  }

  /** The same for this block in every instance of its module. */
  get block(): string {
    return within(this.moduleInstance.block, this.name);
  }
}

/** One module instance. */
export class ModuleInstance {
  readonly nodes = new Map<string, GraphNode>();
  readonly children = new Map<string, ModuleInstance[]>();

  constructor(
    private readonly allNodes: GraphNode[],
    readonly config: ConfigModule | undefined,
    readonly address = '',
    readonly block = '',
    readonly parent?: ModuleInstance,
  ) {}

  node(name: string): GraphNode {
    let node = this.nodes.get(name);
    if (!node) {
      node = new GraphNode(this.allNodes.length, this, name);
      this.allNodes.push(node);
      this.nodes.set(name, node);
    }
    return node;
  }

  /**
   * The node for a name that may reach into calls: `module.CALL.NAME` stands for NAME in every instance of the call,
   * and `*` for all that is in a module. Every module instance must exist before this is used.
   */
  resolve(name: string): GraphNode {
    const existing = this.nodes.get(name);
    if (existing) return existing;
    const hub = this.node(name);
    for (const part of this.partsOf(name)) part.addDependent(hub);
    return hub;
  }

  private partsOf(name: string): GraphNode[] {
    if (name === '*') {
      const outputs = Object.keys(this.config?.outputs ?? {}).map((output) => this.node(`output.${output}`));
      const calls = [...this.children.values()].flat().map((child) => child.resolve('*'));
      return [...[...this.nodes.values()].filter(({ isResource }) => isResource), ...outputs, ...calls];
    }
    if (!name.startsWith('module.')) return [];
    const end = name.indexOf('.', 'module.'.length);
    const call = name.slice('module.'.length, end < 0 ? undefined : end);
    return (this.children.get(call) ?? []).map((child) => child.resolve(end < 0 ? '*' : name.slice(end + 1)));
  }

  addChild({ name, key }: Segment): ModuleInstance {
    const address = within(this.address, `module.${name}${formatKey(key)}`);
    const block = within(this.block, `module.${name}`);
    const child = new ModuleInstance(this.allNodes, this.config?.children.get(name), address, block, this);
    append(this.children, name, child);
    return child;
  }
}

/** All module instances of a plan, by address. */
export class ModuleInstances {
  readonly nodes: GraphNode[] = [];
  readonly root: ModuleInstance;
  readonly all: ModuleInstance[];
  private readonly byAddress = new Map<string, ModuleInstance>();

  constructor(root: ConfigModule) {
    this.root = new ModuleInstance(this.nodes, root);
    this.all = [this.root];
    this.byAddress.set('', this.root);
  }

  at(address: string): ModuleInstance {
    let moduleInstance = this.byAddress.get(address);
    if (!moduleInstance) {
      const { module } = splitModules(tokenise(address) ?? []);
      moduleInstance = module.reduce((parent, segment) => this.child(parent, segment), this.root);
      this.byAddress.set(address, moduleInstance);
    }
    return moduleInstance;
  }

  child(parent: ModuleInstance, segment: Segment): ModuleInstance {
    let moduleInstance = this.byAddress.get(within(parent.address, `module.${segment.name}${formatKey(segment.key)}`));
    if (!moduleInstance) {
      moduleInstance = parent.addChild(segment);
      this.byAddress.set(moduleInstance.address, moduleInstance);
      this.all.push(moduleInstance);
    }
    return moduleInstance;
  }
}
