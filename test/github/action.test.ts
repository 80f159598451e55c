import { createServer } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { EXAMPLE, read } from '../support/files.js';
import { BOT, GitHub, HOSTS, user } from '../support/github/github.js';
import { runAction } from '../support/github/runner.js';
import { change, KEEP_ALL, plan } from '../support/plans.js';

const BLOCKED = { 'plan.json': read(EXAMPLE), 'main.tf': read('examples/database/main.tf') };
const EMPTY = { 'plan.json': plan([]) };
const CLEAN = { 'plan.json': plan([change('a_b.c', 'create', null, {})]) };
const writes = (github: GitHub) => github.requests.filter((line) => !/^GET|graphql/.test(line));

test('a violation fails the step, with outputs, a summary, an annotation and a comment', async () => {
  const github = await GitHub.start();
  const { status, outputs, summary, comment, log, report } = await runAction(github, BLOCKED);
  expect(status).toBe(1);
  expect(outputs).toMatchObject({
    verdict: 'fail',
    errors: '1',
    warnings: '1',
    'has-changes': 'true',
    destructive: 'true',
  });
  expect(report.findings).toMatchObject([{ rule: 'protect-stateful', plan: 'plan.json' }, { rule: 'apply-will-fail' }]);
  expect(log).toContain('::error title=protect-stateful,file=main.tf,line=8::aws_db_instance.main');
  expect(comment).toContain(`(https://github.com/octo/infra/blob/${github.pull.head}/main.tf#L8)`);
  expect(comment).toMatch(
    /<sub>Plan `plan.json` · Job `Plan \/ gate` · .*actions\/runs\/9999.*`recommended`<\/sub>\n$/,
  );
  // Stored comments are found by their marker, so it must never change.
  expect(comment).toBe(`<!-- plan-gate:1b4fc5ed428ebf2b1760c61068452970 -->\n${summary}`);
});

test.each(['push', 'schedule', 'merge_group'])('on %s it judges without commenting', async (event) => {
  const github = await GitHub.start();
  github.enqueue();
  const [blocked, clean] = [await runAction(github, BLOCKED, { event }), await runAction(github, CLEAN, { event })];
  expect([blocked.status, clean.status, clean.summary.includes('passed'), writes(github)]).toEqual([1, 0, true, []]);
});

describe('the comment', () => {
  test('is found on a later page, by marker and author, and is not rewritten unchanged', async () => {
    const github = await GitHub.start();
    const { comment } = await runAction(github, BLOCKED);
    const others = Array.from({ length: 150 }, (_, at) => ({
      id: 100 + at,
      user: user(at % 2 ? 'author' : BOT),
      body: at % 2 ? comment : `> ${comment}`,
    }));
    github.pull.comments = [...others.slice(0, 120), ...github.comments, ...others.slice(120)];
    await runAction(github, BLOCKED, { env: { GITHUB_RUN_ID: '2' } });
    await runAction(github, CLEAN);
    expect(writes(github)).toEqual([
      'POST /repos/octo/infra/issues/7/comments',
      `PATCH /repos/octo/infra/issues/comments/${github.comments[120].id}`,
    ]);
  });

  test('starts only when there is something to say, and never goes stale', async () => {
    const github = await GitHub.start();
    expect((await runAction(github, EMPTY)).comment).toBeUndefined();
    expect((await runAction(github, BLOCKED, { inputs: { comment: 'never' } })).comment).toBeUndefined();
    expect((await runAction(github, EMPTY, { inputs: { comment: 'always' } })).comment).toContain('No changes');
    const broken = await runAction(github, { 'plan.json': '{' });
    expect([broken.status, broken.outputs.verdict, broken.comment]).toEqual([
      1,
      'error',
      expect.stringMatching(/could not check[^]*cut off/),
    ]);
    expect((await runAction(github, EMPTY)).comment).toContain('passed');
    expect(github.comments).toHaveLength(1);
  });

  test('is kept apart by id, job and matrix values', async () => {
    const github = await GitHub.start();
    for (const options of [
      {},
      { inputs: { matrix: '' } },
      { matrix: { env: 'a', region: { name: 'eu' } } },
      { inputs: { id: 'a' } },
      { inputs: { id: 'a' }, env: { GITHUB_JOB: 'b' } },
      { env: { GITHUB_JOB: 'b' } },
    ]) {
      await runAction(github, CLEAN, options);
    }
    expect(github.comments.map(({ body }) => /Plan Gate(.*):[^]*Job `(.*?)`/.exec(body).slice(1))).toEqual([
      ['', 'Plan / gate'],
      [' (`a, eu`)', 'Plan / gate'],
      [' (`a`)', 'Plan / b'],
      ['', 'Plan / b'],
    ]);
  });

  test.each([
    ['an app token', { login: 'gate[bot]' }],
    ['a personal token', { login: 'writer' }],
    ['GitHub Enterprise Server', { host: HOSTS['Enterprise Server'], login: 'gate[bot]' }],
  ])('stays one with %s', async (_, settings) => {
    const github = await GitHub.start(settings);
    await runAction(github, BLOCKED);
    expect((await runAction(github, CLEAN)).comment).toContain('passed');
    expect(github.comments).toHaveLength(1);
  });
});

