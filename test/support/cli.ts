import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { runCommand } from '../../src/cli/run-command.js';
import { ROOT } from './files.js';
import { inProcess } from './host.js';

export const CLI = join(ROOT, 'dist/cli/index.js');

const environment = (env) => ({ ...process.env, PLAN_GATE_KEY: undefined, NODE_EXTRA_CA_CERTS: undefined, ...env });

/** Runs a command in this process. */
export const cli = (args: string[], { cwd = ROOT, input = undefined, env = {} } = {}) =>
  inProcess((host) => runCommand(args, host), { folder: cwd, env: environment(env), input });

export async function check(args: string[], options = {}) {
  const run = await cli(['check', ...args, '--format', 'json'], options);
  if (run.status === 2) throw new Error(run.stderr);
  return JSON.parse(run.stdout);
}

/** Runs the committed bundle, for what only a process of its own can show. `node` are Node's flags. */
export function bundledCli(args: string[], { cwd = ROOT, input = undefined, node = [], env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, CLI, ...args], {
    cwd,
    input,
    env: environment(env),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // The test runner cannot interrupt a synchronous call.
    timeout: 120_000,
  });
  return { status, stdout, stderr };
}
