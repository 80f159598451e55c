/** The committed bundles, as processes. Each part that is loaded on demand is used once. */
import { describe, expect, test } from 'vitest';
import { bundledCli, cli } from '../support/cli.js';
import { EXAMPLE, read, recorded, scratch } from '../support/files.js';
import { GitHub } from '../support/github/github.js';
import { eventOf } from '../support/github/payloads.js';
import { runAction } from '../support/github/runner.js';
import { replacedDatabase } from '../support/plans.js';

const POLICY = `rules:
  expression: { check: expression, require: "after.engine.matches('^post')", match: { type: aws_db_instance } }
  schema: { check: schema, schema: { required: [nothing] }, match: { type: aws_db_instance } }
`;

describe('the command does what its source does', () => {
  test.each([
    [1, ['check', EXAMPLE]],
    [1, ['check', 'p*.json', '--format', 'html']],
    [1, ['check', '-', '--format', 'markdown']],
    [1, ['check', EXAMPLE, '--policy', 'policy.yml', '--format', 'sarif']],
    [1, ['check', recorded('impact-aws'), '--policy', 'production', '--format', 'json']],
    [2, ['check', 'missing.json']],
    [2, ['merge', 'plan.json']],
    [0, ['graph', recorded('modules')]],
    [0, ['roots']],
    [0, ['validate', 'policy.yml']],
    [0, ['explain', 'deletion-protection']],
    [0, ['--help']],
  ])('with exit code %i for %j', async (status, args) => {
    const input = read(EXAMPLE);
    const cwd = scratch({ 'plan.json': input, 'policy.yml': POLICY, 'app/main.tf': 'provider "aws" {}' });
    const run = bundledCli(args, { cwd, input: args.includes('-') ? input : undefined });
    expect(run).toEqual({ ...(await cli(args, { cwd, input })), status });
  });

  test('`init` writes a policy whose tests pass', () => {
    const cwd = scratch({ 'main.tf': 'provider "aws" {}' });
    expect(bundledCli(['init'], { cwd }).status).toBe(0);
    expect(bundledCli(['test'], { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining('0 failed') });
  });
});

describe('the action', () => {
  const run = (github, files, options = {}) => runAction(github, files, { bundled: true, ...options });

  test('blocks, comments and stores its report', async () => {
    const github = await GitHub.start();
    const event = github.startRun('plan.yml', 'pull_request', github.pull.head);
    const options = { inputs: { store: 'report' }, event: { ...eventOf(github, 'pull_request'), runId: event.id } };
    const { status, outputs, comment } = await run(github, { 'plan.json': replacedDatabase() }, options);
    expect([status, outputs.verdict, comment]).toEqual([1, 'fail', expect.stringContaining('aws_db_instance.main')]);
    expect(event.artifacts.map(({ name }) => name)).toEqual([
      expect.stringContaining('plan-gate-report'),
      expect.stringContaining('.html'),
    ]);
  });

  test('runs expressions and schemas', async () => {
    const options = { inputs: { policy: 'policy.yml', 'policy-source': 'checkout' } };
    const { report } = await run(await GitHub.start(), { 'plan.json': read(EXAMPLE), 'policy.yml': POLICY }, options);
    expect(report.findings.map(({ rule }) => rule)).toEqual(['schema']);
  });

  test('lists roots', async () => {
    const options = { inputs: { plan: '', roots: 'all' } };
    const { status, outputs } = await run(await GitHub.start(), { 'app/main.tf': 'provider "aws" {}' }, options);
    expect([status, outputs.roots]).toEqual([0, '["app"]']);
  });

  test('fails without a stack trace if the event cannot be read', async () => {
    const env = { GITHUB_EVENT_PATH: `${scratch({ 'event.json': '{' })}/event.json` };
    const { status, log } = await run(await GitHub.start(), { 'plan.json': replacedDatabase() }, { env });
    expect([status, log]).toEqual([1, expect.stringMatching(/^::error::Stopped by an unexpected SyntaxError.*\n$/)]);
  });
});
