import { posix } from 'node:path';
import { GateError } from '../base/errors.js';
import { isObject, type Json } from '../base/json.js';
import { loadPolicy, policyReader } from '../files/policy.js';
import type { Workspace } from '../files/workspace.js';
import { enforceBoth, enforcing, type Enforced } from '../policy/both-versions.js';
import { PACKS, type ReadFile } from '../policy/layers.js';
import { DEFAULT_POLICY_FILES, findPolicy, type Policy } from '../policy/policy.js';
import { explainFailure, messageOf, statusOf, type Api } from './api.js';

/** Not knowing the base's policy stops the run, whereas knowing that it is broken does not. */
class BaseUnreadable extends GateError {}

const isOutside = (path: string): boolean => /^(\.\.\/|\/|[A-Za-z]:)/.test(path);

function nearestCheckout(workspace: Workspace, path: string): string {
  let folder = posix.dirname(path);
  while (folder !== '.' && !workspace.stat(`${folder}/.git`)) folder = posix.dirname(folder);
  return folder;
}

function baseReader(api: Api, ref: string, workspace: Workspace, roots: string[]): ReadFile {
  // The repository may be checked out into a folder of the workspace.
  const folder = workspace.stat('.git') ? '.' : nearestCheckout(workspace, roots[0] ?? '');
  const fromCheckout = policyReader(workspace);
  return async (name) => {
    const path = posix.relative(folder, name);
    // A file outside the repository is not the pull request's to edit.
    if (isOutside(name) || isOutside(path)) return fromCheckout(name);
    const isInOtherCheckout = !roots.includes(name) && nearestCheckout(workspace, name) !== folder;
    try {
      const data = (await api.call(({ rest }) => rest.repos.getContent({ ...api.repo, path, ref }))).data as Json;
      if (isObject(data) && data.encoding === 'base64' && typeof data.content === 'string')
        return Buffer.from(data.content, 'base64');
    } catch (error) {
      if (statusOf(error) === 404 && !/No commit found/i.test(messageOf(error))) {
        return isInOtherCheckout ? fromCheckout(name) : undefined;
      }
      throw new BaseUnreadable(
        `The base branch’s policy (${path}) could not be read: ${explainFailure(error, 'contents: read')}. ` +
          'Check that the job has `contents: read` and run it again, or set `policy-source: checkout`.',
      );
    }
    throw new GateError(`${path} is not a file of at most 1 MiB.`);
  };
}

/** The checkout's policy, and beside it the base commit's where the two differ. */
export async function policyWithBase(
  api: Api,
  base: string,
  workspace: Workspace,
  named: string | undefined,
): Promise<Enforced> {
  const head = await loadPolicy(workspace, named);
  const paths = named === undefined ? DEFAULT_POLICY_FILES : [workspace.nameOf(named)];
  const [first = ''] = paths;
  if (isOutside(first) || (named !== undefined && PACKS.has(named))) return enforcing(head);
  let merged: Policy | 'absent' | 'broken';
  try {
    merged = (await findPolicy(paths, baseReader(api, base, workspace, paths))) ?? 'absent';
  } catch (error) {
    if (error instanceof BaseUnreadable || !(error instanceof GateError)) throw error;
    merged = 'broken';
  }
  return enforceBoth(merged, head);
}
