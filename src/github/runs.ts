/** Finds the reports of a commit among the runs of a workflow: the one way that `workflow:FILE` is looked up. */
import * as z from 'zod/mini';
import { GateError } from '../base/errors.js';
import type { Report } from '../report/report.js';
import type { Api } from './api.js';
import { artifactsOf, reportsOf, type Artifact } from './artifacts.js';
import { explainFailure, isNotFound, RequestFailure } from './failure.js';

const runShape = z.object({
  id: z.int(),
  event: z.string(),
  head_sha: z.string(),
  status: z.nullable(z.string()),
  conclusion: z.nullable(z.string()),
  created_at: z.string(),
  updated_at: z.string(),
  run_started_at: z.optional(z.string()),
  run_attempt: z.optional(z.int()),
});
type WorkflowRun = z.output<typeof runShape>;

export interface Wanted {
  workflow: string;
  commit: string;
  /** Undefined for a merge group or a push. */
  pullRequest: number | undefined;
  /** Only a report that was finished by then, with words for that moment. */
  before?: { time: string; words: string };
  /** Called before each request after the first, and may throw. */
  spend?: () => void;
}

export const workflowIn = (input: string): string | undefined =>
  /^workflow:\s*(?:\.github\/workflows\/)?(.*)$/.exec(input)?.[1];

const timeOf = (text: string): number => Date.parse(text);
const startOf = (run: WorkflowRun): number => timeOf(run.run_started_at ?? run.created_at);
const isOwn = ({ id }: WorkflowRun): boolean => String(id) === process.env.GITHUB_RUN_ID;

/** Newest first. A manual run can be given `approve`, and a push is not held to the base's policy, so neither stands for a pull request. */
async function runsOf(api: Api, { workflow, commit, pullRequest }: Wanted): Promise<WorkflowRun[]> {
  const route = 'GET /repos/{owner}/{repo}/actions/workflows/{workflow}/runs';
  const shape = z.object({ workflow_runs: z.array(runShape) });
  const { workflow_runs: runs } = await api
    .request(route, { workflow, head_sha: commit, per_page: 100 }, shape)
    .catch((error: unknown) => {
      if (!isNotFound(error)) throw error;
      throw new GateError(
        `There is no workflow ${workflow}, or the token lacks \`actions: read\`. Give its file’s name, as in \`workflow:plan.yml\`.`,
      );
    });
  const events = pullRequest === undefined ? /^(merge_group|push)$/ : /^pull_request/;
  return runs
    .filter((run) => run.head_sha === commit && events.test(run.event) && run.conclusion !== 'skipped')
    .sort((left, right) => startOf(right) - startOf(left) || right.id - left.id);
}

/** A re-run moves a run's times, but may leave the reports of its first attempt. */
function wasFinished(run: WorkflowRun, artifacts: Artifact[] | undefined, time: string): boolean {
  if (run.status === 'completed' && timeOf(run.updated_at) <= timeOf(time)) return true;
  const isOld = ({ created_at: created }: Artifact): boolean => timeOf(created ?? '') <= timeOf(time);
  return artifacts !== undefined && artifacts.length > 0 && artifacts.every(isOld);
}

async function search(api: Api, wanted: Wanted): Promise<Map<string, Report>> {
  const { workflow, commit, pullRequest, before, spend } = wanted;
  const subject = `${workflow} for commit ${commit.slice(0, 7)}`;
  const refuse = (cause: string, fix: string): never => {
    throw new GateError(
      `The ${before ? `last run of ${subject} before ${before.words}` : `latest run of ${subject}`} ${cause}. ${fix}`,
    );
  };
  const again = before
    ? 'Have the change reviewed in a new pull request, or apply it by hand.'
    : 'Mend that, and run the plan again.';
  for (const run of await runsOf(api, wanted)) {
    const isReview = run.event.startsWith('pull_request_review');
    const isRerun = (run.run_attempt ?? 1) > 1;
    if (before && !isRerun && !wasFinished(run, undefined, before.time)) continue;
    if (!before && !isReview && run.status !== 'completed' && !isOwn(run))
      refuse('is still running', 'It reads the reviews itself when it ends.');
    spend?.();
    const artifacts = await artifactsOf(api, run.id);
    // A review's run may only have worked the approvals out, as this one does.
    if (isReview && artifacts.length === 0) continue;
    if (before && !wasFinished(run, artifacts, before.time)) continue;
    const isLeftOver = ({ created_at: created }: Artifact): boolean => timeOf(created ?? '') < startOf(run);
    const endedSince = before !== undefined && !wasFinished(run, undefined, before.time);
    const conclusion = endedSince || isOwn(run) ? undefined : run.conclusion;
    const failure = `ended as ${conclusion ?? 'unfinished'}`;
    if (
      conclusion !== undefined &&
      conclusion !== 'success' &&
      (conclusion !== 'failure' || artifacts.every(isLeftOver))
    )
      refuse(failure, again);
    const reports = await reportsOf(api, artifacts, spend);
    const all = [...reports.values()];
    if (all.length === 0)
      refuse('stored no report', 'Upload `report.json` there, as an artifact whose name starts with `plan-gate`.');
    // Pull requests into two branches can share a commit.
    if (all.some((report) => (report.origin?.pullRequest ?? pullRequest) !== pullRequest)) continue;
    if (all.some(({ commits = [] }) => commits.some((each) => each !== commit)))
      refuse('planned another commit', again);
    // A blocked plan fails its job too. Any other failure may have lost a report.
    if (conclusion === 'failure' && all.every(({ verdict }) => verdict === 'pass'))
      refuse('failed, although its report passes', again);
    return reports;
  }
  throw new GateError(
    before
      ? `No run of ${subject} had finished before ${before.words}, so no plan was reviewed. ${again}`
      : `There is no run of ${subject}. Push a commit, or close and reopen the pull request.`,
  );
}

/** Never falls back to an older run when the one that counts has no usable report. */
export function findReports(api: Api, wanted: Wanted): Promise<Map<string, Report>> {
  return search(api, wanted).catch((error: unknown) => {
    if (!(error instanceof RequestFailure)) throw error;
    throw new GateError(
      `The reports of ${wanted.workflow} could not be read: ${explainFailure(error, 'actions: read')}.`,
    );
  });
}
