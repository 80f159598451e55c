/** Describes a plan for the report, with its values masked. */
import { once } from '../../../base/collections.js';
import { diffOf } from '../../../change/diff/diff.js';
import { driftReader, type DriftReader } from '../../../impact/drift/drift.js';
import type { Facts } from '../../../rules/engine/facts.js';
import { deferredReads } from '../../../terraform/graph/deferred-reads.js';
import type { Change, Transition } from '../../../terraform/plan/change.js';
import { overlaps, type Step } from '../../../terraform/plan/values/path.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport, Counts, PlanReport } from '../report.js';
import { describeAccess } from './access.js';
import { describeChanges } from './changes.js';
import { tellingPredictions } from './predicted.js';
import { readersOf } from './readers.js';
import { digestOfChanges, signedFieldsOfRead } from './signed.js';

function describeRead(read: Change, facts: ReportFacts): ChangeReport {
  const isSetByReference = (path: Step[]): boolean => facts.plan.configuration.isSetByReference(read, path);
  return {
    ...signedFieldsOfRead(read, facts),
    ...diffOf(read, facts.masker, { isSetByReference }),
    onceRead: facts.contract.argumentsOnceRead(read),
  };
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
  const reports = describeChanges(facts);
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
  const shownDocuments = once(() => {
    const predictions = plan.changes.flatMap((change) => [...tellingPredictions(change, facts).values()]);
    return new Set(predictions.flatMap(({ documents, isSensitive }) => (isSensitive ? [] : documents)));
  });
  const reads = deferredReads(plan).map((read): ChangeReport => ({
    ...describeRead(read, facts),
    isShownElsewhere: shownDocuments().has(read.address) || undefined,
  }));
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
