/** Where in the workspace the repository is, and which commit it holds. */
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { unique } from '../../base/collections.js';
import { Git } from '../../io/repository/git.js';
import type { Workspace } from '../../io/system/workspace.js';
import type { RunEvent } from './event.js';

export interface Commit {
  sha: string;
  parents: string[];
}

export interface Checkout {
  /** Relative to the workspace. */
  folder: string;
  /** Undefined without git, as when `actions/checkout` downloads an archive. */
  commit: Commit | undefined;
}

export const isOutside = (path: string): boolean => /^(\.\.(\/|$)|\/|[A-Za-z]:)/.test(path);

export function nearestCheckout(workspace: Workspace, path: string): string {
  let folder = isOutside(path) ? '.' : path;
  while (folder !== '.' && !workspace.stat(`${folder}/.git`)) folder = posix.dirname(folder);
  return folder;
}

/** From the commit object itself, since in a shallow clone every other command says that it has no parents. */
function commitIn(workspace: Workspace, folder: string): Commit | undefined {
  const [header = ''] = new Git(workspace, folder).text(['cat-file', '--batch'], 'HEAD\n')?.split('\n\n') ?? [];
  const sha = /^(\w+) commit /.exec(header)?.[1];
  return sha === undefined ? undefined : { sha, parents: header.match(/(?<=^parent )\w+$/gm) ?? [] };
}

function subfolders(workspace: Workspace): string[] {
  try {
    return readdirSync(workspace.root).sort();
  } catch {
    return [];
  }
}

/** `paths` are the run's plans and policy. A workspace may hold several repositories, each in a folder. */
export function findCheckout(workspace: Workspace, event: RunEvent, paths: string[]): Checkout {
  const near = paths.map((path) => nearestCheckout(workspace, workspace.nameOf(path)));
  const checkouts = unique(['.', ...near, ...subfolders(workspace)])
    .filter((folder) => workspace.stat(`${folder}/.git`))
    .map((folder): Checkout => ({ folder, commit: commitIn(workspace, folder) }));
  const holdsEvent = ({ commit }: Checkout): boolean =>
    commit !== undefined && [commit.sha, ...commit.parents].some((sha) => sha === event.head || sha === event.sha);
  const isOwn = ({ folder }: Checkout): boolean => {
    const origin = new Git(workspace, folder).text(['config', '--get', 'remote.origin.url'])?.trim();
    const name = origin && /^(?:https?:|ssh:|git@).*[/:]([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(origin)?.[1];
    return !name || name.toLowerCase() === `${event.repo.owner}/${event.repo.repo}`.toLowerCase();
  };
  // Of two checkouts of this repository, the one with the plan in it counts.
  const holdsPlan = ({ folder }: Checkout): boolean => folder === near[0];
  const own = checkouts.filter((checkout) => holdsEvent(checkout) || isOwn(checkout));
  return own.find(holdsPlan) ?? own.find(holdsEvent) ?? own[0] ?? { folder: '.', commit: undefined };
}
