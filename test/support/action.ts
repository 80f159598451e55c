import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { read, ROOT, scratch } from './files.js';
import { BASE, type GitHub, HEAD, MERGED, user } from './github.js';

export function payloadOf(event: string, head = HEAD) {
  if (event.startsWith('pull_request'))
    return { pull_request: { number: 7, user: user('author'), head: { sha: head }, base: { sha: BASE } } };
  const queue = { head_sha: MERGED, base_sha: BASE, head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${BASE}` };
  return event === 'merge_group' ? { merge_group: queue } : {};
}

/** Runs the committed bundle as the runner would, but without the defaults of action.yml, which it must not need. */
export async function runAction(
  github: GitHub,
  files,
  { inputs = {}, event = 'pull_request', head = HEAD, env = {} } = {},
) {
  const [workspace, temp] = [
    scratch(files),
    scratch({ 'event.json': payloadOf(event, head), output: '', summary: '' }),
  ];
  const given = { plan: 'plan.json', 'github-token': 'token', ...inputs };
  const environment = {
    GITHUB_API_URL: github.url + github.prefix,
    GITHUB_SERVER_URL: 'https://github.example',
    GITHUB_REPOSITORY: 'octo/infra',
    GITHUB_WORKFLOW: 'Plan',
    GITHUB_JOB: 'gate',
    GITHUB_RUN_ID: '1',
    GITHUB_SHA: MERGED,
    GITHUB_REF: 'refs/heads/main',
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    ...Object.fromEntries(Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ...env,
  };
  const { status, log } = await new Promise((resolve) => {
    const options = { cwd: workspace, env: environment, maxBuffer: 2 ** 28 };
    execFile(process.execPath, [join(ROOT, 'dist/action/index.js')], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, log: stdout + stderr }),
    );
  });
  const outputs = Object.fromEntries(
    [...read(temp, 'output').matchAll(/^(.+?)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
  const report = existsSync(outputs.report ?? '') ? JSON.parse(read(outputs.report)) : undefined;
  return { status, log, outputs, report, summary: read(temp, 'summary'), comment: github.comments.at(-1)?.body };
}
