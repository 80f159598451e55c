import { context } from '@actions/github';
import { member, stringOf, type Json } from '../base/json.js';

export interface PullRequest {
  number: number;
  /** Undefined if the event does not say. */
  author: string | undefined;
}

/** What started this run. */
export interface RunEvent {
  name: string;
  repo: { owner: string; repo: string };
  /** The pull request that the run is about, and comments on. */
  pullRequest: PullRequest | undefined;
  /** The pull request that a merge group's branch is named after. */
  queued: number | undefined;
  /** The commit that a status goes on. */
  head: string;
  base: string | undefined;
  /** The checkout may hold a pull request's files, and so cannot be trusted. */
  isUnmerged: boolean;
  branch: string;
  repositoryUrl: string;
  runUrl: string;
}

/** These may be about a pull request without naming its base. Their own commit is the default branch's. */
const ON_DEFAULT_BRANCH = new Set(['workflow_run', 'issue_comment']);

export function readEvent(): RunEvent {
  const { env } = process;
  const name = env.GITHUB_EVENT_NAME ?? '';
  const payload = context.payload as Json;
  const at = (from: Json | undefined, ...path: (string | number)[]): Json | undefined => path.reduce(member, from);
  const [pull, group] = [
    at(payload, 'pull_request') ?? at(payload, 'workflow_run', 'pull_requests', 0),
    at(payload, 'merge_group'),
  ];
  const number = at(pull, 'number');
  const queued = /\/pr-(\d+)-[^/]+$/.exec(stringOf(at(group, 'head_ref')) ?? '')?.[1];
  const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
  const repositoryUrl = `${(env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, '')}/${owner}/${repo}`;
  const trigger = stringOf(at(payload, 'workflow_run', 'event')) ?? name;
  return {
    name,
    repo: { owner, repo },
    pullRequest: typeof number === 'number' ? { number, author: stringOf(at(pull, 'user', 'login')) } : undefined,
    queued: queued === undefined ? undefined : Number(queued),
    head:
      stringOf(at(payload, 'workflow_run', 'head_sha') ?? at(pull, 'head', 'sha') ?? at(group, 'head_sha')) ??
      env.GITHUB_SHA ??
      '',
    base:
      stringOf(at(pull, 'base', 'sha') ?? at(group, 'base_sha')) ??
      (ON_DEFAULT_BRANCH.has(name) ? env.GITHUB_SHA : undefined),
    isUnmerged: pull !== undefined || /^(pull_request|merge_group$|issue_comment$)/.test(trigger),
    branch: (env.GITHUB_REF ?? '').replace(/^refs\/heads\//, ''),
    repositoryUrl,
    runUrl: `${repositoryUrl}/actions/runs/${env.GITHUB_RUN_ID ?? ''}`,
  };
}
