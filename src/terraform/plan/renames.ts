/** Pairs a delete with the create that is the same resource. */
import { append, groupBy } from '../../base/collections.js';
import type { Change } from './change.js';
import { areEqual, canonicalText, differingSteps } from './comparison.js';
import type { Value } from './value.js';

/** Tags often carry the block's name, so they change in a rename. */
const IGNORED = new Set(['tags', 'tags_all', 'labels', 'terraform_labels', 'effective_labels']);

/** With more look-alikes than this the match is not clear, and comparing them all would be quadratic. */
const MOST_CANDIDATES = 8;

const settings = (object: Value): Value[] =>
  object.children().filter((value) => !value.blank && !IGNORED.has(String(value.step)));

/** Flags and numbers are shared by unrelated resources, so only text and collections tell one from another. */
const distinctiveSettings = (object: Value): string[] =>
  settings(object)
    .filter((value) => !value.hasUnknown && (value.kind !== 'scalar' || value.string !== undefined))
    .map((value) => `${String(value.step)}=${canonicalText(value)}`);

/** Nothing that the new resource sets contradicts the old one. */
export const isAlike = ({ before }: Change, { after }: Change): boolean =>
  settings(after).every((value) => areEqual(value, before.at(value.path)) !== 'no');

/** What would still change once the old resource had the new address. Providers store an unset value as false or 0. */
export function editedBy({ before }: Change, { after }: Change): Value[] {
  const isDefault = (value: Value): boolean => value.blank || value.scalar === false || value.scalar === 0;
  return differingSteps(before, after)
    .filter((step) => !IGNORED.has(String(step)) && areEqual(before.get(step), after.get(step)) === 'no')
    .filter((step) => !after.get(step).hasUnknown && !(isDefault(before.get(step)) && isDefault(after.get(step))))
    .map((step) => after.get(step));
}

function pairUp(deletes: Change[], creates: Change[], renames: Map<Change, Change>): void {
  const byClue = new Map<string, Change[]>();
  for (const change of deletes) for (const clue of distinctiveSettings(change.before)) append(byClue, clue, change);
  const candidates = new Map<Change, (Change | undefined)[]>();
  for (const create of creates) {
    const [rarest = []] = distinctiveSettings(create.after)
      .map((clue) => byClue.get(clue) ?? [])
      .sort((left, right) => left.length - right.length);
    if (rarest.length > MOST_CANDIDATES) continue;
    const alike = rarest.filter((change) => isAlike(change, create));
    for (const change of alike) append(candidates, change, alike.length === 1 ? create : undefined);
  }
  for (const [change, [create, ...rivals]] of candidates)
    if (create && rivals.length === 0) renames.set(change, create);
}

/** Maps a delete to the create that is the same resource under a new address, where only one fits either way. */
export function findRenames(changes: Change[]): Map<Change, Change> {
  const renames = new Map<Change, Change>();
  const of = (kind: string): Change[] => changes.filter(({ action, deposed }) => action.kind === kind && !deposed);
  const creates = groupBy(of('create'), ({ type }) => type);
  for (const [type, deletes] of groupBy(of('delete'), ({ type }) => type)) {
    const created = creates.get(type);
    if (created) pairUp(deletes, created, renames);
  }
  return renames;
}
