/** Whether two resources are one real object, and which object a value names. Only a yes may excuse a finding. */
import { groupBy, memoize, once, unique } from '../../base/collections.js';
import { and, truth, type Truth } from '../../base/truth.js';
import { matchesAny } from '../../language/wildcard.js';
import { References } from '../../terraform/graph/references.js';
import { blockAddress, type Change, type Side } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { asUnchanged } from '../../terraform/plan/state.js';
import { areEqual } from '../../terraform/plan/values/comparison.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Source } from '../../terraform/source/source.js';
import type { Catalog } from '../catalog/catalog.js';
import { valuesAt, type Catalogued } from '../catalog/rows.js';
import { namingIn, type Naming } from './naming.js';
import { isOnePlace, placeInId, type Place } from './place.js';
import { Places } from './places.js';

/** A resource's object, as it is or as it will be. */
export type Sided = [change: Change, side: Side];

export interface Identified extends Catalogued {
  identities: Identities;
}

export interface Named {
  /** The resource that a value names for certain. */
  resource: Change | undefined;
  /** Without that, those that it may name. */
  possible: Change[];
}

/** A reference to a block with more instances tells little, and going through them all would be quadratic. */
const MOST_REFERENCED = 64;

const textsIn = (values: Value[]): string[] => values.flatMap(({ string }) => string ?? []);

export class Identities {
  private readonly namingOf: (type: string) => Naming;
  private readonly places: Places;
  private readonly references: References;

  constructor(
    private readonly plan: Plan,
    source: Source,
    catalog: Catalog,
  ) {
    this.namingOf = namingIn(catalog);
    this.places = new Places(plan, this.namingOf, (change, value) => this.behind(change, value));
    this.references = new References(plan, source, () => this.all().filter(({ remains }) => remains));
  }

  private readonly all = once(() => [...this.plan.entries, ...this.plan.onlyInState.map(asUnchanged)]);
  private readonly byType = once(() => groupBy(this.all(), ({ type }) => type));

  get types(): string[] {
    return [...this.byType().keys()];
  }

  /** Data sources and what a targeted plan leaves out too. */
  readonly ofType = (type: string): Change[] => this.byType().get(type) ?? [];

  nameOf([change, side]: Sided): Value | undefined {
    return valuesAt(change[side], this.namingOf(change.type).names).find(({ string }) => string);
  }

  idsOf([change, side]: Sided): string[] {
    return textsIn(valuesAt(change[side], this.namingOf(change.type).ids));
  }

  /** What its name is set from, if that is known only after apply. */
  sourceOfName(change: Change): Change | undefined {
    const name = valuesAt(change.after, this.namingOf(change.type).names)[0];
    return name?.kind === 'unknown' ? this.behind(change, name) : undefined;
  }

  /** Whether a replacement puts it somewhere else. */
  isRelocated(change: Change): boolean {
    return change.action.kind === 'replace' && this.inOnePlace([change, 'before'], [change, 'after']) === 'no';
  }

  private namesOf([change, side]: Sided): string[] {
    return textsIn(valuesAt(change[side], this.namingOf(change.type).names));
  }

  /** All that other resources may call it by. */
  textsOf(object: Sided): string[] {
    return unique([...this.namesOf(object), ...this.idsOf(object)]);
  }

  /** With a `value`, the place of what that names: the same as the resource's own, unless it is a full id. */
  placeOf([change, side]: Sided, value?: Value): Place {
    const own = this.places.of(change, side);
    const named = placeInId(value?.string);
    return named ? new Map([...own, ...named]) : own;
  }

  inOnePlace(left: Sided, right: Sided): Truth {
    return isOnePlace(this.placeOf(left), this.placeOf(right));
  }

  /** For two resources of one type. */
  isSame(left: Sided, right: Sided): Truth {
    const [own, other] = [left[0].identity(left[1]), right[0].identity(right[1])];
    const [name, otherName] = [this.nameOf(left), this.nameOf(right)];
    let isAlike: Truth = name && otherName ? truth(name.string === otherName.string) : 'unknown';
    if (!own.blank && !other.blank) isAlike = areEqual(own, other);
    return left[0].type === right[0].type ? and(isAlike, this.inOnePlace(left, right)) : 'no';
  }

