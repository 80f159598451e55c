import { approveByReviews } from '../approval/approve.js';
import { claimsIn, type Claim } from '../approval/claims.js';
import { memoize, unique } from '../base/collections.js';
import { isOpen, type Report } from '../report/report.js';
import { needsApproval } from '../report/verdict.js';
import { explainFailure, graphql, isDenied, statusOf, type Api } from './api.js';
import type { PullRequest, RunEvent } from './event.js';
import { pullRequestsOf } from './pull-requests.js';

const EDITOR = 'query ($id: ID!) { node(id: $id) { ... on PullRequestReview { editor { login } } } }';

async function claimsOn(api: Api, { number, author = '' }: PullRequest): Promise<Claim[]> {
  const reviews = await api.call(({ rest, paginate }) =>
    paginate(rest.pulls.listReviews, { ...api.repo, pull_number: number, per_page: 100 }),
  );
  return claimsIn(
    reviews.flatMap(({ node_id: nodeId, user, state, body }) =>
      user
        ? {
            nodeId,
            login: user.login,
            isBot: user.type === 'Bot' || user.login.endsWith('[bot]'),
            state: state.toUpperCase(),
            body: body || '',
          }
        : [],
    ),
    author,
  );
}

async function canWrite(api: Api, username: string): Promise<boolean> {
  try {
    const { data } = await api.call(({ rest }) => rest.repos.getCollaboratorPermissionLevel({ ...api.repo, username }));
    return ['admin', 'maintain', 'write'].includes(data.permission);
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw error;
  }
}

async function isEditedByOther(api: Api, { nodeId, login }: Claim): Promise<boolean> {
  const { node } = await api.call((octokit) =>
    graphql<{ node: { editor: { login: string } | null } }>(octokit, EDITOR, { id: nodeId }),
  );
  return node.editor !== null && node.editor.login.toLowerCase() !== login.toLowerCase();
}

async function membership(api: Api, team: string, username: string): Promise<'member' | 'not a member' | 'unreadable'> {
  const [org = '', slug = ''] = team.split('/');
  try {
    const { data } = await api.call(({ rest }) =>
      rest.teams.getMembershipForUserInOrg({ org, team_slug: slug, username }),
    );
    return data.state === 'active' ? 'member' : 'not a member';
  } catch (error) {
    if (!isDenied(error)) throw error;
    // A token that cannot see the team gets the same 404 as a question about an outsider.
    const visible =
      statusOf(error) === 404 &&
      (await api.call(({ rest }) => rest.teams.getByName({ org, team_slug: slug })).catch(() => undefined));
    return visible ? 'not a member' : 'unreadable';
  }
}

/** Works the approvals out afresh from GitHub. If anything cannot be read, nothing is approved. */
export async function applyReviews(
  api: Api,
  event: RunEvent,
  report: Report,
  warn: (text: string) => void,
): Promise<Report> {
  const waiting = report.findings.filter((finding) => isOpen(finding) && needsApproval(finding, report.failOn));
  if (waiting.length === 0) return report;
  const named = waiting.flatMap(({ approval }) => approval?.needs.flatMap(({ from }) => from) ?? []);
  const teams = unique(named.filter((name) => name.includes('/')).map((name) => name.toLowerCase()));
  const codes = new Set(report.plans.map(({ approvalCode }) => approvalCode));
  const isWriter = memoize((login: string) => canWrite(api, login));
  try {
    const claims: Claim[] = [];
    for (const pull of await pullRequestsOf(api, event)) claims.push(...(await claimsOn(api, pull)));
    for (const claim of claims.filter(
      (each) => each.refusal === undefined && each.codes.some((code) => codes.has(code)),
    )) {
      if (!(await isWriter(claim.login))) claim.refusal = 'they have no write permission on this repository';
      else if (await isEditedByOther(api, claim)) claim.refusal = 'someone else edited the review';
      else for (const team of teams) claim.teams.set(team, await membership(api, team, claim.login));
    }
    return approveByReviews(report, claims);
  } catch (error) {
    const note = `Nothing is approved, because reviews or permissions could not be read: ${explainFailure(error, 'pull-requests: read')}.`;
    warn(note);
    return { ...report, notes: [...report.notes, note] };
  }
}
