/** Follows an attribute's references, through variables, outputs and locals, to the changing attributes that feed it. */
import { append, groupBy, memoize, once } from '../../base/collections.js';
import { member, type Json } from '../../base/json.js';
import { formatKey, formatModule, splitModules, tokenise, within, withoutKeys, type Segment } from '../plan/address.js';
import type { Change } from '../plan/change.js';
import { expressionAt, traversals } from '../plan/configuration/expression.js';
import type { Plan } from '../plan/plan.js';
import { areEqual, canonicalText, differingSteps } from '../plan/values/comparison.js';
import type { Step } from '../plan/values/path.js';
import type { Value } from '../plan/values/value.js';
import { sourceOfResource } from '../source/locate.js';
import { sourceOfModule, type Source } from '../source/source.js';

/** Past these, no cause is looked for, so that the cost stays linear. */
const MOST_TARGETS = 64;
const MOST_HOPS = 100;

/** A reference may read a part of an attribute, as `metadata[0].name` does. */
function withEditedParts(change: Change, value: Value): Value[] {
  const old = change.before.at(value.path);
  const steps = value.kind === 'object' || value.kind === 'list' ? differingSteps(old, value) : [];
  return [value, ...steps.flatMap((step) => withEditedParts(change, value.get(step)))];
}

const keyIn = (address: string): string | undefined => /\[[^[]*\]$/.exec(address)?.[0];

/** The changing instances that one reference may mean, and the attribute that it reads, if it names one. */
export class Target {
  constructor(
    readonly changes: Change[],
    readonly attribute: string | undefined,
  ) {}

  /** What the reference reads on one instance, where that is not known to stay. */
  valuesOf({ before, after }: Change): Value[] {
    const steps = this.attribute === undefined ? differingSteps(before, after) : [this.attribute];
    return steps.map((step) => after.get(step)).filter((value) => areEqual(before.at(value.path), value) !== 'yes');
  }

  private readonly byKey = once(() => groupBy(this.changes, ({ address }) => keyIn(address)));

  /** Of several instances, the one that has the same key as this address. */
  keyedLike(address: string): Change[] | undefined {
    return this.changes.length > 1 && keyIn(address) !== undefined ? this.byKey().get(keyIn(address)) : undefined;
  }

  readonly unknown = once(() =>
    this.changes.filter((change) => this.valuesOf(change).some(({ hasUnknown }) => hasUnknown)),
  );

  /** By the present text of what it reads. */
  readonly byOldValue = once(() => {
    const index = new Map<string, { change: Change; value: Value }[]>();
    for (const change of this.changes) {
      for (const value of this.valuesOf(change).flatMap((each) => withEditedParts(change, each))) {
        const old = change.before.at(value.path);
        if (!old.blank) append(index, canonicalText(old), { change, value });
      }
    }
    return index;
  });
}

/** Undefined where something on the way cannot be seen, such as a local without its source. */
type Targets = Target[] | undefined;

function joined(parts: Targets[]): Targets {
  const all = new Set(parts.flat());
  return all.has(undefined) || all.size > MOST_TARGETS ? undefined : ([...all] as Target[]);
}

const isChanging = ({ action, deposed }: Change): boolean =>
  action.kind !== 'no-op' && action.kind !== 'delete' && !deposed;

export class References {
  private readonly resolved = new Map<string, Targets>();
  private hops = 0;

  /** `instances` are those that a reference may lead to. */
  constructor(
    private readonly plan: Plan,
    private readonly source: Source,
    private readonly instances = (): Change[] => plan.entries.filter(isChanging),
  ) {}

  private readonly blocks = once(() => groupBy(this.instances(), ({ module, local }) => within(module, local)));

  private readonly instancesOf = memoize((block: string) =>
    groupBy(this.blocks().get(block) ?? [], ({ address }) => address),
  );

  /** The instances of each module call that have anything in them. */
  private readonly moduleInstances = once(() => {
    const calls = new Map<string, Set<string>>();
    for (const address of new Set(this.plan.entries.map(({ module }) => module))) {
      const { module: path } = splitModules(tokenise(address) ?? []);
      for (const [at, { name }] of path.entries()) {
        const call = within(formatModule(path.slice(0, at)), `module.${name}`);
        calls.set(call, (calls.get(call) ?? new Set<string>()).add(formatModule(path.slice(0, at + 1))));
      }
    }
    return calls;
  });

  targetsOf(change: Change, path: Step[]): Targets {
    const block = this.plan.configuration.blockOf(change);
    const expression = expressionAt(block?.expressions, path);
    return expression === undefined ? undefined : this.inBlock(change.module, traversals(expression), block);
  }

  functionsIn(change: Change, [name]: Step[]): string[] {
    return sourceOfResource(this.source, change)?.arguments?.get(String(name))?.functions ?? [];
  }

  /** What its `replace_triggered_by` names, which only the source shows. */
  triggersOf(change: Change): Targets {
    const triggers = sourceOfResource(this.source, change)?.replaceTriggers;
    const key = change.address.slice(within(change.module, change.local).length);
    return triggers && joined(triggers.map((each) => this.resolve(change.module, each.replace('[*]', key))));
  }

  private inBlock(module: string, written: string[], block: Json | undefined): Targets {
    const viaEach = (each: string): string[] =>
      each.startsWith('each.value') ? traversals(member(block, 'for_each_expression')) : [each];
    return joined(written.flatMap(viaEach).map((each) => this.resolve(module, each)));
  }

  private resolve(module: string, traversal: string): Targets {
    const key = `${module} ${traversal}`;
    if (this.resolved.has(key) || this.hops > MOST_HOPS) return this.resolved.get(key);
    this.resolved.set(key, undefined);
    this.hops++;
    const targets = this.follow(module, tokenise(traversal) ?? []);
    this.hops--;
    this.resolved.set(key, targets);
    return targets;
  }

  private follow(module: string, segments: Segment[]): Targets {
    const [first, second, third] = segments;
    if (!first) return undefined;
    if (!second || /^(each|count|path|terraform|tofu|self)$/.test(first.name)) return [];
    const config = this.plan.configuration.modules.get(withoutKeys(module));
    if (first.name === 'local') {
      const local = sourceOfModule(this.source, withoutKeys(module))?.blocks.get(`local.${second.name}`);
      return local && this.inBlock(module, local.traversals, undefined);
    }
    if (first.name === 'var') {
      const caller = formatModule(splitModules(tokenise(module) ?? []).module.slice(0, -1));
      return config?.parent
        ? this.inBlock(caller, traversals(member(config.call.expressions, second.name)), config.call)
        : [];
    }
    if (first.name !== 'module') return this.ofResource(module, segments);
    const call = within(module, `module.${second.name}`);
    const instances =
      second.key === undefined ? [...(this.moduleInstances().get(call) ?? [call])] : [call + formatKey(second.key)];
    const outputs = config?.children.get(second.name)?.outputs ?? {};
    const read = (third ? [third.name] : Object.keys(outputs)).flatMap((name) =>
      traversals(member(member(outputs, name), 'expression')),
    );
    return joined(instances.map((instance) => this.inBlock(instance, read, undefined)));
  }

  private ofResource(module: string, segments: Segment[]): Targets {
    const length = segments[0]?.name === 'data' ? 3 : 2;
    const block = within(
      module,
      segments
        .slice(0, length)
        .map(({ name }) => name)
        .join('.'),
    );
    const key = segments[length - 1]?.key;
    const changes = key === undefined ? this.blocks().get(block) : this.instancesOf(block).get(block + formatKey(key));
    return changes ? [new Target(changes, segments[length]?.name)] : [];
  }
}
