import { groupBy } from '../../base/collections.js';
import { printable } from '../../base/printable.js';
import { capitalised, count, plural, series, times } from '../../base/words.js';
import { hasChanges, isOpen, type ChangeReport, type Finding, type PlanReport, type Report } from '../model/report.js';
import { accessRows } from './access-rows.js';
import { cascadesIn, cascadeWords, rowsIn, type Cascade } from './cascades.js';
import { diffLines } from './diff-lines.js';
import { planNamesIn, type PlanNames } from './plan-names.js';
import {
  changeRows,
  gravestFindingRows,
  lossRows,
  moveOf,
  ofAction,
  readsToShow,
  type LossRow,
  type Row,
} from './rows.js';
import { summaryOf } from './summary.js';
import { remedyWords, UNCHECKED_TITLE, uncheckedRows } from './unchecked-rows.js';
import {
  approvalRequest,
  changeWords,
  clearanceWords,
  costWords,
  countWords,
  flagWords,
  lossWords,
  movedBlock,
  RENAME_WORDS,
  unapprovableWords,
  uncomparedWords,
  verbOf,
  verdictWords,
} from './wording.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
type Style = keyof typeof STYLES;

/** Each piece is made printable before it is coloured, so the only escapes in the output are these. */
type Paint = (text: string, style?: Style) => string;

const painter =
  (colour: boolean): Paint =>
  (text, style) =>
    colour && style ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text);

const ACTION_STYLES: Partial<Record<string, Style>> = {
  delete: 'red',
  replace: 'red',
  create: 'green',
  update: 'yellow',
};
const SIGN_STYLES: Partial<Record<string, Style>> = { '+': 'green', '-': 'red', '!': 'yellow', '#': 'dim' };

const placeWords = (location: Finding['location']): string => (location ? ` (${location.file}:${location.line})` : '');

const labelOf = ({ label, addresses }: Row<unknown>): string =>
  label === null && addresses.length > 1
    ? plural(addresses.length, 'resource')
    : (label ?? '') + times(addresses.length);

const indented = (lines: string[]): string[] => lines.map((line) => `          ${line}`);

function changeLines(
  row: Row<ChangeReport>,
  paint: Paint,
  word: string = row.item.action,
  about: string[] = [],
): string[] {
  const { item } = row;
  const flags = [item.object ?? [], flagWords(item).filter((flag) => word !== 'no-op' || flag !== 'imported')].flat();
  const verb = word === 'no-op' ? verbOf(item) : word;
  const head = `  ${paint(verb.padEnd(7), ACTION_STYLES[verb])} ${paint(labelOf(row) + (flags.length > 0 ? ` (${flags.join(', ')})` : ''))}`;
  if (word === 'drift' && item.action === 'delete') about.push('It was deleted.');
  const diff = diffLines(item).map((line) => paint(line, SIGN_STYLES[line.charAt(0)]));
  const members = row.label === null ? [paint(`On ${series(row.addresses)}.`, 'dim')] : [];
  return [head, ...indented([...about.map((line) => paint(line)), ...diff, ...members])];
}

function lossLines(row: LossRow, paint: Paint): string[] {
  const { item } = row;
  const move = moveOf(item);
  const suggestion = move && row.suggestsMove ? [RENAME_WORDS, ...movedBlock(move)] : [];
  const words =
    item.reason === undefined
      ? []
      : [
          lossWords(item, {
            reason: row.isExplained || item.cause !== undefined,
            dependents: item.cause !== undefined,
          }),
        ];
  return changeLines(row, paint, item.action, [
    ...words,
    ...suggestion,
    ...(move?.needs === undefined ? [] : [move.needs]),
  ]);
}

interface Entry {
  plans: string[];
  lines: string[];
}

