/** Folds instances of one block that read alike into one row. */
import { groupBy, memoize } from '../base/collections.js';
import { UNKNOWN_TEXT } from '../mask/masker.js';
import { replaceKeys, withoutKeys } from '../plan/address.js';
import { isOpen, type ChangeReport, type Finding, type PlanReport, type Report } from '../report/report.js';

/** Fewer than this are easier to read one by one. */
const FEWEST_FOLDED = 4;

export interface Row<T> {
  plan: string;
  /** The first of the row's items, which stands for all. */
  item: T;
  /** The address, with `*` for the keys that differ. */
  label: string | null;
  addresses: string[];
}

function labelOf(addresses: string[]): string {
  const keysOf = (address: string): string[] => {
    const keys: string[] = [];
    replaceKeys(address, (key) => (keys.push(key), key));
    return keys;
  };
  const all = addresses.map(keysOf);
  let position = -1;
  return replaceKeys(
    addresses[0] ?? '',
    (key) => (position++, all.every((keys) => keys[position] === key) ? key : '[*]'),
  );
}

function fold<T extends { address: string | null }>(items: [string, T][], likeness: (item: T) => unknown): Row<T>[] {
  const single = ([plan, item]: [string, T]): Row<T> => ({
    plan,
    item,
    label: item.address,
    addresses: [item.address ?? ''],
  });
  const groups = groupBy(items, (entry) => {
    const [plan, item] = entry;
    return item.address?.includes('[') ? JSON.stringify([plan, withoutKeys(item.address), likeness(item)]) : entry;
  });
  return [...groups.values()].flatMap((group) => {
    if (group.length < FEWEST_FOLDED) return group.map(single);
    const addresses = group.map(([, { address }]) => address ?? '');
    return { ...single(group[0]), label: labelOf(addresses), addresses };
  });
}

export function findingRows(findings: Finding[]): Row<Finding>[] {
  return fold(
    findings.map((finding) => [finding.plan, finding]),
    ({ rule, status, message, fix, waiver, approval }) => [rule, status, message, fix, waiver, approval?.by],
  );
}

export function changeRows(plans: PlanReport[], pick: (plan: PlanReport) => ChangeReport[]): Row<ChangeReport>[] {
  const rows = fold(
    plans.flatMap((plan) => pick(plan).map((change): [string, ChangeReport] => [plan.name, change])),
    ({ action, reason, importing, previousAddress, deposed, renamedTo, createFirst, dependents, diff }) => [
      [
        action,
        reason,
        importing,
        previousAddress && withoutKeys(previousAddress),
        deposed,
        renamedTo,
        createFirst,
        dependents,
      ],
      // Each instance has an id of its own, and losing it is the same change.
      diff?.map((line) => (line.after === UNKNOWN_TEXT ? line.path : line)),
    ],
  );
  return rows.map((row) => {
    const { item, addresses } = row;
    if (addresses.length === 1) return row;
    const diff = item.diff?.map((line) => (line.after === UNKNOWN_TEXT ? { ...line, before: undefined } : line));
    return {
      ...row,
      item: { ...item, diff, previousAddress: item.previousAddress && withoutKeys(item.previousAddress) },
    };
  });
}

export const ofAction =
  (...actions: ChangeReport['action'][]) =>
  ({ changes }: PlanReport): ChangeReport[] =>
    changes.filter(({ action }) => actions.includes(action));

export type LossRow = Row<ChangeReport> & { danger: number };

/** Deletes, replacements and forgets: those with a finding first, then renames, then those that more depends on. */
export function lossRows({ plans, findings }: Report): LossRow[] {
  const byPlan = groupBy(findings, ({ plan }) => plan);
  const dangers = memoize((plan: string) => {
    const weight = (finding: Finding): number => (isOpen(finding) && finding.severity === 'error' ? 2 : 1);
    // Findings come most serious first, and the first for an address must win.
    return new Map(
      byPlan
        .get(plan)
        ?.toReversed()
        .map((finding) => [finding.address, weight(finding)]),
    );
  });
  return changeRows(plans, ofAction('delete', 'replace', 'forget', 'unrecognised'))
    .map((row) => ({
      ...row,
      danger: row.addresses.reduce((most, address) => Math.max(most, dangers(row.plan).get(address) ?? 0), 0),
    }))
    .sort(
      (left, right) =>
        right.danger - left.danger ||
        Number('renamedTo' in right.item) - Number('renamedTo' in left.item) ||
        (right.item.dependents ?? 0) - (left.item.dependents ?? 0),
    );
}
