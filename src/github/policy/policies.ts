/** The policy that a run enforces. */
import { posix } from 'node:path';
import { once } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { loadPolicy } from '../../io/policy.js';
import { Git } from '../../io/repository/git.js';
import type { Workspace } from '../../io/system/workspace.js';
import { enforcing, type Enforced } from '../../rules/policy/both-versions.js';
import type { ReadFile } from '../../rules/policy/extends.js';
import { readContents, Unreadable } from '../api/contents.js';
import { explainFailure, isDenied } from '../api/failure.js';
import type { Run } from '../run.js';
import { isOutside, type Checkout } from '../runner/checkout.js';
import { withBasePolicy } from './base-policy.js';

/** Reads what a sparse checkout, or a job without one, does not have on disk. */
function commitReader(
  { api, event, inputs, runner }: Run,
  workspace: Workspace,
  { folder, commit }: Checkout,
): ReadFile {
  const git = new Git(workspace, folder);
  const ref = commit?.sha ?? event.sha;
  const gitHasTree = once(() => commit !== undefined && Boolean(git.paths(['ls-tree', ref])?.length));
  let mayAsk = inputs['github-token'] !== undefined && ref !== '';

  return async (name) => {
    const path = posix.relative(folder, name);
    if (isOutside(name) || isOutside(path)) return undefined;
    if (gitHasTree() && git.paths(['ls-tree', ref, '--', path])?.length === 0) return undefined;
    const local = gitHasTree() ? git.bytes(['cat-file', 'blob', `${ref}:${path}`]) : undefined;
    if (local || (!gitHasTree() && !mayAsk)) return local;

    return readContents(api, { path, ref }).catch((error: unknown) => {
      if (error instanceof GateError) throw error;
      // On a pull request the base's policy is read next, or the workflow has said that the checkout is enough.
      if (!gitHasTree() && (isDenied(error) || event.isUnmerged)) {
        mayAsk = false;
        runner.notice(
          `The checkout has no policy file, and none could be looked for in the commit: ${explainFailure(error, 'contents: read')}.`,
        );
        return undefined;
      }
      throw new Unreadable(
        `The policy ${path} is not in the checkout, and could not be read from commit ${ref.slice(0, 7)}: ${explainFailure(error, 'contents: read')}. Check it out, or run the job again.`,
      );
    });
  };
}

export async function policyOf(run: Run, workspace: Workspace, checkout: Checkout): Promise<Enforced> {
  const { inputs, event, api } = run;
  const trustsCheckout = inputs['policy-source'] === 'checkout' || !event.isUnmerged;
  if (!trustsCheckout && event.base === undefined)
    throw new GateError(
      'The event names no base commit, so its policy cannot be read. Set `policy-source: checkout` to trust the checkout.',
    );
  const head = await loadPolicy(workspace, inputs.policy, checkout.folder, commitReader(run, workspace, checkout));
  if (trustsCheckout || event.base === undefined) return enforcing(head);
  return withBasePolicy(head, { api, base: event.base, workspace, folder: checkout.folder, named: inputs.policy });
}
