/** Folds what reads alike into one row. */
import { groupBy, memoize } from '../../base/collections.js';
import { UNKNOWN_TEXT } from '../../change/secrets/masker.js';
import { keysOf, replaceKeys, withoutKeys } from '../../terraform/plan/address.js';
import { isOpen, type ChangeReport, type Finding, type PlanReport, type Report } from '../model/report.js';

/** Fewer than this are easier to read one by one. */
const FEWEST_FOLDED = 4;

export interface Row<T> {
  plan: string;
  /** The first of the row's items, which stands for all. */
  item: T;
  /** The address, with `*` for the keys that differ. Null for a plan, and for resources of several blocks. */
  label: string | null;
  addresses: string[];
  items: T[];
}

function labelOf(addresses: string[]): string {
  const all = addresses.map(keysOf);
  let position = -1;
  return replaceKeys(addresses[0] ?? '', (key) => {
    position++;
    return all.every((keys) => keys[position] === key) ? key : '[*]';
  });
}

function rowOf<T extends { address: string | null }>(group: [[string, T], ...[string, T][]]): Row<T> {
  const [[plan, item]] = group;
  const items = group.map(([, each]) => each);
  const addresses = items.map(({ address }) => address ?? '');
  if (group.length === 1) return { plan, item, label: item.address, addresses, items };
  const isOneBlock = new Set(addresses.map(withoutKeys)).size === 1;
  return {
    plan,
    item,
    label: isOneBlock && group.length >= FEWEST_FOLDED ? labelOf(addresses) : null,
    addresses,
    items,
  };
}

/** Findings that differ only in their address are one. */
export function findingRows(findings: Finding[]): Row<Finding>[] {
  const groups = groupBy(
    findings.map((finding): [string, Finding] => [finding.plan, finding]),
    (entry) => {
      const [plan, { address, rule, severity, status, message, fix, waiver, approval }] = entry;
      return address === null
        ? entry
        : JSON.stringify([plan, rule, severity, status, message, fix, waiver, approval?.by]);
    },
  );
  return [...groups.values()].map(rowOf);
}

function likeness(change: ChangeReport): unknown {
  const { action, reason, importing, previousAddress, deposed, moved, createFirst, dependents, diff, cause } = change;
  // Each instance has an id of its own, and losing it is the same change.
  const edits = action === 'delete' ? [] : diff?.map((line) => (line.after === UNKNOWN_TEXT ? line.path : line));
  return [
    action,
    reason,
    importing,
    withoutKeys(previousAddress ?? ''),
    deposed,
    moved,
    createFirst,
    dependents,
    edits,
    cause?.words,
  ];
}

/** Instances of one block with the same change are one. */
export function changeRows(plans: PlanReport[], pick: (plan: PlanReport) => ChangeReport[]): Row<ChangeReport>[] {
  const groups = groupBy(
    plans.flatMap((plan) => pick(plan).map((change): [string, ChangeReport] => [plan.name, change])),
    (entry) => {
      const [plan, change] = entry;
      return change.address.includes('[')
        ? JSON.stringify([plan, withoutKeys(change.address), likeness(change)])
        : entry;
    },
  );
  return [...groups.values()].flatMap((group) => {
    if (group.length < FEWEST_FOLDED) return group.map((entry) => rowOf([entry]));
    const row = rowOf(group);
    const { action, diff, previousAddress } = row.item;
    const shared = diff?.map((line) => (line.after === UNKNOWN_TEXT ? { ...line, before: undefined } : line));
    const item = { ...row.item, object: undefined, previousAddress: previousAddress && withoutKeys(previousAddress) };
    return { ...row, item: { ...item, diff: action === 'delete' ? undefined : shared } };
  });
}

export const ofAction =
  (...actions: ChangeReport['action'][]) =>
  ({ changes }: PlanReport): ChangeReport[] =>
    changes.filter(({ action }) => actions.includes(action));

export interface LossRow extends Row<ChangeReport> {
  /** 2 with an open error, 1 with any other finding. */
  danger: number;
  /** A finding gives its reason already. */
  isExplained: boolean;
  /** The first row that a `moved` block is for carries it. */
  suggestsMove: boolean;
}

/** Deletes, replacements and forgets: those with a finding first, then renames, then those that more depends on. */
export function lossRows({ plans, findings }: Report): LossRow[] {
  const byPlan = groupBy(findings, ({ plan }) => plan);
  const byAddress = memoize((plan: string) => groupBy(byPlan.get(plan) ?? [], ({ address }) => address));
  const weight = (finding: Finding): number => (isOpen(finding) && finding.severity === 'error' ? 2 : 1);
  const rows = changeRows(plans, ofAction('delete', 'replace', 'forget', 'unrecognised')).map((row) => {
    const own = row.addresses.flatMap((address) => byAddress(row.plan).get(address) ?? []);
    const isExplained = own.some(({ message }) => message.includes(row.item.reason ?? ''));
    return { ...row, danger: own.reduce((most, each) => Math.max(most, weight(each)), 0), isExplained };
  });
  const suggested = new Set<string>();
  return rows
    .sort(
      (left, right) =>
        right.danger - left.danger ||
        Number(right.item.renamedTo !== undefined) - Number(left.item.renamedTo !== undefined) ||
        (right.item.dependents ?? 0) - (left.item.dependents ?? 0),
    )
    .map((row) => {
      const block = JSON.stringify([row.plan, moveOf(row.item)?.from]);
      const suggestsMove = row.item.renamedTo !== undefined && !suggested.has(block);
      suggested.add(block);
      return { ...row, suggestsMove };
    });
}

/** A report of the first release has only `renamedTo`. */
export const moveOf = ({ moved, address, renamedTo }: ChangeReport): ChangeReport['moved'] =>
  moved ?? (renamedTo === undefined ? undefined : { from: address, to: renamedTo });
