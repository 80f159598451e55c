/** One finding or change, as Markdown. */
import { backticked, series, times } from '../../base/words.js';
import { isOpen, type ChangeReport, type Finding } from '../../report/report.js';
import type { Location } from '../../source/source.js';
import { blastDiagram } from '../diagram.js';
import type { Item } from './fit.js';
import { code, fenced, prose, urlPath } from './gfm.js';
import type { Row } from '../rows.js';
import { clearanceWords, diffLines, flagWords, lossWords, movedBlock } from '../wording.js';

export interface ItemContext {
  /** Whether rows must say which plan they are in. */
  manyPlans: boolean;
  /** The URL under which the repository's files are, at this commit. */
  filesUrl: string | undefined;
}

function place(location: Location | undefined, { filesUrl }: ItemContext): string[] {
  if (!location) return [];
  const label = code(`${location.file}:${location.line}`);
  const linkable = filesUrl !== undefined && !/^(\.\.\/|\/|\w:)/.test(location.file) && location.file.length < 300;
  return [linkable ? `[${label}](${filesUrl}/${urlPath(location.file)}#L${location.line})` : label];
}

const subject = ({ label, addresses }: Row<unknown>): string[] =>
  label === null ? [] : [code(label) + times(addresses.length)];

const inPlan = ({ plan }: Row<unknown>, { manyPlans }: ItemContext): string[] =>
  manyPlans ? [`in ${code(plan)}`] : [];

/** Which instances a folded row stands for, without the part that they share with its label. */
function instances({ label, addresses }: Row<unknown>): string[] {
  if (addresses.length === 1) return [];
  const shared = label?.indexOf('[*]') ?? 0;
  const tail = label?.slice(label.lastIndexOf('[*]') + 3).length ?? 0;
  const keys = addresses.map((address, at) => (at < 8 ? backticked(address.slice(shared, address.length - tail)) : ''));
  return [prose(`Instances: ${series(keys, 'and', 8)}.`)];
}

const MARKS = { error: '❌', warning: '⚠️', unknown: '❓', approved: '✅', waived: '☑️' };

export function findingItem(row: Row<Finding>, context: ItemContext): Item {
  const { rule, status, severity, message, fix, location } = row.item;
  const brief = (): string => {
    const mark = MARKS[status === 'failed' ? severity : status];
    const head = [...subject(row), `**${prose(rule, 100)}**`, ...place(location, context), ...inPlan(row, context)];
    const clearance = clearanceWords(row.item);
    const lines = [
      `${mark} ${head.join(' · ')}`,
      [prose(message), ...instances(row)].join(' '),
      ...(isOpen(row.item) ? [`**Fix:** ${prose(fix)}`] : []),
      ...(clearance === undefined ? [] : [prose(clearance)]),
    ];
    return lines.join('<br>');
  };
  return { brief, weight: row.addresses.length };
}

function headOf(row: Row<ChangeReport>, context: ItemContext): string {
  const flags = flagWords(row.item).map((words) => prose(words));
  return [...subject(row), ...flags, ...place(row.item.location, context), ...inPlan(row, context)].join(' · ');
}

function diffBlock(change: ChangeReport): string[] {
  const lines = diffLines(change);
  return lines.length > 0 ? [fenced('diff', lines)] : [];
}

const LOSSES: Partial<Record<ChangeReport['action'], string>> = {
  delete: '🔴 **Destroy**',
  replace: '🟠 **Replace**',
  forget: '⚪ **Forget**',
};

export function lossItem(row: Row<ChangeReport>, context: ItemContext, withDiagram: boolean): Item {
  const { item } = row;
  const verb = LOSSES[item.action];
  const brief = (): string =>
    verb === undefined
      ? `❓ **Unknown action** ${headOf(row, context)}`
      : `${verb} ${headOf(row, context)}<br>${[prose(lossWords(item)), ...instances(row)].join(' ')}`;
  const detail = (): string =>
    [
      ...(item.renamedTo === undefined
        ? []
        : [
            'This looks like a rename. To keep the resource, add this to the root module:',
            fenced('hcl', movedBlock(item.address, item.renamedTo)),
          ]),
      ...diffBlock(item),
      ...(withDiagram ? [fenced('mermaid', blastDiagram(row.label ?? '', item))] : []),
    ].join('\n\n');
  return { brief, detail, weight: row.addresses.length };
}

export function diffItem(row: Row<ChangeReport>, context: ItemContext): Item {
  const gone = row.item.action === 'delete' && !row.item.diff ? ' · deleted' : '';
  return {
    brief: () => headOf(row, context) + gone,
    detail: () => diffBlock(row.item).join(''),
    weight: row.addresses.length,
  };
}

export const listItem = (row: Row<ChangeReport>, context: ItemContext): Item => ({
  brief: () => `- ${headOf(row, context)}`,
  weight: row.addresses.length,
});
