import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './files.js';
import { QUICK_START } from './node.js';

export const CLI = join(ROOT, 'dist/cli/index.js');

/** Runs the committed bundle. */
export function cli(args: string[], { cwd = ROOT, input = undefined, node = undefined, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...(node ?? QUICK_START.flags), CLI, ...args], {
    cwd,
    input,
    env: {
      ...process.env,
      PLAN_GATE_KEY: undefined,
      NODE_EXTRA_CA_CERTS: undefined,
      ...env,
    },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // The test runner cannot interrupt a synchronous call.
    timeout: 120_000,
  });
  return { status, stdout, stderr };
}

export function check(args: string[], options = {}) {
  const run = cli(['check', ...args, '--format', 'json'], options);
  if (run.status === 2) throw new Error(run.stderr);
  return JSON.parse(run.stdout);
}
