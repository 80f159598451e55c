/** What a reviewer reads first: is data lost, who gains access, does a service stop, and what is to be done? */
import { groupBy, memoize, sum } from '../../base/collections.js';
import { backticked, capitalised, count, plural, series, times } from '../../base/words.js';
import { destroysObject } from '../../change/contract/contract.js';
import { EXAMPLE_OPENING } from '../../impact/access/model/differences.js';
import type { Location } from '../../terraform/hcl/file.js';
import { blocks, isOpen, type ChangeReport, type Finding, type Report } from '../model/report.js';
import { cascadesIn, cascadeWords, rowsIn, sizeOf, type Cascade } from './cascades.js';
import { gravityOf, nounOf, stakeOf } from './gravity.js';
import { findingRows, type LossRow, type Row } from './rows.js';

const TITLES = { data: 'Data', access: 'Access', service: 'Service', rules: 'Other rules' };
type Topic = keyof typeof TITLES;

const MOST_LINES = 3;
const ACCESS_EXAMPLE = new RegExp(`${EXAMPLE_OPENING}.*`);

export interface Consequence {
  topic: Topic;
  blocks: boolean;
  gravity: number;
  words: string;
  /** What it is called in the line that sums up the rest. */
  label: string;
  size: number;
  /** Undefined for a loss that no open finding is about. */
  fix: string | undefined;
  /** Its fix is about a cause, and not about what the label names. */
  isCascade?: true;
  location: Location | undefined;
  plans: string[];
}

export interface Summary {
  /** Those that block come first. `rest` is a sentence about the lines that are left out. */
  topics: { title: string; lines: Consequence[]; rest: string | undefined }[];
  /** The fix for the gravest line. */
  advice: string | undefined;
}

const gravestFirst = (left: Consequence, right: Consequence): number =>
  Number(right.blocks) - Number(left.blocks) || right.gravity - left.gravity;

function labelOf({ label, addresses }: Row<unknown>): string {
  if (label !== null) return backticked(label) + times(addresses.length);
  return addresses[0] === '' ? '' : series(addresses.map(backticked), 'and', 3);
}

/** "Will be replaced" follows its subject, and any other message follows a colon. */
function sentenceAbout(subject: string, message: string): string {
  if (subject === '') return message;
  return message.startsWith('Will ') ? `${subject} w${message.slice(1)}` : `${subject}: ${message}`;
}

function ofFinding(row: Row<Finding>, change: ChangeReport | undefined, report: Report): Consequence {
  const { item, plans, addresses } = row;
  const label = labelOf(row);
  const noun = addresses.length === 1 ? nounOf(change?.holds) : undefined;
  const subject = noun
    ? `${capitalised(noun)} ${label}`
    : `${row.label === null && addresses.length > 1 ? 'Each of ' : ''}${label}`;
  const renamed = change?.renamedTo === undefined ? '' : ' It looks like a rename.';
  const words =
    item.stake === 'access' ? item.message.replace(ACCESS_EXAMPLE, '') : sentenceAbout(subject, item.message + renamed);
  const topic = item.stake ?? 'rules';
  return {
    topic: topic === 'data' && change && destroysObject(change) ? stakeOf(change.holds) : topic,
    blocks: blocks(item, report.failOn),
    gravity: gravityOf(change),
    words,
    label,
    size: addresses.length,
    fix: item.fix,
    location: row.label === null ? undefined : item.location,
    plans,
  };
}

const ofLoss = (row: LossRow): Consequence => ({
  topic: stakeOf(row.item.holds),
  blocks: false,
  gravity: gravityOf(row.item),
  words:
    `${capitalised(nounOf(row.item.holds) ?? '')} ${labelOf(row)} will be ${row.item.reason ?? 'destroyed'}.`.trim(),
  label: labelOf(row),
  size: row.addresses.length,
  fix: undefined,
  location: row.item.location,
  plans: row.plans,
});

const keysOf = ({ plans, addresses }: Row<unknown>): string[] =>
  plans.flatMap((plan) => addresses.map((address) => `${plan} ${address}`));

