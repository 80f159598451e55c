/**
 * What a pull request's reviewers saw: its last report that was finished before the approving review. The commit that the
 * review names plays no part, since GitHub moves it on "Update branch". Without a review, the merge takes its place.
 */
import { unique } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import type { Reviewed } from '../../io/run.js';
import type { Api } from '../api/api.js';
import { artifactsOf, isPart, isWhole, type Artifact } from '../api/artifacts.js';
import { explainFailure, RequestFailure } from '../api/failure.js';
import { listRuns, NoSuchWorkflow, refusingUnknown, startOf, timeOf, type WorkflowRun } from '../api/runs.js';
import type { PullRequest } from '../runner/event.js';
import { latestApproval } from './reviews.js';
import { canStandFor, explainingRequests, isReviews, reportsOfRun, type Reports } from './run-reports.js';

interface Moment {
  time: number;
  words: string;
  /** The commits that are known to be the pull request's. */
  commits: string[];
}

/** A re-run moves all of a run's times but that of its creation. */
const isRunAgainSince = (run: WorkflowRun, time: number): boolean =>
  (run.run_attempt ?? 1) > 1 && timeOf(run.created_at) <= time && startOf(run) > time;

const wasFinished = (run: WorkflowRun, time: number): boolean =>
  run.status === 'completed' && timeOf(run.updated_at) <= time;

/** Those that had started by then, newest first. */
async function runsOf(
  api: Api,
  workflow: string,
  pull: PullRequest,
  { time, commits }: Moment,
): Promise<WorkflowRun[]> {
  const { branch, headRepository } = pull;
  const runs = branch === undefined ? [] : await listRuns(api, workflow, { branch }, (run) => wasFinished(run, time));
  if (runs.length === 0)
    for (const commit of commits) runs.push(...(await listRuns(api, workflow, { head_sha: commit })));
  // A fork may have a branch of the same name, and its runs can store anything.
  const isOfHead = ({ head_repository: repository, head_sha: commit }: WorkflowRun): boolean =>
    commits.includes(commit) || repository?.id === headRepository;
  const startThen = (run: WorkflowRun): number => (isRunAgainSince(run, time) ? timeOf(run.created_at) : startOf(run));
  return runs
    .filter(
      (run) =>
        canStandFor(run, pull.number) && (run.head_repository === undefined || isOfHead(run)) && startThen(run) <= time,
    )
    .sort((left, right) => startThen(right) - startThen(left) || right.id - left.id);
}

async function reportsBefore(
  api: Api,
  workflow: string,
  pull: PullRequest,
  moment: Moment,
  wayOn: string,
): Promise<Reports> {
  const { time, words, commits } = moment;
  const refuse = (cause: string, fix = wayOn): never => {
    throw new GateError(`The last run of ${workflow} before ${words} ${cause}. ${fix}`.trim());
  };
  const lookup = { api, pullRequest: pull.number, refuse };
  for (const run of await runsOf(api, workflow, pull, moment).catch(refusingUnknown(workflow))) {
    const artifacts = await artifactsOf(api, run.id);
    const earlier = artifacts.filter(({ created_at: created }) => timeOf(created) <= time);
    const isRunAgain = isRunAgainSince(run, time);
    const hadEnded = !isRunAgain && wasFinished(run, time);

    let reports: Reports | undefined;
    // The gate stores its own report just before it shows it, and a re-run does not replace that.
    if (!hadEnded && earlier.some(isWhole)) reports = await reportsOfRun(run, earlier, undefined, lookup);
    else if (isRunAgain && !(isReviews(run) && artifacts.length === 0)) {
      if (earlier.length === 0 || earlier.length < artifacts.length)
        refuse('was run again afterwards, which replaced its report');
      reports = await reportsOfRun(run, earlier, undefined, lookup);
    } else if (hadEnded && !showedNothing(run, artifacts))
      reports = await reportsOfRun(run, artifacts, run.conclusion ?? 'unfinished', lookup);

    // The first release's reports do not say whose they are, and a branch's name can be used again.
    const isOwnReport = commits.includes(run.head_sha) || [...(reports?.values() ?? [])].every(({ origin }) => origin);
    if (reports && isOwnReport) return reports;
  }
  throw new GateError(`No run of ${workflow} had finished before ${words}, so no plan was reviewed. ${wayOn}`.trim());
}

/** A review's run that only worked the approvals out, or a run that a newer one cancelled in time. */
const showedNothing = (run: WorkflowRun, artifacts: Artifact[]): boolean =>
  artifacts.every(isPart) && (isReviews(run) || run.conclusion === 'cancelled');

/** Undefined for a pull request that waits for its first approval: the report that counts is yet to come. */
async function momentOf(api: Api, { number, head, mergedAt }: PullRequest, stage: Stage): Promise<Moment | undefined> {
  const approval = await latestApproval(api, number, mergedAt === undefined ? Infinity : timeOf(mergedAt));
  if (!approval && stage === 'in review') return undefined;
  const time = approval?.time ?? mergedAt;
  return {
    time: time === undefined ? Infinity : timeOf(time),
    words: `the ${approval ? 'approval' : 'merge'} of #${number}`,
    commits: unique([approval?.commit ?? [], head ?? []].flat()),
  };
}

export type Stage = 'in review' | 'merging';

/** One pull request's lost report does not keep the others' from counting. Undefined if nothing is approved yet. */
export async function reviewedIn(
  api: Api,
  pulls: PullRequest[],
  workflow: string,
  stage: Stage,
): Promise<Reviewed | undefined> {
  const reviewed: Reviewed = { reports: [], gaps: [] };
  const wayOn = stage === 'merging' ? 'Have the change reviewed in a new pull request, or apply it by hand.' : '';
  for (const pull of pulls) {
    const moment = await momentOf(api, pull, stage).catch((error: unknown) => {
      if (!(error instanceof RequestFailure)) throw error;
      throw new GateError(`The reviews could not be read: ${explainFailure(error, 'pull-requests: read')}.`);
    });
    if (!moment) return undefined;
    try {
      reviewed.reports.push(await reportsBefore(api, workflow, pull, moment, wayOn));
    } catch (error) {
      if (!(error instanceof GateError) || error instanceof NoSuchWorkflow) explainingRequests(workflow)(error);
      else reviewed.gaps.push(error.problems.join(' '));
    }
  }
  return reviewed;
}
