import { posix } from 'node:path';
import { GateError } from '../base/errors.js';
import { suggest } from '../base/words.js';
import { MAX_POLICY_BYTES, PACKS, type ReadFile } from '../rules/policy/extends.js';
import { DEFAULT_PACK, DEFAULT_POLICY_FILES, findPolicy, packPolicy, type Policy } from '../rules/policy/policy.js';
import type { Workspace } from './system/workspace.js';

/** `elsewhere` is asked for a file that is not on disk. */
export const policyReader =
  (workspace: Workspace, elsewhere?: ReadFile): ReadFile =>
  async (name) =>
    workspace.stat(name) ? workspace.read(name, MAX_POLICY_BYTES) : elsewhere?.(name);

/** Terraform is run in a folder of the repository, where the policy at its root must not go unnoticed. */
function defaultFiles(workspace: Workspace, checkout: string): string[] {
  const found = [checkout, ...workspace.foldersToTop()].map((folder) =>
    DEFAULT_POLICY_FILES.map((path) => posix.join(folder, path)).filter((path) => workspace.stat(path)),
  );
  return found.find((paths) => paths.length > 0) ?? [];
}

/** A named file or pack; otherwise the default file; otherwise `recommended`. `checkout` is the repository's folder. */
export async function loadPolicy(
  workspace: Workspace,
  named: string | undefined,
  checkout = '.',
  elsewhere?: ReadFile,
): Promise<Policy> {
  // A pack wins over a file of its name, which a pull request could add.
  if (named !== undefined && PACKS.includes(named)) return packPolicy(named);
  const paths = named === undefined ? defaultFiles(workspace, checkout) : [workspace.nameOf(named)];
  if (paths.length > 1) throw new GateError(`${paths.join(' and ')} both exist, and only one would apply. Keep one.`);
  const wanted = paths.length > 0 ? paths : DEFAULT_POLICY_FILES.map((path) => posix.join(checkout, path));
  const policy = await findPolicy(wanted, { file: policyReader(workspace, elsewhere), remote: workspace.readRemote });
  if (policy || named === undefined) return policy ?? packPolicy(DEFAULT_PACK);
  const fix = /[./]/.test(named)
    ? 'Check the path, or write one with `plan-gate init`.'
    : `Nor is it a pack. ${suggest(named, PACKS)}`;
  throw new GateError(`The policy ${named} does not exist. ${fix}`);
}
