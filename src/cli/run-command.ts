/** The command line’s entry point. */
import { once } from '../base/collections.js';
import { problemsOf } from '../base/errors.js';
import { printable } from '../base/printable.js';
import { VERSION } from '../base/version.js';
import { suggest } from '../base/words.js';
import type { Host } from '../io/system/host.js';
import { Workspace } from '../io/system/workspace.js';
import type { ReadRemote } from '../rules/policy/extends.js';
import { check } from './commands/check.js';
import { EXIT, usageError, type Command } from './commands/command.js';
import { HELP, helpFor } from './commands/help.js';

/** Only `check` is in the main file, so that it need not wait for the others' code. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', () => Promise.resolve(check)],
  ['apply', async () => (await import('./commands/apply.js')).apply],
  ['graph', async () => (await import('./commands/graph.js')).graph],
  ['merge', async () => (await import('./commands/merge.js')).merge],
  ['roots', async () => (await import('./commands/roots.js')).roots],
  ['init', async () => (await import('./commands/init.js')).init],
  ['validate', async () => (await import('./commands/validate.js')).validate],
  ['test', async () => (await import('./commands/test.js')).test],
  ['explain', async () => (await import('./commands/explain.js')).explain],
]);

/** GitHub's client is loaded only if a policy extends a remote one. */
function remoteReaderFor({ env }: Host): ReadRemote {
  const remote = once(async () => {
    const [{ Api }, { remoteReader }] = await Promise.all([
      import('../github/api/api.js'),
      import('../github/api/contents.js'),
    ]);
    return remoteReader(new Api(env.GITHUB_TOKEN || env.GH_TOKEN || undefined, { owner: '', repo: '' }, env));
  });
  return async (file) => (await remote())(file);
}

async function dispatch([name, ...args]: string[], host: Host): Promise<number> {
  const { write } = host.streams;
  if (name === undefined) {
    write('stderr', HELP);
    return EXIT.error;
  }
  const wantsHelp = name === 'help' || [name, ...args].some((arg) => arg === '--help' || arg === '-h');
  if (wantsHelp || name === '--version' || name === '-v') {
    write('stdout', wantsHelp ? helpFor(name === 'help' ? args[0] : name) : `${VERSION}\n`);
    return EXIT.passed;
  }
  const command = await COMMANDS.get(name)?.();
  if (!command) throw usageError(`Unknown command ${name}. ${suggest(name, [...COMMANDS.keys()])}`);
  return command(args, new Workspace(host, remoteReaderFor(host)));
}

/** Resolves to the exit code. */
export function runCommand(args: string[], host: Host): Promise<number> {
  return dispatch(args, host).catch((error: unknown) => {
    for (const problem of problemsOf(error)) host.streams.write('stderr', `plan-gate: ${printable(problem)}\n`);
    return EXIT.error;
  });
}
