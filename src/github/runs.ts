/** Finds the reports of a commit among the runs of a workflow: the one way that `workflow:FILE` is looked up. */
import * as z from 'zod/mini';
import { GateError } from '../base/errors.js';
import type { Report } from '../report/model/report.js';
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

/** A re-run moves all of a run's times but that of its creation. */
const isRunAgainSince = (run: WorkflowRun, time: string): boolean =>
  (run.run_attempt ?? 1) > 1 && timeOf(run.created_at) <= timeOf(time) && startOf(run) > timeOf(time);

/** Newest first. A manual run can be given `approve`, and a push is not held to the base's policy, so neither stands for a pull request. */
async function runsOf(api: Api, { workflow, commit, pullRequest, before }: Wanted): Promise<WorkflowRun[]> {
  const shape = z.object({ workflow_runs: z.array(runShape) });
  const { workflow_runs: runs } = await api
    .request(
      api.rest.actions.listWorkflowRuns,
      { ...api.repo, workflow_id: workflow, head_sha: commit, per_page: 100 },
      shape,
    )
    .catch((error: unknown) => {
      if (!isNotFound(error)) throw error;
      throw new GateError(
        `There is no workflow ${workflow}, or the token lacks \`actions: read\`. Give its file’s name, as in \`workflow:plan.yml\`.`,
      );
    });
  const events = pullRequest === undefined ? /^(merge_group|push)$/ : /^pull_request/;
  const startThen = (run: WorkflowRun): number =>
    before && isRunAgainSince(run, before.time) ? timeOf(run.created_at) : startOf(run);
  return runs
    .filter((run) => run.head_sha === commit && events.test(run.event) && run.conclusion !== 'skipped')
    .sort((left, right) => startThen(right) - startThen(left) || right.id - left.id);
}

const wasFinished = (run: WorkflowRun, time: string): boolean =>
  run.status === 'completed' && timeOf(run.updated_at) <= timeOf(time);

const wereStored = (artifacts: Artifact[], time: string): boolean =>
  artifacts.length > 0 && artifacts.every(({ created_at: created }) => timeOf(created ?? '') <= timeOf(time));

/** A blocked plan fails its job too, but then that attempt has stored a report. */
function brokeDown(run: WorkflowRun, conclusion: string, artifacts: Artifact[]): boolean {
  if (conclusion !== 'failure') return conclusion !== 'success';
  return artifacts.every(({ created_at: created }) => timeOf(created ?? '') < startOf(run));
}

async function search(api: Api, wanted: Wanted): Promise<Map<string, Report>> {
  const { workflow, commit, pullRequest, before, spend } = wanted;
  const subject = `${workflow} for commit ${commit.slice(0, 7)}`;
  const theRun = before ? `The last run of ${subject} before ${before.words}` : `The latest run of ${subject}`;
  const again = before
    ? 'Have the change reviewed in a new pull request, or apply it by hand.'
    : 'Mend that, and run the plan again.';
  const refuse = (cause: string, fix = again): never => {
    throw new GateError(`${theRun} ${cause}. ${fix}`);
  };
  for (const run of await runsOf(api, wanted)) {
    const isReview = run.event.startsWith('pull_request_review');
    const isRunAgain = before !== undefined && isRunAgainSince(run, before.time);
    if (before && !isRunAgain && !wasFinished(run, before.time)) continue;
    if (!before && !isReview && run.status !== 'completed' && !isOwn(run))
      refuse('is still running', 'It reads the reviews itself when it ends.');
    spend?.();
    const artifacts = await artifactsOf(api, run.id);
    // A review's run may only have worked the approvals out, as this one does.
    if (isReview && artifacts.length === 0) continue;
    if (isRunAgain && !wereStored(artifacts, before.time))
      refuse('was run again afterwards, which replaced its report');
    // This very run has not ended, and a re-run hides how the attempt that counts did.
    const conclusion = isOwn(run) || isRunAgain ? undefined : (run.conclusion ?? 'unfinished');
    if (conclusion !== undefined && brokeDown(run, conclusion, artifacts)) refuse(`ended as ${conclusion}`);

    const reports = await reportsOf(api, artifacts, spend);
    const all = [...reports.values()];
    if (all.length === 0)
      refuse('stored no report', 'Upload `report.json` there, as an artifact whose name starts with `plan-gate`.');
    // Pull requests into two branches can share a commit.
    if (all.some((report) => (report.origin?.pullRequest ?? pullRequest) !== pullRequest)) continue;
    if (all.some(({ commits = [] }) => commits.some((each) => each !== commit))) refuse('planned another commit');
    // A failure that no report explains may have lost one.
    if (conclusion === 'failure' && all.every(({ verdict }) => verdict === 'pass'))
      refuse('failed, although its report passes');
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
