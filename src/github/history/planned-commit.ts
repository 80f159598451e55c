/** Which commit a run really planned, and on which base. An event's payload can be wrong about both. */
import * as z from 'zod/mini';
import { GateError } from '../../base/errors.js';
import type { Api } from '../api/api.js';
import { explainFailure, RequestFailure, unlessDenied } from '../api/failure.js';
import { commitsBetween, currentPullRequest } from '../api/pull-requests.js';
import type { Checkout, Commit } from '../runner/checkout.js';
import type { PullRequest, RunEvent } from '../runner/event.js';

const REPLAN = 'Push again, or close and reopen the pull request: a re-run would take the same commit.';

const short = (sha: string | undefined): string => (sha ?? '').slice(0, 7);

const commitShape = z.object({ sha: z.string(), parents: z.array(z.object({ sha: z.string() })) });

/** Without git, the workflow is taken to have planned what `actions/checkout` gives it. */
async function testMergeOf(api: Api, { name, sha }: RunEvent): Promise<Commit | undefined> {
  if (!/^pull_request(_review.*)?$/.test(name)) return undefined;
  const commit = await api
    .request(api.rest.git.getCommit, { ...api.repo, commit_sha: sha }, commitShape)
    .catch(unlessDenied);
  return commit && { sha, parents: commit.parents.map((parent) => parent.sha) };
}

/** After a change of base, GitHub's test merge can still be one into the old base. */
async function baseOfMerge(api: Api, event: RunEvent, { baseBranch }: PullRequest, parent: string): Promise<string> {
  if (parent === event.base || baseBranch === undefined) return parent;
  const foreign = await commitsBetween(api, baseBranch, parent);
  if (!foreign?.length) return parent;
  throw new GateError(`The checkout is a merge into ${short(parent)}, which is not on ${baseBranch}. ${REPLAN}`);
}

async function ofPullRequest(api: Api, event: RunEvent, pull: PullRequest, checkout: Checkout): Promise<RunEvent> {
  const commit = checkout.commit ?? (await testMergeOf(api, event));
  const isComment = event.name === 'issue_comment';
  // A `workflow_run` gets its plan from the run that it follows, and checks out the default branch for its policy.
  const tellsNothing = !commit || (event.name === 'workflow_run' && commit.sha === event.sha);
  if (tellsNothing) return isComment ? { ...event, pullRequest: undefined } : event;
  const [first = '', second] = commit.parents;
  const planning = async (head: string, pullRequest: PullRequest): Promise<RunEvent> => {
    const base =
      commit.sha === head || second !== head ? event.base : await baseOfMerge(api, event, pullRequest, first);
    return { ...event, head, base, pullRequest };
  };
  // The head may be a merge itself, so it is looked for before the parents are.
  const holds = (head: string): boolean => commit.sha === head || second === head;
  if (!isComment && holds(event.head)) return planning(event.head, pull);

  // A workflow that checks out a branch by name gets its newest commit.
  const current = await currentPullRequest(api, pull.number).catch(unlessDenied);
  const { head = event.head } = current ?? {};
  // The workflow may also have merged the base into the head, or committed on top of it.
  if (holds(head) || first === head) {
    const planned = await planning(head, isComment ? (current ?? pull) : pull);
    return isComment && second !== head && current ? { ...planned, base: current.baseBranch } : planned;
  }
  if (isComment) return { ...event, pullRequest: undefined };
  const wanted = `the pull request’s head, ${short(event.head)}`;
  throw new GateError(
    second !== undefined && commit.sha === event.sha && event.name !== 'pull_request_target'
      ? `GitHub gave this run the merge of ${short(second)}, so ${wanted}, was not planned. ${REPLAN}`
      : `The checkout is ${short(commit.sha)}, so ${wanted}, was not planned. Check out the head or its merge.`,
  );
}

/** The event, with the `head` and `base` of what was checked out. Throws if its commit was not planned. */
export async function asPlanned(api: Api, event: RunEvent, checkout: Checkout): Promise<RunEvent> {
  const { commit } = checkout;
  if (event.pullRequest) {
    return ofPullRequest(api, event, event.pullRequest, checkout).catch((error: unknown) => {
      if (!(error instanceof RequestFailure)) throw error;
      const cause = explainFailure(error, 'contents: read');
      throw new GateError(`The commit that was planned could not be identified: ${cause}. Run the job again.`);
    });
  }
  if (!commit || commit.sha === event.head || event.name === 'workflow_run') return event;
  if (!event.queue) return { ...event, head: commit.sha };
  throw new GateError(
    `The checkout is ${short(commit.sha)}, so the merge group, ${short(event.head)}, was not planned. Leave \`ref\` out of the checkout step.`,
  );
}
