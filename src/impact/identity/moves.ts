/** The `moved` blocks for renamed resources: one for a whole module or block, where all of it is renamed. */
import { append, groupBy } from '../../base/collections.js';
import { coveringAddresses, withoutKeys } from '../../terraform/plan/address.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { Identities } from './identities.js';
import { findRenames, isAlike, staysInPlace } from './renames.js';

export interface Move {
  /** The create that is the same resource. */
  twin: Change;
  /** The block's two arguments. */
  from: string;
  to: string;
}

/** What an instance lies in, outermost first. The last character tells a keyed block (`a.b[`) from a module (`module.a.`). */
const containersOf = ({ address }: Change): string[] =>
  coveringAddresses(address)
    .slice(0, -1)
    .map((covering) => address.slice(0, covering.length + 1));

/** The containers in which every resource has this action, with those resources. */
function wholly(kind: 'delete' | 'create', { resources, changes }: Plan): Map<string, Change[]> {
  const containers = new Map<string, Change[]>();
  for (const change of changes)
    if (change.action.kind === kind) for (const each of containersOf(change)) append(containers, each, change);
  if (containers.size === 0) return containers;
  // Resources without a key lie in the same containers as the rest of their module.
  const seen = new Set<string>();
  for (const change of resources) {
    const place = change.address.endsWith(']') ? `${change.module} ${change.local}` : change.module;
    if (change.action.kind === kind || seen.has(place)) continue;
    seen.add(place);
    for (const each of containersOf(change)) containers.delete(each);
  }
  return containers;
}

/** Terraform refuses to move from a block that is still declared, unless only its keys change. */
function canMove(from: string, to: string, plan: Plan): boolean {
  const [block, target] = [from, to].map((each) => withoutKeys(each.slice(0, -1))) as [string, string];
  if (block === target || from.endsWith('].')) return true;
  const { modules } = plan.configuration;
  const [, module = '', local = ''] = /^(?:(.*)\.)?([^.]+\.[^.]+)$/.exec(block) ?? [];
  return !modules.has(block) && !modules.get(module)?.block(local);
}

export function findMoves(plan: Plan, identities: Identities): Map<Change, Move> {
  const kinds = new Set(plan.changes.map(({ action }) => action.kind));
  if (!kinds.has('delete') || !kinds.has('create')) return new Map();
  const renames = findRenames(plan.changes, identities);
  const gone = wholly('delete', plan);
  const made = wholly('create', plan);
  const layoutOf = ([container, changes]: [string, Change[]]): string =>
    JSON.stringify([container.at(-1), changes.map(({ address, type }) => type + address.slice(container.length))]);
  const oldLayouts = groupBy(gone, layoutOf);
  const newLayouts = groupBy(made, layoutOf);

  /** Where its renamed resources went, if they all agree; failing that, the only new container with the same layout. */
  const destinationOf = (from: string, changes: Change[]): string | undefined => {
    const named = changes.flatMap((change) => {
      const twin = renames.get(change)?.address;
      if (twin === undefined) return [];
      const rest = change.address.slice(from.length - 1);
      const container = twin.slice(0, twin.length - rest.length + 1);
      return [twin.endsWith(rest) ? container : undefined];
    });
    if (named.length > 0) return new Set(named).size === 1 ? named[0] : undefined;
    const layout = layoutOf([from, changes]);
    const [only, ...rivals] = newLayouts.get(layout) ?? [];
    if (!only || rivals.length > 0 || oldLayouts.get(layout)?.length !== 1) return undefined;
    const [to, twins] = only;
    const isTwin = (change: Change, twin: Change | undefined): boolean =>
      twin !== undefined && isAlike(change, twin) && staysInPlace(change, twin, identities) === 'yes';
    return changes.every((change, at) => isTwin(change, twins[at])) ? to : undefined;
  };

  const moves = new Map<Change, Move>();
  const taken = new Set<Change>();
  for (const [from, changes] of [...gone].sort(([left], [right]) => left.length - right.length)) {
    const to = changes.some((change) => moves.has(change)) ? undefined : destinationOf(from, changes);
    const twins = to === undefined ? undefined : made.get(to);
    if (to === undefined || !twins || twins.some((twin) => taken.has(twin)) || !canMove(from, to, plan)) continue;
    const byAddress = new Map(twins.map((twin) => [twin.address, twin]));
    for (const change of changes) {
      const twin = byAddress.get(to + change.address.slice(from.length));
      if (twin && staysInPlace(change, twin, identities) !== 'no' && taken.add(twin))
        moves.set(change, { twin, from: from.slice(0, -1), to: to.slice(0, -1) });
    }
  }
  for (const [change, twin] of renames)
    if (!moves.has(change) && !taken.has(twin)) moves.set(change, { twin, from: change.address, to: twin.address });
  return moves;
}
