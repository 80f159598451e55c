/** The runs of a workflow. */
import * as z from 'zod/mini';
import { GateError } from '../../base/errors.js';
import type { Api } from './api.js';
import { isNotFound } from './failure.js';

const runShape = z.object({
  id: z.int(),
  event: z.string(),
  head_sha: z.string(),
  head_branch: z.nullish(z.string()),
  head_repository: z.nullish(z.object({ id: z.optional(z.int()) })),
  status: z.nullable(z.string()),
  conclusion: z.nullable(z.string()),
  created_at: z.string(),
  updated_at: z.string(),
  run_started_at: z.optional(z.string()),
  run_attempt: z.optional(z.int()),
});
export type WorkflowRun = z.output<typeof runShape>;

export const workflowIn = (input: string): string | undefined =>
  /^workflow:\s*(?:\.github\/workflows\/)?(.*)$/.exec(input)?.[1];

export const timeOf = (text: string | null | undefined): number => Date.parse(text ?? '');
export const startOf = (run: WorkflowRun): number => timeOf(run.run_started_at ?? run.created_at);
export const isOwn = ({ id }: WorkflowRun): boolean => String(id) === process.env.GITHUB_RUN_ID;

/** Newest first. Pages are fetched until `isEnough` holds for one of their runs. */
export async function listRuns(
  api: Api,
  workflow: string,
  filter: { head_sha: string } | { branch: string },
  isEnough: (run: WorkflowRun) => boolean = () => true,
): Promise<WorkflowRun[]> {
  const shape = z.object({ workflow_runs: z.array(runShape) });
  const query = { ...api.repo, workflow_id: workflow, ...filter };
  const runs: WorkflowRun[] = [];
  for await (const page of api.pages(api.rest.actions.listWorkflowRuns, query, shape)) {
    runs.push(...page.workflow_runs);
    if (page.workflow_runs.some(isEnough)) break;
  }
  return runs.filter((run) =>
    'branch' in filter ? (run.head_branch ?? filter.branch) === filter.branch : run.head_sha === filter.head_sha,
  );
}

/** A mistake in the workflow's own file, which no other run or review can mend. */
export class NoSuchWorkflow extends GateError {}

export const refusingUnknown =
  (workflow: string) =>
  (error: unknown): never => {
    if (!isNotFound(error)) throw error;
    throw new NoSuchWorkflow(
      `There is no workflow ${workflow}, or the token lacks \`actions: read\`. Give its file’s name, as in \`workflow:plan.yml\`.`,
    );
  };
