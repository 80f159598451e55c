/** Puts together all that checks and the report may ask about one plan. What is costly is worked out when first asked. */
import { memoize, once } from '../base/collections.js';
import { Contract } from '../change/contract/contract.js';
import type { Key } from '../change/contract/key.js';
import { Masker, type Values } from '../change/secrets/masker.js';
import { accessIn } from '../impact/access/access.js';
import { BUILT_IN, type Catalog } from '../impact/catalog/catalog.js';
import { Identities, type Identified } from '../impact/identity/identities.js';
import { findMoves } from '../impact/identity/moves.js';
import { harmsIn } from '../impact/loss/harms.js';
import { cataloguedLosses } from '../impact/loss/losses.js';
import type { ReportFacts } from '../report/model/facts.js';
import type { Others } from '../report/model/others.js';
import { signedFieldsOf } from '../report/model/plan/signed.js';
import type { Facts, OtherPlan, RunFacts } from '../rules/engine/facts.js';
import { Scanned } from '../rules/engine/scans.js';
import { subjectsOf, type Subject } from '../rules/engine/subjects.js';
import type { Cost } from '../rules/tools/infracost.js';
import { buildGraph } from '../terraform/graph/build.js';
import { Causes } from '../terraform/graph/causes.js';
import { deferredReadsIn } from '../terraform/graph/deferred-reads.js';
import { DependentCounts } from '../terraform/graph/dependent-counts.js';
import { Inputs } from '../terraform/graph/inputs.js';
import { References } from '../terraform/graph/references.js';
import { removes } from '../terraform/plan/action.js';
import type { Change, Instance } from '../terraform/plan/change.js';
import type { Plan } from '../terraform/plan/plan.js';
import { findShifts } from '../terraform/plan/shifts.js';
import type { Value } from '../terraform/plan/values/value.js';
import { Predictions } from '../terraform/predict/predictions.js';
import { expectedOf } from '../terraform/predict/values.js';
import type { Source } from '../terraform/source/source.js';

/** What a run gives beside the plan and its source. */
export interface Given {
  values: Values;
  catalog?: Catalog;
  cost?: Cost | undefined;
  key?: Key | undefined;
  others?: Others | undefined;
  run?: RunFacts | undefined;
  scanned?: Scanned;
  /** In place of the usual budget for comparing access. */
  steps?: number;
}

export const maskerOf = (plan: Plan, { values, key }: Given): Masker => new Masker(plan, values, key && [key.secret]);

function dependentCounters(plan: Plan, graph: Facts['graph']): Facts['dependents'] {
  const dependentCounts = once(() => {
    const removed = plan.changes.filter(({ action }) => removes(action));
    return new DependentCounts(removed.map(graph().nodeOf), graph().nodes.length);
  });
  return memoize((counts: ((instance: Instance) => boolean) | undefined) => {
    const count = dependentCounts().counter(counts ?? (({ managed }) => managed));
    return (change: Change) => count(graph().nodeOf(change));
  });
}

/** The plans of this one's name in other pull requests. Under another key, hidden values count as different. */
function namesakesOf(plan: Plan, others: Others | undefined, masker: Masker, own: Contract): OtherPlan[] {
  const fieldsKeyedAs = memoize((keyed: string | undefined) => {
    const contract = own.keyedAs(keyed) ?? own;
    return memoize((change: Change) => signedFieldsOf(change, { masker, contract }));
  });
  const namesakes = others?.plans.filter(({ planName }) => planName === plan.name) ?? [];
  return namesakes.map((other) => ({ ...other, signedFieldsOf: fieldsKeyedAs(other.keyed) }));
}

export function factsOf(plan: Plan, source: Source, given: Given): ReportFacts {
  const { catalog = BUILT_IN, cost, key, others, run = {}, scanned = new Scanned() } = given;
  const graph = once(() => buildGraph(plan, source));
  const references = once(() => new References(plan, source));
  const causes = once(() => new Causes(plan, references(), new Inputs(plan, source)));
  const identities = new Identities(plan, source, catalog);
  const readBy = (version: Catalog): Identified => ({ plan, identities, catalog: version });
  const harmsBy = memoize((version: Catalog) => memoize(harmsIn(readBy(version))));
  const masker = maskerOf(plan, given);
  const contract = new Contract(masker, key);
  const predictions = new Predictions(plan, source, (value) => masker.holdsSecret(value));
  const expectedBy = (change: Change): Value => expectedOf(change, predictions.of(change));
  if (source.codeOf) for (const change of plan.changes) change.predictWith(expectedBy);
  const accessWith = (own: Predictions | undefined): Facts['accessBy'] =>
    memoize((version: Catalog) => accessIn({ ...readBy(version), source, references, predictions: own }, given.steps));
  return {
    plan,
    source,
    catalog,
    identities,
    cost,
    run,
    scanned,
    others: namesakesOf(plan, others, masker, contract),
    subjects: memoize((subject: Subject) => subjectsOf(subject, plan, source, predictions)),
    graph,
    dependents: dependentCounters(plan, graph),
    references,
    causeOf: (change) => (change.action.kind === 'replace' ? causes().causeOf(change) : undefined),
    harmsBy,
    lossesOf: (change) => cataloguedLosses(change, harmsBy(catalog)(change), readBy(catalog)),
    predictions,
    accessBy: accessWith(predictions),
    unpredictedAccessBy: accessWith(undefined),
    deferredReadsOf: deferredReadsIn(plan),
    moves: once(() => findMoves(plan, identities)),
    shifts: once(() => findShifts(plan)),
    masker,
    contract,
  };
}
