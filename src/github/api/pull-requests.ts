/** Pull requests as they are now, which an event's payload cannot say: a re-run keeps its old one. */
import * as z from 'zod/mini';
import { unique } from '../../base/collections.js';
import type { PullRequest, RunEvent } from '../runner/event.js';
import type { Api } from './api.js';
import { unlessDenied } from './failure.js';

/** Each costs a request. */
const MOST_COMMITS = 100;

const ref = z.object({ ref: z.string(), sha: z.string(), repo: z.nullish(z.object({ id: z.optional(z.int()) })) });
const pullShape = z.object({
  number: z.int(),
  state: z.string(),
  merged_at: z.nullish(z.string()),
  user: z.nullable(z.object({ login: z.string() })),
  head: ref,
  base: ref,
});
type Pull = z.output<typeof pullShape>;

const described = ({ number, state, user, head, base, merged_at: mergedAt }: Pull): PullRequest => ({
  number,
  mergedAt: mergedAt ?? undefined,
  author: user?.login,
  head: head.sha,
  baseBranch: base.ref,
  branch: head.ref,
  headRepository: head.repo?.id,
  isClosed: state === 'closed',
});

export const currentPullRequest = async (api: Api, number: number): Promise<PullRequest> =>
  described(await api.request(api.rest.pulls.get, { ...api.repo, pull_number: number }, pullShape));

const pullsWith = (api: Api, sha: string): Promise<Pull[]> =>
  api.list(api.rest.repos.listPullRequestsAssociatedWithCommit, { ...api.repo, commit_sha: sha }, pullShape);

export async function openPullRequestsAt(api: Api, sha: string): Promise<PullRequest[]> {
  return (await pullsWith(api, sha)).filter(({ state, head }) => state === 'open' && head.sha === sha).map(described);
}

/** The most recently updated first. */
export async function openPullRequestsInto(api: Api, base: string, most: number): Promise<PullRequest[]> {
  const query = { ...api.repo, base, state: 'open', sort: 'updated', direction: 'desc', per_page: most } as const;
  return (await api.request(api.rest.pulls.list, query, z.array(pullShape))).map(described);
}

const commitShape = z.object({ sha: z.string(), parents: z.optional(z.array(z.object({ sha: z.string() }))) });
const comparison = z.object({ commits: z.array(commitShape) });

/** What `head` has and `base` lacks, oldest first, without what merges brought in. Undefined if the token cannot compare them. */
export async function commitsBetween(api: Api, base: string, head: string): Promise<string[] | undefined> {
  const compared = await api
    .request(api.rest.repos.compareCommitsWithBasehead, { ...api.repo, basehead: `${base}...${head}` }, comparison)
    .catch(unlessDenied);
  if (!compared?.commits.every(({ parents }) => parents)) return compared?.commits.map(({ sha }) => sha);
  const firstParents = new Map(compared.commits.map(({ sha, parents }) => [sha, parents?.[0]?.sha]));
  const line: string[] = [];
  for (let sha = compared.commits.at(-1)?.sha; sha !== undefined && firstParents.has(sha); sha = firstParents.get(sha))
    line.unshift(sha);
  return line;
}

async function pullsWithAny(api: Api, commits: string[]): Promise<Pull[]> {
  const pulls = new Map<number, Pull>();
  for (const sha of unique(commits).slice(-MOST_COMMITS))
    for (const pull of await pullsWith(api, sha)) pulls.set(pull.number, pull);
  return [...pulls.values()];
}

const queueBranch = z.object({ ref: z.string(), object: z.object({ sha: z.string() }) });

/** A group holds the pull requests ahead of its own too. Each of those has a branch in the queue, named after it. */
async function inMergeGroup(api: Api, head: string, queue: NonNullable<RunEvent['queue']>): Promise<PullRequest[]> {
  const commits = [...((await commitsBetween(api, queue.baseBranch, head)) ?? []), head];
  const prefix = `heads/gh-readonly-queue/${queue.baseBranch}/`;
  const branches = await api
    .request(api.rest.git.listMatchingRefs, { ...api.repo, ref: prefix }, z.array(queueBranch))
    .catch(unlessDenied);
  const numberIn = (branch: string): number[] => /\/pr-(\d+)-[^/]+$/.exec(branch)?.slice(1).map(Number) ?? [];
  const held =
    branches?.filter(({ object }) => commits.includes(object.sha)).flatMap((each) => numberIn(each.ref)) ?? [];
  const pulls: PullRequest[] = [];
  for (const number of unique([...held, ...numberIn(queue.branch)])) {
    const pull = await currentPullRequest(api, number).catch(unlessDenied);
    if (pull) pulls.push(pull);
  }
  if (held.length > 0 && pulls.length > 0) return pulls;
  // The branches' names are no contract, so without them the commits are asked about.
  const isQueued = ({ number, state, base }: Pull): boolean =>
    state === 'open' && base.ref === queue.baseBranch && !pulls.some((pull) => pull.number === number);
  return [...pulls, ...(await pullsWithAny(api, commits)).filter(isQueued).map(described)];
}

/** The pull requests whose reviews can approve this run's plan. `since` is the commit of the last successful apply. */
export async function pullRequestsOf(api: Api, event: RunEvent, since?: string): Promise<PullRequest[]> {
  const { pullRequest, queue, push, name, head, branch } = event;
  if (pullRequest)
    return [pullRequest.author === undefined ? await currentPullRequest(api, pullRequest.number) : pullRequest];
  if (queue) return inMergeGroup(api, head, queue);
  if (!push && name !== 'workflow_dispatch') return [];
  const unapplied = since === undefined || since === head ? undefined : await commitsBetween(api, since, head);
  // A new branch comes from a commit of all zeros.
  const needsPush = push && /[^0]/.test(push.before) && !unapplied;
  const pushed = unapplied ?? (needsPush ? await commitsBetween(api, push.before, head) : undefined) ?? push?.commits;
  const pulls = await pullsWithAny(api, [...(pushed ?? []), head]);

  // Anyone can open a pull request that contains these commits, or merge one into another branch, and get it approved.
  const merged = pulls.filter((pull) => pull.merged_at && pull.base.ref === branch);
  const isTopic = branch !== event.defaultBranch;
  const open = pulls.filter((pull) => isTopic && pull.state === 'open' && pull.head.ref === branch);
  return [...merged, ...open].map(described);
}
