/** One finding or change, as Markdown. */
import { sum } from '../../../base/collections.js';
import { capitalised, count, plural, series, times } from '../../../base/words.js';
import { isOpen, type ChangeReport, type Finding } from '../../model/report.js';
import type { Location } from '../../../terraform/hcl/file.js';
import { sizeOf, type Cascade } from '../cascades.js';
import { blastDiagram } from '../diagram.js';
import { diffLines } from '../diff-lines.js';
import type { PlanNames } from '../plan-names.js';
import { moveOf, weightOf, type LossRow, type Row } from '../rows.js';
import { clearanceWords, fedWords, flagWords, lossWords, movedBlock, RENAME_WORDS } from '../wording.js';
import type { Detail, Item } from './fit.js';
import { code, collapsed, fenced, prose, urlPath } from './gfm.js';

/** How many of a folded row's addresses are in view. */
const MOST_NAMED = 8;
const MOST_UNFOLDED = 40;

export interface ItemContext {
  planNames: PlanNames;
  /** The URL under which the repository's files are, at this commit. */
  filesUrl: string | undefined;
  repositoryUrl: string | undefined;
}

export function place(location: Location | undefined, { filesUrl }: ItemContext): string[] {
  if (!location) return [];
  const label = code(`${location.file}:${location.line}`);
  const linkable = filesUrl !== undefined && !/^(\.\.\/|\/|\w:)/.test(location.file) && location.file.length < 300;
  return [linkable ? `[${label}](${filesUrl}/${urlPath(location.file)}#L${location.line})` : label];
}

const subject = ({ label, addresses }: Row<unknown>): string[] =>
  label === null ? [] : [code(label) + times(addresses.length)];

export const inPlan = ({ plans }: { plans: string[] }, { planNames }: ItemContext): string[] =>
  planNames.within(plans).map((words) => prose(words));

/** Which resources a folded row stands for, without the part that they share with its label. */
function instances(
  { label, addresses, items }: Row<{ location?: Location | undefined }>,
  context: ItemContext,
): string[] {
  if (addresses.length === 1) return [];
  const shared = label?.indexOf('[*]') ?? 0;
  const tail = label?.slice(label.lastIndexOf('[*]') + 3).length ?? 0;
  const names = addresses.map((address, at) => {
    if (at >= MOST_NAMED) return '';
    if (label !== null) return code(address.slice(shared, address.length - tail));
    return [code(address), ...place(items[at]?.location, context).map((link) => `(${link})`)].join(' ');
  });
  return [`${label === null ? 'On' : 'Instances:'} ${series(names, 'and', MOST_NAMED)}.`];
}

const more = (leftOut: number, prefix: string): string[] =>
  leftOut > 0 ? [`${prefix}${plural(leftOut, 'more line')} left out`] : [];

function otherAddresses({ addresses }: Row<unknown>): Detail | undefined {
  const rest = addresses.slice(MOST_NAMED);
  if (rest.length === 0) return undefined;
  return {
    lines: rest.map((address) => code(address)),
    wrap: (lines, leftOut) =>
      rest.length <= MOST_UNFOLDED
        ? `The other ${count(rest.length)}: ${[...lines, ...more(leftOut, '')].join(', ')}.`
        : collapsed(`The other ${count(rest.length)}`, [...lines, ...more(leftOut, '')].join(', ')),
  };
}

const pullLinks = ({ pullRequests = [] }: Finding, { repositoryUrl }: ItemContext): string[] =>
  repositoryUrl === undefined
    ? []
    : pullRequests.slice(0, MOST_NAMED).map((number) => `[#${number}](${repositoryUrl}/pull/${number})`);

const MARKS = { error: '❌', warning: '⚠️', unknown: '❓', approved: '✅', waived: '☑️' };

export function findingItem(row: Row<Finding>, context: ItemContext): Item {
  const { rule, status, severity, message, fix, location } = row.item;
  const brief = (): string => {
    const mark = MARKS[status === 'failed' ? severity : status];
    const isMixed = row.label === null && row.addresses.length > 1;
    const [who, where] = isMixed
      ? [[plural(row.addresses.length, 'resource')], []]
      : [subject(row), place(location, context)];
    const head = [
      ...who,
      `**${prose(rule, 100)}**`,
      ...where,
      ...inPlan(row, context),
      ...pullLinks(row.item, context),
    ];
    const clearance = clearanceWords(row.item);
    const lines = [
      `${mark} ${head.join(' · ')}`,
      prose(message),
      ...instances(row, context),
      ...(isOpen(row.item) ? [`**Fix:** ${prose(fix)}`] : []),
      ...(clearance === undefined ? [] : [prose(clearance)]),
    ];
    return lines.join('<br>');
  };
  return { brief, detail: () => otherAddresses(row), weight: weightOf(row) };
}

function headOf(row: Row<ChangeReport>, context: ItemContext, withObject = false): string {
  const { object, location } = row.item;
  const flags = [...(withObject && object !== undefined ? [object] : []), ...flagWords(row.item)].map((words) =>
    prose(words),
  );
  if (row.label === null)
    return [
      `**The same change to ${plural(row.addresses.length, 'resource')}**`,
      ...flags,
      ...inPlan(row, context),
    ].join(' · ');
  return [...subject(row), ...flags, ...place(location, context), ...inPlan(row, context)].join(' · ');
}

