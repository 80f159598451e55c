import * as z from 'zod/mini';
import type { Api } from './api.js';
import { isDenied, isNotFound, says, unlessDenied } from './failure.js';

const WORKFLOW_BOT = 'github-actions[bot]';

export const markerOf = (key: string): string => `<!-- plan-gate:${key} -->`;

const account = z.object({ login: z.string() });
const stored = z.object({ id: z.int(), user: z.nullable(account), body: z.nullish(z.string()) });

/** Who this token comments as. `/user` answers for personal tokens and refuses those of apps and workflows. */
async function ownLogin(api: Api): Promise<string> {
  const person = await api.request(api.rest.users.getAuthenticated, {}, account).catch(unlessDenied);
  if (person) return person.login;
  try {
    const { viewer } = await api.query('query { viewer { login } }', {}, z.object({ viewer: account }));
    return viewer.login.replace(/(\[bot\])?$/, '[bot]');
  } catch (error) {
    // A passing fault must not make an app overlook its own comment and post another.
    if (!isDenied(error) && !says(error, /not accessible/)) throw error;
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
  /** It is given the comment as it stands, if there is one. */
  markdown: (previous: string | undefined) => string;
  /** Whether to post one if there is none to update. */
  start: boolean;
}

/** Keeps one comment current. Anyone can paste a marker, so the author has to match too. */
export function upsertComment(api: Api, { pull, marker, markdown, start }: Comment): Promise<void> {
  const { issues } = api.rest;
  const onPull = { ...api.repo, issue_number: pull };
  // A post that failed may have taken effect, so each attempt looks before it writes.
  return api.retrying(async () => {
    const comments = await api.list(issues.listComments, onPull, stored);
    const marked = comments.filter((comment) => comment.body?.split(/\r?\n/, 1)[0] === marker);
    const login = marked.length > 0 ? (await ownLogin(api)).toLowerCase() : undefined;
    const own = marked.findLast(({ user }) => user?.login.toLowerCase() === login);
    const body = `${marker}\n${markdown(own?.body ?? undefined)}`;
    if (own) {
      if (comparable(own.body ?? '') === comparable(body)) return;
      try {
        await api.request(issues.updateComment, { ...api.repo, comment_id: own.id, body }, stored);
        return;
      } catch (error) {
        // Someone deleted it meanwhile.
        if (!isNotFound(error)) throw error;
      }
    }
    if (start) await api.requestOnce(issues.createComment, { ...onPull, body }, stored);
  });
}
