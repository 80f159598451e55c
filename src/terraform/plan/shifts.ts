/** Items that only move to another index, because one left or joined the middle of a `count` list. */
import { append, memoize } from '../../base/collections.js';
import { replaceKeys } from './address.js';
import type { Change } from './change.js';
import type { Plan } from './plan.js';
import { canonicalText, differingSteps } from './values/comparison.js';
import type { Step } from './values/path.js';

export interface Shift {
  /** The sibling whose values it takes over. A delete has none. */
  predecessor: Change | undefined;
  /** The moves in the state that put every item of the list at its new index, in an order that works. */
  moves: [from: string, to: string][];
}

/** The `count` lists that an instance is in, its modules' included: its address with one index blanked. */
function listsOf({ address }: Change): string[] {
  const lists: string[] = [];
  replaceKeys(address, (key, at) => {
    if (/^\[\d+\]$/.test(key)) lists.push(`${address.slice(0, at)}[]${address.slice(at + key.length)}`);
    return key;
  });
  return lists;
}

/** The known values that force the replacement. Plans before Terraform 0.15 do not say which do. */
function forcingPaths({ replacePaths, before, after }: Change): Step[][] {
  const paths = replacePaths.length > 0 ? replacePaths : differingSteps(before, after).map((step) => [step]);
  return paths.filter((path) => !after.at(path).hasUnknown && !after.at(path).blank);
}

/** Finds the sibling whose present values an instance is about to take over. */
function predecessorsIn(siblings: Change[]): (change: Change, paths?: Step[][]) => Change | undefined {
  const resized = siblings.some(({ action }) => action.kind === 'delete' || action.kind === 'create');
  const valuesAt = (paths: Step[][], change: Change, side: 'before' | 'after'): string =>
    paths.map((path) => canonicalText(change[side].at(path))).join();
  const index = memoize((paths: string) => {
    const parsed = JSON.parse(paths) as Step[][];
    return new Map(siblings.map((sibling) => [valuesAt(parsed, sibling, 'before'), sibling]));
  });
  return (change, paths = forcingPaths(change)) => {
    const predecessor =
      resized && paths.length > 0 ? index(JSON.stringify(paths)).get(valuesAt(paths, change, 'after')) : undefined;
    return predecessor === change ? undefined : predecessor;
  };
}

const indexIn = (list: string, { address }: Change): number => parseInt(address.slice(list.indexOf('[]') + 1));

function movesFor(list: string, siblings: Change[], predecessors: Map<Change, Change>): Shift['moves'] {
  const destinations = new Map([...predecessors].map(([change, old]) => [indexIn(list, old), indexIn(list, change)]));
  const occupied = new Set(siblings.flatMap((change) => (change.before.missing ? [] : indexIn(list, change))));
  let spare = siblings.reduce((most, change) => Math.max(most, indexIn(list, change)), 0) + 1;
  const itemAt = (index: number): string => `${list.slice(0, list.indexOf('[]'))}[${index}]`;
  const moves: Shift['moves'] = [];
  const move = (from: number, to: number): void => {
    moves.push([itemAt(from), itemAt(to)]);
    occupied.delete(from);
    occupied.add(to);
  };
  // An item that leaves the list goes past its end, where the next plan destroys it alone.
  for (const to of destinations.values()) if (occupied.has(to) && !destinations.has(to)) move(to, spare++);
  const ascending = [...destinations].sort(([left], [right]) => left - right);
  const down = ascending.filter(([from, to]) => to < from);
  const up = ascending.filter(([from, to]) => to > from).reverse();
  for (const [from, to] of [...down, ...up]) {
    // Items that swap places have no such order.
    if (occupied.has(to)) return [];
    move(from, to);
  }
  return moves;
}

export function findShifts({ changes }: Plan): Map<Change, Shift> {
  const shifts = new Map<Change, Shift>();
  if (!changes.some(({ action }) => action.kind === 'replace')) return shifts;
  const lists = new Map<string, Change[]>();
  for (const change of changes) if (!change.deposed) for (const list of listsOf(change)) append(lists, list, change);

  for (const [list, siblings] of lists) {
    const predecessorOf = predecessorsIn(siblings);
    const predecessors = new Map<Change, Change>();
    const note = (change: Change, paths?: Step[][]): void => {
      const predecessor = predecessorOf(change, paths);
      if (predecessor) predecessors.set(change, predecessor);
    };
    for (const change of siblings) if (change.action.kind === 'replace') note(change);
    const [first] = predecessors.keys();
    if (!first) continue;
    for (const change of siblings) if (change.action.kind === 'create') note(change, forcingPaths(first));

    const moves = movesFor(list, siblings, predecessors);
    for (const [change, predecessor] of predecessors) {
      if (!shifts.get(change)?.predecessor) shifts.set(change, { predecessor, moves });
      if (!shifts.has(predecessor)) shifts.set(predecessor, { predecessor: undefined, moves });
    }
  }
  return shifts;
}
