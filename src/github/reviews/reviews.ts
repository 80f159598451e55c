import * as z from 'zod/mini';
import { memoize, unique } from '../../base/collections.js';
import { approveByReviews } from '../../report/approval/approve.js';
import { approvalAttemptsIn, type ApprovalAttempt } from '../../report/approval/attempts.js';
import { findingsByCode } from '../../report/approval/codes.js';
import { isOpen, type Report } from '../../report/model/report.js';
import { needsApproval } from '../../report/model/verdict.js';
import type { Api } from '../api/api.js';
import { explainFailure, isDenied, isNotFound, unlessDenied } from '../api/failure.js';
import type { Run } from '../run.js';
import type { PullRequest } from '../runner/event.js';

const EDITOR = 'query ($id: ID!) { node(id: $id) { ... on PullRequestReview { editor { login } } } }';

const editorShape = z.object({ node: z.object({ editor: z.nullable(z.object({ login: z.string() })) }) });
const review = z.object({
  node_id: z.string(),
  user: z.nullable(z.object({ login: z.string(), type: z.string() })),
  state: z.string(),
  body: z.nullable(z.string()),
  commit_id: z.nullish(z.string()),
  submitted_at: z.nullish(z.string()),
});

const reviewsOf = (api: Api, number: number) =>
  api.list(api.rest.pulls.listReviews, { ...api.repo, pull_number: number }, review);
const isBot = ({ login, type }: { login: string; type: string }): boolean => type === 'Bot' || login.endsWith('[bot]');

async function attemptsOn(api: Api, { number, author = '' }: PullRequest): Promise<ApprovalAttempt[]> {
  const reviews = await reviewsOf(api, number);
  return approvalAttemptsIn(
    reviews.flatMap(({ node_id: nodeId, user, state, body }) =>
      user
        ? {
            nodeId,
            login: user.login,
            isBot: isBot(user),
            state: state.toUpperCase(),
            body: body ?? '',
          }
        : [],
    ),
    author,
  );
}

async function canWrite(api: Api, username: string): Promise<boolean> {
  try {
    const method = api.rest.repos.getCollaboratorPermissionLevel;
    const { permission } = await api.request(method, { ...api.repo, username }, z.object({ permission: z.string() }));
    return ['admin', 'maintain', 'write'].includes(permission);
  } catch (error) {
    if (isNotFound(error)) return false;
    throw error;
  }
}

/** The last approving review by then. One by a bot or an outsider is nobody's word that they read the plan. */
export async function latestApproval(
  api: Api,
  number: number,
  until: number,
): Promise<{ time: string; commit: string | undefined } | undefined> {
  for (const { user, state, submitted_at: time, commit_id: commit } of (await reviewsOf(api, number)).toReversed()) {
    const isInTime = time && state.toUpperCase() === 'APPROVED' && Date.parse(time) <= until;
    if (isInTime && user && !isBot(user) && (await canWrite(api, user.login)))
      return { time, commit: commit ?? undefined };
  }
  return undefined;
}

async function isEditedByOther(api: Api, { nodeId, login }: ApprovalAttempt): Promise<boolean> {
  const { node } = await api.query(EDITOR, { id: nodeId }, editorShape);
  return node.editor !== null && node.editor.login.toLowerCase() !== login.toLowerCase();
}

async function membership(api: Api, team: string, username: string): Promise<'member' | 'not a member' | 'unreadable'> {
  const [org = '', slug = ''] = team.split('/');
  try {
    const method = api.rest.teams.getMembershipForUserInOrg;
    const { state } = await api.request(method, { org, team_slug: slug, username }, z.object({ state: z.string() }));
    return state === 'active' ? 'member' : 'not a member';
  } catch (error) {
    if (!isDenied(error)) throw error;
    // A token that cannot see the team gets the same 404 as a question about an outsider.
    const visible =
      isNotFound(error) &&
      (await api
        .request(api.rest.teams.getByName, { org, team_slug: slug }, z.object({ slug: z.string() }))
        .catch(unlessDenied));
    return visible ? 'not a member' : 'unreadable';
  }
}

/** Works the approvals out afresh from GitHub. If anything cannot be read, nothing is approved. */
export async function applyReviews({ api, runner, pullRequests }: Run, report: Report): Promise<Report> {
  const waiting = report.findings.filter((finding) => isOpen(finding) && needsApproval(finding, report.failOn));
  if (waiting.length === 0) return report;
  const named = waiting.flatMap(({ approval }) => approval?.needs.flatMap(({ from }) => from) ?? []);
  const teams = unique(named.filter((name) => name.includes('/')).map((name) => name.toLowerCase()));
  const isWriter = memoize((login: string) => canWrite(api, login));
  try {
    const attempts: ApprovalAttempt[] = [];
    const pulls = await pullRequests();
    for (const pull of pulls) attempts.push(...(await attemptsOn(api, pull)));
    const offered = attempts.flatMap((attempt) => attempt.codes);
    const codes = findingsByCode(report, offered, pulls.length > 1 ? 'parts' : 'whole');
    for (const attempt of attempts.filter(
      (each) => each.refusal === undefined && each.codes.some((code) => codes.has(code)),
    )) {
      if (!(await isWriter(attempt.login))) attempt.refusal = 'they have no write permission on this repository';
      else if (await isEditedByOther(api, attempt)) attempt.refusal = 'someone else edited the review';
      else for (const team of teams) attempt.teams.set(team, await membership(api, team, attempt.login));
    }
    return approveByReviews(report, attempts, codes);
  } catch (error) {
    const note = `Nothing is approved, because reviews or permissions could not be read: ${explainFailure(error, 'pull-requests: read')}.`;
    runner.warn(note);
    return { ...report, notes: [...report.notes, note] };
  }
}
