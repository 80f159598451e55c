/** The comment's lists of findings and changes, and the order of all its sections. */
import { groupBy, memoize, sum, unique } from '../../../base/collections.js';
import { count, plural, series } from '../../../base/words.js';
import { REVIEWED_PLAN } from '../../../rules/policy/rule.js';
import { parseAddress } from '../../../terraform/plan/address.js';
import { isOpen, type ChangeReport, type Finding, type Report } from '../../model/report.js';
import { cascadesIn, rowsIn, type Cascade } from '../cascades.js';
import { changeRows, gravestFindingRows, ofAction, readsToShow, weightOf, type LossRow, type Row } from '../rows.js';
import { openFindings } from '../wording.js';
import { approvalSection } from './approval.js';
import type { Item, Section } from './fit.js';
import { code, collapsed } from './gfm.js';
import { diffItem, findingItem, followersItem, listItem, lossItem, type ItemContext } from './items.js';
import { line, MOST_IN_VIEW, RANK } from './section.js';
import { accessSection, planSection, unchangedSection } from './tables.js';

const MOST_DIAGRAMS = 3;

/** "286 `aws_db_instance` and 3 `aws_vpc`", most first. */
function tally<T>(rows: Row<T>[], nameOf: (row: Row<T>) => string): string {
  const totals = [...groupBy(rows, nameOf)].map(([name, each]) => ({
    name,
    total: sum(each, weightOf),
  }));
  totals.sort((left, right) => right.total - left.total);
  return series(
    totals.map(({ name, total }) => `${count(total)} ${code(name, 80)}`),
    'and',
    8,
  );
}

const typeOf = ({ item }: Row<ChangeReport>): string => parseAddress(item.address)?.type ?? item.address;

/** A long list gets a line that sums it up, and shows only its start. */
function headed(title: string, length: number, overview: () => string): Section['frame'] {
  if (length <= MOST_IN_VIEW + 2) return (texts) => [`### ${title}`, ...texts].join('\n\n');
  return (texts) => {
    const rest = texts.slice(MOST_IN_VIEW);
    const more = rest.length > 0 ? [collapsed(`${count(rest.length)} more`, rest.join('\n\n'))] : [];
    return [`### ${title}`, overview(), ...texts.slice(0, MOST_IN_VIEW), ...more].join('\n\n');
  };
}

function ruleSection({ rules }: Report): Section {
  const idle = rules.filter(({ examined }) => examined === 0).length;
  const summary = `${plural(rules.length, 'rule')} ran${idle > 0 ? `; ${count(idle)} had nothing to examine` : ''}`;
  return {
    items: rules.map(({ id, examined }) => line(`${code(id)}\u00a0${count(examined)}`)),
    frame: (texts) => collapsed(summary, `How much each examined: ${texts.join(', ')}.`),
    noun: () => 'the list of rules',
    rank: RANK.rules,
    isMinor: true,
  };
}

function lossSection(losses: LossRow[], context: ItemContext): Section {
  const cascades = cascadesIn(losses);
  const single = losses.filter(({ item }) => !item.cause);
  const isWorthDrawing = ({ item, danger }: LossRow): boolean =>
    Boolean(item.blastRadius) && (danger > 0 || (item.dependents ?? 0) >= 5);
  const roots = cascades.flatMap(({ root }) => root ?? []);
  const drawn = [...roots, ...single].filter(isWorthDrawing).slice(0, MOST_DIAGRAMS);
  const itemOf = (row: LossRow): Item => lossItem(row, context, drawn.includes(row));
  const itemsOf = memoize((cascade: Cascade): Item[] => [
    ...(cascade.root ? [itemOf(cascade.root)] : []),
    followersItem(cascade, context),
  ]);
  // A cascade stands where the gravest of its resources would.
  const cascadeOf = new Map(cascades.flatMap((cascade) => rowsIn(cascade).map((row) => [row, cascade])));
  const items = unique(
    losses.flatMap((row) => {
      const cascade = cascadeOf.get(row);
      return cascade ? itemsOf(cascade) : itemOf(row);
    }),
  );
  const title = losses.every(({ item }) => item.action === 'forget') ? 'What is forgotten' : 'What is destroyed';
  return {
    items,
    frame: headed(title, items.length, () => `By type: ${tally(losses, typeOf)}.`),
    noun: (amount) => plural(amount, 'delete or replacement', 'deletes or replacements'),
    rank: RANK.losses,
    share: 1,
  };
}

