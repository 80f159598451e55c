/** The report of one run, and the latest one of a commit. An older run never stands in for one that has no usable report. */
import { GateError } from '../../base/errors.js';
import type { Report } from '../../report/model/report.js';
import type { Api } from '../api/api.js';
import { artifactsOf, isPart, isWhole, newestAttempts, reportsOf, type Artifact } from '../api/artifacts.js';
import { explainFailure, RequestFailure } from '../api/failure.js';
import { isOwn, listRuns, refusingUnknown, startOf, timeOf, type WorkflowRun } from '../api/runs.js';

export type Reports = Map<string, Report>;

export interface Lookup {
  api: Api;
  /** Undefined for a merge group or a push. */
  pullRequest: number | undefined;
  /** Completes a sentence about the run, and throws. */
  refuse: (cause: string, fix?: string) => never;
  /** Called before each request after the first, and may throw. */
  spend?: (() => void) | undefined;
}

/** A manual run can be given `approve`, and a push is not held to the base's policy, so neither stands for a pull request. */
export const canStandFor = ({ event, conclusion }: WorkflowRun, pullRequest: number | undefined): boolean =>
  (pullRequest === undefined ? /^(merge_group|push)$/ : /^pull_request/).test(event) && conclusion !== 'skipped';

export const isReviews = ({ event }: WorkflowRun): boolean => event.startsWith('pull_request_review');

/** A blocked plan fails its job too, but then that attempt has stored a report. */
function brokeDown(run: WorkflowRun, conclusion: string, artifacts: Artifact[]): boolean {
  if (conclusion !== 'failure') return conclusion !== 'success';
  return artifacts.every(({ created_at: created }) => timeOf(created) < startOf(run));
}

/** Undefined if they are another pull request's. Without a `conclusion`, how the run ended does not count. */
export async function reportsOfRun(
  run: WorkflowRun,
  stored: Artifact[],
  conclusion: string | undefined,
  { api, pullRequest, refuse, spend }: Lookup,
): Promise<Reports | undefined> {
  // Nothing has checked that a matrix's parts are all there, so they count only in their own run.
  const artifacts = newestAttempts(
    isOwn(run) && !stored.some(isWhole) ? stored : stored.filter((each) => !isPart(each)),
  );
  if (conclusion !== undefined && brokeDown(run, conclusion, artifacts)) refuse(`ended as ${conclusion}`);

  const reports = await reportsOf(api, artifacts, spend);
  const all = [...reports.values()];
  if (all.length === 0)
    refuse(
      'stored no report',
      'Upload `report.json` there, as an artifact whose name starts with `plan-gate`, or set `store: report`.',
    );
  // Pull requests into two branches can share a commit.
  if (all.some((report) => (report.origin?.pullRequest ?? pullRequest) !== pullRequest)) return undefined;
  if (all.some(({ commits = [] }) => commits.some((each) => each !== run.head_sha))) refuse('planned another commit');
  // A failure that no report explains may have lost one.
  if (conclusion === 'failure' && !artifacts.some(isWhole) && all.every(({ verdict }) => verdict === 'pass'))
    refuse('failed, although its report passes');
  return reports;
}

export const explainingRequests =
  (workflow: string) =>
  (error: unknown): never => {
    if (!(error instanceof RequestFailure)) throw error;
    throw new GateError(`The reports of ${workflow} could not be read: ${explainFailure(error, 'actions: read')}.`);
  };

/** The run will read the reviews itself, once it has stored its report. */
export class StillRunning extends GateError {}

export interface Wanted extends Pick<Lookup, 'pullRequest' | 'spend'> {
  workflow: string;
  commit: string;
  /** The caller checks for itself that no job's report is missing. */
  mayBeEmpty?: boolean;
}

async function searchLatest(api: Api, { workflow, commit, pullRequest, spend, mayBeEmpty }: Wanted): Promise<Reports> {
  const subject = `${workflow} for commit ${commit.slice(0, 7)}`;
  const refuse = (cause: string, fix = 'Mend that, and run the plan again.'): never => {
    throw new GateError(`The latest run of ${subject} ${cause}. ${fix}`);
  };
  const lookup = { api, pullRequest, refuse, spend };
  const listed = await listRuns(api, workflow, { head_sha: commit }).catch(refusingUnknown(workflow));
  const runs = listed
    .filter((run) => canStandFor(run, pullRequest))
    .sort((left, right) => startOf(right) - startOf(left) || right.id - left.id);

  // The last job of a matrix joins the reports of its own run, whatever has started since.
  const own = listed.find((run) => isOwn(run) && !isReviews(run));
  for (const run of own ? [own] : runs) {
    spend?.();
    const stored = await artifactsOf(api, run.id);
    const artifacts = run === own ? stored.filter((each) => !isWhole(each)) : stored;
    // A review's run may only have worked the approvals out, as this one does.
    if (artifacts.length === 0 && isReviews(run)) continue;
    if (artifacts.length === 0 && run === own && mayBeEmpty) return new Map();

    const isRunning = run.status !== 'completed' && !isOwn(run);
    const hasReport = artifacts.some((each) => isWhole(each) && timeOf(each.created_at) >= startOf(run));
    if (isRunning && !hasReport && !isReviews(run))
      throw new StillRunning(
        `The latest run of ${subject} is still running. It reads the reviews itself when it ends.`,
      );
    const conclusion = isOwn(run) || (isRunning && hasReport) ? undefined : (run.conclusion ?? 'unfinished');
    const reports = await reportsOfRun(run, artifacts, conclusion, lookup);
    if (reports) return reports;
  }
  throw new GateError(`There is no run of ${subject}. Push a commit, or close and reopen the pull request.`);
}

export const latestReports = (api: Api, wanted: Wanted): Promise<Reports> =>
  searchLatest(api, wanted).catch(explainingRequests(wanted.workflow));