function entriesOf({ plans }: Report, losses: LossRow[], paint: Paint): Entry[] {
  const rows = (pick: (plan: PlanReport) => ChangeReport[], word?: string): Entry[] =>
    changeRows(plans, pick).map((row) => ({ plans: row.plans, lines: changeLines(row, paint, word) }));
  const ofLoss = (row: LossRow): Entry => ({ plans: row.plans, lines: lossLines(row, paint) });
  const ofCascade = (cascade: Cascade): Entry[] => [
    { plans: cascade.plans, lines: [`  ${paint(cascadeWords(cascade) + placeWords(cascade.cause.location), 'red')}`] },
    ...rowsIn(cascade).map(ofLoss),
  ];
  return [
    ...cascadesIn(losses).flatMap(ofCascade),
    ...losses.filter(({ item }) => !item.cause).map(ofLoss),
    ...(['update', 'create', 'no-op'] as const).flatMap((action) => rows(ofAction(action))),
    ...rows(readsToShow),
    ...rows(({ invocations }) => invocations, 'invoke'),
    ...rows(({ outputs }) => outputs),
    ...rows(({ drift }) => drift, 'drift'),
  ];
}

/** What several plans share comes once, under their names. Each plan then has its counts, and what only it changes. */
function planLines(report: Report, losses: LossRow[], names: PlanNames, paint: Paint): string[] {
  const { plans } = report;
  const entries = groupBy(entriesOf(report, losses, paint), (entry) => entry.plans.join('\n'));
  const linesOf = (own: Entry[] = []): string[] => own.flatMap(({ lines }) => lines);
  const shared = [...entries.values()].filter(([first]) => first.plans.length > 1);
  const shown = plans.filter(
    (plan) => plans.length === 1 || plan.rootDeleted || hasChanges(plan) || plan.drift.length > 0,
  );
  const ofPlan = ({ name, rootDeleted, counts }: PlanReport): string[] => [
    `${paint(name, 'bold')}: ${rootDeleted ? 'The root is deleted' : countWords(counts)}`,
    ...(entries.has(name) ? [...linesOf(entries.get(name)), ''] : []),
  ];
  const lines = [
    ...shared.flatMap((own) => [
      paint(`${capitalised(names.within(own[0].plans).join())}:`, 'bold'),
      ...linesOf(own),
      '',
    ]),
    ...shown.flatMap(ofPlan),
    ...(shown.length < plans.length
      ? [`${plural(plans.length - shown.length, 'plan has', 'plans have')} no changes.`]
      : []),
  ];
  return lines.length === 0 || lines.at(-1) === '' ? lines : [...lines, ''];
}

export function summaryLines(report: Report, colour: boolean, losses = lossRows(report)): string[] {
  const paint = painter(colour);
  const names = planNamesIn(report);
  const { topics, advice } = summaryOf(report, losses);
  const lines = topics.flatMap(({ title, lines: own, rest }) => [
    paint(title, 'bold'),
    ...own.map(({ blocks, fix, words, location, plans }) => {
      const unblocked = fix === undefined ? 'note   ' : paint('warning', 'yellow');
      const mark = blocks ? paint('blocks ', 'red') : unblocked;
      return `  ${mark} ${paint([words + placeWords(location), ...names.within(plans)].join(' '))}`;
    }),
    ...(rest === undefined ? [] : indented([paint(rest)])),
  ]);
  const all = [
    ...lines,
    ...(advice === undefined ? [] : [paint(`What to do: ${advice}`)]),
    ...uncheckedLines(report, names, paint),
  ];
  return all.length > 0 ? [...all, ''] : [];
}

function uncheckedLines(report: Report, names: PlanNames, paint: Paint): string[] {
  const lines = uncheckedRows(report).map(
    ({ words, location, plans }) => `  ${paint([words + placeWords(location), ...names.within(plans)].join(' '))}`,
  );
  return lines.length > 0 ? [paint(UNCHECKED_TITLE, 'bold'), ...lines, paint(remedyWords(report))] : [];
}

