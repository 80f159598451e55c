import { posix } from 'node:path';
import * as z from 'zod/mini';
import { GateError } from '../base/errors.js';
import { loadPolicy, policyReader } from '../files/policy.js';
import type { Workspace } from '../files/workspace.js';
import { enforceBoth, enforcing, type Enforced } from '../policy/both-versions.js';
import { PACKS, type ReadFile } from '../policy/layers.js';
import { DEFAULT_POLICY_FILES, findPolicy, type Policy } from '../policy/policy.js';
import type { Api } from './api.js';
import { isOutside, nearestCheckout, type Checkout } from './checkout.js';
import { explainFailure, isNotFound, says } from './failure.js';

/** Not knowing the base's policy stops the run, whereas knowing that it is broken does not. */
class BaseUnreadable extends GateError {}

const file = z
  .object({ encoding: z.literal('base64'), content: z.string(), size: z.optional(z.int()) })
  .check(z.refine(({ content, size }) => size === undefined || Buffer.from(content, 'base64').length === size));

/** A file over 1 MiB, a link, a submodule or a folder. */
const somethingElse = z.union([
  z.object({ encoding: z.literal('none') }),
  z.object({ type: z.enum(['symlink', 'submodule']) }),
  z.array(z.object({ type: z.string(), path: z.string() })).check(z.minLength(1)),
]);

function baseReader(api: Api, ref: string, workspace: Workspace, folder: string, roots: string[]): ReadFile {
  const fromCheckout = policyReader(workspace);
  return async (name) => {
    const path = posix.relative(folder, name);
    // A file outside the repository is not the pull request's to edit.
    if (isOutside(name) || isOutside(path)) return fromCheckout(name);
    const isInOtherCheckout = !roots.includes(name) && nearestCheckout(workspace, name) !== folder;
    try {
      const route = 'GET /repos/{owner}/{repo}/contents/{path}';
      const found = await api.request(route, { path, ref }, z.union([file, somethingElse]));
      if ('content' in found) return Buffer.from(found.content, 'base64');
    } catch (error) {
      if (isNotFound(error) && !says(error, /No commit found/i))
        return isInOtherCheckout ? fromCheckout(name) : undefined;
      throw new BaseUnreadable(
        `The base branch’s policy (${path}) could not be read: ${explainFailure(error, 'contents: read')}. ` +
          'Mend that and run the job again, or set `policy-source: checkout`.',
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
  { folder }: Checkout,
  named: string | undefined,
): Promise<Enforced> {
  const head = await loadPolicy(workspace, named, folder);
  const paths =
    named === undefined ? DEFAULT_POLICY_FILES.map((path) => posix.join(folder, path)) : [workspace.nameOf(named)];
  const [first = ''] = paths;
  if (isOutside(first) || (named !== undefined && PACKS.has(named))) return enforcing(head);
  let merged: Policy | 'absent' | 'broken';
  try {
    merged = (await findPolicy(paths, baseReader(api, base, workspace, folder, paths))) ?? 'absent';
  } catch (error) {
    if (error instanceof BaseUnreadable || !(error instanceof GateError)) throw error;
    merged = 'broken';
  }
  return enforceBoth(merged, head);
}
