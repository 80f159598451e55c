import type { Octokit } from '@octokit/rest';
import { graphql, isDenied, statusOf, type Api } from './api.js';

const WORKFLOW_BOT = 'github-actions[bot]';

export const markerOf = (key: string): string => `<!-- plan-gate:${key} -->`;

/** Who this token comments as. `/user` answers for personal tokens and refuses those of apps and workflows. */
async function ownLogin(octokit: Octokit): Promise<string> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login;
  } catch (error) {
    if (!isDenied(error)) throw error;
  }
  try {
    const { viewer } = await graphql<{ viewer: { login: string } }>(octokit, 'query { viewer { login } }');
    return viewer.login.replace(/(\[bot\])?$/, '[bot]');
  } catch (error) {
    // A passing fault must not make an app overlook its own comment and post another.
    if ((error as Error).name !== 'GraphqlResponseError' && !isDenied(error)) throw error;
    return WORKFLOW_BOT;
  }
}

/** A link to a newer run is no reason to edit. */
const comparable = (body: string): string =>
  body
    .replaceAll('\r\n', '\n')
    .trim()
    .replace(/\/actions\/runs\/\d*\)(?=[^\n]*<\/sub>$)/, '');

export interface Comment {
  pull: number;
  marker: string;
  markdown: string;
  /** Whether to post one if there is none to update. */
  start: boolean;
}

/** Keeps one comment current. Anyone can paste a marker, so the author has to match too. */
export function upsertComment(api: Api, { pull, marker, markdown, start }: Comment): Promise<void> {
  const body = `${marker}\n${markdown}`;
  return api.call(async (octokit) => {
    const { issues } = octokit.rest;
    const comments = await octokit.paginate(issues.listComments, { ...api.repo, issue_number: pull, per_page: 100 });
    const marked = comments.filter((comment) => comment.body?.split(/\r?\n/, 1)[0] === marker);
    const login = marked.length > 0 ? (await ownLogin(octokit)).toLowerCase() : undefined;
    const own = marked.findLast(({ user }) => user?.login.toLowerCase() === login);
    if (own) {
      if (comparable(own.body ?? '') === comparable(body)) return;
      try {
        await issues.updateComment({ ...api.repo, comment_id: own.id, body });
        return;
      } catch (error) {
        // Someone deleted it meanwhile.
        if (statusOf(error) !== 404) throw error;
      }
    }
    if (start) await issues.createComment({ ...api.repo, issue_number: pull, body });
  });
}
