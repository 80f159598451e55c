import { sum } from '../../../base/collections.js';
import { backticked, count, series } from '../../../base/words.js';
import type { Report } from '../../model/report.js';
import { planNamesIn } from '../plan-names.js';
import { lossRows, type LossRow } from '../rows.js';
import { summaryOf, type Consequence, type Summary } from '../summary.js';
import { remedyWords, UNCHECKED_TITLE, uncheckedRows } from '../unchecked-rows.js';
import { changeWords, costWords, NEW_APPROVAL_WORDS, verdictWords } from '../wording.js';
import { fit } from './fit.js';
import { code, prose } from './gfm.js';
import { inPlan, place, type ItemContext } from './items.js';
import { sectionsOf } from './sections.js';

export interface Medium {
  limit: number;
  sizeOf: (text: string) => number;
  /** Where the reader finds what did not fit. */
  elsewhere: string;
}

/** GitHub counts a comment in characters and in bytes; 65,536 UTF-16 units satisfies both. The rest is for the marker. */
export const COMMENT: Medium = {
  limit: 65_000,
  sizeOf: (text) => text.length,
  elsewhere: 'the job summary, or `report.html` and `report.json` for the whole',
};
export const SUMMARY: Medium = {
  limit: 1_040_000,
  sizeOf: (text) => Buffer.byteLength(text),
  elsewhere: '`report.html` or `report.json`',
};

/** What the action knows about its run. */
export interface RunLinks {
  commit: string;
  commitUrl: string;
  filesUrl: string;
  repositoryUrl: string;
  runUrl: string;
  /** The stored `report.html`. */
  pageUrl?: string | undefined;
  /** The run's `id`, or else its matrix values: what tells comments apart. */
  id: string | undefined;
  /** "Workflow / job". */
  job: string;
  /** The paths that the step was given. */
  plans: string[];
}

const NOTICE_ALLOWANCE = 1500;

const alert = (kind: string, lines: string[]): string[] =>
  lines.length > 0 ? [`> [!${kind}]\n${lines.map((line) => `> ${line}`).join('\n>\n')}`] : [];

function firstOf(lines: string[], most: number): string[] {
  const shown = lines.slice(0, most).map((line) => prose(line, 600));
  return lines.length > most ? [...shown, `And ${count(lines.length - most)} more.`] : shown;
}

function summaryLines({ topics, advice }: Summary, context: ItemContext): string[] {
  const itemOf = (line: Consequence): string => {
    const parts = [prose(line.words, 500), ...place(line.location, context), ...inPlan(line, context)];
    const unblocked = line.fix === undefined ? 'ℹ️' : '⚠️';
    return `- ${line.blocks ? '❌' : unblocked} ${parts.join(' · ')}`;
  };
  const lists = topics.map(({ title, lines, rest }) =>
    [`**${title}**`, ...lines.map(itemOf), ...(rest === undefined ? [] : [`- ${prose(rest, 500)}`])].join('\n> '),
  );
  return advice === undefined ? lists : [...lists, `**What to do:** ${prose(advice, 900)}`];
}

const MOST_UNCHECKED = 5;

function uncheckedLines(report: Report, context: ItemContext): string[] {
  const rows = uncheckedRows(report);
  if (rows.length === 0) return [];
  const items = rows
    .slice(0, MOST_UNCHECKED)
    .map(
      (row) => `- ❓ ${[prose(row.words, 500), ...place(row.location, context), ...inPlan(row, context)].join(' · ')}`,
    );
  const more = sum(rows.slice(MOST_UNCHECKED), ({ size }) => size);
  const rest = more > 0 ? [`- And ${count(more)} more, which the page and the JSON report list.`] : [];
  return [[`**${UNCHECKED_TITLE}**`, ...items, ...rest].join('\n> '), prose(remedyWords(report), 900)];
}

function headOf(report: Report, losses: LossRow[], context: ItemContext, id: string | undefined): string[] {
  const ofPass = report.unchecked.length > 0 ? '❓' : '✅';
  const mark = report.verdict === 'pass' ? ofPass : '❌';
  const title = `## ${mark} Plan Gate${id === undefined ? '' : ` (${code(id, 100)})`}: ${verdictWords(report)}`;
  if (report.error)
    return [
      title,
      ...alert('CAUTION', firstOf(report.error, 10)),
      'Nothing has passed. Mend the cause and run the check again.',
    ];
  const counts = changeWords(report, (words) => `**${words}**`);
  return [
    title,
    [
      counts,
      ...costWords(report)
        .slice(0, 3)
        .map((words) => prose(words)),
    ].join(' '),
    ...alert('IMPORTANT', report.needsNewApproval ? [NEW_APPROVAL_WORDS] : []),
    ...alert(report.verdict === 'fail' ? 'CAUTION' : 'WARNING', [
      ...summaryLines(summaryOf(report, losses), context),
      ...uncheckedLines(report, context),
    ]),
    ...alert('NOTE', firstOf(report.notes, 5)),
  ];
}

function runWords({ plans }: Report, links: RunLinks): string[] {
  const names = plans.length > 0 ? plans.map(({ name }) => name) : links.plans;
  const shown = series(
    names.map((name) => code(name, 100)),
    'and',
    3,
  );
  return [
    ...(names.length > 0 ? [`${names.length > 1 ? 'Plans' : 'Plan'} ${shown}`] : []),
    `Job ${code(links.job, 200)}`,
    `Commit [${code(links.commit.slice(0, 7))}](${links.commitUrl})`,
    ...(links.pageUrl === undefined ? [] : [`[Full review](${links.pageUrl})`]),
    `[Run](${links.runUrl})`,
  ];
}

function footerOf(report: Report, links: RunLinks | undefined): string[] {
  const { policies } = report;
  const run = links ? runWords(report, links) : [];
  const policy = policies.length > 0 ? [prose(`Policy ${series(policies.map(backticked), 'and', 3)}`, 600)] : [];
  return run.length + policy.length > 0 ? [`<sub>${[...run, ...policy].join(' · ')}</sub>`] : [];
}

export function renderMarkdown(
  report: Report,
  { limit, sizeOf: measure, elsewhere }: Medium,
  links?: RunLinks,
): string {
  const losses = lossRows(report);
  const context = {
    planNames: planNamesIn(report),
    filesUrl: links?.filesUrl,
    repositoryUrl: links?.repositoryUrl,
  };
  const head = headOf(report, losses, context, links?.id);
  const footer = footerOf(report, links);
  const room = limit - measure([...head, ...footer].join('\n\n')) - NOTICE_ALLOWANCE;
  const { texts, omitted } = fit(sectionsOf(report, losses, context), room, measure);
  // At the top, where it cannot be overlooked.
  const notice = alert(
    'IMPORTANT',
    omitted.length > 0
      ? [
          `Too long to show whole. Left out: ${series(omitted)}. See ${links?.pageUrl === undefined ? elsewhere : `[the full review](${links.pageUrl})`}.`,
        ]
      : [],
  );
  return `${[...head, ...notice, ...texts, ...footer].join('\n\n')}\n`;
}
