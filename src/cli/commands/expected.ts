/** `--expect-plans changed` and `--changed-since`, which `check` and `merge` share. */
import * as z from 'zod/mini';
import { changedSince } from '../../io/repository/history.js';
import { findRoots, RootChanges } from '../../io/repository/root-changes.js';
import type { RunOptions } from '../../io/run.js';
import type { Workspace } from '../../io/system/workspace.js';
import { text } from '../../language/schema.js';
import type { Enforced } from '../../rules/policy/both-versions.js';
import { usageError } from './command.js';

export const sinceFlag = { 'changed-since': z.optional(text) };

type Options = Pick<RunOptions, 'expect-plans'> & { 'changed-since'?: string | undefined };

/** Returns the ref to compare with. With one, `first` may be left out, as no root may have changed. */
export function sinceOf(options: Options, positionals: string[], first: string): string | undefined {
  const ref = options['changed-since'];
  const wantsChanged = options['expect-plans'] === 'changed';
  if (wantsChanged && ref === undefined)
    throw usageError('--expect-plans changed needs --changed-since, such as `--changed-since origin/main`.');
  if (!wantsChanged && ref !== undefined) throw usageError('--changed-since needs `--expect-plans changed`.');
  if (!wantsChanged && positionals.length === 0) throw usageError(`${first} is missing.`);
  return ref;
}

export function rootChangesSince(workspace: Workspace, ref: string, policy: Enforced): RootChanges {
  const history = changedSince(workspace, ref);
  return new RootChanges(workspace, findRoots(workspace, policy.roots), history);
}
