import * as z from 'zod/mini';
import { shorten } from '../../base/words.js';
import type { Report } from '../../report/model/report.js';
import { verdictWords } from '../../report/render/wording.js';
import type { RunEvent } from '../runner/event.js';
import type { Api } from './api.js';
import { unlessDenied } from './failure.js';
import { openPullRequestsAt } from './pull-requests.js';

const LONGEST_DESCRIPTION = 140;

const stateShape = z.enum(['pending', 'success', 'failure', 'error']);
export type State = z.output<typeof stateShape>;

const stored = z.object({ state: stateShape, context: z.string(), description: z.nullable(z.string()) });

/** Ends a description, so that a commit's statuses say which base each verdict was for. */
const into = (branch: string): string => ` (into ${shorten(branch, 60)})`;

const WAITING = 'passed, but the same commit has not passed in';

/** A status belongs to the commit, so it may be green only if it is so for each pull request with that head. */
async function blockedSibling(api: Api, event: RunEvent, context: string): Promise<number | undefined> {
  const { pullRequest, head: sha, defaultBranch } = event;
  if (!pullRequest) return undefined;
  const open = (await openPullRequestsAt(api, sha).catch(unlessDenied)) ?? [];
  const siblings = open.filter(
    ({ number, baseBranch }) => number !== pullRequest.number && baseBranch !== pullRequest.baseBranch,
  );
  if (siblings.length === 0) return undefined;
  const history = await api.list(api.rest.repos.listCommitStatusesForRef, { ...api.repo, ref: sha }, stored);
  const newestFirst = history.filter((status) => status.context.toLowerCase() === context.toLowerCase());
  return siblings.find(({ baseBranch = '' }) => {
    const latest = newestFirst.find(({ description }) => description?.endsWith(into(baseBranch)));
    // The workflow may not run at all for another branch, but it does for the default one.
    if (!latest) return baseBranch === defaultBranch;
    return latest.state !== 'success' && !latest.description?.includes(WAITING);
  })?.number;
}

function stateOf(report: Report | undefined): State {
  if (!report) return 'pending';
  if (report.error) return 'error';
  return report.verdict === 'pass' ? 'success' : 'failure';
}

/** Without a report the status is `pending`, so that a run which is killed leaves nothing green. */
export async function setStatus(api: Api, event: RunEvent, context: string, report?: Report): Promise<State> {
  const sibling = stateOf(report) === 'success' ? await blockedSibling(api, event, context) : undefined;
  const state = sibling === undefined ? stateOf(report) : 'failure';
  const verdict = report ? verdictWords(report) : 'is checking the plan';
  const words = `Plan Gate ${sibling === undefined ? verdict : `${WAITING} #${sibling}`}`;
  const base = event.pullRequest?.baseBranch === undefined ? '' : into(event.pullRequest.baseBranch);
  const description = shorten(words, LONGEST_DESCRIPTION - base.length) + base;
  const status = { ...api.repo, sha: event.head, context, state, description, target_url: event.runUrl };
  await api.request(api.rest.repos.createCommitStatus, status, z.object({ state: stateShape }));
  return state;
}
