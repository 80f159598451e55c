/** Where this workflow last succeeded on its branch. GitHub drops a run that waits behind another, so a push alone misses merges. */
import * as z from 'zod/mini';
import type { Api } from '../api/api.js';
import { unlessDenied } from '../api/failure.js';
import { isOwn, listRuns, timeOf } from '../api/runs.js';
import type { RunEvent } from '../runner/event.js';

async function ownWorkflow(api: Api): Promise<string | undefined> {
  const { GITHUB_WORKFLOW_REF: ref = '', GITHUB_RUN_ID: id } = process.env;
  const named = /\.github\/workflows\/([^@]+)@/.exec(ref)?.[1];
  if (named !== undefined || id === undefined) return named;
  const run = await api.request(
    api.rest.actions.getWorkflowRun,
    { ...api.repo, run_id: Number(id) },
    z.object({ path: z.string() }),
  );
  return run.path.replace(/^.*\/|@.*$/g, '');
}

async function search(api: Api, { branch }: RunEvent): Promise<string | undefined> {
  const workflow = await ownWorkflow(api);
  const runs = workflow === undefined ? [] : await listRuns(api, workflow, { branch });
  const started = timeOf(runs.find(isOwn)?.created_at) || Infinity;
  const earlier = runs
    .filter((run) => /^(push|workflow_dispatch)$/.test(run.event) && !isOwn(run) && timeOf(run.created_at) <= started)
    .sort((left, right) => timeOf(right.created_at) - timeOf(left.created_at) || right.id - left.id);
  const applied = earlier.find(({ conclusion }) => conclusion === 'success');
  const first = earlier.at(-1);
  if (applied || !first) return applied?.head_sha;

  // None has succeeded, so all since the first attempt is still to be applied.
  const shape = z.object({ parents: z.array(z.object({ sha: z.string() })) });
  const { parents } = await api.request(api.rest.git.getCommit, { ...api.repo, commit_sha: first.head_sha }, shape);
  return parents[0]?.sha;
}

/** The commit. Undefined if this is the workflow's first run, or the token may not read its runs. */
export const lastApplied = (api: Api, event: RunEvent): Promise<string | undefined> =>
  search(api, event).catch(unlessDenied);
