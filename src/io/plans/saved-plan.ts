/** A binary plan that is read once. Terraform only ever gets a private copy of those bytes, so what was judged is what is applied. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { GateError } from '../../base/errors.js';
import type { Host } from '../system/host.js';
import { errorCode } from '../system/stdio.js';
import { failure } from '../system/whole-files.js';
import type { Workspace } from '../system/workspace.js';
import { fixForAbsentPlan } from './plan-file.js';
import { isSavedPlan, showPlan } from './terraform-program.js';

const IS_WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/**
 * Terraform takes a second interrupt as an order to stop at once, which leaves the state locked. It therefore runs in a
 * process group of its own, where it gets each signal once, from here. On Windows the console sends them to it.
 */
function runToEnd(program: string, args: string[], { folder: cwd, env: given }: Host): Promise<number> {
  const env = { ...given, PLAN_GATE_KEY: undefined };
  const child = spawn(program, args, { cwd, env, stdio: 'inherit', detached: !IS_WINDOWS });
  const pass = (signal: NodeJS.Signals): void => {
    if (IS_WINDOWS || child.pid === undefined) return;
    // A terminal interrupts the whole group, and Terragrunt counts on that. Terraform has no clean answer to a hang-up.
    if (signal === 'SIGINT') process.kill(-child.pid, signal);
    else child.kill(signal === 'SIGHUP' ? 'SIGTERM' : signal);
  };
  for (const signal of SIGNALS) process.on(signal, pass);
  return new Promise<number>((done, fail) => {
    child.on('error', (error) => fail(new GateError(`\`${program}\` could not be started (${errorCode(error)}).`)));
    child.on('exit', (status, signal) => done(signal ? 128 + constants.signals[signal] : (status ?? 1)));
  }).finally(() => {
    for (const signal of SIGNALS) process.off(signal, pass);
  });
}

export class SavedPlan {
  private readonly bytes: Buffer;
  /** Where `init` was run. */
  private readonly folder: string;

  constructor(
    private readonly workspace: Workspace,
    private readonly name: string,
  ) {
    const path = resolve(workspace.root, name);
    this.folder = dirname(path);
    const fix = workspace.stat(name)?.isFile() ? undefined : fixForAbsentPlan(workspace, name);
    if (fix !== undefined) throw new GateError(`There is no saved plan at ${name}. ${fix}`);
    try {
      this.bytes = readFileSync(path);
    } catch (error) {
      throw failure('read', name, error);
    }
    if (!isSavedPlan(this.bytes.subarray(0, 100)))
      throw new GateError(
        `${name} is not a saved plan, so it cannot be applied. Give the file that \`plan -out="$PWD/tfplan"\` writes.`,
      );
  }

  /** A plan holds secrets, so the copy lives only as long as it is used. */
  private async withCopy<T>(use: (path: string) => T | Promise<T>): Promise<T> {
    const folder = mkdtempSync(join(tmpdir(), 'plan-gate-'));
    try {
      const path = join(folder, 'judged.tfplan');
      writeFileSync(path, this.bytes, { mode: 0o600 });
      return await use(path);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  show(): Promise<{ json: Buffer; program: string }> {
    return this.withCopy((path) => showPlan(this.workspace.host, path, this.name, this.folder));
  }

  /** Returns the program's exit status. */
  apply(program: string, flags: string[]): Promise<number> {
    return this.withCopy((path) =>
      runToEnd(program, ['apply', ...flags, path], { ...this.workspace.host, folder: this.folder }),
    );
  }
}
