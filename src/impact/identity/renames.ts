/** Pairs a delete with the create that is the same resource. */
import { append, groupBy, unique } from '../../base/collections.js';
import type { Truth } from '../../base/truth.js';
import type { Change } from '../../terraform/plan/change.js';
import { areEqual, canonicalText, differingSteps } from '../../terraform/plan/values/comparison.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Identities, Sided } from './identities.js';

/** Tags often carry the block's name, so they change in a rename. */
const IGNORED = new Set(['tags', 'tags_all', 'labels', 'terraform_labels', 'effective_labels']);

/** With more look-alikes than this the match is not clear, and comparing them all would be quadratic. */
const MOST_CANDIDATES = 8;

const settings = (object: Value): Value[] =>
  object.children().filter((value) => !value.blank && !IGNORED.has(String(value.step)));

/** Flags and numbers are shared by unrelated resources, so only text and collections tell one from another. */
function distinctiveSettings([change, side]: Sided, identities: Identities): string[] {
  const object = change[side];
  // Kubernetes keeps an object's name in a block, beside what the server fills in.
  const values = [...settings(object), identities.nameOf([change, side]) ?? []].flat();
  const isDistinctive = (value: Value): boolean =>
    !value.blank &&
    !value.hasUnknown &&
    (value.kind === 'scalar' ? value.string !== undefined : !object.has('metadata'));
  return unique(values.filter(isDistinctive).map((value) => `${String(value.step)}=${canonicalText(value)}`));
}

const isBlock = (value: Value): boolean =>
  value.kind === 'list' && value.steps().length === 1 && value.get(0).kind === 'object';

/** Inside a block, as at the top, what the new resource leaves unset is for the provider to fill in. */
function contradicts(value: Value, old: Value): boolean {
  if (!isBlock(value) || !isBlock(old)) return areEqual(value, old) === 'no';
  return settings(value.get(0)).some((inner) => contradicts(inner, old.get(0).get(inner.step ?? '')));
}

/** Nothing that the new resource sets contradicts the old one. */
export const isAlike = ({ before }: Change, { after }: Change): boolean =>
  !settings(after).some((value) => contradicts(value, before.at(value.path)));

/** Providers store an unset value as false, 0 or a word such as `STANDARD`. */
const looksUnset = (value: Value): boolean =>
  value.blank ||
  value.scalar === false ||
  value.scalar === 0 ||
  /^(standard|default|none|disabled|off)$/i.test(value.string ?? '');

function editedIn(before: Value, after: Value): Value[] {
  return differingSteps(before, after).flatMap((step) => {
    const [old, fresh] = [before.get(step), after.get(step)];
    if (IGNORED.has(String(step)) || areEqual(old, fresh) !== 'no') return [];
    if (isBlock(old) && isBlock(fresh)) return editedIn(old.get(0), fresh.get(0));
    return fresh.hasUnknown || (looksUnset(old) && looksUnset(fresh) && fresh.string === undefined) ? [] : fresh;
  });
}

/** What would still change once the old resource had the new address. */
export const editedBy = ({ before }: Change, { after }: Change): Value[] => editedIn(before, after);

export const staysInPlace = (deleted: Change, created: Change, identities: Identities): Truth =>
  identities.inOnePlace([deleted, 'before'], [created, 'after']);

function pairUp(deletes: Change[], creates: Change[], renames: Map<Change, Change>, identities: Identities): void {
  const byClue = new Map<string, Change[]>();
  for (const change of deletes)
    for (const clue of distinctiveSettings([change, 'before'], identities)) append(byClue, clue, change);
  const candidates = new Map<Change, (Change | undefined)[]>();
  for (const create of creates) {
    const [rarest = []] = distinctiveSettings([create, 'after'], identities)
      .map((clue) => byClue.get(clue) ?? [])
      .sort((left, right) => left.length - right.length);
    if (rarest.length > MOST_CANDIDATES) continue;
    const alike = rarest.filter(
      (change) => isAlike(change, create) && staysInPlace(change, create, identities) === 'yes',
    );
    for (const change of alike) append(candidates, change, alike.length === 1 ? create : undefined);
  }
  for (const [change, [create, ...rivals]] of candidates)
    if (create && rivals.length === 0) renames.set(change, create);
}

/** Maps a delete to the create that is the same resource under a new address, where only one fits either way. */
export function findRenames(changes: Change[], identities: Identities): Map<Change, Change> {
  const renames = new Map<Change, Change>();
  const of = (kind: string): Change[] => changes.filter(({ action, deposed }) => action.kind === kind && !deposed);
  const creates = groupBy(of('create'), ({ type }) => type);
  for (const [type, deletes] of groupBy(of('delete'), ({ type }) => type)) {
    const created = creates.get(type);
    if (created) pairUp(deletes, created, renames, identities);
  }
  return renames;
}
