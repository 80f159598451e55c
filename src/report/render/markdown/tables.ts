/** The table of plans, and the Access table. */
import { groupBy } from '../../../base/collections.js';
import { count, plural, series } from '../../../base/words.js';
import { blocks, hasChanges, isOpen, type Finding, type PlanReport, type Report } from '../../model/report.js';
import { accessRows } from '../access-rows.js';
import { countWords } from '../wording.js';
import type { Section } from './fit.js';
import { code, collapsed, inCell, prose } from './gfm.js';
import { inPlan, place, type ItemContext } from './items.js';
import { line, MOST_IN_VIEW, RANK } from './section.js';

/** Shows the first `inView` rows. `summaryOf` names the rest, which are folded. */
function foldedTable(head: string[], rows: string[], inView: number, summaryOf: (amount: number) => string): string {
  const table = (own: string[]): string => [...head, ...own].join('\n');
  const rest = rows.slice(inView);
  const folded = rest.length > 0 ? [collapsed(summaryOf(rest.length), table(rest))] : [];
  return [table(rows.slice(0, inView)), ...folded].join('\n\n');
}

export function planSection({ plans, findings, unchecked, failOn }: Report, { planNames }: ItemContext): Section {
  const byPlan = groupBy(findings.filter(isOpen), ({ plan }) => plan);
  const uncheckedByPlan = groupBy(unchecked, ({ plan }) => plan);
  const rows = plans.map((plan) => {
    const open: Finding[] = byPlan.get(plan.name) ?? [];
    const blocking = open.filter((finding) => blocks(finding, failOn)).length;
    return { plan, blocking, others: open.length - blocking };
  });
  const isQuiet = ({ plan, blocking, others }: (typeof rows)[number]): boolean =>
    !hasChanges(plan) && blocking + others === 0;
  const losses = ({ counts }: PlanReport): number => counts.delete + counts.replace;
  const items = rows
    .filter((row) => plans.length > 1 && !isQuiet(row))
    .sort(
      (left, right) => Math.sign(right.blocking) - Math.sign(left.blocking) || losses(right.plan) - losses(left.plan),
    )
    .map(({ plan, blocking, others }) => {
      const doubts = uncheckedByPlan.get(plan.name)?.length ?? 0;
      const unblocked = others > 0 ? [`⚠️ ${plural(others, 'warning')}`] : [];
      const marks = [
        ...(blocking > 0 ? [`❌ ${count(blocking)} blocking`] : unblocked),
        ...(doubts > 0 ? [`❓ ${count(doubts)} not checked`] : []),
      ];
      const result = marks.join(', ') || '✅ passed';
      return line(
        `| ${inCell(code(planNames.short(plan.name)))} | ${result.replaceAll(' ', '\u00a0')} | ${plan.rootDeleted ? '**The root is deleted**' : countWords(plan.counts, (words) => `**${words}**`)} |`,
      );
    });
  const head = ['| Plan | Result | Changes |', '| --- | --- | --- |'];
  const frame = (texts: string[]): string =>
    foldedTable(head, texts, texts.length <= 20 ? texts.length : 15, (amount) => plural(amount, 'more plan'));
  return {
    items,
    frame,
    noun: (amount) => plural(amount, 'row of the plan table', 'rows of the plan table'),
    rank: RANK.plans,
    share: 0.5,
  };
}

export function unchangedSection({ plans, findings }: Report, { planNames }: ItemContext): Section {
  const flagged = new Set(findings.filter(isOpen).map(({ plan }) => plan));
  const quiet = plans.filter((plan) => plans.length > 1 && !hasChanges(plan) && !flagged.has(plan.name));
  const text = `${plural(quiet.length, 'plan has', 'plans have')} no changes: ${series(
    quiet.map(({ name }) => code(planNames.short(name), 100)),
    'and',
    5,
  )}.`;
  return {
    items: quiet.length > 0 ? [line(text)] : [],
    frame: (texts) => texts.join(''),
    noun: () => 'the unchanged plans',
    rank: RANK.plans,
  };
}

const ACCESS_MARKS = { gain: '➕', loss: '➖', unknown: '❓' };

export function accessSection(report: Report, context: ItemContext): Section {
  const items = accessRows(report).map(({ item, label, plans }) => {
    const mark = item.finds ? `🔓\u00a0**${label}**` : ACCESS_MARKS[item.kind];
    const where = [code(item.address, 200), ...place(item.location, context), ...inPlan({ plans }, context)].join(
      '<br>',
    );
    return line(`| ${[mark, prose(item.words, 600), where].map(inCell).join(' | ')} |`);
  });
  const head = ['| | Who gains or loses what | Where |', '| --- | --- | --- |'];
  const frame = (texts: string[]): string => {
    const inView = texts.length <= MOST_IN_VIEW + 2 ? texts.length : MOST_IN_VIEW;
    return `### Access\n\n${foldedTable(head, texts, inView, (amount) => `${count(amount)} more`)}`;
  };
  return {
    items,
    frame,
    noun: (amount) => plural(amount, 'row of the Access table', 'rows of the Access table'),
    rank: RANK.warnings,
    share: 0.4,
  };
}
