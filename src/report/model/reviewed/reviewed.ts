/** Finds what a plan does that the reviewed report did not show. */
import { sum } from '../../../base/collections.js';
import { GateError } from '../../../base/errors.js';
import { plural } from '../../../base/words.js';
import { failed, unknown, type Outcome } from '../../../rules/engine/check.js';
import { deferredReads } from '../../../terraform/graph/deferred-reads.js';
import type { Change, Transition } from '../../../terraform/plan/change.js';
import { listing, pathOf, say, type Part } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import type { ReportFacts } from '../facts.js';
import { changedOutputs } from '../plan/plan.js';
import { signedFieldsOf, signedFieldsOfRead } from '../plan/signed.js';
import type { ChangeReport, PlanReport, Report } from '../report.js';
import { absentFromDiff, ReviewedLosses, type RuleOutcomes } from './reviewed-losses.js';
import { holdToPredictions } from './reviewed-predictions.js';
import {
  countProblems,
  keyOf,
  noPlanNamed,
  OTHER_ARGUMENTS,
  plansNamed,
  problemsOf,
  READ_NOT_REVIEWED,
  unsettled,
  type Answer as RuleAnswer,
  type Candidate,
} from './reviewed-rule.js';

const FIX =
  'Do not apply this plan. Have it reviewed in a new pull request, or find out what changed since the review.';

function differing(values: Value[]): Part | undefined {
  if (values.length === 0) return undefined;
  return say`${listing(values.map(pathOf))} ${values.length > 1 ? 'differ' : 'differs'} from the reviewed plan.`;
}

function unfitting(values: Value[]): Part | undefined {
  if (values.length === 0) return undefined;
  return say`${listing(values.map(pathOf))} ${values.length > 1 ? 'do' : 'does'} not fit what the review was told that it would be.`;
}

const COMPARE_PREDICTIONS =
  'Run the gate where the `.tf` files and the downloaded modules are, as the reviewed run did. A sensitive value also needs the same `key` in both runs.';

/** A review that was told what a value would be is never matched in silence by a run that cannot tell. */
function uncomparedPredictions(facts: ReportFacts, reviewed: PlanReport): Outcome[] {
  const predicted = new Map(reviewed.changes.filter((each) => each.predicted).map((each) => [keyOf(each), each]));
  return (predicted.size > 0 ? facts.plan.changes : []).flatMap((change): Outcome[] => {
    const earlier = predicted.get(`${facts.masker.address(change.address)} ${change.deposed ?? ''}`);
    const values = earlier ? holdToPredictions(change, earlier, facts).uncompared : [];
    const words = say`This run could not compare ${listing(values.map(pathOf))} with the prediction that was reviewed.`;
    return values.length > 0 ? [{ ...unknown(words, COMPARE_PREDICTIONS), atMost: 'ignore', change }] : [];
  });
}

/** What one reviewed plan says of one change. Without a problem, the review saw it. */
interface Answer extends RuleAnswer<Part> {
  change?: Change | undefined;
  address: string;
}

const answerOf = (address: string, problem: Part | undefined, change?: Change): Answer => ({
  subject: change ?? address,
  address,
  change,
  problem,
});

function candidatesIn(
  facts: ReportFacts,
  losses?: ReviewedLosses,
): (Candidate<Part> & { change?: Change | undefined })[] {
  const { plan, masker, contract } = facts;
  const greaterLoss = (change: Change | undefined, earlier: ChangeReport): Part | undefined => {
    const values = change && losses ? losses.newIn(change, earlier) : [];
    const named = values.map((value) => say`${value} in ${pathOf(value)}`);
    return values.length > 0 ? say`It loses something that the review did not see: ${listing(named)}.` : undefined;
  };
  const candidate = (
    fresh: ChangeReport,
    transition: Transition,
    change?: Change,
  ): Candidate<Part> & { change: typeof change } => ({
    fresh,
    change,
    exceeds: (earlier) =>
      differing(contract.departures(transition, earlier.planned)) ??
      (change && unfitting(holdToPredictions(change, earlier, facts).departed)) ??
      greaterLoss(change, earlier),
  });
  return [
    ...plan.changes.map((change) => candidate(signedFieldsOf(change, facts), change, change)),
    ...changedOutputs(facts).map(([name, output]) =>
      candidate({ address: `output.${name}`, action: output.action.kind }, output),
    ),
    ...plan.invocations.map(({ address, call }) =>
      candidate({ address: masker.address(address), action: 'create' }, call),
    ),
  ];
}

function compareChanges(facts: ReportFacts, reviewed: PlanReport, losses: ReviewedLosses): Answer[] {
  const candidates = candidatesIn(facts, losses);
  const problems = problemsOf(candidates, reviewed);
  return candidates.map(({ fresh, change }, at) => answerOf(fresh.address, problems[at], change));
}

/** Undefined if a data source has the arguments that the review saw. It may have been read since. */
function changedRead(read: Change, isDeferred: boolean, earlier: ChangeReport, facts: ReportFacts): Part | undefined {
  const { contract } = facts;
  if (!earlier.onceRead) {
    const showsValues = isDeferred && earlier.diff?.some(({ after }) => after?.startsWith('"'));
    return showsValues ? differing(absentFromDiff([read.after], 'after', [read, earlier], facts)) : undefined;
  }
  if (signedFieldsOfRead(read, facts).identity !== earlier.identity) return OTHER_ARGUMENTS;
  if (!isDeferred) return differing(contract.changedArguments(read, earlier.onceRead));
  return differing(contract.departures(read, earlier.planned));
}

