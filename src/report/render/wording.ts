/** Phrases that the comment, the terminal, the page and the status share. Code spans are written as in Markdown. */
import { groupBy, sum, unique } from '../../base/collections.js';
import { backticked, capitalised, count, money, plural, series, shorten, times } from '../../base/words.js';
import { REVIEWED_PLAN, type Approvers } from '../../rules/policy/rule.js';
import {
  blocks,
  isOpen,
  totalCounts,
  type ChangeReport,
  type Counts,
  type Finding,
  type Report,
} from '../model/report.js';
import { needsApproval } from '../model/verdict.js';

export function openFindings({ findings }: Report, severity: Finding['severity']): Finding[] {
  return findings.filter((finding) => isOpen(finding) && finding.severity === severity);
}

export const uncheckedWords = (amount: number): string => `${plural(amount, 'change was', 'changes were')} not checked`;

/** "blocked by 2 violations and 1 warning", "passed with 1 warning, but 2 changes were not checked". */
export function verdictWords(report: Report): string {
  const { verdict, unchecked } = report;
  if (unchecked.length === 0) return resultWords(report);
  return `${resultWords(report)}, ${verdict === 'pass' ? 'but' : 'and'} ${uncheckedWords(unchecked.length)}`;
}

function resultWords(report: Report): string {
  if (report.error) return 'could not check the plan';
  const tally = (findings: Finding[]): string[] => {
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    const warnings = findings.length - errors;
    return [...(errors ? [plural(errors, 'violation')] : []), ...(warnings ? [plural(warnings, 'warning')] : [])];
  };
  const needsOnlyApproval = report.findings.every(
    (each) => each.rule === REVIEWED_PLAN || !blocks(each, report.failOn),
  );
  if (report.needsNewApproval && needsOnlyApproval) return 'needs a new approval';
  if (report.verdict === 'fail')
    return `blocked by ${series(tally(report.findings.filter((each) => blocks(each, report.failOn))))}`;
  const cleared = [
    ...groupBy(
      report.findings.filter((each) => !isOpen(each)),
      ({ status }) => status,
    ),
  ];
  const rest = [
    ...tally(report.findings.filter(isOpen)),
    ...cleared.map(([status, each]) => plural(each.length, `${status} finding`)),
  ];
  const trial = openFindings(report, 'error').length > 0 ? ', as `fail-on` is `never`' : '';
  return rest.length > 0 ? `passed with ${series(rest)}${trial}` : 'passed';
}

const COUNTED: [keyof Counts, string][] = [
  ['delete', 'destroy'],
  ['replace', 'replace'],
  ['forget', 'forget'],
  ['update', 'update'],
  ['create', 'create'],
  ['import', 'import'],
  ['move', 'move'],
];

export function countWords(counts: Counts, stress: (words: string) => string = (words) => words): string {
  const parts = COUNTED.filter(([key]) => counts[key] > 0).map(([key, verb]) => {
    const words = `${count(counts[key])} to ${verb}`;
    return key === 'delete' || key === 'replace' ? stress(words) : words;
  });
  return parts.length > 0 ? parts.join(', ') : 'No changes to resources';
}

/** "2 to destroy, 1 to create in 3 plans." */
export function changeWords({ plans, noRootChanged }: Report, stress?: (words: string) => string): string {
  if (noRootChanged && plans.every(({ rootDeleted }) => rootDeleted))
    return plans.length > 0
      ? 'No remaining root is changed, so nothing was planned.'
      : 'No root is changed, so nothing was planned.';
  const scope = plans.length > 1 ? ` in ${count(plans.length)} plans` : '';
  return `${countWords(totalCounts(plans), stress)}${scope}.`;
}

export const NEW_APPROVAL_WORDS =
  'The approval was given before the plan had these changes, so the apply would refuse them. Please read them, and approve again.';

export function costWords({ costs }: Report): string[] {
  return [...groupBy(costs, ({ currency }) => currency)].map(([currency, each]) => {
    const before = sum(each, (cost) => cost.before);
    const after = sum(each, (cost) => cost.after);
    const change = Math.round((after - before) * 100) / 100;
    if (change === 0) return `Monthly cost stays at ${money(after, currency)}.`;
    const percent = before > 0 ? ` (${change > 0 ? '+' : ''}${Math.round((change / before) * 100)}%)` : '';
    return `Monthly cost ${change > 0 ? 'rises' : 'falls'} by ${money(Math.abs(change), currency)}${percent}, from ${money(before, currency)} to ${money(after, currency)}.`;
  });
}

function dependentWords(
  { dependents = 0, blastRadius = [], mayHaveMoreDependents }: ChangeReport,
  withNames: boolean,
): string {
  if (dependents === 0 && mayHaveMoreDependents)
    return 'What depends on it is unknown without the `.tf` files: set `source`.';
  // Other states, and whatever is not managed here, may still use it.
  if (dependents === 0) return 'No other resource in this state depends on it.';
  const named = withNames ? blastRadius.filter(({ instances }) => instances > 0).slice(0, 4) : [];
  const names = named.map(({ address, instances }) => backticked(address) + times(instances));
  const rest = dependents - sum(named, ({ instances }) => instances);
  const list = names.length > 0 ? `: ${series(rest > 0 ? [...names, `${count(rest)} more`] : names)}` : '';
  return `${mayHaveMoreDependents ? 'At least ' : ''}${plural(dependents, 'resource depends', 'resources depend')} on it${list}.`;
}

