/** Folds what reads alike into one row. */
import { groupBy, memoize } from '../../base/collections.js';
import { UNKNOWN_TEXT } from '../../change/secrets/masker.js';
import { keysOf, replaceKeys, withoutKeys } from '../../terraform/plan/address.js';
import { isOpen, type ChangeReport, type Finding, type PlanReport, type Report } from '../model/report.js';
import { gravityOf } from './gravity.js';

/** Fewer than this are easier to read one by one. */
const FEWEST_FOLDED = 4;

export interface Row<T> {
  /** The plans that have this very row. */
  plans: string[];
  /** The first of the row's items, which stands for all. */
  item: T;
  /** The address, with `*` for the keys that differ. Null for a plan, and for resources of several blocks. */
  label: string | null;
  addresses: string[];
  /** Those of the first plan. */
  items: T[];
}

/** How many findings or changes a row stands for, in all its plans. */
export const weightOf = ({ addresses, plans }: Row<unknown>): number => addresses.length * plans.length;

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
  if (group.length === 1) return { plans: [plan], item, label: item.address, addresses, items };
  const isOneBlock = new Set(addresses.map(withoutKeys)).size === 1;
  return {
    plans: [plan],
    item,
    label: isOneBlock && group.length >= FEWEST_FOLDED ? labelOf(addresses) : null,
    addresses,
    items,
  };
}

/** Rows that read alike in several plans are one. `asShared` takes out what is true of only one of them. */
function acrossPlans<T>(rows: Row<T>[], keyOf: (item: T) => unknown, asShared = (item: T): T => item): Row<T>[] {
  if (rows.every(({ plans }) => plans[0] === rows[0]?.plans[0])) return rows;
  const groups = groupBy(rows, ({ addresses, item }) => JSON.stringify([addresses, keyOf(item)]));
  return [...groups.values()].flatMap((group) => {
    const [first] = group;
    const plans = group.flatMap((row) => row.plans);
    if (group.length === 1 || new Set(plans).size < plans.length) return group;
    return { ...first, plans, item: asShared(first.item) };
  });
}

function wordsOfFinding({ rule, severity, status, message, fix, waiver, approval }: Finding): unknown {
  return [rule, severity, status, message, fix, waiver, approval?.by];
}

/** Findings that differ only in their address, or in their plan, are one. */
export function findingRows(findings: Finding[]): Row<Finding>[] {
  const groups = groupBy(
    findings.map((finding): [string, Finding] => [finding.plan, finding]),
    (entry) => (entry[1].address === null ? entry : JSON.stringify([entry[0], wordsOfFinding(entry[1])])),
  );
  return acrossPlans([...groups.values()].map(rowOf), (finding) => [wordsOfFinding(finding), finding.location]);
}

/** The gravest first, so that what is folded away matters least. */
export function gravestFindingRows(findings: Finding[], { plans }: Report): Row<Finding>[] {
  const changesOf = memoize((plan: string) =>
    groupBy(plans.find(({ name }) => name === plan)?.changes ?? [], ({ address }): string | null => address),
  );
  const rankOf = memoize(({ item }: Row<Finding>) => {
    const ofStatus = isOpen(item) ? 1 + Number(item.severity === 'error') : 0;
    return 1000 * ofStatus + (item.stake ? 200 : 0) + gravityOf(changesOf(item.plan).get(item.address)?.[0]);
  });
  return findingRows(findings).sort((left, right) => rankOf(right) - rankOf(left));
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
    change.leftInPlace,
    change.readers,
    // Values that are hidden look alike in a diff, and only their hashes tell them apart.
    action === 'update' ? Object.values(change.planned ?? {}).filter((hash) => hash !== 'unknown') : [],
  ];
}

function asShared(change: ChangeReport): ChangeReport {
  const { action, diff, previousAddress } = change;
  const shared = diff?.map((line) => (line.after === UNKNOWN_TEXT ? { ...line, before: undefined } : line));
  return {
    ...change,
    object: undefined,
    previousAddress: previousAddress && withoutKeys(previousAddress),
    diff: action === 'delete' ? undefined : shared,
  };
}

/** The same update is one row whatever it is made to. Anything else is one row for the instances of a block. */
export function changeRows(plans: PlanReport[], pick: (plan: PlanReport) => ChangeReport[]): Row<ChangeReport>[] {
  const groups = groupBy(
    plans.flatMap((plan) => pick(plan).map((change): [string, ChangeReport] => [plan.name, change])),
    (entry) => {
      const [plan, change] = entry;
      const isEdit = change.action === 'update' && !change.address.startsWith('output.');
      if (!isEdit && !change.address.includes('[')) return entry;
      return JSON.stringify([plan, isEdit || withoutKeys(change.address), likeness(change)]);
    },
  );
  const rows = [...groups.values()].flatMap((group) => {
    if (group.length < FEWEST_FOLDED) return group.map((entry) => rowOf([entry]));
    const row = rowOf(group);
    return { ...row, item: asShared(row.item) };
  });
  // A resource that differs from the rest stands out.
  const isOfManyBlocks = ({ label }: Row<ChangeReport>): number => Number(label === null);
  const staysTheSame = ({ item: { diff = [] } }: Row<ChangeReport>): number =>
    Number(
      diff.some(({ only }) => only === 'prediction') &&
        diff.every(({ only, computed }) => only === 'prediction' || computed),
    );
  return acrossPlans(rows, (change) => [likeness(change), change.location], asShared).sort(
    (left, right) => staysTheSame(left) - staysTheSame(right) || isOfManyBlocks(left) - isOfManyBlocks(right),
  );
}

/** The page lists the other ones too. */
export const readsToShow = ({ reads = [] }: PlanReport): ChangeReport[] =>
  reads.filter((read) => !read.isShownElsewhere);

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

/** Deletes, replacements and forgets: those with a finding first, then the gravest, then renames, then those that more depends on. */
export function lossRows({ plans, findings }: Report): LossRow[] {
  const byPlan = groupBy(findings, ({ plan }) => plan);
  const byAddress = memoize((plan: string) => groupBy(byPlan.get(plan) ?? [], ({ address }) => address));
  const weight = (finding: Finding): number => (isOpen(finding) && finding.severity === 'error' ? 2 : 1);
  const rows = changeRows(plans, ofAction('delete', 'replace', 'forget', 'unrecognised')).map((row) => {
    const own = row.plans.flatMap((plan) => row.addresses.flatMap((address) => byAddress(plan).get(address) ?? []));
    const isExplained = own.some(({ message }) => message.includes(row.item.reason ?? ''));
    return { ...row, danger: own.reduce((most, each) => Math.max(most, weight(each)), 0), isExplained };
  });
  const suggested = new Set<string>();
  return rows
    .sort(
      (left, right) =>
        right.danger - left.danger ||
        gravityOf(right.item) - gravityOf(left.item) ||
        Number(right.item.renamedTo !== undefined) - Number(left.item.renamedTo !== undefined) ||
        (right.item.dependents ?? 0) - (left.item.dependents ?? 0),
    )
    .map((row) => {
      const block = JSON.stringify([row.plans, moveOf(row.item)?.from]);
      const suggestsMove = row.item.renamedTo !== undefined && !suggested.has(block);
      suggested.add(block);
      return { ...row, suggestsMove };
    });
}

/** A report of the first release has only `renamedTo`. */
export const moveOf = ({ moved, address, renamedTo }: ChangeReport): ChangeReport['moved'] =>
  moved ?? (renamedTo === undefined ? undefined : { from: address, to: renamedTo });
