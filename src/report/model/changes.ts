/** Describes a plan for the report, with its values masked. */
import { groupBy } from '../../base/collections.js';
import { digestOf } from '../../base/hash.js';
import { signatureOf } from '../../change/contract/contract.js';
import { diffOf, MOST_LINES } from '../../change/diff/diff.js';
import type { Masker } from '../../change/secrets/masker.js';
import { classOf } from '../../impact/catalog/classes.js';
import { driftReader, type DriftReader } from '../../impact/catalog/drift.js';
import { settingThatKeeps } from '../../impact/catalog/kept.js';
import { causeWords, locationOf, reasonOf } from '../../rules/engine/cause-words.js';
import type { Facts } from '../../rules/engine/facts.js';
import { deferredReads } from '../../terraform/graph/deferred-reads.js';
import { removes } from '../../terraform/plan/action.js';
import type { Change, Transition } from '../../terraform/plan/change.js';
import { differingSteps } from '../../terraform/plan/comparison.js';
import { eachExpression } from '../../terraform/plan/expression.js';
import type { Loss } from '../../terraform/plan/loss.js';
import { listing, pathOf, say, type Part } from '../../terraform/plan/message.js';
import { formatPath, overlaps, type Step } from '../../terraform/plan/path.js';
import { locate } from '../../terraform/source/locate.js';
import { describeAccess } from './access.js';
import { addDependencies } from './depends-on.js';
import type { ReportFacts } from './facts.js';
import { describeMove } from './moved.js';
import { addReaders, readersOf } from './readers.js';
import type { ChangeReport, Counts, PlanReport } from './report.js';

const MOST_LINES_IN_PLAN = 200_000;

/** What people know an object by, best first. */
const NAMES: Step[][] = [
  ['identifier'],
  ['cluster_identifier'],
  ['bucket'],
  ['function_name'],
  ['name'],
  ['metadata', 0, 'name'],
  ['display_name'],
  ['tags', 'Name'],
];

/** The part of a change's report that its signature covers. */
export function signedFieldsOf(
  change: Change,
  { masker, contract }: Pick<ReportFacts, 'masker' | 'contract'>,
): ChangeReport {
  const { action, previousAddress } = change;
  const replace = action.kind === 'replace' ? action : undefined;
  return {
    address: masker.address(change.address),
    action: action.kind,
    previousAddress: previousAddress && masker.address(previousAddress),
    importing: change.importing || undefined,
    deposed: change.deposed,
    createFirst: replace?.createFirst === true || undefined,
    forgetsOld: replace?.old === 'forget' || undefined,
    identity: contract.identity(change, change.address),
    planned: contract.planned(change),
  };
}

/** Undefined if nothing is lost. */
export const lossHashes = (losses: Loss[] = [], { contract }: ReportFacts): string[] | undefined =>
  losses.length > 0 ? [...contract.hashLosses(losses).keys()].sort() : undefined;

/** A data source has no id. What stands in for one is the list of arguments that its block sets. */
export function signedFieldsOfRead(read: Change, { plan, masker, contract }: ReportFacts): ChangeReport {
  const written: string[] = [];
  eachExpression(plan.configuration.blockOf(read)?.expressions, (_, path) => written.push(formatPath(path)));
  return {
    address: masker.address(read.address),
    action: 'read',
    identity: digestOf(written.sort()),
    planned: contract.planned(read),
  };
}

function describeRead(read: Change, facts: ReportFacts): ChangeReport {
  const isSetByReference = (path: Step[]): boolean => facts.plan.configuration.isSetByReference(read, path);
  return {
    ...signedFieldsOfRead(read, facts),
    ...diffOf(read, facts.masker, { isSetByReference }),
    onceRead: facts.contract.argumentsOnceRead(read),
  };
}

export const digestOfChanges = (changes: ChangeReport[]): string => digestOf(changes.map(signatureOf));

function objectWords({ before }: Change, masker: Masker): string | undefined {
  if (before.missing || masker.values === 'hide') return undefined;
  const name = NAMES.map((path) => before.at(path)).find(({ string }) => string);
  const id = before.get('id');
  const words: Part[] = [];
  if (name && !masker.hides(name)) words.push(say`name ${name}`);
  if (id.string && id.string !== name?.string && !masker.hides(id)) words.push(say`id ${id}`);
  return words.length > 0 ? masker.say(listing(words)) : undefined;
}

function describeChange(change: Change, facts: ReportFacts): ChangeReport {
  const { masker, source } = facts;
  const report = signedFieldsOf(change, facts);
  report.lost = lossHashes(facts.lossesOf(change), facts);
  report.holds = classOf(change, facts);
  report.location = locate(source, change.address);
  report.object = objectWords(change, masker);
  if (removes(change.action)) {
    const keeping = settingThatKeeps(change);
    report.reason = masker.say(reasonOf(change, facts));
    report.leftInPlace = keeping && masker.say(say`${pathOf(keeping)} is ${keeping}`);
    report.dependents = facts.dependents()(change);
    report.mayHaveMoreDependents = facts.graph().mayHaveMore(facts.graph().nodeOf(change)) || undefined;
  }
  return report;
}

function addMoves(reports: Map<Change, ChangeReport>, facts: ReportFacts): void {
  const twins = new Set([...facts.moves().values()].map(({ twin }) => twin));
  for (const [change, move] of facts.moves()) {
    const renamedTo = facts.masker.address(move.twin.address);
    Object.assign(reports.get(change) ?? {}, { renamedTo, moved: describeMove(change, move, twins, facts) });
  }
}

