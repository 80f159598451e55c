/** Runs a workflow file as written: its conditions, inputs, permissions and shell steps. */
import { chmodSync, existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { read, scratch, writeFiles } from '../files.js';
import { expand, expandAll, holds } from './expressions.js';
import type { GitHub } from './github.js';
import { checkOut, contextOf, runGate, runProcess } from './runner.js';

/** Plays back the plan in the working folder's `recorded.json`, and fails to plan without one. */
const TERRAFORM = `#!/bin/sh
echo "$*" >> "$RUNNER_TEMP/terraform.log"
case $1 in plan) test -f recorded.json ;; show) cat recorded.json ;; esac
`;

/** Answers the released apply.yml's three calls with the newest stored report. */
const GH = `#!/bin/sh
if [ "$2" = download ]; then for to; do :; done; cp -r "$RUNNER_TEMP/artifacts/plan-gate-report" "$to"; else echo 1; fi
`;

const OTHER_ACTIONS = {
  'actions/checkout': (_, { github, files, context }) => {
    checkOut(github, context.workspace, context.sha);
    writeFiles(context.workspace, files);
  },
  'hashicorp/setup-terraform': (_, { temp }) => {
    writeFiles(temp, { 'bin/terraform': TERRAFORM, 'bin/gh': GH });
    for (const tool of ['terraform', 'gh']) chmodSync(join(temp, 'bin', tool), 0o755);
  },
  'actions/upload-artifact': ({ name, path }, { artifacts, context, github, stored }) => {
    const file = resolve(context.workspace, path);
    if (path === '' || !existsSync(file)) return { status: 1 };
    artifacts[`${name ?? basename(path)}/${basename(path)}`] = read(file);
    github.upload(stored, name ?? basename(path), name ? { [basename(path)]: read(file) } : Buffer.from(read(file)));
  },
  'actions/download-artifact': ({ pattern, path }, { artifacts, context }) => {
    const wanted = Object.entries(artifacts).filter(([name]) => name.startsWith(pattern.replace('*', '')));
    writeFiles(join(context.workspace, path), Object.fromEntries(wanted));
  },
};

async function runStep(step, contexts, job) {
  const [inputs, env] = [expandAll(step.with, contexts), expandAll(step.env, contexts)];
  if (step.run) {
    const cwd = expand(step['working-directory'] ?? '.', contexts);
    return runProcess(['bash', '-e', '-c', expand(step.run, contexts)], { ...job, env, cwd });
  }
  if (/plan-gate@|^\.\/$/.test(step.uses)) return runGate(inputs, { ...job, env });
  return { status: 0, ...OTHER_ACTIONS[step.uses.split('@')[0]](inputs, job) };
}

async function runJob(workflow, id: string, matrix, needs, run, index = 0) {
  const { github, event, artifacts, vars = {}, inputs = {}, secrets = {} } = run;
  const { steps, permissions = workflow.permissions } = workflow.jobs[id];
  const temp = scratch(
    Object.fromEntries(Object.entries(artifacts).map(([name, text]) => [`artifacts/${name}`, text])),
  );
  const context = contextOf(github, event, {
    workflow: workflow.name,
    job: id,
    workspace: scratch(),
    actor: run.actor,
  });
  const job = { ...run, context, temp, matrix, token: github.grant(permissions) };
  const contexts = { github: { ...context, token: job.token, event: event.payload }, runner: { temp }, steps: {} };
  Object.assign(contexts, { matrix, needs, vars, inputs, secrets, strategy: { 'job-index': index } });
  const result = { failed: false, log: '', gate: undefined };
  for (const step of steps) {
    if (!holds(step.if, contexts, result.failed)) continue;
    const { status, outputs = {}, log = '', report } = await runStep(step, contexts, job);
    if (step.id) contexts.steps[step.id] = { outputs, outcome: status === 0 ? 'success' : 'failure' };
    result.failed ||= status !== 0 && !step['continue-on-error'];
    result.log += log;
    result.gate = report ?? result.gate;
  }
  const terraform = existsSync(join(temp, 'terraform.log')) ? read(temp, 'terraform.log').trim().split('\n') : [];
  return { ...result, terraform };
}

/** `files` are what the checkout holds. Resolves to each job's result; for a matrix, its last or first failed one. */
export async function runWorkflow(github: GitHub, text: string, event, files, options = {}) {
  const workflow = parse(text);
  if (!(event.name in (typeof workflow.on === 'string' ? { [workflow.on]: null } : workflow.on)))
    throw new Error(`The workflow does not run on ${event.name}.`);
  const head = event.payload.pull_request?.head.sha ?? event.sha;
  const stored = github.startRun(`${workflow.name.toLowerCase()}.yml`, event.name, head);
  const run = { github, event: { ...event, runId: stored.id }, files, stored, artifacts: {}, ...options };
  const [results, needs] = [{}, {}];
  for (const [id, job] of Object.entries(workflow.jobs).filter(([name]) => options.jobs?.includes(name) ?? true)) {
    const contexts = { github: { event_name: event.name, event: event.payload, repository: 'octo/infra' }, needs };
    const neededFailed = [job.needs ?? []].flat().some((name) => results[name]?.failed);
    if (!holds(job.if, contexts, neededFailed)) continue;
    const [[key, values] = [undefined, [undefined]]] = Object.entries(job.strategy?.matrix ?? {});
    for (const [index, value] of values.entries()) {
      const result = await runJob(workflow, id, key ? { [key]: value } : null, needs, run, index);
      if (!results[id]?.failed) results[id] = result;
    }
    needs[id] = { result: results[id].failed ? 'failure' : 'success' };
  }
  github.finishRun(stored, Object.values(results).some(({ failed }) => failed) ? 'failure' : 'success');
  return results;
}
