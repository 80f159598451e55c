/** The plan's `configuration`: modules, blocks and providers. */
import { memoize } from '../../../base/collections.js';
import { isObject, listOf, member, objectOf, stringOf, type Json, type JsonObject } from '../../../base/json.js';
import type { Load } from '../../reader/deferred.js';
import { within, withoutKeys } from '../address.js';
import type { Instance } from '../change.js';
import type { Step } from '../values/path.js';
import { isExpression, referents } from './expression.js';

/** One module of the configuration: one per call, however many instances the call has. */
export class ConfigModule {
  readonly children = new Map<string, ConfigModule>();
  readonly outputs: JsonObject;
  readonly variables: JsonObject;
  /** Where each block is, by its name. The first pass notes it. */
  private index: Map<string, Json> | undefined;

  constructor(
    private readonly body: JsonObject,
    private readonly load: Load,
    /** Without keys; empty at the root. */
    readonly address = '',
    /** The `module` block that calls it. */
    readonly call: JsonObject = {},
    readonly parent?: ConfigModule,
  ) {
    this.outputs = objectOf(body.outputs);
    this.variables = objectOf(body.variables);
    for (const [name, call] of Object.entries(objectOf(body.module_calls))) {
      const block = objectOf(call);
      this.children.set(
        name,
        new ConfigModule(objectOf(load(block.module)), load, within(address, `module.${name}`), block, this),
      );
    }
  }

  /** Goes through its resource and data blocks, which are read anew and not kept. Returns the index. */
  eachBlock(visit?: (name: string, block: JsonObject) => void): Map<string, Json> {
    this.index = new Map();
    for (const entry of listOf(this.body.resources)) {
      const block = objectOf(this.load(entry));
      if (typeof block.address !== 'string') continue;
      this.index.set(block.address, entry);
      visit?.(block.address, block);
    }
    return this.index;
  }

  /** Its blocks by name, not yet loaded. */
  entries(): Map<string, Json> {
    return this.index ?? this.eachBlock();
  }

  get blockNames(): string[] {
    return [...this.entries().keys()];
  }

  readonly block = memoize((name: string): JsonObject | undefined =>
    this.entries().has(name) ? objectOf(this.load(this.entries().get(name))) : undefined,
  );

  get source(): string {
    return stringOf(this.call.source) ?? '';
  }

  /** Whether its code is in the user's repository, where they can edit it. */
  get isLocal(): boolean {
    return !this.parent || (this.parent.isLocal && /^\.\.?([\\/]|$)/.test(this.source));
  }
}

export interface ProviderConfig {
  /** `aws`, or `aws.alias`. */
  label: string;
  name: string;
  /** `hashicorp/aws`, where the plan says so. */
  source: string | undefined;
  module: string;
  versionConstraint: string | undefined;
  expressions: JsonObject;
}

/** How the configuration sets an attribute whose value is not yet known. */
export type HowSet = 'by reference' | 'through a local' | 'unset' | 'unclear';

export class Configuration {
  readonly root: ConfigModule;
  /** By address, parents first. */
  readonly modules = new Map<string, ConfigModule>();
  readonly providers = new Map<string, ProviderConfig>();

  constructor(configuration: JsonObject, load: Load) {
    this.root = new ConfigModule(objectOf(load(configuration.root_module)), load);
    this.modules.set('', this.root);
    for (const module of this.modules.values()) {
      for (const child of module.children.values()) this.modules.set(child.address, child);
    }
    for (const [key, entry] of Object.entries(objectOf(configuration.provider_config))) {
      const { name, alias, full_name, module_address, version_constraint, expressions } = objectOf(entry);
      const localName = stringOf(name) ?? key;
      this.providers.set(key, {
        label: typeof alias === 'string' ? `${localName}.${alias}` : localName,
        name: localName,
        source: stringOf(full_name)?.split('/').slice(-2).join('/'),
        module: stringOf(module_address) ?? '',
        versionConstraint: stringOf(version_constraint),
        expressions: objectOf(expressions),
      });
    }
  }

  /** Parses the blocks that nothing has asked for, so that damage in them does not go unnoticed. */
  verify(): void {
    for (const module of this.modules.values()) module.entries();
  }

  moduleOf({ module }: Instance): ConfigModule | undefined {
    return this.modules.get(withoutKeys(module));
  }

  blockOf(instance: Instance): JsonObject | undefined {
    return this.moduleOf(instance)?.block(instance.local);
  }

  /** Before Terraform 1.2 an inherited provider's key names no entry, so it is looked up by name at the root. */
  providerOf(block: JsonObject | undefined): ProviderConfig | undefined {
    const key = stringOf(block?.provider_config_key) ?? '';
    const own = this.providers.get(key);
    if (own && Object.keys(own.expressions).length > 0) return own;
    return this.providers.get(key.slice(key.lastIndexOf(':') + 1)) ?? own;
  }

  setsArgument(instance: Instance, name: string): boolean {
    return member(this.blockOf(instance)?.expressions, name) !== undefined;
  }

  /** Whether an unknown value comes from something else in the configuration. */
  isSetByReference(instance: Instance, path: readonly Step[]): boolean {
    const own = this.howSet(instance, path);
    const how = own === 'unclear' ? this.howSet(instance, path.slice(0, 1)) : own;
    return how === 'by reference' || how === 'through a local';
  }

  /** Tells "set from another resource" from "left for the provider to compute": both are unknown in the plan. */
  howSet(instance: Instance, path: readonly Step[]): HowSet {
    const expressions = objectOf(this.blockOf(instance)?.expressions);
    const module = this.moduleOf(instance);
    if (!module || Object.keys(expressions).length === 0) return 'unclear';
    // A nested block can be followed only if it is written out, and alone: `dynamic` ones are absent, and sets reorder.
    const enter = (node: Json | undefined, step: Step): Json | undefined =>
      Array.isArray(node) && node.length > 1 ? undefined : member(node, step);
    const block = path.slice(0, -1).reduce(enter, expressions);
    const attribute = path.at(-1);
    return isObject(block) && !isExpression(block) && typeof attribute === 'string'
      ? howExpressionSets(member(block, attribute), module)
      : 'unclear';
  }
}

function howExpressionSets(expression: Json | undefined, module: ConfigModule): HowSet {
  if (expression === undefined) return 'unset';
  const names = referents(expression);
  if (names.length === 0) return member(expression, 'constant_value') === null ? 'unset' : 'unclear';
  const through = (name: string): HowSet => {
    if (name.startsWith('local.')) return 'through a local';
    if (!name.startsWith('var.')) return 'by reference';
    return module.parent ? howExpressionSets(member(module.call.expressions, name.slice(4)), module.parent) : 'unclear';
  };
  const ways = [...new Set(names)].map(through);
  return (['by reference', 'through a local'] as const).find((way) => ways.includes(way)) ?? 'unclear';
}
