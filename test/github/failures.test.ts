import { execFileSync } from 'node:child_process';
import { createServer } from 'node:https';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Api } from '../../src/github/api/api.js';
import { explainFailure } from '../../src/github/api/failure.js';
import { read, scratch } from '../support/files.js';
import { GitHub } from '../support/github/github.js';
import { runAction } from '../support/github/runner.js';
import { change, judge, KEEP_ALL, plan, policyOf, replacedDatabase } from '../support/plans.js';

const FILE = '.github/plan-gate.yml';
const CLEAN = { 'plan.json': plan([change('a_b.c', 'create', null, {})]) };

const BROKEN = [
  ['breaks off', { cut: true }, 'broke off'],
  ['is an empty object', { status: 200, body: {} }, 'shape'],
  ['is null', { status: 200, body: null }, 'shape'],
];

describe.each(BROKEN)('an answer that %s', (_, fault, cause) => {
  test('does not let a pull request drop a rule', async () => {
    const github = await GitHub.start();
    github.baseFiles[FILE] = KEEP_ALL;
    github.fail(/contents/, fault);
    const files = { 'plan.json': plan([change('a_b.c', 'delete', {}, null)]), [FILE]: 'extends: recommended' };
    const { status, outputs, log } = await runAction(github, files);
    expect([status, outputs.verdict, log]).toEqual([1, 'error', expect.stringContaining(cause)]);
  });

  test.each([/GET.*comments/, /graphql/])('to %s does not double the comment', async (pattern) => {
    const github = await GitHub.start();
    await runAction(github, CLEAN);
    github.fail(pattern, fault);
    const { warnings } = await runAction(github, { 'plan.json': replacedDatabase() }, { warns: true });
    expect([github.comments.length, warnings]).toEqual([1, [expect.stringContaining(cause)]]);
  });
});

test('every request of a full run notices an answer of the wrong shape', async () => {
  const policy = 'rules: { keep: { check: protect, approval: { from: octo/dba } } }';
  const line = `/approve ${judge(replacedDatabase(), await policyOf(policy)).plans[0].approvalCode}`;
  const run = async (broken?: string) => {
    const github = await GitHub.start({ teams: { dba: ['writer'] } });
    github.baseFiles[FILE] = policy;
    github.pull.labels.push('plan: blocked');
    github.review('writer', 'APPROVED', line);
    if (broken) github.fail({ test: (request) => request === broken }, { status: 200, body: { items: 1 } });
    const options = { inputs: { status: 'gate', labels: 'true' }, checkout: {}, warns: Boolean(broken) };
    return { ...(await runAction(github, { 'plan.json': replacedDatabase(), [FILE]: policy }, options)), github };
  };
  const whole = await run();
  const requests = new Set(whole.github.requests);
  expect([whole.status, requests.size]).toEqual([0, 14]);
  for (const request of requests) expect((await run(request)).log, request).toMatch(/^::(warning|error)::.*shape/m);
});

test.each([
  [{ status: 404, body: '<html>' }, 'without the message'],
  [{ status: 200, body: [] }, 'shape'],
  [{ status: 200, body: { type: 'file', encoding: 'base64', content: '', size: 40 } }, 'shape'],
])('%j is not taken for a base without a policy', async (fault, cause) => {
  const github = await GitHub.start();
  github.fail(/contents/, fault);
  expect((await runAction(github, CLEAN)).report.error).toEqual([expect.stringContaining(cause)]);
});

describe('what is not the network’s fault is tried once, and named', () => {
  test('a GraphQL refusal', async () => {
    const github = await GitHub.start();
    await runAction(github, CLEAN);
    github.fail(/graphql/, { status: 200, body: { errors: [{ message: 'An IP allow list is on' }] } });
    const { warnings } = await runAction(github, CLEAN, { warns: true });
    expect(warnings).toEqual([expect.stringContaining('refused a GraphQL query (An IP allow list is on)')]);
    expect(github.requests.filter((line) => line.includes('graphql'))).toHaveLength(1);
  });

  test('an untrusted certificate', async () => {
    const cwd = scratch();
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key -out cert';
    execFileSync('openssl', request.split(' '), { cwd, stdio: 'ignore' });
    const connected = vi.fn();
    const server = createServer({ key: read(cwd, 'key'), cert: read(cwd, 'cert') }).on('connection', connected);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const env = { GITHUB_API_URL: `https://127.0.0.1:${server.address().port}` };
    const options = { env, inputs: { 'policy-source': 'checkout', policy: 'recommended' }, warns: true };
    const { warnings } = await runAction(await GitHub.start(), CLEAN, options);
    expect(warnings).toEqual([expect.stringMatching(/certificate is not trusted.*NODE_EXTRA_CA_CERTS/)]);
    expect(connected).toHaveBeenCalledOnce();
  });

  test('a wrong token', async () => {
    const options = { inputs: { 'github-token': 'expired' }, warns: true };
    const { report } = await runAction(await GitHub.start(), CLEAN, options);
    expect(report.error).toEqual([expect.stringContaining('`github-token` is wrong or has expired')]);
  });

  test('a bug', async () => {
    const operation = vi.fn().mockRejectedValue(new TypeError('x is undefined'));
    const error = await new Api('token', { owner: 'a', repo: 'b' }, {}).retrying(operation).catch((thrown) => thrown);
    expect(explainFailure(error, 'contents: read')).toContain('unexpected TypeError');
    expect(operation).toHaveBeenCalledOnce();
  });
});