describe('faults of GitHub change no verdict', () => {
  test('a read-only token', async () => {
    const github = await GitHub.start();
    const fork = { permissions: { contents: 'read', 'pull-requests': 'read' }, warns: true };
    const { status, log, summary } = await runAction(github, CLEAN, {
      ...fork,
      inputs: { status: 'gate', labels: 'true' },
    });
    expect([status, summary.includes('passed')]).toEqual([0, true]);
    expect(log).toMatch(/::warning::.*`statuses: write`[^]*::warning::Could not comment.*`pull-requests: write`/);
    expect((await runAction(github, BLOCKED, fork)).status).toBe(1);
  });

  test.each([
    ['a 502 after the comment was stored', /^POST.*comments/, { status: 502, anyway: true }],
    ['an answer that breaks off after it was stored', /^POST.*comments/, { cut: true }],
    ['a 502 before', /^POST.*comments/, { status: 502 }],
    ['a secondary rate limit', /^POST.*comments/, { status: 403, headers: { 'retry-after': '1' } }],
    [
      'a primary one',
      /^GET.*comments/,
      { status: 429, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } },
    ],
    ['no answer', /^GET.*comments/, { hang: true }],
  ])('%s still gives one comment', async (_, pattern, fault) => {
    const github = await GitHub.start();
    github.fail(pattern, fault, 1);
    const { status, log } = await runAction(github, CLEAN);
    expect([status, github.comments.length, log.includes('::warning')]).toEqual([0, 1, false]);
  });

  test.each([
    [{ status: 500 }, 3],
    [{ status: 429, headers: { 'retry-after': '3600' } }, 1],
  ])('retries are bounded: %j', async (fault, attempts) => {
    const github = await GitHub.start();
    github.fail(/comments/, fault);
    const { status, log } = await runAction(github, CLEAN, { warns: true });
    expect([status, github.requests.filter((line) => line.includes('comments')).length]).toEqual([0, attempts]);
    expect(log).toContain('::warning::Could not comment');
  });
});

test('requests go through the runner’s proxy', async () => {
  const github = await GitHub.start();
  // The proxy leads every tunnel to the stand-in, so the reserved name below is never looked up.
  const proxy = createServer().on('connect', (_, client) => {
    const server = connect(Number(new URL(github.url).port), '127.0.0.1', () =>
      client.write('HTTP/1.1 200 OK\r\n\r\n'),
    );
    for (const socket of [client, server]) socket.on('error', () => socket.destroy());
    client.pipe(server).pipe(client);
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void proxy.close());
  const env = { GITHUB_API_URL: 'http://github.test', http_proxy: `http://127.0.0.1:${proxy.address().port}` };
  expect((await runAction(github, CLEAN, { bundled: true, env })).comment).toContain('passed');
});

test('the log holds ten annotations of a kind, and no command from the plan', async () => {
  const github = await GitHub.start();
  const entries = Array.from({ length: 15 }, (_, at) =>
    change(`a_b.r${at}["##[error]\\n::add-mask::x"]`, 'delete,create', { x: 'a' }, { x: '\n::stop-commands::x' }),
  );
  const { log } = await runAction(
    github,
    { 'plan.json': plan(entries), '.github/plan-gate.yml': KEEP_ALL },
    { inputs: { 'policy-source': 'checkout' } },
  );
  expect(log.match(/^\s*::[\w-]+|##\[/gm)).toEqual(Array(10).fill('::error'));
});

test.each([
  [{ 'fail-on': 'errors' }, 'The input `fail-on`'],
  [{ plan: '' }, 'The input `plan` is missing'],
  [{ pending: 'true' }, 'in a step of its own'],
  [{ policy: 'gone.yml' }, 'gone.yml does not exist'],
  [{ approve: 'abc123' }, 'refused on pull request events'],
])('%j is an error, and leaves no status green', async (inputs, cause) => {
  const github = await GitHub.start();
  const { status, outputs, log } = await runAction(github, CLEAN, { inputs: { status: 'gate', ...inputs } });
  expect([status, outputs.verdict, log]).toEqual([1, 'error', expect.stringContaining(cause)]);
  expect(github.statuses.at(-1)).toMatchObject({ sha: github.pull.head, context: 'gate', state: 'error' });
});

test('labels follow the plan, and others are left alone', async () => {
  const github = await GitHub.start();
  github.pull.labels = ['plan: later'];
  const after = async (files) => (await runAction(github, files, { inputs: { labels: 'true' } }), github.pull.labels);
  expect(await after(BLOCKED)).toEqual(['plan: later', 'plan: destroy', 'plan: blocked']);
  expect(await after(CLEAN)).toEqual(['plan: later', 'plan: changes']);
  expect(await after(EMPTY)).toEqual(['plan: later', 'plan: no changes']);
  expect(await after({})).toEqual(['plan: later', 'plan: blocked']);
});

test('a label that the repository lacks needs `issues: write`, and one that it has does not', async () => {
  const github = await GitHub.start();
  const options = { inputs: { labels: 'true' }, permissions: { contents: 'read', 'pull-requests': 'write' } };
  const { warnings } = await runAction(github, CLEAN, { ...options, warns: true });
  expect(warnings).toEqual([expect.stringContaining('to create `plan: changes`, the token needs `issues: write`')]);
  github.knownLabels.push('plan: changes');
  await runAction(github, CLEAN, options);
  expect(github.pull.labels).toEqual(['plan: changes']);
});

test('a change that was not checked is counted in an output, and the comment has no green tick', async () => {
  const github = await GitHub.start();
  const files = { 'plan.json': read('test/cases/passes/unread-policy.json') };
  const { status, outputs, comment } = await runAction(github, files);
  expect([status, outputs.verdict, outputs.unchecked]).toEqual([0, 'pass', '1']);
  expect(comment).toContain('❓ Plan Gate: passed, but 1 change was not checked');
  expect((await runAction(github, CLEAN)).outputs.unchecked).toBe('0');
});