const diffBlock = (lines: string[], leftOut: number): string[] =>
  lines.length > 0 ? [fenced('diff', [...lines, ...more(leftOut, '# ')])] : [];

const LOSSES: Partial<Record<ChangeReport['action'], string>> = {
  delete: '🔴 **Destroy**',
  replace: '🟠 **Replace**',
  forget: '⚪ **Forget**',
};

function lossBrief(row: LossRow, context: ItemContext, said: Parameters<typeof lossWords>[1]): string {
  const isLeft = row.item.action === 'delete' && row.item.leftInPlace !== undefined;
  const verb = isLeft ? '⚪ **Leave in place**' : LOSSES[row.item.action];
  const move = moveOf(row.item);
  if (verb === undefined) return `❓ **Unknown action** ${headOf(row, context)}`;
  const words = [prose(lossWords(row.item, said)), ...instances(row, context)];
  const suggestion = move && row.suggestsMove ? [RENAME_WORDS, fenced('hcl', movedBlock(move))] : [];
  const covered = move && !row.suggestsMove ? ['The `moved` block above covers it.'] : [];
  const needs = move?.needs === undefined ? [] : [prose(move.needs)];
  return [`${verb} ${headOf(row, context, true)}<br>${[...words, ...covered].join(' ')}`, ...suggestion, ...needs].join(
    '\n\n',
  );
}

export function lossItem(row: LossRow, context: ItemContext, withDiagram: boolean): Item {
  const { item } = row;
  const detail = (): Detail | undefined => {
    // A delete's values are further down, where they push nothing out of view.
    const lines = item.action === 'delete' ? [] : diffLines(item);
    const diagram = withDiagram ? [fenced('mermaid', blastDiagram(row.label ?? '', item))] : [];
    if (lines.length + diagram.length === 0) return undefined;
    return {
      lines,
      wrap: (shown, leftOut) => [...diffBlock(shown, leftOut), ...(leftOut > 0 ? [] : diagram)].join('\n\n'),
    };
  };
  const brief = (): string =>
    lossBrief(row, context, { reason: row.isExplained, dependents: withDiagram || item.cause !== undefined });
  return { brief, detail, weight: weightOf(row) };
}

/** What a cause replaces besides its own resource: a list, with the diffs folded under it. */
export function followersItem({ cause, root, followers }: Cascade, context: ItemContext): Item {
  const size = sizeOf(followers);
  const brief = (): string => {
    const origin = prose(capitalised(cause.words));
    const listed = followers
      .slice(0, MOST_NAMED)
      .map(
        (row) =>
          `- ${[headOf(row, context, row.danger > 0), ...fedWords(row.item).map((words) => prose(words))].join('<br>')}`,
      );
    const rest = sizeOf(followers.slice(MOST_NAMED));
    const title = `🟠 ${origin} ${root ? 'also replaces' : 'replaces'} ${plural(size, 'resource')}:`;
    return [title, '', ...listed, ...(rest > 0 ? [`- and ${count(rest)} more, among the diffs below`] : [])].join('\n');
  };
  const detail = (): Detail => ({
    lines: followers.flatMap(({ item, label, addresses }) => {
      const why = item.diff?.some((line) => line.forcesReplacement) ? [] : [`# ${item.reason ?? ''}`];
      const order = item.createFirst ? ' (the new one is created first)' : '';
      return [`@@ ${label ?? ''}${times(addresses.length)}${order} @@`, ...why, ...diffLines(item)];
    }),
    wrap: (lines, leftOut) => collapsed('Their diffs', diffBlock(lines, leftOut).join('')),
  });
  return { brief, detail, weight: sum(followers, weightOf) };
}

export function diffItem(row: Row<ChangeReport>, context: ItemContext, gone = ''): Item {
  const detail = (): Detail | undefined => {
    const lines = diffLines(row.item);
    const others = row.label === null ? otherAddresses(row) : undefined;
    if (!others)
      return lines.length > 0 ? { lines, wrap: (shown, leftOut) => diffBlock(shown, leftOut).join('') } : undefined;
    // The diff comes first, so that it is the addresses that give way when space runs out.
    const wrap = (shown: string[]): string => {
      const [own, addresses] = [shown.slice(0, lines.length), shown.slice(lines.length)];
      return [
        ...diffBlock(own, lines.length - own.length),
        others.wrap(addresses, others.lines.length - addresses.length),
      ].join('\n\n');
    };
    return { lines: [...lines, ...others.lines], wrap };
  };
  const brief = (): string =>
    [headOf(row, context, row.item.action !== 'delete') + gone, ...instances(row, context)].join('<br>');
  return { brief, detail, weight: weightOf(row) };
}

export const listItem = (row: Row<ChangeReport>, context: ItemContext): Item => ({
  brief: () => `- ${headOf(row, context, true)}`,
  weight: weightOf(row),
});
