/** Runs steps as actions/runner does: with its whole default environment, and the defaults of action.yml. */
import { execFile } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { runAction as runEntryPoint } from '../../../src/github/run-action.js';
import { read, ROOT, scratch, writeFiles } from '../files.js';
import { inProcess } from '../host.js';
import { expandAll } from './expressions.js';
import type { GitHub } from './github.js';
import { eventOf, REPOSITORY } from './payloads.js';
import { runtimeToken } from './results.js';

const ACTION = parse(read('action.yml'));
const DEFAULTS = Object.fromEntries(Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']));

/** Those of the example workflow that uses every feature. */
const PERMISSIONS = parse(read('examples/workflows/plan.yml')).permissions;

/** The `github` context. The runner exports each of these members (GitHubContext.cs). */
export function contextOf(github: GitHub, event, { workflow = 'Plan', job = 'gate', workspace, actor = 'author' }) {
  return {
    action: '__OWNER_plan-gate',
    action_ref: 'main',
    action_repository: 'OWNER/plan-gate',
    actor,
    actor_id: '21031067',
    api_url: github.url + github.host.rest,
    base_ref: event.baseRef ?? '',
    event_name: event.name,
    graphql_url: github.url + github.host.graphql,
    head_ref: event.headRef ?? '',
    job,
    ref: event.ref,
    ref_name: event.ref.replace(/^refs\/\w+\//, ''),
    ref_protected: 'false',
    ref_type: 'branch',
    repository: REPOSITORY.full_name,
    repository_id: String(REPOSITORY.id),
    repository_owner: 'octo',
    repository_owner_id: '9919',
    retention_days: '90',
    run_attempt: String(event.runAttempt ?? 1),
    run_id: String(event.runId ?? 9999),
    run_number: '1',
    server_url: github.host.server,
    sha: event.sha,
    triggering_actor: actor,
    workflow,
    workflow_ref: `${REPOSITORY.full_name}/.github/workflows/${event.file ?? 'plan.yml'}@${event.ref}`,
    workflow_sha: event.sha,
    workspace,
  };
}

const prefixed = (prefix: string, members) =>
  Object.fromEntries(Object.entries(members).map(([name, value]) => [prefix + name.toUpperCase(), value]));

const spawned = (command: string[]) => (cwd: string, env) =>
  new Promise((resolve) => {
    execFile(command[0], command.slice(1), { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

/** Runs one process as a step. */
export const runProcess = (command: string[], step) => runStep(spawned(command), step);

/** Gives `start` a step's folder and environment, and collects what it leaves. */
async function runStep(start, { context, event, temp, env = {}, cwd = '.' }) {
  const files = scratch({ event_path: event.payload, output: '', step_summary: '', env: '', path: '', state: '' });
  const paths = ['event_path', 'output', 'step_summary', 'env', 'path', 'state'].map((name) => [
    name,
    join(files, name),
  ]);
  const runner = {
    arch: 'X64',
    environment: 'github-hosted',
    name: 'GitHub Actions 2',
    os: 'Linux',
    temp,
    tool_cache: temp,
  };
  const environment = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    HOME: temp,
    PATH: `${temp}/bin:${dirname(process.execPath)}:${process.env.PATH}`,
    ...prefixed('GITHUB_', { ...context, ...Object.fromEntries(paths) }),
    ...prefixed('RUNNER_', { ...runner, workspace: dirname(context.workspace) }),
    ...env,
  };
  const { status, stdout, stderr } = await start(join(context.workspace, cwd), environment);
  const written = read(files, 'output').matchAll(/^(.+?)<<(.+)\n(.*)\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  return { status, log: stdout + stderr, outputs, summary: read(files, 'step_summary') };
}

/**
 * The action, in this process or, if it is `bundled`, from the committed bundle. A warning that is not a finding's fails
 * the test, unless the test says that it `warns`.
 */
export async function runGate(
  inputs,
  { token, matrix = null, warns = false, jobStatus = 'success', bundled = false, ...step },
) {
  const given = { ...expandAll(DEFAULTS, { github: { token }, matrix, job: { status: jobStatus } }), ...inputs };
  const results = { ACTIONS_RESULTS_URL: step.github.storeUrl, ACTIONS_RUNTIME_TOKEN: runtimeToken(step.event.runId) };
  const strings = Object.entries({ ...results, ...prefixed('INPUT_', given), ...step.env })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, String(value)]);
  const start = bundled
    ? spawned([process.execPath, join(ROOT, ACTION.runs.main)])
    : (folder, env) => inProcess(runEntryPoint, { folder, env });
  const result = await runStep(start, { ...step, env: Object.fromEntries(strings) });
  const warnings = result.log.match(/^::warning::.*|^\(node:\d+\).*/gm) ?? [];
  if (!warns && warnings.length > 0) throw new Error(`The action warned:\n${warnings.join('\n')}`);
  const report = existsSync(result.outputs.report ?? '') ? JSON.parse(read(result.outputs.report)) : undefined;
  return { ...result, warnings, report };
}

export function checkOut(github: GitHub, folder: string, sha: string, name = REPOSITORY.full_name) {
  github.repository.checkOut(folder, sha, `${github.host.server}/${name}`);
}

/**
 * One step in a workspace that holds `files`. `event` is a name, or an event kept from earlier. `checkout` maps
 * folders to the commits in them, and `without` names what a sparse one leaves out.
 */
export async function runAction(github: GitHub, files, options = {}) {
  const {
    inputs,
    event: given = 'pull_request',
    permissions = PERMISSIONS,
    checkout,
    without = [],
    job,
    ...rest
  } = options;
  const event = typeof given === 'string' ? eventOf(github, given) : given;
  const workspace = options.workspace ?? scratch();
  for (const [folder, commit] of Object.entries(checkout ?? { '.': event.sha }))
    checkOut(github, join(workspace, folder), ...[commit].flat());
  for (const name of without) rmSync(join(workspace, name), { recursive: true });
  writeFiles(workspace, files);
  const step = { ...rest, github, context: contextOf(github, event, { workspace, job }), event, temp: scratch() };
  const result = await runGate({ plan: 'plan.json', ...inputs }, { ...step, token: github.grant(permissions) });
  return { ...result, comment: github.comments.at(-1)?.body };
}