const readerWords = (readers: NonNullable<ChangeReport['readers']>): string =>
  series(
    readers.map(({ state, location }) => `${backticked(state)} (${backticked(`${location.file}:${location.line}`)})`),
    'and',
    4,
  );

export function fedWords({ readers }: ChangeReport): string[] {
  if (!readers) return [];
  const outputs = series(unique(readers.map(({ output }) => backticked(`output.${output}`))), 'and', 3);
  return [`Through ${outputs}, it reaches the ${readers.length > 1 ? 'states' : 'state'} ${readerWords(readers)}.`];
}

function orderWords({ action, createFirst, forgetsOld, leftInPlace }: ChangeReport): string[] {
  if (leftInPlace !== undefined) return [`The real object is left in place, as ${leftInPlace}.`];
  if (action !== 'replace') return action === 'forget' ? ['The real object stays.'] : [];
  const stays = forgetsOld ? ['The old one stays, unmanaged.'] : [];
  if (createFirst) return ['The new one is created first.', ...stays];
  return forgetsOld ? stays : ['The old one is destroyed first.'];
}

/** Why a resource goes, in what order, and what depends on it. `said` is what the reader has been told already. */
export function lossWords(change: ChangeReport, said: { reason?: boolean; dependents?: boolean } = {}): string {
  const { reason = '' } = change;
  // Without a cause, the reason only repeats the action.
  const why = !said.reason && reason.includes(' because ') ? [`${capitalised(reason)}.`] : [];
  return [...why, ...orderWords(change), dependentWords(change, !said.dependents), ...fedWords(change)].join(' ');
}

export function flagWords({ previousAddress, importing, deposed, address, readers }: ChangeReport): string[] {
  return [
    ...(readers && address.startsWith('output.') ? [`read by ${readerWords(readers)}`] : []),
    ...(previousAddress === undefined ? [] : [`moved from ${backticked(shorten(previousAddress, 300))}`]),
    ...(importing ? ['imported'] : []),
    ...(deposed === undefined ? [] : [`deposed object ${backticked(shorten(deposed, 40))}`]),
  ];
}

export const RENAME_WORDS = 'This looks like a rename. To keep what is there, add this to the root module:';

export const movedBlock = ({ from, to }: { from: string; to: string }): string[] => [
  'moved {',
  `  from = ${from}`,
  `  to   = ${to}`,
  '}',
];

/** Why a finding does not block. */
export function clearanceWords({ status, waiver, approval }: Finding): string | undefined {
  if (status === 'waived')
    return `Waived${waiver?.expires === undefined ? '' : ` until ${waiver.expires}`}: ${waiver?.reason ?? ''}`;
  const by = series(approval?.by?.map(backticked) ?? []);
  if (status === 'approved') return by === '' ? 'Approved with a code given to this run.' : `Approved by ${by}.`;
  return by === '' ? undefined : `Approved so far by ${by}, which is not yet enough.`;
}

function approverWords({ from, count: needed, allowAuthor }: Approvers): string {
  const names = series(from.map(backticked), 'or', 10);
  const people = `${needed} people`;
  const writers = `${needed > 1 ? people : 'anyone'} with write permission`;
  const named = needed > 1 ? `${people} from ${names}` : names;
  const who = from.length > 0 ? named : writers;
  return `${who}, ${allowAuthor ? 'the author included (with a comment review)' : 'but not the author'}`;
}

export interface ApprovalRequest {
  codes: string[];
  /** Who can approve which rules. */
  who: { rules: string[]; people: string }[];
  /** Findings that no approval clears. */
  remaining: number;
}

export function approvalRequest(report: Report): ApprovalRequest | undefined {
  const blocking = report.findings.filter((finding) => blocks(finding, report.failOn));
  const waiting = blocking.filter((finding) => needsApproval(finding, report.failOn));
  if (waiting.length === 0) return undefined;
  const plans = new Set(waiting.map(({ plan }) => plan));
  const byPeople = groupBy(waiting, ({ approval }) => approval?.needs.map(approverWords).join('; and also ') ?? '');
  return {
    codes: unique(report.plans.flatMap(({ name, approvalCode }) => (plans.has(name) ? (approvalCode ?? []) : []))),
    who: [...byPeople].map(([people, findings]) => ({ rules: unique(findings.map(({ rule }) => rule)), people })),
    remaining:
      blocking.filter(({ rule }) => !(report.needsNewApproval && rule === REVIEWED_PLAN)).length - waiting.length,
  };
}

export const unapprovableWords = (remaining: number): string[] =>
  remaining > 0 ? [`${plural(remaining, 'finding')} cannot be approved and must be fixed.`] : [];

/** What an approval does not cover. */
export function uncomparedWords({ plans }: Report): string[] {
  const amount = sum(plans, ({ uncompared = 0 }) => uncompared);
  if (amount === 0) return [];
  return [
    `${plural(amount, 'hidden value is', 'hidden values are')} not compared, so an approval also holds if ${amount === 1 ? 'it changes' : 'they change'}. To compare secrets too, set \`key\` (\`PLAN_GATE_KEY\`).`,
  ];
}

/** A change without an action of its own is an import or a move. */
export function verbOf({ action, importing }: ChangeReport): string {
  if (action !== 'no-op') return action;
  return importing ? 'import' : 'move';
}

export const refusalWords = ({ by, reason }: Report['refusedApprovals'][number]): string =>
  `The approval by ${backticked(by)} does not count: ${reason}.`;