/** In the order in which they are read. */
export function sectionsOf(report: Report, losses: LossRow[], context: ItemContext): Section[] {
  const { plans, failOn } = report;
  const findings = (title: string, noun: string, list: Finding[], rank: number, share?: number): Section => {
    const rows = gravestFindingRows(list, report);
    const frame = headed(title, rows.length, () => `By rule: ${tally(rows, ({ item }) => item.rule)}.`);
    return {
      items: rows.map((row) => findingItem(row, context)),
      frame,
      noun: (amount) => plural(amount, noun),
      rank,
      share,
    };
  };
  const changes = (words: string, rows: Row<ChangeReport>[], toItem: typeof listItem, rank = RANK.others): Section => {
    const items = rows.map((row) => toItem(row, context));
    const summary = `<b>${count(sum(items, ({ weight }) => weight))} ${words}</b>`;
    const frame = (texts: string[]): string =>
      collapsed(summary, texts.join(toItem === listItem ? '\n' : '\n\n'), texts.length <= 5 && rank < RANK.creates);
    const heading = losses.length > 0 ? '### Other changes' : '### Changes';
    return { items, frame, heading, noun: (amount) => `${count(amount)} ${words}`, rank, isMinor: rank > RANK.updates };
  };
  const driftItem: typeof listItem = (row) => diffItem(row, context, row.item.action === 'delete' ? ' · deleted' : '');
  const counted = (one: string, many: string, rows: Row<ChangeReport>[]): string =>
    sum(rows, weightOf) === 1 ? one : many;
  const deleted = losses.filter(({ item }) => item.action === 'delete' && item.diff?.length);
  const reads = changeRows(plans, readsToShow);
  const outputs = changeRows(plans, (plan) => plan.outputs);
  const invocations = changeRows(plans, (plan) => plan.invocations);
  const errors = openFindings(report, 'error');
  const isSinceApproval = ({ rule }: Finding): boolean => report.needsNewApproval === true && rule === REVIEWED_PLAN;
  const warningsBlock = failOn === 'warning';
  return [
    planSection(report, context),
    unchangedSection(report, context),
    findings(
      'Changed since the approval',
      'change since the approval',
      errors.filter(isSinceApproval),
      RANK.violations,
      0.4,
    ),
    findings(
      'Violations',
      'violation',
      errors.filter((each) => !isSinceApproval(each)),
      RANK.violations,
      0.55,
    ),
    findings(
      'Warnings',
      'warning',
      openFindings(report, 'warning'),
      warningsBlock ? RANK.violations : RANK.warnings,
      warningsBlock ? 0.4 : 0.5,
    ),
    findings(
      'Approved and waived',
      'approved or waived finding',
      report.findings.filter((each) => !isOpen(each)),
      RANK.cleared,
      0.5,
    ),
    lossSection(losses, context),
    accessSection(report, context),
    // After what it would approve.
    approvalSection(report),
    changes('to update', changeRows(plans, ofAction('update')), diffItem, RANK.updates),
    changes('to create', changeRows(plans, ofAction('create')), diffItem, RANK.creates),
    changes('only moved or imported', changeRows(plans, ofAction('no-op')), listItem),
    changes(counted('provider action', 'provider actions', invocations), invocations, diffItem),
    changes(counted('output change', 'output changes', outputs), outputs, diffItem),
    changes(
      'changed outside Terraform',
      changeRows(plans, (plan) => plan.drift),
      driftItem,
    ),
    changes(
      counted('data source to read at apply', 'data sources to read at apply', reads),
      reads,
      diffItem,
      RANK.creates,
    ),
    changes('to destroy, with the values that go', deleted, diffItem, RANK.lastValues),
    ruleSection(report),
  ];
}
