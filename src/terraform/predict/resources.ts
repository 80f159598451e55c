/** What a reference to a resource or a data source gives: the plan's values, and a named hole for each unknown one. */
import { groupBy, memoize, once } from '../../base/collections.js';
import { Mapping, Sequence, type Data } from '../hcl/evaluation/data.js';
import { HOLE, Hole, holeInText, posesAsHole } from '../hcl/evaluation/holes.js';
import { parseAddress, within } from '../plan/address.js';
import type { Change } from '../plan/change.js';
import type { Plan } from '../plan/plan.js';
import { asUnchanged } from '../plan/state.js';
import { formatPath } from '../plan/values/path.js';
import type { Value } from '../plan/values/value.js';
import { dataOf } from './planned-data.js';
import type { Work } from './work.js';

/** The attributes that a cloud makes up or checks, so that they hold no quote and no wildcard. Model-labelled. */
const IDS = /^(id|arn|name|bucket|url|self_link|email|member|unique_id|key_id|principal_id)$/;
const COMPUTED_IDS = /_(arn|id|name)$/;
const OF_CLOUD = /^(aws|awscc|google|azurerm|azuread)_/;
const ABOUT_OWN_ACCOUNT = /^aws_(caller_identity|partition|region)$/;

function isId({ type, managed }: Change, name: string, isSet: boolean): boolean {
  if (!managed) return ABOUT_OWN_ACCOUNT.test(type) && name !== 'description';
  if (type === 'random_id' || type === 'random_pet') return name === 'id' || name === 'hex';
  return OF_CLOUD.test(type) && (IDS.test(name) || (COMPUTED_IDS.test(name) && !isSet));
}

export interface ResourceReading {
  plan: Plan;
  work: Work;
  isSecret: (value: Value) => boolean;
  /** An attribute that the plan does not know and the gate can work out. */
  predictedAttribute: (change: Change, name: string) => Data | undefined;
}

export class Resources {
  /** What each named hole stands for. */
  readonly holes = new Map<string, { change: Change; value: Value }>();

  constructor(private readonly reading: ResourceReading) {}

  private readonly byBlock = once(() => {
    const { entries, onlyInState } = this.reading.plan;
    const instances = [...entries.filter(({ remains }) => remains), ...onlyInState.map(asUnchanged)];
    return groupBy(instances, ({ module, local }) => within(module, local));
  });

  private holeAt(change: Change, value: Value): Data {
    const { plan, work } = this.reading;
    work.note({ hasUnknown: true });
    const name = `${change.address}.${formatPath(value.path)}`;
    this.holes.set(name, { change, value });
    const attribute = value.parent?.parent ? undefined : String(value.step);
    const isText =
      attribute !== undefined && isId(change, attribute, plan.configuration.setsArgument(change, attribute));
    return isText ? holeInText('id', name) : new Hole(name);
  }

  private attributeOf(change: Change, name: string): Data | undefined {
    const { work, isSecret, predictedAttribute } = this.reading;
    const value = change.after.get(name);
    if (value.kind === 'absent') return undefined;
    work.note({ isSensitive: isSecret(value) });
    // An older provider may turn a null into an empty value at apply, or back.
    if (value.blank && change.action.kind !== 'no-op') return HOLE;
    const predicted = value.kind === 'unknown' ? predictedAttribute(change, name) : undefined;
    return predicted ?? dataOf(value, work.budget, (unknown) => this.holeAt(change, unknown));
  }

  private readonly objectOf = memoize(
    (change: Change) =>
      new Mapping({ keys: () => change.after.steps().map(String), get: (name) => this.attributeOf(change, name) }),
  );

  /** `block` is its address with its module's keys. */
  valueOf(block: string, repetition: 'count' | 'for_each' | undefined): Data {
    const { plan } = this.reading;
    const instances: Change[] = this.byBlock().get(block) ?? [];
    const keyed = instances.map((change) => [parseAddress(change.address)?.key, this.objectOf(change)] as const);
    if (!repetition) return keyed.find(([key]) => key === undefined)?.[1] ?? HOLE;
    // A plan that was cut short may lack instances.
    if (plan.errored || plan.deferred > 0 || plan.complete === false) return HOLE;
    if (repetition === 'for_each')
      return keyed.every(([key]) => typeof key === 'string' && !posesAsHole(key))
        ? new Mapping(new Map(keyed.map(([key, object]) => [String(key), object])))
        : HOLE;
    const inOrder = keyed.toSorted(([left], [right]) => Number(left) - Number(right));
    return inOrder.every(([key], at) => key === at) ? new Sequence(inOrder.map(([, object]) => object)) : HOLE;
  }
}
