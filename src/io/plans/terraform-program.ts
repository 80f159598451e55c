/** Runs `terraform show -json` on a binary plan. The JSON comes through a pipe, so no copy of its secrets is left on disk. */
import type { SpawnSyncReturns } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { GateError } from '../../base/errors.js';
import { backticked, series, shorten } from '../../base/words.js';
import { UNIT_FILES } from '../../terraform/repository/files.js';
import { childProcess } from '../system/child-process.js';
import type { Host } from '../system/host.js';
import { errorCode } from '../system/stdio.js';
import { MAX_BYTES_IN_MEMORY } from '../system/whole-files.js';

/** A ZIP file, or what OpenTofu makes of one when it encrypts it. */
export const isSavedPlan = (start: Buffer): boolean =>
  start.toString('hex', 0, 4) === '504b0304' || /^\{\s*"meta":\s*\{\s*"key_provider\./.test(start.toString('latin1'));

function usesOpenTofu(folder: string): boolean {
  const lock = join(folder, '.terraform.lock.hcl');
  if (existsSync(lock)) return /registry\.opentofu\.org|"tofu init"/.test(readFileSync(lock, 'utf8'));
  return readdirSync(folder).some((name) => /\.tofu(\.json)?$/.test(name));
}

export const hasUnitFile = (folder: string): boolean => UNIT_FILES.some((name) => existsSync(join(folder, name)));

/** The programs that may have saved a plan in this folder, the likeliest first. */
function programsFor(folder: string, host: Host): string[] {
  const named = host.env.PLAN_GATE_TERRAFORM?.trim();
  // It runs in the plan's folder, so a relative path is settled first.
  if (named) return [/[\\/]/.test(named) ? resolve(host.folder, named) : named];
  const tools = usesOpenTofu(folder) ? ['tofu', 'terraform'] : ['terraform', 'tofu'];
  // A unit's providers are in Terragrunt's cache.
  const isUnit = hasUnitFile(folder) && !folder.includes('.terragrunt-cache');
  return isUnit ? ['terragrunt', ...tools] : tools;
}

/** The setup actions' wrappers copy all that they print to the step's outputs, so they are given nowhere to write. */
function environmentForShow({ env }: Host): NodeJS.ProcessEnv {
  const own = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$|PLAN_GATE_KEY$|TF_LOG)/;
  const kept = Object.entries(env).filter(([name]) => !own.test(name));
  const files = ['OUTPUT', 'ENV', 'STATE', 'STEP_SUMMARY'].map((name) => [`GITHUB_${name}`, devNull] as const);
  return { ...Object.fromEntries([...kept, ...files]), TG_NO_AUTO_INIT: 'true', TG_NON_INTERACTIVE: 'true' };
}

/** Terraform's words, without what could be a part of the plan or the source. */
function causeOf({ stderr, status, signal, error }: SpawnSyncReturns<Buffer>): string {
  if (errorCode(error ?? {}) === 'ENOBUFS')
    return `its JSON is larger than the limit of ${MAX_BYTES_IN_MEMORY / 2 ** 20} MiB for a pipe. Write it to a file, and check that`;
  if (error) return `it could not be started (${errorCode(error)})`;
  const lines = stripVTControlCharacters(stderr.toString('utf8', 0, 2 ** 16))
    .split('\n')
    .map((line) =>
      line
        .replace(/^[\d:.]+ +[A-Z]+ +(\w+: )?/, '')
        .replace(/^[\s│╷╵]+/, '')
        .trim(),
    );
  const words = lines.filter((line) => line !== '' && !/^(\d+:|::|[├─│])|[{}=]|":/.test(line));
  const fromError = words.slice(
    Math.max(
      0,
      words.findIndex((line) => line.includes('Error')),
    ),
  );
  const said = shorten(fromError.slice(0, 8).join(' '), 500).replace(/[.:]$/, '');
  return said === '' ? `it ended with ${signal ?? `status ${status ?? ''}`}` : said;
}

const ELSEWHERE =
  'Keep the plan in the folder where `init` was run, and name the program that saved it in `PLAN_GATE_TERRAFORM`. Or convert it yourself: `terraform show -json FILE > plan.json`.';
const MOCKS_NOT_ALLOWED =
  'If a dependency has not been applied, add `show` to its `mock_outputs_allowed_terraform_commands`.';

/** Terragrunt could not work out a `dependency` block. */
const lacksDependency = (cause: string): boolean => /variable named "dependency"|mock_outputs/.test(cause);

/** `name` is how the user spelled the path. */
export function showPlan(
  host: Host,
  path: string,
  name: string,
  folder = dirname(path),
): { json: Buffer; program: string } {
  const programs = programsFor(folder, host);
  const options = { cwd: folder, env: environmentForShow(host), maxBuffer: MAX_BYTES_IN_MEMORY };
  let failure: string | undefined;
  for (const program of programs) {
    const result = childProcess().spawnSync(program, ['show', '-json', path], {
      ...options,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    if (result.status === 0 && !result.error) return { json: result.stdout, program };
    if (errorCode(result.error ?? {}) !== 'ENOENT') failure ??= `\`${program} show -json\` failed: ${causeOf(result)}`;
  }
  const cause = failure ?? `${series(programs.map(backticked), 'or')} was not found`;
  throw new GateError(
    `${name} is a binary plan, and ${cause}. ${lacksDependency(cause) ? MOCKS_NOT_ALLOWED : ELSEWHERE}`,
  );
}
