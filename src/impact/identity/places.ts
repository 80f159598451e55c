/** Places each resource: by its own identity and attributes, or else by its provider configuration. */
import { groupBy, memoize, unique } from '../../base/collections.js';
import type { Change, Side } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isLeftToProvider } from '../../terraform/source/left-to-provider.js';
import { valuesAt } from '../catalog/rows.js';
import { Configurations } from './configurations.js';
import type { Naming } from './naming.js';
import { ACCOUNT, isSamePart, known, placeInId, UNKNOWN_PART, type Place, type PlacePart } from './place.js';

/** What the providers' identity schemas call an account. */
const ACCOUNT_KEYS = ['account_id', 'project', 'subscription_id'];

/** So many of each type are enough to show where a configuration puts things. */
const SAMPLE = 20;

const nameOfPart = (path: PathPattern): string => String(path.at(-1));

export class Places {
  private readonly configurations: Configurations;

  /** `behind` gives the one resource that an unknown value is set from. */
  constructor(
    private readonly plan: Plan,
    private readonly namingOf: (type: string) => Naming,
    private readonly behind: (change: Change, value: Value) => Change | undefined,
  ) {
    this.configurations = new Configurations(plan);
  }

  private pathsOf({ type }: Change, part: string): PathPattern[] {
    const { account, places } = this.namingOf(type);
    return part === ACCOUNT ? account : places.filter((path) => nameOfPart(path) === part);
  }

  /** What the resource itself says of one part. */
  private spelledOut(change: Change, object: Value, identity: Value, part: string): PlacePart | undefined {
    const inIdentity = (part === ACCOUNT ? ACCOUNT_KEYS : [part]).map((key) => identity.get(key));
    const text = [...valuesAt(object, this.pathsOf(change, part)), ...inIdentity].find(({ string }) => string)?.string;
    if (text !== undefined) return placeInId(`${text}/`)?.get(part) ?? known(text);
    // The `id` of an attachment may be the ARN of something that lies elsewhere.
    const ids = valuesAt(object, this.namingOf(change.type).ids).filter(
      ({ step, string }) => step === 'arn' || !string?.startsWith('arn:'),
    );
    return [...ids, identity.get('arn')].map(({ string }) => placeInId(string)?.get(part)).find(Boolean);
  }

  private readonly existingByProvider = memoize((provider: string): Change[] => {
    const existing = this.plan.resources.filter((each) => each.provider === provider && each.action.kind !== 'create');
    const hasSeveral = this.configurations.ofProvider(provider).length > 1;
    const kindOf = (each: Change): string => `${each.type} ${hasSeveral ? this.configurations.keyOf(each) : ''}`;
    return [...groupBy(existing, kindOf).values()].flatMap((alike) => alike.slice(0, SAMPLE));
  });

  /** The values that a configuration has given to resources which leave the part to it. */
  private observed(provider: string, key: string, part: string, isDeclared: boolean): PlacePart[] {
    const { configuration } = this.plan;
    const leavesIt = (change: Change): boolean =>
      (configuration.blockOf(change) !== undefined) === isDeclared &&
      this.configurations.keyOf(change) === key &&
      this.pathsOf(change, part).every(([name = '']) => !configuration.setsArgument(change, String(name)));
    const parts = this.existingByProvider(provider)
      .filter(leavesIt)
      .flatMap((change) => this.spelledOut(change, change.beforeUncached(), change.identity('before'), part) ?? []);
    return [...new Map(parts.map((each) => [JSON.stringify(each), each])).values()];
  }

  private workOutDefault({ provider, type }: Change, key: string, part: string): PlacePart {
    const isOnly = this.configurations.ofProvider(provider).length <= 1;
    const set = (part === ACCOUNT ? this.namingOf(type)['signs-in'] : [[part]])
      .flatMap((path) => this.configurations.setting(key, path, isOnly) ?? [])
      .slice(0, 1)
      .map((text) => placeInId(text)?.get(part) ?? known(text));
    // A block that is gone may have set the part itself, so it counts only if nothing else does.
    const evidence = [this.observed(provider, key, part, true), set, this.observed(provider, key, part, false)];
    const [first, ...others] = evidence.find(({ length }) => length > 0) ?? [];
    if (first && others.length === 0) return first;
    // Where nothing says what a configuration's own is, all its resources still share it.
    const isOneConfiguration = !first || this.plan.configuration.providers.has(key);
    return isOneConfiguration ? { kind: 'shared', text: `${provider} ${key}` } : UNKNOWN_PART;
  }

  private readonly defaults = new Map<string, PlacePart>();

  private defaultOf(change: Change, key: string, part: string): PlacePart {
    const id = `${change.provider} ${key} ${part}`;
    const found = this.defaults.get(id) ?? this.workOutDefault(change, key, part);
    this.defaults.set(id, found);
    return found;
  }

  private byConfiguration(change: Change, part: string): PlacePart {
    const key = this.configurations.keyOf(change);
    const keys = key === undefined ? this.configurations.ofProvider(change.provider) : [key];
    const [first = UNKNOWN_PART, ...others] = keys.map((each) => this.defaultOf(change, each, part));
    return others.every((other) => isSamePart(first, other) === 'yes') ? first : UNKNOWN_PART;
  }

  private partOf(change: Change, side: Side, part: string): PlacePart | undefined {
    const object = change[side];
    const [value] = valuesAt(object, this.pathsOf(change, part));
    if (value?.kind === 'unknown' && isLeftToProvider(change, value, { plan: this.plan }) === 'no') {
      const source = this.behind(change, value);
      return source ? { kind: 'shared', text: source.address } : UNKNOWN_PART;
    }
    const hasPart = value !== undefined || part === ACCOUNT || this.namingOf(change.type).implied.includes(part);
    const own = this.spelledOut(change, object, change.identity(side), part);
    return own ?? (hasPart ? this.byConfiguration(change, part) : undefined);
  }

  private readonly onSide = memoize((side: Side) =>
    memoize((change: Change): Place => {
      const names = unique([ACCOUNT, ...this.namingOf(change.type).places.map(nameOfPart)]);
      const parts = names.map((name) => [name, this.partOf(change, side, name)] as const);
      return new Map(parts.flatMap(([name, part]) => (part ? [[name, part]] : [])));
    }),
  );

  of(change: Change, side: Side): Place {
    return this.onSide(side)(change);
  }
}
