import { context } from '@actions/github';
import { listOf, member, stringOf, type Json } from '../../base/json.js';

export interface PullRequest {
  number: number;
  /** These are undefined where an event does not say. */
  author: string | undefined;
  head: string | undefined;
  baseBranch: string | undefined;
  /** Its own branch, and the id of the repository that has it. */
  branch?: string | undefined;
  headRepository?: number | undefined;
  mergedAt?: string | undefined;
  isClosed?: boolean;
}

/** What started this run. */
export interface RunEvent {
  name: string;
  /** What happened, such as `edited`. */
  action: string | undefined;
  repo: { owner: string; repo: string };
  /** The pull request that the run is about, and comments on. */
  pullRequest: PullRequest | undefined;
  /** Where a merge group is going, and the branch that holds it meanwhile. */
  queue: { baseBranch: string; branch: string } | undefined;
  /** The tip before a push, and the commits that it lists. */
  push: { before: string; commits: string[] } | undefined;
  /** The commit that the event is about. */
  head: string;
  base: string | undefined;
  /** What `actions/checkout` takes by default. */
  sha: string;
  /** The checkout may hold a pull request's files, and so cannot be trusted. */
  isUnmerged: boolean;
  branch: string;
  defaultBranch: string | undefined;
  repositoryUrl: string;
  runUrl: string;
}

/** These may be about a pull request without naming its base. Their own commit is the default branch's. */
const ON_DEFAULT_BRANCH = new Set(['workflow_run', 'issue_comment']);

const at = (from: Json | undefined, ...path: string[]): Json | undefined => path.reduce(member, from);
const textAt = (from: Json | undefined, ...path: string[]): string | undefined => stringOf(at(from, ...path));
const branchOf = (ref = ''): string => ref.replace(/^refs\/heads\//, '');

function pullIn(payload: Json): Json | undefined {
  if (at(payload, 'issue', 'pull_request')) return at(payload, 'issue');
  // A run also lists the pull requests that other repositories have from its branch.
  const own = listOf(at(payload, 'workflow_run', 'pull_requests')).filter(
    (pull) => at(pull, 'base', 'repo', 'id') === at(payload, 'repository', 'id'),
  );
  const intoDefault = own.find((pull) => at(pull, 'base', 'ref') === at(payload, 'repository', 'default_branch'));
  return at(payload, 'pull_request') ?? intoDefault ?? own[0];
}

function pullRequestOf(pull: Json | undefined): PullRequest | undefined {
  const number = at(pull, 'number');
  if (typeof number !== 'number') return undefined;
  const author = textAt(pull, 'user', 'login');
  const head = textAt(pull, 'head', 'sha');
  const repository = at(pull, 'head', 'repo', 'id');
  return {
    number,
    author,
    head,
    baseBranch: textAt(pull, 'base', 'ref'),
    branch: textAt(pull, 'head', 'ref'),
    headRepository: typeof repository === 'number' ? repository : undefined,
    mergedAt: textAt(pull, 'merged_at'),
  };
}

export function readEvent(): RunEvent {
  const { env } = process;
  const name = env.GITHUB_EVENT_NAME ?? '';
  const sha = env.GITHUB_SHA ?? '';
  // The package exports only the context that it read as it loaded, which may be an earlier step's.
  const Context = context.constructor as new () => typeof context;
  const payload = new Context().payload as Json;
  const pull = pullIn(payload);
  const group = at(payload, 'merge_group');
  const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
  const repositoryUrl = `${(env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, '')}/${owner}/${repo}`;
  const trigger = textAt(payload, 'workflow_run', 'event') ?? name;
  const pushed = listOf(at(payload, 'commits')).flatMap((commit) => textAt(commit, 'id') ?? []);
  return {
    name,
    action: textAt(payload, 'action'),
    repo: { owner, repo },
    pullRequest: pullRequestOf(pull),
    queue: group
      ? { baseBranch: branchOf(textAt(group, 'base_ref')), branch: branchOf(textAt(group, 'head_ref')) }
      : undefined,
    push: name === 'push' ? { before: textAt(payload, 'before') ?? '', commits: pushed } : undefined,
    head:
      textAt(payload, 'workflow_run', 'head_sha') ?? textAt(pull, 'head', 'sha') ?? textAt(group, 'head_sha') ?? sha,
    base: textAt(pull, 'base', 'sha') ?? textAt(group, 'base_sha') ?? (ON_DEFAULT_BRANCH.has(name) ? sha : undefined),
    sha,
    isUnmerged: pull !== undefined || /^(pull_request|merge_group$|issue_comment$)/.test(trigger),
    branch: branchOf(env.GITHUB_REF),
    defaultBranch: textAt(payload, 'repository', 'default_branch'),
    repositoryUrl,
    runUrl: `${repositoryUrl}/actions/runs/${env.GITHUB_RUN_ID ?? ''}`,
  };
}
