/**
 * Finds, before the merge, what a pull request's report has that its approver did not see. Hashes cannot show all that
 * values can, so what they leave open counts as changed. This may ask for an approval that the apply would not need,
 * but never the reverse.
 */
import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../../base/collections.js';
import { digestOf } from '../../../base/hash.js';
import { backticked, series, shorten } from '../../../base/words.js';
import { RESERVED_RULES, REVIEWED_PLAN } from '../../../rules/policy/rule.js';
import { hasChanges, type ChangeReport, type Finding, type PlanReport, type Report } from '../report.js';
import { withVerdict } from '../verdict.js';
import {
  countProblems,
  effectsOf,
  keyOf,
  noPlanNamed,
  OTHER_ARGUMENTS,
  plansNamed,
  problemsOf,
  READ_NOT_REVIEWED,
  unsettled,
  type Answer,
} from './reviewed-rule.js';

const APPROVE_AGAIN = 'Have a reviewer read the plan as it is now, and approve again.';

const liesIn = (path: string, outer: string): boolean => path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);

function differingPaths(
  { action, planned: fresh = {} }: ChangeReport,
  { planned: reviewed = {} }: ChangeReport,
): string[] {
  const open = Object.keys(reviewed).filter((path) => reviewed[path] === 'unknown');
  const wasUnknown = (path: string): boolean => open.some((each) => each === path || liesIn(path, each));
  // A new object must also have all that the review saw. In an update, a part may just no longer be needed.
  const isNew = action === 'create' || action === 'replace' || action === 'read';
  const paths = new Set([...Object.keys(fresh), ...(isNew ? Object.keys(reviewed) : [])]);
  return [...paths].filter((path) => !wasUnknown(path) && !isDeepStrictEqual(fresh[path], reviewed[path]));
}

/** The values are those of the two diffs, so they are masked already. */
function valueChanges(fresh: ChangeReport, reviewed: ChangeReport): string | undefined {
  const sentences = differingPaths(fresh, reviewed).map((path) => {
    const [now, then] = [fresh, reviewed].map(
      ({ diff }) => diff?.find((line) => line.path === path && line.line === undefined)?.after,
    );
    if (now === undefined || now === then) return `${backticked(path)} differs from the reviewed plan.`;
    const earlier =
      then === undefined ? 'the review did not see that' : `the review saw ${backticked(shorten(then, 100))}`;
    return `${backticked(path)} becomes ${backticked(shorten(now, 100))}, and ${earlier}.`;
  });
  for (const { attribute, shape } of reviewed.predicted ?? []) {
    const own = fresh.predicted?.find((each) => each.attribute === attribute);
    // A report has only hashes, so a value that is known by now cannot be held to a prediction either.
    const isStillSet = Object.keys(fresh.planned ?? {}).some((path) => path === attribute || liesIn(path, attribute));
    if (isStillSet && !isDeepStrictEqual(own?.shape, shape))
      sentences.push(`${backticked(attribute)} is no longer predicted to be what the review saw.`);
  }
  const rest = sentences.length > 5 ? [`And ${sentences.length - 5} more.`] : [];
  return sentences.length > 0 ? [...sentences.slice(0, 5), ...rest].join(' ') : undefined;
}

/** The hashes of what each change loses, as the catalog and the given rules see it. */
function lossesIn({ findings }: Report, { name }: PlanReport, rules: Set<string>): (change: ChangeReport) => string[] {
  const named = findings.filter(({ plan, rule, lost }) => lost && plan === name && rules.has(rule));
  const byAddress = groupBy(named, ({ address }) => address);
  return (change) => [change, ...(byAddress.get(change.address) ?? [])].flatMap(({ lost = [] }) => lost);
}

interface PlanAnswer extends Answer<string> {
  fresh: ChangeReport;
}

const answerOf = (fresh: ChangeReport, problem: string | undefined): PlanAnswer => ({
  subject: keyOf(fresh),
  fresh,
  problem,
});

