/** What a change will do, as hashes: the basis of digests, fingerprints and the check at apply time. */
import { groupBy, sum } from '../../base/collections.js';
import { digestOf } from '../../base/hash.js';
import { isTicking } from '../../impact/catalog/ticking.js';
import type { Transition } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import { canonicalText, editedSteps } from '../../terraform/plan/values/comparison.js';
import { formatPath, parsePath } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { REDACTED } from '../secrets/masked-text.js';
import type { Masker } from '../secrets/masker.js';
import { canonicalOf, type Blanked } from './canonical.js';
import type { Key } from './key.js';
import { fitsReviewed, type Element } from './lists.js';

/** Part of the canonical form, and so apart from the catalog, which may grow. */
const TICKING = new Map([
  ['aws_efs_file_system', ['size_in_bytes']],
  ['aws_iam_policy', ['attachment_count']],
  ['aws_iam_role', ['role_last_used']],
  ['google_bigquery_table', ['num_bytes', 'num_long_term_bytes', 'num_rows']],
  ['google_sql_database_instance', ['version', 'available_maintenance_versions']],
  ['google_storage_bucket', ['updated']],
]);

const UNKNOWN = 'unknown';

const IDENTITY = ['id', 'arn', 'self_link', 'resource_id', 'unique_id', 'name'];

/** By attribute path: a hash of the planned value, `unknown`, or the elements of a list that is partly unknown. */
export type Planned = Record<string, string | Element[]>;

/** The planned values that differ from the present ones. Lists are taken whole, as sets have no positions. */
function changedValues(before: Value, after: Value, found: Value[] = []): Value[] {
  for (const step of editedSteps(before, after).sort()) {
    const was = before.get(step);
    const is = after.get(step);
    if (isTicking(is.origin.type, TICKING.get(is.origin.type) ?? [], is.path)) continue;
    const isMap = [was, is].every((side) => side.kind === 'object' || side.blank);
    const isBlock =
      is.kind === 'list' && is.steps().length === 1 && is.get(0).kind === 'object' && was.steps().length === 1;
    const isEmptyEdit = was.blank && is.blank;
    if (isEmptyEdit && !was.isEmptyObject && !is.isEmptyObject) continue;
    if ((isMap || isBlock) && !isEmptyEdit && !is.sensitive) changedValues(was, is, found);
    else found.push(is);
  }
  return found;
}

const plannedValues = ({ before, after }: Transition): Value[] => (after.missing ? [] : changedValues(before, after));

function unknownsIn(value: Value): Value[] {
  if (value.kind === 'unknown') return [value];
  return value.hasUnknown ? value.children().flatMap(unknownsIn) : [];
}

const unknownOrUnsetIn = (value: Value): Value[] =>
  value.kind === 'unknown' || value.kind === 'null' ? [value] : value.children().flatMap(unknownOrUnsetIn);

const elementsOf = (value: Value): Value[] => (value.kind === 'list' ? value.children() : [value]);

