/** What an event changes. A shallow checkout has only one commit, so GitHub is asked what git cannot say. */
import * as z from 'zod/mini';
import { Git } from '../../io/repository/git.js';
import { historyIn, type History } from '../../io/repository/history.js';
import type { Workspace } from '../../io/system/workspace.js';
import type { Api } from '../api/api.js';
import { readContents } from '../api/contents.js';
import { RequestFailure } from '../api/failure.js';
import type { Run } from '../run.js';
import type { Checkout } from '../runner/checkout.js';

/** GitHub lists no more files than this in a comparison. */
const MOST_LISTED = 300;

const comparison = z.object({
  status: z.optional(z.string()),
  merge_base_commit: z.optional(z.object({ sha: z.string() })),
  files: z.optional(
    z.array(z.object({ filename: z.string(), status: z.string(), previous_filename: z.optional(z.string()) })),
  ),
});

/** GitHub compares with the common ancestor. After a forced push, that misses what the push took back. */
async function fromGitHub(api: Api, base: string, head: string, fromAncestor: boolean): Promise<History | undefined> {
  const compared = await api
    .request(api.rest.repos.compareCommitsWithBasehead, { ...api.repo, basehead: `${base}...${head}` }, comparison)
    .catch((error: unknown) => {
      if (!(error instanceof RequestFailure)) throw error;
    });
  const { files, status, merge_base_commit: ancestor } = compared ?? {};
  const missesSome = !fromAncestor && (status === 'diverged' || status === 'behind');
  if (!files || files.length >= MOST_LISTED || missesSome) return undefined;

  const added = new Set(
    files.flatMap(({ filename, status: how }) => (/^(added|renamed|copied)$/.test(how) ? filename : [])),
  );
  const textsBefore: History['textsBefore'] = async (paths) => {
    const texts: (string | undefined)[] = [];
    for (const path of paths)
      texts.push(
        added.has(path) ? undefined : (await readContents(api, { path, ref: ancestor?.sha ?? base }))?.toString(),
      );
    return texts;
  };
  return { paths: files.flatMap(({ filename, previous_filename: old }) => [filename, old ?? []].flat()), textsBefore };
}

async function baseOf({ event, lastApplied }: Run): Promise<string | undefined> {
  if (event.isUnmerged) return event.base;
  const base = (await lastApplied()) ?? event.push?.before;
  // A new branch comes from a commit of all zeros.
  return /[^0]/.test(base ?? '') ? base : undefined;
}

/** Undefined if nothing can say what has changed. */
export async function historyOf(
  run: Run,
  workspace: Workspace,
  { folder, commit }: Checkout,
): Promise<History | undefined> {
  const { api, event } = run;
  const base = await baseOf(run);
  if (base === undefined) return undefined;
  const git = new Git(workspace, folder);
  const tip = event.name === 'workflow_run' ? event.head : (commit?.sha ?? event.sha);
  // A pull request's own head may have branched off long before its base.
  const fromAncestor = event.pullRequest !== undefined && commit?.parents[0] !== base;

  const start = fromAncestor ? git.text(['merge-base', base, tip])?.trim() : git.commitOf(base);
  const local = start === undefined ? undefined : historyIn(git, start, tip);
  if (local) return local;

  const listed = await fromGitHub(api, base, tip, fromAncestor);
  // GitHub does not have a commit that the workflow made itself.
  const ofHead =
    listed ?? (tip === event.head || !event.pullRequest ? undefined : await fromGitHub(api, base, event.head, true));
  if (ofHead || !commit || !/^[\da-f]+$/.test(base)) return ofHead;

  git.bytes(['fetch', '--quiet', '--no-tags', '--depth=1', 'origin', base]);
  return historyIn(git, base, tip);
}