/** The review could not see what a data source that is read at apply would give, so it is held to its arguments. */
function compareReads(facts: ReportFacts, reviewed: PlanReport): Answer[] {
  const deferred = new Set(deferredReads(facts.plan));
  const seen = new Map(reviewed.reads?.map((read) => [read.address, read]));
  const reads = seen.size > 0 ? facts.subjects('data') : [...deferred];
  return reads.flatMap((read): Answer[] => {
    const address = facts.masker.address(read.address);
    const earlier = seen.get(address);
    if (earlier) return [answerOf(address, changedRead(read, deferred.has(read), earlier, facts))];
    if (!deferred.has(read)) return [];
    return [answerOf(address, reviewed.coversLosses && READ_NOT_REVIEWED)];
  });
}

/** The plan, hashed as the reviewed one was. */
function hashedAs({ name, keyed }: PlanReport, facts: ReportFacts): ReportFacts {
  const contract = facts.contract.keyedAs(keyed);
  if (contract) return { ...facts, contract };
  throw new GateError(
    `The reviewed report of ${name} was made with ${facts.contract.key ? 'another key' : 'a key, and this run has none'}. ` +
      'Set `key` (`PLAN_GATE_KEY`) as the run that was reviewed did.',
  );
}

function uncomparedIn(facts: ReportFacts): number {
  const { plan, contract } = facts;
  const others = [
    ...changedOutputs(facts).map(([, output]) => output),
    ...plan.invocations.map(({ call }) => call),
    ...deferredReads(plan),
  ];
  return (
    sum(plan.changes, (change) => contract.uncompared(change, change.address)) +
    sum(others, (each) => contract.uncompared(each))
  );
}

/** What the comparison had to leave out. */
export interface Uncompared {
  /** Hidden values, for want of a key. */
  secrets: number;
  /** Changes with a loss, and data sources that are read at apply, where the report is of an earlier release. */
  tooOld: number;
}

interface Comparison extends Uncompared {
  answers: Answer[];
  fix: string;
  doubts?: Outcome[];
}

function compareWithPlan(facts: ReportFacts, rules: RuleOutcomes, report: Report, reviewed: PlanReport): Comparison {
  const hashed = hashedAs(reviewed, facts);
  const losses = new ReviewedLosses(hashed, rules, report, reviewed);
  const reads = compareReads(hashed, reviewed);
  const answers = [...compareChanges(hashed, reviewed, losses), ...reads];
  const tooOld = reviewed.coversLosses ? 0 : losses.uncompared + reads.length;
  return { answers, fix: FIX, secrets: uncomparedIn(hashed), tooOld, doubts: uncomparedPredictions(hashed, reviewed) };
}

function compareWithReport(facts: ReportFacts, rules: RuleOutcomes, report: Report): Comparison {
  const [closest] = plansNamed(facts.plan.name, report)
    .map((reviewed) => compareWithPlan(facts, rules, report, reviewed))
    .sort((left, right) => countProblems(left.answers) - countProblems(right.answers));
  if (closest) return closest;

  const problem = noPlanNamed(facts.plan.name, report);
  const answers = candidatesIn(facts).map(({ fresh, change }) => answerOf(fresh.address, problem, change));
  return { answers, fix: 'Use the same plan path and `id` as the run that was reviewed.', secrets: 0, tooOld: 0 };
}

/** What this plan does that none of the reviewed reports showed. */
export function unreviewed(
  facts: ReportFacts,
  rules: RuleOutcomes,
  reports: Report[],
): Uncompared & { outcomes: Outcome[] } {
  const { changes, invocations } = facts.plan;
  // A plan with no changes needs no review.
  const hasChanges = changes.length + invocations.length + changedOutputs(facts).length > 0;
  const comparisons = hasChanges ? reports.map((report) => compareWithReport(facts, rules, report)) : [];
  const open = unsettled(comparisons.flatMap(({ answers, fix }) => answers.map((answer) => ({ ...answer, fix }))));
  const outcomes = open.map(({ problem = '', fix, address, change }) => ({ ...failed(problem, fix), address, change }));
  const most = (key: keyof Uncompared): number => Math.max(0, ...comparisons.map((each) => each[key]));
  const refused = new Set(open.map(({ change }) => change));
  const doubts = comparisons.flatMap((each) => each.doubts ?? []).filter(({ change }) => !refused.has(change));
  return { outcomes: [...outcomes, ...doubts], secrets: most('secrets'), tooOld: most('tooOld') };
}

export function notesOn({ secrets, tooOld }: Uncompared): string[] {
  const notes: string[] = [];
  if (secrets > 0)
    notes.push(
      `${plural(secrets, 'hidden value was', 'hidden values were')} not compared with the reviewed report. To compare secrets too, give both runs the same \`key\` (\`PLAN_GATE_KEY\`).`,
    );
  if (tooOld > 0)
    notes.push(
      `The reviewed report is from an earlier release, which did not record what a change loses or what is read at apply. For ${plural(tooOld, 'change')}, that was not compared beyond what its diff shows. Read this run’s diff before you apply.`,
    );
  return notes;
}