  /** The instances that a value is set from. Undefined where the references cannot be followed. */
  private referencedBy(change: Change, { path }: Value): Change[] | undefined {
    const targets = this.references.targetsOf(change, path);
    // An instance of a block most often refers to the instance of another block that has its key.
    return targets && unique(targets.flatMap((target) => target.keyedLike(change.address) ?? target.changes));
  }

  /** Those whose part in an unknown value is not known yet. */
  sourcesOf(change: Change, value: Value): Change[] | undefined {
    return this.referencedBy(change, value)?.filter(({ action }) => action.kind !== 'no-op');
  }

  /** The one resource that an unknown value is set from. */
  behind(change: Change, value: Value): Change | undefined {
    const [only, ...others] = this.sourcesOf(change, value) ?? [];
    return others.length === 0 ? only : undefined;
  }

  private readonly storedDependencies = once(
    () => new Map(this.plan.storedDependencies.map(({ instance, dependsOn }) => [instance.address, dependsOn])),
  );

  /**
   * Whether a value names an object that is known by the same text. Without `isOfItsType`, a bare name proves nothing,
   * unless the resource's own type is named after the object's.
   */
  names(from: Sided, value: Value, target: Sided, isOfItsType: boolean): Truth {
    const [[change], [other, otherSide]] = [from, target];
    const { string: text = '' } = value;
    const inId = placeInId(text);
    if (inId) return truth(isOnePlace(inId, this.placeOf(target)) !== 'no');

    const all = this.referencedBy(change, value) ?? [];
    const hasText = (each: Change): boolean => each.managed && this.textsOf([each, otherSide]).includes(text);
    const referenced = all.length > MOST_REFERENCED ? [] : all.filter(hasText).map(({ address }) => address);
    if (referenced.length > 0 && !referenced.includes(other.address)) return 'no';
    if (referenced.length === 1) return 'yes';

    const inOnePlace = this.inOnePlace(from, target);
    // A block that is gone has no references, but the state remembers what it depended on.
    const dependedOnIt =
      !change.remains && this.storedDependencies().get(change.address)?.includes(blockAddress(other));
    if (inOnePlace !== 'no' && dependedOnIt) return 'yes';
    const isOwnId = this.namesOf(target).every((name) => name !== text);
    return and(inOnePlace, isOfItsType || isOwnId || change.type.startsWith(`${other.type}_`) ? 'yes' : 'unknown');
  }

  private readonly indexOf = memoize((types: string[]) =>
    memoize((side: Side) => {
      const exists = ({ before, remains }: Change): boolean => (side === 'before' ? !before.missing : remains);
      const resources = this.types.filter((type) => matchesAny(types, type)).flatMap(this.ofType);
      const entries = resources
        .filter((each) => exists(each) && each.deposed === undefined)
        .flatMap((resource) => this.textsOf([resource, side]).map((text) => ({ text, resource })));
      return groupBy(entries, ({ text }) => text);
    }),
  );

  /** The resource of one of these types that a value names. A managed one goes before a data source. */
  named(from: Sided, value: Value, types: string[]): Named {
    const [change, side] = from;
    if (value.string === undefined) {
      const source = value.kind === 'unknown' ? this.behind(change, value) : undefined;
      return { resource: source && matchesAny(types, source.type) ? source : undefined, possible: [] };
    }
    const candidates = (this.indexOf(types)(side).get(value.string) ?? []).map(({ resource }) => resource);
    const byAnswer = groupBy(candidates, (each) => this.names(from, value, [each, side], true));
    const certain: Change[] = byAnswer.get('yes') ?? [];
    const managed = certain.filter((each) => each.managed);
    const resource = managed.length > 1 ? undefined : (managed[0] ?? certain[0]);
    return { resource, possible: resource ? [] : [...managed, ...(byAnswer.get('unknown') ?? [])] };
  }
}
