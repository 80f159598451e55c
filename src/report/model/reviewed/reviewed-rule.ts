/**
 * The one rule for whether a review saw a change. The apply uses it on a fresh plan, and a pull request on its latest
 * report. They differ only in how values are compared: a plan has the values, and a report has their hashes.
 */
import { groupBy } from '../../../base/collections.js';
import { backticked, series } from '../../../base/words.js';
import type { ChangeReport, PlanReport, Report } from '../report.js';

/** A change, an output or an action of the newer plan. `Words` is what the caller says problems with. */
export interface Candidate<Words> {
  fresh: ChangeReport;
  /** Undefined if it sets and loses nothing beyond the reviewed change. */
  exceeds: (reviewed: ChangeReport) => Words | undefined;
}

const NOT_REVIEWED = 'This change was not in the reviewed plan.';
export const READ_NOT_REVIEWED = 'The review did not see that this is read at apply.';
export const OTHER_ARGUMENTS = 'It sets other arguments than the review saw.';

/** Undefined if it is the same action on the same object. */
function otherAction(fresh: ChangeReport, reviewed: ChangeReport): string | undefined {
  const movesOnly = fresh.action === 'no-op';
  if (!movesOnly && fresh.action !== reviewed.action)
    return `The review saw \`${reviewed.action}\`, and this plan has \`${fresh.action}\`.`;
  if (!movesOnly && (fresh.createFirst !== reviewed.createFirst || fresh.forgetsOld !== reviewed.forgetsOld))
    return 'It is replaced in another way than the review saw.';
  if (fresh.previousAddress !== undefined && fresh.previousAddress !== reviewed.previousAddress)
    return 'The review did not see this move.';
  if (fresh.importing && !reviewed.importing) return 'The review did not see this import.';
  return fresh.identity === reviewed.identity ? undefined : 'It is not the object that the review saw: its id differs.';
}

export const keyOf = ({ address, deposed = '' }: ChangeReport): string => `${address} ${deposed}`;

export const effectsOf = ({ changes, outputs, invocations }: PlanReport): ChangeReport[] => [
  ...changes,
  ...outputs,
  ...invocations,
];

/** For each candidate, why the reviewed plan does not cover it, or undefined if it does. */
export function problemsOf<Words>(
  candidates: Candidate<Words>[],
  reviewed: PlanReport,
): (Words | string | undefined)[] {
  const seen = groupBy(effectsOf(reviewed), keyOf);
  return candidates.map(({ fresh, exceeds }) => {
    const problems = seen.get(keyOf(fresh))?.map((earlier) => otherAction(fresh, earlier) ?? exceeds(earlier));
    return problems?.includes(undefined) ? undefined : (problems?.[0] ?? NOT_REVIEWED);
  });
}

/** Merging gives plans of one name a suffix. */
export const plansNamed = (wanted: string, { plans }: Report): PlanReport[] =>
  plans.filter(({ name }) => [name, name.replace(/ \(\d+\)$/, '')].includes(wanted));

export function noPlanNamed(wanted: string, { plans }: Report): string {
  const names = series(
    plans.map(({ name }) => backticked(name)),
    'and',
    5,
  );
  return `The reviewed report has no plan named ${backticked(wanted)}; it has ${names || 'none'}.`;
}

export interface Answer<Words> {
  /** Answers about the same change have the same subject. */
  subject: unknown;
  problem: Words | undefined;
}

export const countProblems = (answers: Answer<unknown>[]): number =>
  answers.filter(({ problem }) => problem !== undefined).length;

/** A change that any one pull request's report covers was reviewed. For each other change, the first answer is returned. */
export function unsettled<A extends Answer<unknown>>(answers: A[]): A[] {
  const settled = new Set(answers.flatMap(({ subject, problem }) => (problem === undefined ? [subject] : [])));
  const open = answers.filter(({ subject }) => !settled.has(subject));
  return [...groupBy(open, ({ subject }) => subject).values()].map(([first]) => first);
}