function compareReads(plan: PlanReport, reviewed: PlanReport): PlanAnswer[] {
  const [now, then] = [plan, reviewed].map(({ reads = [] }) => new Map(reads.map((read) => [read.address, read])));
  return [...new Map([...(then ?? []), ...(now ?? [])]).values()].map((read) => {
    const earlier = then?.get(read.address);
    if (!earlier) return answerOf(read, READ_NOT_REVIEWED);
    if (!now?.has(read.address))
      return answerOf(read, 'The review saw it as read at apply, and its arguments can no longer be compared.');
    return answerOf(read, read.identity === earlier.identity ? valueChanges(read, earlier) : OTHER_ARGUMENTS);
  });
}

function compareWithPlan(
  [report, plan]: [Report, PlanReport],
  [earlier, reviewed]: [Report, PlanReport],
): PlanAnswer[] {
  const effects = effectsOf(plan);
  if (reviewed.keyed !== undefined && reviewed.keyed !== plan.keyed)
    return effects.map((fresh) => answerOf(fresh, 'The reviewed report was made with another `key`.'));
  // A rule that was added since the review had no chance to name its losses then.
  const ranThen = new Set(earlier.rules.map(({ id }) => id));
  const [lostNow, lostThen] = [lossesIn(report, plan, ranThen), lossesIn(earlier, reviewed, ranThen)];
  const greaterLoss = (fresh: ChangeReport, seen: ChangeReport): string | undefined => {
    const known = new Set(lostThen(seen));
    return lostNow(fresh).every((hash) => known.has(hash))
      ? undefined
      : 'It loses something that the review did not see.';
  };
  const candidates = effects.map((fresh) => ({
    fresh,
    exceeds: (seen: ChangeReport) => valueChanges(fresh, seen) ?? greaterLoss(fresh, seen),
  }));
  const problems = problemsOf(candidates, reviewed);
  return [...effects.map((fresh, at) => answerOf(fresh, problems[at])), ...compareReads(plan, reviewed)];
}

function compareWithReport(report: Report, plan: PlanReport, earlier: Report): PlanAnswer[] {
  const [closest] = plansNamed(plan.name.replace(/ \(\d+\)$/, ''), earlier)
    .map((reviewed) => compareWithPlan([report, plan], [earlier, reviewed]))
    .sort((left, right) => countProblems(left) - countProblems(right));
  return closest ?? effectsOf(plan).map((fresh) => answerOf(fresh, noPlanNamed(plan.name, earlier)));
}

const findingOn = ({ name }: PlanReport, message: string, change?: ChangeReport): Finding => ({
  rule: REVIEWED_PLAN,
  plan: name,
  address: change?.address ?? null,
  severity: 'error',
  status: 'failed',
  message,
  fix: APPROVE_AGAIN,
  fingerprint: digestOf(REVIEWED_PLAN, name, change?.address, message),
  location: change?.location,
});

/** `gaps` say why a pull request has no reviewed report. A plan with no changes needs none. */
export function withChangesSinceApproval(report: Report, reviewed: Report[], gaps: string[]): Report {
  const findings = report.plans.filter(hasChanges).flatMap((plan) => {
    if (reviewed.length === 0) return findingOn(plan, series(gaps));
    const answers = reviewed.flatMap((earlier) => compareWithReport(report, plan, earlier));
    return unsettled(answers).map(({ fresh, problem = '' }) => findingOn(plan, problem, fresh));
  });
  if (findings.length === 0) return report;
  const rule = {
    id: REVIEWED_PLAN,
    description: RESERVED_RULES.get(REVIEWED_PLAN) ?? '',
    examined: report.plans.length,
  };
  return withVerdict({
    ...report,
    needsNewApproval: true,
    findings: [...findings, ...report.findings],
    rules: [rule, ...report.rules.filter(({ id }) => id !== REVIEWED_PLAN)],
  });
}

/** A new approval may have come since a job wrote its report. */
export function withoutChangesSinceApproval(report: Report): Report {
  if (!report.needsNewApproval) return report;
  const findings = report.findings.filter(({ rule }) => rule !== REVIEWED_PLAN);
  const rules = report.rules.filter(({ id }) => id !== REVIEWED_PLAN);
  return withVerdict({ ...report, needsNewApproval: undefined, findings, rules });
}
