import { printable } from '../base/printable.js';
import { count, plural, series, times } from '../base/words.js';
import { hasChanges, isOpen, type ChangeReport, type Finding, type PlanReport, type Report } from '../report/report.js';
import { changeRows, findingRows, lossRows, ofAction, type Row } from './rows.js';
import {
  approvalRequest,
  clearanceWords,
  costWords,
  countWords,
  diffLines,
  flagWords,
  lossWords,
  movedBlock,
  uncomparedWords,
  verdictWords,
} from './wording.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
type Style = keyof typeof STYLES;

/** Each piece is made printable before it is coloured, so the only escapes in the output are these. */
type Paint = (text: string, style?: Style) => string;

const ACTION_STYLES: Partial<Record<string, Style>> = {
  delete: 'red',
  replace: 'red',
  create: 'green',
  update: 'yellow',
};
const SIGN_STYLES: Partial<Record<string, Style>> = { '+': 'green', '-': 'red', '!': 'yellow', '#': 'dim' };

const labelOf = ({ label, addresses }: Row<unknown>): string => (label ?? '') + times(addresses.length);

function changeLines(row: Row<ChangeReport>, paint: Paint, word: string = row.item.action): string[] {
  const { item } = row;
  const flags = flagWords(item).filter((flag) => word !== 'no-op' || flag !== 'imported');
  const verb = word === 'no-op' ? (item.importing ? 'import' : 'move') : word;
  const details = [
    ...(item.reason === undefined ? [] : [paint(lossWords(item))]),
    ...diffLines(item).map((line) => paint(line, SIGN_STYLES[line.charAt(0)])),
    ...(item.renamedTo === undefined
      ? []
      : [
          'This looks like a rename. To keep it, add this to the root module:',
          ...movedBlock(item.address, item.renamedTo),
        ].map((line) => paint(line))),
  ];
  const head = `  ${paint(verb.padEnd(7), ACTION_STYLES[verb])} ${paint(labelOf(row) + (flags.length > 0 ? ` (${flags.join(', ')})` : ''))}`;
  return [head, ...details.map((line) => `          ${line}`)];
}

function planLines(plan: PlanReport, report: Report, paint: Paint): string[] {
  const rows = (pick: (plan: PlanReport) => ChangeReport[], word?: string): string[] =>
    changeRows([plan], pick).flatMap((row) => changeLines(row, paint, word));
  return [
    `${paint(plan.name, 'bold')}: ${countWords(plan.counts)}`,
    ...lossRows({ ...report, plans: [plan], findings: [] }).flatMap((row) => changeLines(row, paint)),
    ...(['update', 'create', 'no-op'] as const).flatMap((action) => rows(ofAction(action))),
    ...rows(({ invocations }) => invocations, 'invoke'),
    ...rows(({ outputs }) => outputs),
    ...rows(({ drift }) => drift, 'drift'),
    '',
  ];
}

function findingLines(row: Row<Finding>, manyPlans: boolean, paint: Paint): string[] {
  const { rule, severity, status, message, fix, location } = row.item;
  const word = status === 'failed' ? severity : status === 'unknown' ? `${severity} (unknown)` : status;
  const style = !isOpen(row.item) ? 'green' : severity === 'error' ? 'red' : 'yellow';
  const where = [...(location ? [`${location.file}:${location.line}`] : []), ...(manyPlans ? [`in ${row.plan}`] : [])];
  const head = [
    paint(word, style),
    paint(rule, 'bold'),
    paint(labelOf(row)),
    ...where.map((text) => paint(text, 'dim')),
  ];
  const details = [message, isOpen(row.item) ? `Fix: ${fix}` : undefined, clearanceWords(row.item)];
  return [
    head.filter(Boolean).join('  '),
    ...details.flatMap((line) => (line === undefined ? [] : `  ${paint(line)}`)),
    '',
  ];
}

/** The changes, then the findings, then the verdict: on a terminal, the end is what stays in view. */
export function renderText(report: Report, colour: boolean): string {
  const paint: Paint = (text, style) =>
    colour && style ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text);
  const { plans, rules } = report;
  const shown = plans.filter((plan) => plans.length === 1 || hasChanges(plan) || plan.drift.length > 0);
  const idle = rules.filter(({ examined }) => examined === 0).map(({ id }) => id);
  const busy = rules.filter(({ examined }) => examined > 0).map(({ id, examined }) => `${id} ${count(examined)}`);
  const codes = approvalRequest(report)?.codes;
  const lines = [
    ...shown.flatMap((plan) => planLines(plan, report, paint)),
    ...(shown.length < plans.length
      ? [`${plural(plans.length - shown.length, 'plan has', 'plans have')} no changes.`, '']
      : []),
    ...findingRows(report.findings).flatMap((row) => findingLines(row, plans.length > 1, paint)),
    ...[...(report.error ?? []), ...costWords(report), ...report.notes].map((line) => paint(line)),
    ...report.refusedApprovals.map(({ by, reason }) => paint(`The approval by ${by} does not count: ${reason}.`)),
    ...(report.policies.length > 0 ? [paint(`Policy: ${series(report.policies)}.`, 'dim')] : []),
    ...(busy.length > 0 ? [paint(`Examined: ${busy.join(', ')}.`, 'dim')] : []),
    ...(idle.length > 0 ? [paint(`Nothing to examine: ${series(idle)}.`, 'dim')] : []),
    ...uncomparedWords(report).map((line) => paint(line)),
    ...(codes
      ? [`If this is intended, the approval code${codes.length > 1 ? 's are' : ' is'} ${codes.join(' ')}`]
      : []),
    paint(`Plan Gate: ${verdictWords(report)}.`, report.verdict === 'pass' ? 'green' : 'red'),
  ];
  return `${lines.join('\n')}\n`;
}
