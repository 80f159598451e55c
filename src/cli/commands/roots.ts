import * as z from 'zod/mini';
import { printable } from '../../base/printable.js';
import { loadPolicy } from '../../io/policy.js';
import { changedSince } from '../../io/repository/history.js';
import { findRoots, RootChanges } from '../../io/repository/root-changes.js';
import { runOptions } from '../../io/run.js';
import { text } from '../../language/schema.js';
import { EXIT, parseArguments, print, type Command } from './command.js';

const flags = {
  'changed-since': z.optional(text),
  format: z._default(z.enum(['text', 'json']), 'text'),
  policy: runOptions.policy,
};

export const roots: Command = async (args, workspace) => {
  const { options } = parseArguments(args, flags, { name: '', least: 0, most: 0 });
  const ref = options['changed-since'];
  const history = ref === undefined ? undefined : changedSince(workspace, ref);
  const policy = await loadPolicy(workspace, options.policy);
  const changes = new RootChanges(workspace, findRoots(workspace, [policy.roots]), history);
  print(workspace, options.format === 'json' ? [JSON.stringify(changes.changed())] : changes.changed());

  // Standard output is for scripts, so it has only what can be planned.
  const deleted = (await changes.deleted()).map(
    (root) => `The root ${root} is deleted, and its resources are left behind.`,
  );
  for (const note of history ? [...deleted, ...changes.notes()] : changes.notesOnFiles())
    workspace.host.streams.write('stderr', `plan-gate: ${printable(note)}\n`);
  return EXIT.passed;
};
