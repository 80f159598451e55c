import { groupBy } from '../base/collections.js';
import { digestOf } from '../base/hash.js';
import type { Facts } from '../checks/check.js';
import { signatureOf, type Contract } from '../contract/contract.js';
import { nearestDependents } from '../graph/blast.js';
import type { Masker } from '../mask/masker.js';
import { destroys, removes } from '../plan/action.js';
import type { Change, Transition } from '../plan/change.js';
import { overlaps, type Step } from '../plan/path.js';
import { fateOf } from '../plan/reason.js';
import { classOf } from '../providers/classes.js';
import { driftReader, type DriftReader } from '../providers/drift.js';
import { locate } from '../source/locate.js';
import { diffOf } from '../diff/diff.js';
import type { ChangeReport, Counts, PlanReport } from './report.js';

const MOST_BLAST_RADII = 25;
const MOST_BLAST_NODES = 12;

/** A plan with the means to describe it. */
export interface Subject extends Facts {
  masker: Masker;
  contract: Contract;
}

/** The part of a change's report that its signature covers. */
export function termsOf(change: Change, { masker, contract }: Subject): ChangeReport {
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

function describeChange(change: Change, subject: Subject): ChangeReport {
  const { masker, source } = subject;
  const { kind } = change.action;
  const report = termsOf(change, subject);
  report.location = locate(source, change.address);
  if (removes(change.action)) {
    report.reason = masker.say(fateOf(change));
    report.dependents = subject.dependents()(change);
  }
  const renamed = kind === 'delete' ? subject.renames().get(change) : undefined;
  if (renamed) report.renamedTo = masker.address(renamed.address);
  return kind === 'update' || kind === 'replace'
    ? Object.assign(report, diffOf(change, masker, change.replacePaths))
    : report;
}

/** Each takes a walk through the graph, so only the most dangerous changes of a plan get one. */
function addBlastRadii(
  reports: Map<Change, ChangeReport>,
  flagged: Set<Change | undefined>,
  { graph, masker }: Subject,
): void {
  const danger = (change: Change): number => (flagged.has(change) ? 2 : Number(classOf(change.type) !== undefined));
  const candidates = [...reports].filter(([change, { dependents = 0 }]) => dependents > 0 && destroys(change.action));
  candidates.sort(
    ([left, first], [right, second]) =>
      danger(right) - danger(left) || (second.dependents ?? 0) - (first.dependents ?? 0),
  );
  // The instances of a block share their dependents, so the first stands for all.
  const blocks = [...groupBy(candidates, ([change]) => graph().nodeOf(change))];
  for (const [start, [[, report]]] of blocks.slice(0, MOST_BLAST_RADII)) {
    report.blastRadius = nearestDependents(start, MOST_BLAST_NODES).map(({ node: { instances, address }, parent }) => ({
      address: masker.address(instances.length === 1 ? (instances[0]?.address ?? address) : address),
      instances: instances.filter(({ managed }) => managed).length,
      parent,
    }));
  }
}

function describeDrift(change: Change, driftedValues: DriftReader, { masker }: Subject): ChangeReport[] {
  const address = masker.address(change.address);
  if (!change.remains) return [{ address, action: 'delete' }];
  // A diff matches list elements by content, so positions are left out of the comparison.
  const names = (path: Step[]): Step[] => path.filter((step) => typeof step === 'string');
  const paths = driftedValues(change).map(({ path }) => names(path));
  const shows = (path: Step[]): boolean => paths.some((drifted) => overlaps(drifted, names(path)));
  return paths.length > 0 ? [{ address, action: 'update', ...diffOf(change, masker, [], shows) }] : [];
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

/** `flagged` holds the changes that have a finding. */
export function describePlan(
  subject: Subject,
  flagged: Set<Change | undefined>,
): { plan: PlanReport; reports: Map<Change, ChangeReport> } {
  const { plan, masker, contract, source } = subject;
  const reports = new Map(plan.changes.map((change) => [change, describeChange(change, subject)]));
  addBlastRadii(reports, flagged, subject);
  const [changes, driftedValues] = [[...reports.values()], driftReader(plan.resources)];
  const outputs = changedOutputs(subject).map(([name, output]): ChangeReport => {
    return {
      address: `output.${name}`,
      action: output.action.kind,
      ...diffOf(output, masker),
      planned: contract.planned(output),
    };
  });
  const invocations = plan.invocations.map((invocation): ChangeReport => {
    return {
      address: masker.address(invocation.address),
      action: 'create',
      planned: contract.planned(invocation.call),
    };
  });
  return {
    reports,
    plan: {
      name: plan.name,
      digest: digestOf([...changes, ...outputs, ...invocations].map(signatureOf)),
      keyed: contract.key?.id,
      counts: countsOf(subject),
      changes,
      outputs,
      invocations,
      drift: plan.drift.flatMap((change) => describeDrift(change, driftedValues, subject)),
      file: source.modules.get('')?.files[0] ?? plan.path,
    },
  };
}
