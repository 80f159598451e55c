/** Describes a plan's resource changes for the report, with their values masked. */
import { groupBy } from '../../../base/collections.js';
import { diffOf, MOST_LINES } from '../../../change/diff/diff.js';
import type { Masker } from '../../../change/secrets/masker.js';
import { classOf } from '../../../impact/catalog/classes.js';
import { settingThatKeeps } from '../../../impact/catalog/kept.js';
import { causeWords, locationOf, reasonOf } from '../../../rules/engine/cause-words.js';
import { removes } from '../../../terraform/plan/action.js';
import type { Change } from '../../../terraform/plan/change.js';
import { differingSteps } from '../../../terraform/plan/values/comparison.js';
import { listing, pathOf, say, type Part } from '../../../terraform/plan/values/message.js';
import type { Step } from '../../../terraform/plan/values/path.js';
import { shownOf } from '../../../terraform/predict/values.js';
import { locate } from '../../../terraform/source/locate.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport } from '../report.js';
import { addDependencies } from './depends-on.js';
import { describeMove } from './moved.js';
import { predictedShapes, stayingTheSame, tellingPredictions } from './predicted.js';
import { addReaders } from './readers.js';
import { lossHashes, signedFieldsOf } from './signed.js';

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
  report.predicted = predictedShapes(change, facts);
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
function addDiffs(reports: Map<Change, ChangeReport>, facts: ReportFacts): void {
  const { plan, masker } = facts;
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
    const predictions = tellingPredictions(change, facts);
    const predicted = { shown: shownOf(change, predictions), same: stayingTheSame(change, predictions) };
    const diff = diffOf(change, masker, {
      forcing,
      isSetByReference,
      predicted,
      mostLines: Math.min(left, MOST_LINES),
    });
    Object.assign(report, diff);
    left -= diff.diff.length;
  }
}

/** By change, in the plan's order. */
export function describeChanges(facts: ReportFacts): Map<Change, ChangeReport> {
  const reports = new Map(facts.plan.changes.map((change) => [change, describeChange(change, facts)]));
  for (const add of [addMoves, addCauses, addDiffs, addReaders, addDependencies]) add(reports, facts);
  return reports;
}
