/** Files of a repository at a commit: the base branch's policy, and an organisation's. */
import * as z from 'zod/mini';
import { memoize } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import type { ReadRemote } from '../../rules/policy/extends.js';
import type { Api } from './api.js';
import { explainFailure, isNotFound, says } from './failure.js';

/** Not knowing a policy stops the run, whereas knowing that the base's is broken does not. */
export class Unreadable extends GateError {}

const file = z
  .object({ encoding: z.literal('base64'), content: z.string(), size: z.optional(z.int()) })
  .check(z.refine(({ content, size }) => size === undefined || Buffer.from(content, 'base64').length === size));

/** A file over 1 MiB, a link, a submodule or a folder. */
const somethingElse = z.union([
  z.object({ encoding: z.literal('none') }),
  z.object({ type: z.enum(['symlink', 'submodule']) }),
  z.array(z.object({ type: z.string(), path: z.string() })).check(z.minLength(1)),
]);

/** Undefined if the commit has no such file. Without `owner` and `repo`, it is in the run's own repository. */
export async function readContents(
  api: Api,
  where: { path: string; ref: string; owner?: string; repo?: string },
): Promise<Buffer | undefined> {
  const found = await api
    .request(api.rest.repos.getContent, { ...api.repo, ...where }, z.union([file, somethingElse]))
    .catch((error: unknown) => {
      if (!isNotFound(error) || says(error, /No commit found/i)) throw error;
    });
  if (found && !('content' in found)) throw new GateError(`${where.path} is not a file of at most 1 MiB.`);
  return found ? Buffer.from(found.content, 'base64') : undefined;
}

/** A ref is looked up once, so that all files of a run come from the same commit. */
export function remoteReader(api: Api): ReadRemote {
  const commitOf = memoize((key: string) => {
    const [owner, repo, ref] = JSON.parse(key) as [string, string, string];
    return api.request(api.rest.repos.getCommit, { owner, repo, ref }, z.object({ sha: z.string() }));
  });
  return async ({ owner, repo, path, ref }) => {
    const refuse = (cause: string): never => {
      throw new Unreadable(
        `The policy github:${owner}/${repo}/${path}@${ref} could not be read: ${cause}. Check the name, and that the token (\`github-token\`, \`GITHUB_TOKEN\`) can read that repository.`,
      );
    };
    const read = async (): Promise<{ bytes: Buffer | undefined; commit: string }> => {
      const { sha } = await commitOf(JSON.stringify([owner, repo, ref]));
      return { bytes: await readContents(api, { owner, repo, path, ref: sha }), commit: sha };
    };
    const { bytes, commit } = await read().catch((error: unknown) =>
      refuse(error instanceof GateError ? error.message : explainFailure(error, 'contents: read')),
    );
    return bytes ? { bytes, commit } : refuse('there is no such file');
  };
}