/** Keys that are masked alike share a path, and are told apart by a suffix. */
const withoutSuffix = (path: string): string => path.replace(/#\d+$/, '');

export class Contract {
  constructor(
    private readonly masker: Masker,
    readonly key: Key | undefined,
  ) {}

  /** The contract that hashes as a stored report with this key id did. Undefined if that takes another key. */
  keyedAs(id: string | undefined): Contract | undefined {
    if (id === this.key?.id) return this;
    return id === undefined ? new Contract(this.masker, undefined) : undefined;
  }

  /** A key changes only the hashes of values that hide something, so it voids no other approval. */
  private textOf(value: Value, blanked?: Blanked): string {
    const { text, hidden } = canonicalOf(value, this.masker, blanked);
    return this.key && hidden > 0 ? this.key.digestOf(canonicalOf(value, undefined, blanked).text) : text;
  }

  private hidesPath(value: Value): boolean {
    return this.masker.path(value) !== formatPath(value.path);
  }

  private pathOf(value: Value, from?: Value): string {
    const shown = this.masker.path(value).slice(from ? this.masker.path(from).length : 0);
    const steps = value.path.slice(from?.path.length);
    return this.key && shown !== formatPath(steps) && this.hidesPath(value)
      ? `${shown}@${this.key.digestOf(steps)}`
      : shown;
  }

  private readonly hashWithout = (element: Value, unknown: string[]): string =>
    digestOf(this.textOf(element, (value) => unknown.includes(this.pathOf(value, element))));

  private describeElements(value: Value, openPartsOf = unknownsIn): Element[] {
    return elementsOf(value).map((element) => {
      const unknown = openPartsOf(element).map((each) => this.pathOf(each, element));
      return { unknown, hash: this.hashWithout(element, unknown) };
    });
  }

  private describe(value: Value): Planned[string] {
    if (value.kind === 'unknown' || (value.sensitive && value.hasUnknown && !this.key)) return UNKNOWN;
    const isPartlyKnown = value.hasUnknown && (value.kind === 'list' || value.sensitive);
    return isPartlyKnown ? this.describeElements(value) : digestOf(this.textOf(value));
  }

  /** The object that a change acts on. With a key, also the instance keys that its address hides. */
  identity({ before }: Transition, address: string): string | undefined {
    const object = before.missing ? undefined : digestOf(IDENTITY.map((name) => this.textOf(before.get(name))));
    return this.key && this.masker.address(address) !== address ? this.key.digestOf(object, address) : object;
  }

  planned(change: Transition): Planned | undefined {
    const byPath = groupBy(plannedValues(change), (value) => this.pathOf(value));
    const entries = [...byPath].flatMap(([path, values]) =>
      values.map((value, at) => [at === 0 ? path : `${path}#${at + 1}`, this.describe(value)] as const),
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  /**
   * A data source's arguments, as they may look once it has been read. Its provider then fills in those that were not
   * set, so they are left open here.
   */
  argumentsOnceRead(read: Transition): Planned {
    const describe = (value: Value): Planned[string] =>
      value.kind === 'list' && !value.sensitive ? this.describeElements(value, unknownOrUnsetIn) : this.describe(value);
    return Object.fromEntries(plannedValues(read).map((value) => [this.pathOf(value), describe(value)]));
  }

  /** The arguments of a data source that has been read, where they are not those that the review saw. */
  changedArguments({ after }: Transition, reviewed: Planned): Value[] {
    const visible = Object.entries(reviewed).filter(([path]) => !path.includes(REDACTED));
    return visible.flatMap(([path, entry]) =>
      after.select(parsePath(path) ?? []).filter((value) => !this.fits(value, entry)),
    );
  }

  /** Each distinct loss under a hash of its own. Positions are left out, since removing one element shifts the rest. */
  hashLosses(losses: Loss[]): Map<string, Loss> {
    const placeOf = (value: Value): string => this.masker.path(value).replace(/\[\d+\]/g, '');
    const describe = (loss: Loss, textOf: (value: Value) => string): string =>
      JSON.stringify(loss.map((value) => [placeOf(value), textOf(value)]));
    const distinct = new Map(losses.map((loss) => [describe(loss, canonicalText), loss]));

    // Without a key all secrets look alike, so they are told apart by counting.
    const alike = groupBy(distinct.values(), (loss) => describe(loss, (value) => this.textOf(value)));
    return new Map([...alike].flatMap(([text, group]) => group.map((loss, nth) => [digestOf(text, nth), loss])));
  }

  /** How many secrets could be different without the hashes showing it. */
  uncompared(change: Transition, address = ''): number {
    if (this.key) return 0;
    const values = plannedValues(change);
    const identity = change.before.missing ? [] : IDENTITY.map((name) => change.before.get(name));
    const inValues = sum([...values, ...identity], (value) => canonicalOf(value, this.masker).hidden);
    const inKeys = values.filter((value) => this.hidesPath(value)).length;
    return inValues + inKeys + Number(this.masker.address(address) !== address);
  }

  private fits(value: Value, entry: Planned[string]): boolean {
    if (typeof entry === 'string') return entry === UNKNOWN || entry === this.describe(value);
    if (value.kind !== 'list' && value.kind !== 'object') return false;
    return fitsReviewed(value, elementsOf(value), this.describeElements(value), entry, this.hashWithout);
  }

  /** The values that this change sets and the reviewed one did not, or set to something else. */
  departures(change: Transition, reviewed: Planned = {}): Value[] {
    const { action, after } = change;
    if (after.missing) return [];
    const entries = groupBy(Object.entries(reviewed), ([path]) => withoutSuffix(path));
    const isCovered = (value: Value): boolean => {
      const candidates = entries.get(this.pathOf(value));
      if (!candidates) return value.parent?.parent !== undefined && isCovered(value.parent);
      return candidates.some(([, entry]) => this.fits(value, entry));
    };
    // A new object must also have all that the review saw. In an update, a part may just no longer be needed.
    const isNew = action.kind === 'create' || action.kind === 'replace' || action.kind === 'read';
    const promised = (isNew ? [...entries.keys()] : []).filter((path) => !path.includes(REDACTED));
    const values = [...plannedValues(change), ...promised.flatMap((path) => after.select(parsePath(path) ?? []))];
    const departed = values.filter((value) => !isCovered(value));
    return [...new Map(departed.map((value) => [this.masker.path(value), value])).values()];
  }
}

/** What the signature of a change covers, as a report stores it. */
export interface SignedFields {
  address: string;
  action: string;
  previousAddress?: string | undefined;
  importing?: true | undefined;
  deposed?: string | undefined;
  createFirst?: true | undefined;
  forgetsOld?: true | undefined;
  identity?: string | undefined;
  planned?: Planned | undefined;
}

export const destroysObject = ({ action, forgetsOld }: SignedFields): boolean =>
  action === 'delete' || (action === 'replace' && !forgetsOld);

/** Everything that a change will do, and nothing incidental. */
export function signatureOf(change: SignedFields): string {
  const { address, action, previousAddress, importing, deposed, createFirst, forgetsOld, identity, planned } = change;
  return JSON.stringify([
    address,
    action,
    previousAddress,
    importing,
    deposed,
    createFirst,
    forgetsOld,
    identity,
    planned,
  ]);
}