/** Only where an edit replaces more than its own resource. All that one input replaces has one cause. */
function addCauses(reports: Map<Change, ChangeReport>, { causeOf, masker, source }: ReportFacts): void {
  const caused = [...reports].flatMap(([change, report]) => {
    const cause = causeOf(change);
    return cause ? { change, report, cause } : [];
  });
  for (const replaced of groupBy(caused, ({ cause }) => cause.input?.name ?? cause).values()) {
    const byCause = [...groupBy(replaced, ({ cause }) => cause).values()];
    const [{ cause }] = byCause.reduce((most, each) => (each.length > most.length ? each : most));
    if (replaced.every(({ change }) => change === cause.change)) continue;
    const described = {
      address: masker.address(cause.change.address),
      attributes: cause.paths.map((path) => masker.path(cause.change.after.at(path))),
      words: masker.say(causeWords(cause, byCause.length > 1)),
      location: locationOf(cause, source),
    };
    for (const { report } of replaced) report.cause = described;
  }
}

/** Edits come first: in a huge plan, it is the values of creates and deletes that are left out. */
function addDiffs(reports: Map<Change, ChangeReport>, { plan, masker }: ReportFacts): void {
  const isEdit = ([{ before, after }]: [Change, ChangeReport]): boolean => !before.missing && !after.missing;
  const byKind = groupBy(reports, isEdit);
  let left = MOST_LINES_IN_PLAN;
  for (const [change, report] of [...(byKind.get(true) ?? []), ...(byKind.get(false) ?? [])]) {
    const { action, before, after, replacePaths: forcing } = change;
    if (action.kind === 'no-op' || action.kind === 'forget') continue;
    if (left === 0) {
      report.diffOmitted = differingSteps(before, after).length || undefined;
      continue;
    }
    const isSetByReference = (path: Step[]): boolean => plan.configuration.isSetByReference(change, path);
    const diff = diffOf(change, masker, { forcing, isSetByReference, mostLines: Math.min(left, MOST_LINES) });
    Object.assign(report, diff);
    left -= diff.diff.length;
  }
}

function describeDrift(change: Change, driftedValues: DriftReader, { masker }: ReportFacts): ChangeReport[] {
  const address = masker.address(change.address);
  if (!change.remains) return [{ address, action: 'delete' }];
  // A diff matches list elements by content, so positions are left out of the comparison.
  const names = (path: Step[]): Step[] => path.filter((step) => typeof step === 'string');
  const paths = driftedValues(change).map(({ path }) => names(path));
  const shows = (path: Step[]): boolean => paths.some((drifted) => overlaps(drifted, names(path)));
  return paths.length > 0 ? [{ address, action: 'update', ...diffOf(change, masker, { shows }) }] : [];
}

export const changedOutputs = ({ plan }: Facts): [string, Transition][] =>
  [...plan.outputs].filter(([, { action }]) => action.kind !== 'no-op');

function countsOf({ plan }: Facts): Counts {
  const counts = {
    create: 0,
    update: 0,
    replace: 0,
    delete: 0,
    forget: 0,
    import: 0,
    move: 0,
    drift: plan.drift.length,
  };
  for (const { action, importing, previousAddress } of plan.changes) {
    if (action.kind in counts) counts[action.kind as keyof Counts]++;
    if (importing) counts.import++;
    if (previousAddress !== undefined) counts.move++;
  }
  return counts;
}

/** All but the picture of the graph, which depends on the findings. */
export function describePlan(facts: ReportFacts): { plan: PlanReport; reports: Map<Change, ChangeReport> } {
  const { plan, masker, contract, source } = facts;
  const reports = new Map(plan.changes.map((change) => [change, describeChange(change, facts)]));
  addMoves(reports, facts);
  addCauses(reports, facts);
  addDiffs(reports, facts);
  addReaders(reports, facts);
  addDependencies(reports, facts);
  const changes = [...reports.values()];
  const driftedValues = driftReader(facts);
  const outputs = changedOutputs(facts).map(([name, output]): ChangeReport => {
    return {
      address: `output.${name}`,
      action: output.action.kind,
      ...diffOf(output, masker),
      planned: contract.planned(output),
      readers: readersOf(name, facts),
    };
  });
  const invocations = plan.invocations.map((invocation): ChangeReport => {
    return {
      address: masker.address(invocation.address),
      action: 'create',
      ...diffOf(invocation.call, masker),
      planned: contract.planned(invocation.call),
    };
  });
  const reads = deferredReads(plan).map((read) => describeRead(read, facts));
  return {
    reports,
    plan: {
      name: plan.name,
      digest: digestOfChanges([...changes, ...outputs, ...invocations, ...reads]),
      coversLosses: true,
      keyed: contract.key?.id,
      counts: countsOf(facts),
      changes,
      outputs,
      invocations,
      drift: plan.drift.flatMap((change) => describeDrift(change, driftedValues, facts)),
      reads: reads.length > 0 ? reads : undefined,
      access: describeAccess(facts),
      graph: undefined,
      file: source.modules.get('')?.files[0] ?? plan.path,
      root: source.rootInRepository,
      rootDeleted: source.isDeleted,
    },
  };
}
