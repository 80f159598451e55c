/** One entry of `resource_changes`. Its values are parsed when they are first read. */
import { memoize } from '../../base/collections.js';
import { isObject, listOf, member, objectOf, stringOf, type Json, type JsonObject } from '../../base/json.js';
import { asParsed, isPlaceholder, type Load } from '../reader/deferred.js';
import { parseAction, type Action } from './action.js';
import { formatKey, formatModule, localAddress, parseAddress, within, withoutKeys } from './address.js';
import type { Step } from './values/path.js';
import { hasMark, type Maybe } from './values/raw.js';
import { Value } from './values/value.js';

/** A resource instance, whether or not the plan changes it. */
export interface Instance {
  readonly address: string;
  /** The module instance, with its keys; empty at the root. */
  readonly module: string;
  /** The block's address inside that module, without a key. */
  readonly local: string;
  readonly managed: boolean;
  readonly type: string;
}

export type Side = 'before' | 'after';

export const blockAddress = ({ module, local }: Instance): string => within(withoutKeys(module), local);

export const stepsOf = (path: Json | undefined): Step[] =>
  listOf(path).filter((step) => typeof step === 'string' || typeof step === 'number');

/** `terraform_data` copies its `input` to its `output`, and leaves the marks behind. */
function withCopiedMarks(type: string, mask: Maybe): Maybe {
  const isCopied = type === 'terraform_data' && isObject(mask) && hasMark(mask.input) && !hasMark(mask.output);
  return isCopied ? { ...mask, output: mask.input } : mask;
}

function withMark(mask: Maybe, [step, ...rest]: Step[]): Json {
  if (step === undefined || mask === true) return true;
  if (typeof step === 'string') return { ...objectOf(mask), [step]: withMark(member(mask, step), rest) };
  const length = Math.max(listOf(mask).length, step + 1);
  return Array.from({ length }, (_, at) =>
    at === step ? withMark(member(mask, at), rest) : (member(mask, at) ?? false),
  );
}

const NO_MARKS: [false, false] = [false, false];

/**
 * The two sides of a resource, an output or a drift entry. A plan has one for every resource, so it takes what it needs
 * from the entry and does not keep it.
 */
export class Transition {
  // These may be placeholders.
  private readonly rawBefore: Maybe;
  private readonly rawAfter: Maybe;
  private readonly beforeSensitive: Maybe;
  private readonly afterSensitive: Maybe;
  private afterUnknown: Maybe;

  private beforeValue: Value | undefined;
  private afterValue: Value | undefined;
  private marks: [before: Maybe, after: Maybe] | undefined;

  constructor(
    readonly action: Action,
    change: JsonObject,
    protected readonly load: Load = asParsed,
    readonly type = '',
    readonly address = '',
  ) {
    this.rawBefore = change.before;
    this.rawAfter = change.after;
    this.beforeSensitive = change.before_sensitive;
    this.afterSensitive = change.after_sensitive;
    this.afterUnknown = hasMark(change.after_unknown) && change.after_unknown;
  }

  private loadMarks(): NonNullable<typeof this.marks> {
    return (this.marks ??= this.readMarks());
  }

  private readMarks(): NonNullable<typeof this.marks> {
    const before = withCopiedMarks(this.type, this.load(this.beforeSensitive, 'mask'));
    const after = withCopiedMarks(this.type, this.load(this.afterSensitive, 'mask'));
    return before || after ? [before, after] : NO_MARKS;
  }

  private side(raw: Json | undefined, unknown: Json | undefined, marks: (Json | undefined)[]): Value {
    return new Value(this.load(raw), unknown, marks[0], marks[1], undefined, undefined, {
      type: this.type,
      address: this.address,
      nesting: 0,
    });
  }

  /** `before`, for a look that must not keep every unchanged resource in memory. */
  beforeUncached(): Value {
    if (this.beforeValue) return this.beforeValue;
    const marks = this.marks ?? this.readMarks();
    // Remembering that nothing is marked takes no room.
    if (marks === NO_MARKS) this.marks = marks;
    return this.side(this.rawBefore, false, marks);
  }

  get before(): Value {
    return (this.beforeValue ??= this.side(this.rawBefore, false, this.loadMarks()));
  }

  get after(): Value {
    return (this.afterValue ??= this.side(this.rawAfter, this.afterUnknown, this.loadMarks().toReversed()));
  }

  /** For planned values that are only stand-ins. */
  makeUnknown(paths: Step[][]): void {
    this.afterUnknown = paths.reduce(withMark, this.afterUnknown);
    this.afterValue = undefined;
  }

  get hasSensitive(): boolean {
    return this.loadMarks().some(hasMark);
  }
}

/** Types, modules and providers repeat, and each entry is parsed with copies of its own. */
const shared = memoize((name: string) => name);