function accessLines(report: Report, names: PlanNames, paint: Paint): string[] {
  const lines = accessRows(report).flatMap(({ item, label, plans }) => {
    const where = [item.address + placeWords(item.location), ...names.within(plans)].join(' ');
    return [
      `  ${paint(label.padEnd(7), item.finds ? 'red' : undefined)} ${paint(item.words)}`,
      ...indented([paint(where, 'dim')]),
    ];
  });
  return lines.length > 0 ? [paint('Access', 'bold'), ...lines, ''] : [];
}

function findingLines(row: Row<Finding>, names: PlanNames, paint: Paint): string[] {
  const { rule, severity, status, message, fix, location } = row.item;
  const open = status === 'unknown' ? `${severity} (unknown)` : severity;
  const word = isOpen(row.item) ? open : status;
  const alarm = severity === 'error' ? 'red' : 'yellow';
  const style = isOpen(row.item) ? alarm : 'green';
  const isMixed = row.label === null && row.items.length > 1;
  const where = [...(location && !isMixed ? [`${location.file}:${location.line}`] : []), ...names.within(row.plans)];
  const head = [
    paint(word, style),
    paint(rule, 'bold'),
    paint(labelOf(row)),
    ...where.map((text) => paint(text, 'dim')),
  ];
  const members = isMixed ? row.items.map((each) => `- ${each.address ?? ''}${placeWords(each.location)}`) : [];
  const details = [message, ...members, isOpen(row.item) ? `Fix: ${fix}` : undefined, clearanceWords(row.item)];
  return [
    head.filter(Boolean).join('  '),
    ...details.flatMap((line) => (line === undefined ? [] : `  ${paint(line)}`)),
    '',
  ];
}

function approvalLines(report: Report): string[] {
  const { codes, remaining = 0 } = approvalRequest(report) ?? {};
  if (!codes) return [];
  return [
    ...unapprovableWords(remaining),
    `If this is intended, the approval code${codes.length > 1 ? 's are' : ' is'} ${codes.join(' ')}`,
  ];
}

/** In the comment's order. The verdict also comes last, since on a terminal the end is what stays in view. */
export function renderText(report: Report, colour: boolean): string {
  const paint = painter(colour);
  const { rules } = report;
  const names = planNamesIn(report);
  const idle = rules.filter(({ examined }) => examined === 0).map(({ id }) => id);
  const busy = rules.filter(({ examined }) => examined > 0).map(({ id, examined }) => `${id} ${count(examined)}`);
  const losses = lossRows(report);
  const ofPass = report.unchecked.length > 0 ? 'yellow' : 'green';
  const verdict = paint(`Plan Gate: ${verdictWords(report)}.`, report.verdict === 'pass' ? ofPass : 'red');
  const summary = summaryLines(report, colour, losses);
  const lines = [
    ...(summary.length > 0 ? [verdict, '', ...summary] : []),
    ...gravestFindingRows(report.findings, report).flatMap((row) => findingLines(row, names, paint)),
    ...accessLines(report, names, paint),
    ...planLines(report, losses, names, paint),
    ...(report.noRootChanged ? [changeWords(report), ''] : []),
    ...(report.policies.length > 0 ? [paint(`Policy: ${series(report.policies)}.`, 'dim')] : []),
    ...(busy.length > 0 ? [paint(`Examined: ${busy.join(', ')}.`, 'dim')] : []),
    ...(idle.length > 0 ? [paint(`Nothing to examine: ${series(idle)}.`, 'dim')] : []),
    ...[...(report.error ?? []), ...costWords(report), ...report.notes].map((line) => paint(line)),
    ...report.refusedApprovals.map(({ by, reason }) => paint(`The approval by ${by} does not count: ${reason}.`)),
    ...uncomparedWords(report).map((line) => paint(line)),
    ...approvalLines(report),
    verdict,
  ];
  return `${lines.join('\n')}\n`;
}
