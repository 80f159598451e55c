import { posix } from 'node:path';
import { GateError } from '../../base/errors.js';
import { policyReader } from '../../io/policy.js';
import type { Workspace } from '../../io/system/workspace.js';
import { enforceBoth, enforcing, type Enforced } from '../../rules/policy/both-versions.js';
import { PACKS, type ReadFile } from '../../rules/policy/extends.js';
import { DEFAULT_POLICY_FILES, findPolicy, type Policy } from '../../rules/policy/policy.js';
import type { Api } from '../api/api.js';
import { readContents, Unreadable } from '../api/contents.js';
import { explainFailure } from '../api/failure.js';
import { isOutside, nearestCheckout } from '../runner/checkout.js';

function baseReader(api: Api, ref: string, workspace: Workspace, folder: string, roots: string[]): ReadFile {
  const fromCheckout = policyReader(workspace);
  return async (name) => {
    const path = posix.relative(folder, name);
    // A file outside the repository is not the pull request's to edit.
    if (isOutside(name) || isOutside(path)) return fromCheckout(name);
    const isInOtherCheckout = !roots.includes(name) && nearestCheckout(workspace, name) !== folder;
    const bytes = await readContents(api, { path, ref }).catch((error: unknown) => {
      if (error instanceof GateError) throw error;
      throw new Unreadable(
        `The base branch’s policy (${path}) could not be read: ${explainFailure(error, 'contents: read')}. ` +
          'Mend that and run the job again, or set `policy-source: checkout`.',
      );
    });
    return bytes ?? (isInOtherCheckout ? fromCheckout(name) : undefined);
  };
}

interface Base {
  api: Api;
  base: string;
  workspace: Workspace;
  /** The repository's. */
  folder: string;
  /** The input `policy`. */
  named: string | undefined;
}

/** The checkout's policy, and beside it the base commit's where the two differ. */
export async function withBasePolicy(head: Policy, { api, base, workspace, folder, named }: Base): Promise<Enforced> {
  const paths =
    named === undefined ? DEFAULT_POLICY_FILES.map((path) => posix.join(folder, path)) : [workspace.nameOf(named)];
  const [first = ''] = paths;
  if (isOutside(first) || (named !== undefined && PACKS.includes(named))) return enforcing(head);
  let merged: Policy | 'absent' | 'broken';
  try {
    merged =
      (await findPolicy(paths, {
        file: baseReader(api, base, workspace, folder, paths),
        remote: workspace.readRemote,
      })) ?? 'absent';
  } catch (error) {
    if (error instanceof Unreadable || !(error instanceof GateError)) throw error;
    merged = 'broken';
  }
  return enforceBoth(merged, head);
}
