/** What a change will do, as hashes of masked values: the basis of digests, fingerprints and the check at apply time. */
import { memoize, unique } from '../base/collections.js';
import { digestOf } from '../base/hash.js';
import type { Masker } from '../mask/masker.js';
import { REDACTED } from '../mask/text-index.js';
import type { Transition } from '../plan/change.js';
import { parsePath } from '../plan/path.js';
import type { Value } from '../plan/value.js';
import { isTicking } from '../providers/ticking.js';
import type { ChangeReport, Planned } from './report.js';

const UNKNOWN = 'unknown';

const IDENTITY = ['id', 'arn', 'self_link', 'resource_id', 'unique_id', 'name'];

type Element = Exclude<Planned[string], string>[number];

/** The planned values that differ from the present ones. Lists are taken whole, as sets have no positions. */
function changedValues(before: Value, after: Value, type: string, found: Value[] = []): Value[] {
  for (const step of before.differingSteps(after).sort()) {
    const [was, is] = [before.get(step), after.get(step)];
    if (isTicking(type, is.path)) continue;
    const isMap = [was, is].every((side) => side.kind === 'object' || side.blank);
    const isBlock =
      is.kind === 'list' && is.steps().length === 1 && is.get(0).kind === 'object' && was.steps().length === 1;
    if ((isMap || isBlock) && !is.sensitive) changedValues(was, is, type, found);
    else found.push(is);
  }
  return found;
}

const unknownsIn = (value: Value): Value[] =>
  value.kind === 'unknown' ? [value] : value.hasUnknown ? value.children().flatMap(unknownsIn) : [];

export class Contract {
  private readonly hash = memoize((text: string) => digestOf(text));

  constructor(private readonly masker: Masker) {}

  identity({ before }: Transition): string | undefined {
    return before.missing ? undefined : digestOf(IDENTITY.map((name) => this.masker.text(before.get(name))));
  }

  private pathIn(element: Value, value: Value): string {
    return this.masker.path(value).slice(this.masker.path(element).length);
  }

  /** An attribute that was unknown may since have become null, so it is left out rather than marked. */
  private elementHash(element: Value, unknown: string[]): string {
    return this.hash(this.masker.text(element, (value) => unknown.includes(this.pathIn(element, value))));
  }

  private describe(value: Value): Planned[string] {
    if (value.kind === 'unknown' || (value.sensitive && value.hasUnknown)) return UNKNOWN;
    if (value.kind !== 'list' || !value.hasUnknown) return this.hash(this.masker.text(value));
    return value.children().map((element) => {
      const unknown = unknownsIn(element).map((each) => this.pathIn(element, each));
      return { unknown, hash: this.elementHash(element, unknown) };
    });
  }

  planned({ before, after }: Transition, type = ''): Planned | undefined {
    const values = after.missing ? [] : changedValues(before, after, type);
    return values.length > 0
      ? Object.fromEntries(values.map((value) => [this.masker.path(value), this.describe(value)]))
      : undefined;
  }

  /** A set is sorted anew once its unknown members are known, so each element may fit any reviewed one. */
  private fits(list: Value, reviewed: Element[]): boolean {
    const left = new Set(list.children());
    if (list.kind !== 'list' || left.size > reviewed.length) return false;
    const masks = unique(reviewed.map(({ unknown }) => JSON.stringify(unknown))).map(
      (text) => JSON.parse(text) as string[],
    );
    // The most exact elements choose first; a wholly unknown one takes anything.
    const looseness = (unknown: string[]): number => (unknown.includes('') ? Number.MAX_SAFE_INTEGER : unknown.length);
    for (const mask of masks.sort((first, second) => looseness(first) - looseness(second))) {
      const wanted = new Map<string, number>();
      for (const { unknown, hash } of reviewed)
        if (JSON.stringify(unknown) === JSON.stringify(mask)) wanted.set(hash, (wanted.get(hash) ?? 0) + 1);
      for (const element of left) {
        const hash = this.elementHash(element, mask);
        const places = wanted.get(hash) ?? 0;
        if (places > 0 && left.delete(element)) wanted.set(hash, places - 1);
      }
      // An unknown element may turn out to repeat another, but a known one must still be there.
      if (!mask.includes('') && [...wanted.values()].some((places) => places > 0)) return false;
    }
    return left.size === 0;
  }

  /** The values that this change sets and the reviewed one did not, or set to something else. */
  departures({ action, before, after }: Transition, reviewed: Planned = {}, type = ''): Value[] {
    const entryAt = (value: Value): Planned[string] | undefined => {
      const path = this.masker.path(value);
      return Object.hasOwn(reviewed, path) ? reviewed[path] : undefined;
    };
    const isCovered = (value: Value): boolean => {
      const entry = entryAt(value);
      if (entry === undefined) return value.parent?.parent !== undefined && isCovered(value.parent);
      return (
        entry === UNKNOWN || (typeof entry === 'string' ? entry === this.describe(value) : this.fits(value, entry))
      );
    };
    if (after.missing) return [];
    // A new object must also have all that the review saw. In an update, a part may just no longer be needed.
    const isNew = action.kind === 'create' || action.kind === 'replace';
    const promised = isNew ? Object.keys(reviewed).flatMap((path) => after.select(parsePath(path) ?? [])) : [];
    const departed = [
      ...changedValues(before, after, type),
      ...promised.filter((value) => !this.masker.path(value).includes(REDACTED)),
    ].filter((value) => !isCovered(value));
    return [...new Map(departed.map((value) => [this.masker.path(value), value])).values()];
  }
}

/** Everything that a change will do, and nothing incidental. */
export function signatureOf(change: ChangeReport): string {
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
