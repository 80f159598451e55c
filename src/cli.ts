#!/usr/bin/env node
import { problemsOf } from './base/errors.js';
import { printable } from './base/printable.js';
import { VERSION } from './base/version.js';
import { suggest } from './base/words.js';
import { check, merge } from './commands/check.js';
import { EXIT, usageError, type Command, type ExitCode } from './commands/command.js';
import { HELP } from './commands/help.js';
import { errorCode } from './files/read.js';
import { Workspace } from './files/workspace.js';

// The rarer commands are loaded on demand, to keep them out of a check's start-up time.
const COMMANDS = new Map<string, () => Command | Promise<Command>>([
  ['check', () => check],
  ['merge', () => merge],
  ['graph', async () => (await import('./commands/graph.js')).graph],
  ['init', async () => (await import('./commands/init.js')).init],
  ['validate', async () => (await import('./commands/validate.js')).validate],
  ['test', async () => (await import('./commands/test.js')).test],
  ['explain', async () => (await import('./commands/explain.js')).explain],
]);

async function main([name, ...args]: string[]): Promise<ExitCode> {
  if (name === undefined) {
    process.stderr.write(HELP);
    return EXIT.error;
  }
  const wantsHelp = name === 'help' || [name, ...args].some((arg) => arg === '--help' || arg === '-h');
  if (wantsHelp || name === '--version' || name === '-v') {
    process.stdout.write(wantsHelp ? HELP : `${VERSION}\n`);
    return EXIT.passed;
  }
  const load = COMMANDS.get(name);
  if (!load) throw usageError(`Unknown command ${name}. ${suggest(name, [...COMMANDS.keys()])}`);
  return (await load())(args, new Workspace(process.cwd()));
}

// A reader such as `head` may close the pipe early, which changes no verdict.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') process.exitCode = EXIT.error;
});

// Whatever ends the process early, it has not passed.
process.exitCode = EXIT.error;
main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) =>
    process.stderr.write(
      problemsOf(error)
        .map((problem) => `plan-gate: ${printable(problem)}\n`)
        .join(''),
    ),
);
