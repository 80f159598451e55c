import { GateError } from '../base/errors.js';
import { MAX_POLICY_BYTES, PACKS, type ReadFile } from '../policy/layers.js';
import { DEFAULT_PACK, DEFAULT_POLICY_FILES, findPolicy, packPolicy, type Policy } from '../policy/policy.js';
import type { Workspace } from './workspace.js';

export const policyReader =
  (workspace: Workspace): ReadFile =>
  (name) =>
    Promise.resolve(workspace.stat(name) && workspace.read(name, MAX_POLICY_BYTES));

export const namesPack = (workspace: Workspace, named: string): boolean =>
  PACKS.has(named) && !workspace.stat(named)?.isFile();

/** A named file or pack; otherwise the default file; otherwise `recommended`. */
export async function loadPolicy(workspace: Workspace, named: string | undefined): Promise<Policy> {
  if (named !== undefined && namesPack(workspace, named)) return packPolicy(named);
  const paths =
    named === undefined ? DEFAULT_POLICY_FILES.filter((path) => workspace.stat(path)) : [workspace.nameOf(named)];
  if (paths.length > 1) throw new GateError(`${paths.join(' and ')} both exist, and only one would apply. Keep one.`);
  const policy = await findPolicy(paths, policyReader(workspace));
  if (policy || named === undefined) return policy ?? packPolicy(DEFAULT_PACK);
  throw new GateError(`The policy ${named} does not exist. Check the path, or write one with \`plan-gate init\`.`);
}
