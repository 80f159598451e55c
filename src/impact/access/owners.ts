/** Tells which role, group or bucket a resource is about, so that all that is said of one is compared together. */
import { groupBy, memoize, once } from '../../base/collections.js';
import { matchesAny } from '../../language/wildcard.js';
import type { References } from '../../terraform/graph/references.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { asUnchanged } from '../../terraform/plan/state.js';
import { addressOf, code, say, type Part } from '../../terraform/plan/values/message.js';
import type { Value } from '../../terraform/plan/values/value.js';

export type Side = 'before' | 'after';

export interface Owner {
  /** The same on both sides of the plan, and for every resource that names it. */
  key: string;
  /** "role `deploy`". */
  words: Part;
  name: string | undefined;
  values: Value[];
  /** Its own resource, if the plan has that. */
  resource: Change | undefined;
}

/** What other resources may call an object by. The first that it has is its name. */
const NAMES = ['name', 'bucket', 'function_name', 'identifier', 'cluster_identifier', 'domain_name', 'key_id'];
const IDS = ['id', 'arn', 'url', 'self_link'];

export const lastPart = (text: string): string =>
  text
    .replace(/^arn:([^:]*:){4}/, '')
    .split('/')
    .at(-1) ?? text;

function nameIn(object: Value): Value | undefined {
  return [...NAMES.map((name) => object.get(name)), object.at(['metadata', 0, 'name'])].find(({ string }) => string);
}

export class Owners {
  constructor(
    private readonly plan: Plan,
    readonly references: () => References,
  ) {}

  private readonly byType = once(() => groupBy(this.plan.entries, ({ type }) => type));
  private readonly inStateByType = once(() => groupBy(this.plan.onlyInState, ({ type }) => type));

  get types(): string[] {
    return [...new Set([...this.byType().keys(), ...this.inStateByType().keys()])];
  }

  /** Data sources and what a targeted plan leaves out too. */
  readonly ofType = memoize((type: string): Change[] => [
    ...(this.byType().get(type) ?? []),
    ...(this.inStateByType().get(type) ?? []).map(asUnchanged),
  ]);

  private readonly indexOf = memoize((types: string[]) => {
    const resources = this.types.filter((type) => matchesAny(types, type)).flatMap(this.ofType);
    const entries = resources.flatMap((resource) =>
      [resource.before, resource.after].flatMap((object) =>
        [...NAMES, ...IDS].flatMap((name) => object.get(name).string ?? []).map((text) => ({ text, resource })),
      ),
    );
    return groupBy(entries, ({ text }) => text);
  });

  /** Two objects of one name, as in two regions, are not taken for each other. */
  private named(types: string[], text: string, side: Side): Change | undefined {
    const exists = ({ managed, before, remains }: Change): boolean =>
      !managed || (side === 'before' ? !before.missing : remains);
    const all = [
      ...new Set(
        this.indexOf(types)
          .get(text)
          ?.map(({ resource }) => resource),
      ),
    ].filter(exists);
    const managed = all.filter((resource) => resource.managed);
    return managed.length > 1 ? undefined : (managed[0] ?? all[0]);
  }

  /** The one resource that an unknown value is set from. */
  behind(change: Change, value: Value): Change | undefined {
    const [target, ...others] = this.references().targetsOf(change, value.path) ?? [];
    if (!target || others.length > 0) return undefined;
    const key = /\[[^[]*\]$/.exec(change.address)?.[0];
    return target.changes.length === 1
      ? target.changes[0]
      : target.changes.find(({ address }) => key && address.endsWith(key));
  }

  private readonly deletedByName = memoize((type: string) =>
    groupBy(
      this.ofType(type).filter(({ action }) => action.kind === 'delete'),
      ({ before }) => nameIn(before)?.string,
    ),
  );

  /** An object that is deleted and created again under its name is the same one. */
  own(resource: Change, noun: string): Owner {
    const name = nameIn(resource.object) ?? nameIn(resource.before);
    const [predecessor] =
      (resource.action.kind === 'create' && name && this.deletedByName(resource.type).get(name.string)) || [];
    return {
      key: `${noun} ${(predecessor ?? resource).address}`,
      words: say`${noun} ${name?.string === undefined ? addressOf(resource.address) : code(lastPart(name.string))}`,
      name: name?.string,
      values: name ? [name] : [],
      resource,
    };
  }

  /** The resource of one of these types that a value names. */
  resourceNamedBy(change: Change, side: Side, value: Value, types: string[]): Change | undefined {
    if (value.string !== undefined) return this.named(types, value.string, side);
    const source = value.kind === 'unknown' ? this.behind(change, value) : undefined;
    return source && matchesAny(types, source.type) ? source : undefined;
  }

  /** The object that a value of a resource names. */
  namedBy(change: Change, side: Side, value: Value, noun: string, types: string[] = []): Owner {
    const resource = this.resourceNamedBy(change, side, value, types);
    if (resource) return this.own(resource, noun);
    // A value that becomes unknown is most often the same object's new id.
    const known = value.string === undefined ? change.before.at(value.path) : value;
    if (known !== value && known.string !== undefined) return this.namedBy(change, 'before', known, noun, types);
    if (known.string === undefined) {
      const source = (value.kind === 'unknown' && this.behind(change, value)) || change;
      return {
        key: `${noun} ${source.address}`,
        words: say`the ${noun} of ${addressOf(change.address)}`,
        name: undefined,
        values: [],
        resource: undefined,
      };
    }
    const name = lastPart(known.string);
    return { key: `${noun} ${name}`, words: say`${noun} ${code(name)}`, name, values: [known], resource: undefined };
  }
}