export class Change extends Transition implements Instance {
  readonly module: string;
  readonly local: string;
  readonly managed: boolean;
  /** Set only if the address changes. */
  readonly previousAddress: string | undefined;
  /** The key of an old object that a failed create-before-destroy left behind. */
  readonly deposed: string | undefined;
  readonly importing: boolean;
  /** As the plan has it: `registry.terraform.io/hashicorp/aws`, or `aws.alias` in Terraform 0.12. */
  readonly provider: string;
  readonly reason: string | undefined;
  private readonly rawReplacePaths: Maybe;
  private prediction: Value | ((change: Change) => Value) | undefined;
  private readonly rawIdentities: Record<Side, Maybe> | undefined;

  /** `entry` is one item of `resource_changes` or `resource_drift`, and `change` is its `change` object. */
  constructor(instance: Instance, action: Action, change: JsonObject, entry: JsonObject, load?: Load) {
    super(action, change, load, shared(instance.type), instance.address);
    this.module = shared(instance.module);
    this.local = instance.local;
    this.managed = instance.managed;
    this.previousAddress = entry.previous_address === this.address ? undefined : stringOf(entry.previous_address);
    this.deposed = stringOf(entry.deposed);
    this.importing = Boolean(change.importing);
    this.provider = shared(stringOf(entry.provider_name) ?? this.type.replace(/_.*/, ''));
    this.reason = stringOf(entry.action_reason);
    this.rawReplacePaths = change.replace_paths;
    const { before_identity: before, after_identity: after } = change;
    this.rawIdentities = (before ?? after) ? { before, after } : undefined;
  }

  predictWith(predict: (change: Change) => Value): void {
    this.prediction = predict;
  }

  /** `after`, with what the source predicts for its unknown values. Rules judge this, and no hash is made of it. */
  get expected(): Value {
    if (typeof this.prediction === 'function') this.prediction = this.prediction(this);
    return this.prediction ?? this.after;
  }

  /** One side, as rules see it. */
  judged(side: Side): Value {
    return side === 'before' ? this.before : this.expected;
  }

  /** What the provider says identifies the object. Plans have it since Terraform 1.12, for some types. */
  identity(side: Side): Value {
    return new Value(this.load(this.rawIdentities?.[side]));
  }

  get replacePaths(): Step[][] {
    return listOf(this.rawReplacePaths).map(stepsOf);
  }

  get changed(): boolean {
    return this.action.kind !== 'no-op' || this.importing || this.previousAddress !== undefined;
  }

  /** The object as it will be, or as it was if none is left. */
  get object(): Value {
    return this.remains ? this.after : this.before;
  }

  /** Whether the address still has an object after the apply. */
  get remains(): boolean {
    return this.action.kind !== 'delete' && this.action.kind !== 'forget' && this.deposed === undefined;
  }
}

function instanceOf(address: string, entry: JsonObject): Instance | undefined {
  const { type, name, mode = 'managed', module_address: module = '' } = entry;
  if (mode !== 'managed' && mode !== 'data' && mode !== 'ephemeral') return undefined;
  // Terraform spells the parts out, which saves tokenising every address of a large plan.
  const spelled = typeof type === 'string' && typeof name === 'string' && typeof module === 'string';
  if (spelled && (module !== '') === address.startsWith('module.')) {
    return { address, module, local: localAddress(mode, type, name), managed: mode === 'managed', type };
  }
  const parsed = parseAddress(address);
  if (!parsed) return undefined;
  const local = localAddress(parsed.mode, parsed.type, parsed.name);
  return { address, module: formatModule(parsed.module), local, managed: parsed.mode === 'managed', type: parsed.type };
}

/** Terraform 1.0.0 leaves the address out of a drift entry. */
function addressFromParts({ module_address: module, mode, type, name, index }: JsonObject): string | undefined {
  if (typeof type !== 'string' || typeof name !== 'string') return undefined;
  const key = typeof index === 'string' || typeof index === 'number' ? index : undefined;
  return within(stringOf(module) ?? '', localAddress(stringOf(mode) ?? 'managed', type, name)) + formatKey(key);
}

export function actionOf(change: Json | undefined): Action | undefined {
  const { actions } = objectOf(change);
  const valid = Array.isArray(actions) && actions.every((action) => typeof action === 'string');
  return valid ? parseAction(actions) : undefined;
}

const isSide = (side: Json | undefined): boolean =>
  side === undefined || side === null || isObject(side) || isPlaceholder(side);

const isMask = (mask: Json | undefined): boolean => typeof mask === 'boolean' || Array.isArray(mask) || isSide(mask);

/** Returns the change, or what is wrong with the entry. It does not use zod, which is too slow for every resource. */
export function parseChange(entry: Json | undefined, load: Load): Change | string {
  const address = isObject(entry) ? (stringOf(entry.address) ?? addressFromParts(entry)) : undefined;
  if (!isObject(entry) || address === undefined) return 'has no `address`';
  const instance = instanceOf(address, entry);
  if (!instance) return 'has an `address` or `mode` that is not a resource’s';
  const action = actionOf(entry.change);
  if (!action) return 'has no list of `change.actions`';
  const change = objectOf(entry.change);
  if (!isSide(change.before) || !isSide(change.after)) return 'has a `before` or `after` that is not an object';
  if (!isMask(change.before_sensitive) || !isMask(change.after_sensitive))
    return 'has sensitivity marks of the wrong type';
  return new Change(instance, action, change, entry, load);
}