/** The cause speaks for all that it replaces, in the place of the gravest of them. */
function ofCascade(cascade: Cascade, gravest: Consequence): Consequence {
  const { cause, plans } = cascade;
  const size = sizeOf(rowsIn(cascade));
  return { ...gravest, words: cascadeWords(cascade), location: cause.location, plans, size, isCascade: true };
}

function restWords(rest: Consequence[]): string | undefined {
  if (rest.length === 0) return undefined;
  const named = rest.slice(0, MOST_LINES).filter(({ label }) => label !== '');
  const others = sum(rest, ({ size }) => size) - sum(named, ({ size }) => size);
  if (named.length === 0) return `And ${plural(others, 'more finding')}.`;
  return `More below, on ${series([...named.map(({ label }) => label), ...(others > 0 ? [`${count(others)} more`] : [])])}.`;
}

function consequencesIn(report: Report, losses: LossRow[]): Consequence[] {
  const changes = new Map<string, ChangeReport>(
    report.plans.flatMap(({ name, changes: own, drift }) =>
      [...drift, ...own].map((change) => [`${name} ${change.address}`, change] as const),
    ),
  );
  const telling = report.findings.filter((each) => isOpen(each) && (each.stake ?? blocks(each, report.failOn)));
  const byFindings = findingRows(telling).map((row) => {
    const keys = keysOf(row);
    return { keys, line: ofFinding(row, changes.get(keys[0] ?? ''), report) };
  });
  const byLosses = losses
    .filter(({ item }) => item.holds !== undefined && destroysObject(item))
    .map((row) => ({ keys: keysOf(row), line: ofLoss(row) }));
  const candidates = [...byFindings, ...byLosses].sort((left, right) => gravestFirst(left.line, right.line));

  const cascadeOf = new Map(
    cascadesIn(losses).flatMap((cascade) =>
      rowsIn(cascade).flatMap((row) => keysOf(row).map((key) => [key, cascade] as const)),
    ),
  );
  const isApart = ({ topic, label }: Consequence): boolean => topic === 'access' || topic === 'rules' || label === '';
  const linked = candidates.map(({ keys, line }) => ({
    keys,
    line,
    cascade: isApart(line) ? undefined : cascadeOf.get(keys[0] ?? ''),
  }));
  const losingData = new Set(linked.filter(({ line }) => line.topic === 'data').map(({ cascade }) => cascade));

  // Under Data and under Service, a resource or a cascade gets one line, for its gravest finding.
  const toldByTopic = memoize<Topic, Set<string | Cascade>>(() => new Set());
  return linked.flatMap(({ keys, line, cascade }): Consequence[] => {
    const told = toldByTopic(line.topic);
    const subjects = cascade ? [cascade] : keys.map((key) => (isApart(line) ? `${key} ${line.words}` : key));
    if (subjects.every((subject) => told.has(subject))) return [];

    for (const subject of subjects) told.add(subject);
    // A cause is told once. If it loses data, it is told there, even when that loss is approved or waived.
    const tellsCause = cascade && line.topic === (losingData.has(cascade) ? 'data' : 'service');
    return [tellsCause ? ofCascade(cascade, line) : line];
  });
}

export function summaryOf(report: Report, losses: LossRow[]): Summary {
  const all = consequencesIn(report, losses);
  const byTopic = groupBy(all, ({ topic }) => topic);
  const topics = (Object.keys(TITLES) as Topic[])
    .map((topic) => ({ title: TITLES[topic], lines: byTopic.get(topic) ?? [] }))
    .filter(({ lines }) => lines.length > 0)
    .sort((left, right) => Number(right.lines[0]?.blocks) - Number(left.lines[0]?.blocks));
  const gravest = topics[0]?.lines[0];
  const rivals = all.filter(
    (line) => line.blocks === gravest?.blocks && line.fix !== gravest.fix && line.label !== gravest.label,
  );
  const isOneOfMany = rivals.length > 0 && gravest?.label !== '' && !gravest?.isCascade;
  return {
    topics: topics.map(({ title, lines }) => ({
      title,
      lines: lines.slice(0, MOST_LINES),
      rest: restWords(lines.slice(MOST_LINES)),
    })),
    advice: gravest?.fix ? `${isOneOfMany ? `First, for ${gravest.label}: ` : ''}${gravest.fix}` : undefined,
  };
}
