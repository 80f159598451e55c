import { describe, expect, test } from 'vitest';
import { check, cli } from '../support/cli.js';
import { scratch } from '../support/files.js';
import { FORBIDDEN, GitHub } from '../support/github/github.js';
import { eventOf } from '../support/github/payloads.js';
import { runAction } from '../support/github/runner.js';
import { change, judge, KEEP_ALL, plan, policyOf, replacedDatabase } from '../support/plans.js';

const lineIn = (comment: string) => /^\/approve \w{32}$/m.exec(comment)[0];

test('blocked, approved, rebased, changed, dismissed, merged and checked at apply', async () => {
  const github = await GitHub.start();
  const run = (version: string, options = {}, files = {}) =>
    runAction(
      github,
      { 'plan.json': replacedDatabase(version, { timestamp: `${github.requests.length}` }), ...files },
      { ...options, inputs: { status: 'gate', ...options.inputs } },
    );

  const blocked = await run('16');
  expect([blocked.status, github.statuses.at(-1).state]).toEqual([1, 'failure']);

  github.review('writer', 'APPROVED', `Planned downtime.\r\n${lineIn(blocked.comment)}\r\n`);
  const approved = await run('16', { event: 'pull_request_review' });
  expect([approved.status, github.statuses.at(-1).state]).toEqual([0, 'success']);
  expect(approved.comment).toMatch(/✅ `aws_db_instance.main`.*Approved by `writer`/);

  const { head } = github.push();
  expect((await run('16')).status).toBe(0);
  expect(github.statuses.at(-1)).toMatchObject({ sha: head, state: 'success' });

  const changed = await run('17');
  expect([changed.status, changed.comment]).toEqual([
    1,
    expect.stringContaining('by `writer` does not count: the code is old'),
  ]);

  const second = github.review('writer', 'APPROVED', lineIn(changed.comment));
  expect((await run('17')).status).toBe(0);
  second.state = 'DISMISSED';
  const dismissed = await run('17');
  expect([dismissed.status, dismissed.comment]).toEqual([1, expect.stringContaining('was dismissed')]);

  github.review('admin', 'APPROVED', lineIn(changed.comment));
  const { report } = await run('17');
  github.enqueue();
  expect((await run('17', { event: 'merge_group' })).status).toBe(0);
  expect(github.statuses.at(-1).sha).toBe(github.queue[0].head);
  expect((await run('17', { event: 'push' })).status, 'an open pull request approves nothing on main').toBe(1);

  github.merge(github.pull);
  const atApply = (version: string) =>
    run(version, { event: 'push', inputs: { reviewed: 'reviewed.json' } }, { 'reviewed.json': report });
  expect((await atApply('17')).status).toBe(0);
  const other = await atApply('18');
  expect(other.report.findings.map(({ rule, status }) => `${rule} ${status}`)).toEqual([
    'reviewed-plan failed',
    'protect-stateful failed',
  ]);

  const approve = other.report.plans[0].approvalCode;
  expect((await run('18', { event: 'workflow_dispatch', inputs: { approve } })).status).toBe(0);
  expect(github.comments).toHaveLength(1);
});

describe('who counts', () => {
  async function attempt(approval: string, prepare: (github: GitHub, line: string) => void, warns = false) {
    const github = await GitHub.start();
    const policy = `rules: { keep: { check: protect, approval: ${approval} } }`;
    const files = { 'plan.json': replacedDatabase(), '.github/plan-gate.yml': policy };
    github.baseFiles['.github/plan-gate.yml'] = policy;
    prepare(github, `/approve ${judge(replacedDatabase(), await policyOf(policy)).plans[0].approvalCode}`);
    return runAction(github, files, { warns });
  }
  const approving =
    (...logins: string[]) =>
    (github: GitHub, line: string) =>
      logins.forEach((login) => github.review(login, 'APPROVED', line));
  const inTeam =
    (...logins: string[]) =>
    (github: GitHub, line: string) => ((github.teams = { dba: ['writer'] }), approving(...logins)(github, line));

  test.each([
    ['no write permission', 'true', approving('reader')],
    ['no write permission', 'true', approving('stranger')],
    ['a bot cannot', 'true', approving('helper[bot]')],
    ['the author of', 'true', (github, line) => github.review('author', 'COMMENTED', line)],
    ['does not approve', 'true', (github, line) => github.review('writer', 'COMMENTED', line)],
    ['someone else edited', 'true', (github, line) => github.review('writer', 'APPROVED', line, { editor: 'author' })],
    [
      'requested changes',
      'true',
      (github, line) => (approving('writer')(github, line), github.review('writer', 'CHANGES_REQUESTED', '')),
    ],
    ['Who can', 'true', (github, line) => github.review('writer', 'APPROVED', `> ${line}\n<!--\n${line}\n-->`)],
    ['only from `admin`', '{ from: admin }', approving('writer')],
    ['only from `octo/dba`', '{ from: octo/dba }', inTeam('admin')],
    ['cannot read the membership', '{ from: octo/dba }', approving('writer')],
    ['not yet enough', '{ count: 2 }', approving('writer', 'writer')],
    ...[/reviews/, /permission/, /graphql/].map((pattern) => [
      'Nothing is approved',
      'true',
      (github, line) => (approving('writer')(github, line), github.fail(pattern, FORBIDDEN)),
    ]),
  ])('not this: %s (%#)', async (reason, approval, prepare) => {
    const { status, comment } = await attempt(approval, prepare, reason === 'Nothing is approved');
    expect([status, comment]).toEqual([1, expect.stringContaining(reason)]);
  });

  test.each([
    ['a named person, in any case', '{ from: "@Writer" }', approving('writer')],
    ['a team member', '{ from: octo/dba }', inTeam('writer')],
    ['two people', '{ count: 2 }', approving('writer', 'admin')],
    [
      'an author who works alone',
      '{ allow-author: true }',
      (github, line) => github.review('author', 'COMMENTED', line),
    ],
    [
      'their own edit, and a later comment',
      'true',
      (github, line) => (
        github.review('writer', 'APPROVED', line, { editor: 'writer' }),
        github.review('writer', 'COMMENTED', 'ok')
      ),
    ],
    [
      'a review on the second page',
      'true',
      (github, line) => (approving(...Array(120).fill('reader'))(github, 'ok'), approving('writer')(github, line)),
    ],
  ])('this: %s', async (_, approval, prepare) => {
    expect((await attempt(approval, prepare)).status).toBe(0);
  });
});

describe('several pull requests in one plan', () => {
  const deleting = (...names: string[]) => ({
    'plan.json': plan(names.map((name) => change(`aws_s3_bucket.${name}`, 'delete', { id: name }, null))),
  });
  async function approved(github: GitHub, pull, name: string) {
    await runAction(github, deleting(name), { event: eventOf(github, 'pull_request', pull) });
    github.review('writer', 'APPROVED', lineIn(pull.comments[0].body), { pull });
    return pull;
  }
  const arriving = {
    merge_group: (github: GitHub, pulls) => pulls.forEach((pull) => github.enqueue(pull)),
    push: (github: GitHub, pulls) => github.merge(...pulls),
  };

  test.each(Object.keys(arriving))('on %s, the reviews of each count, and no others', async (event) => {
    const github = await GitHub.start();
    const pulls = [
      await approved(github, github.pull, 'a'),
      await approved(github, github.open(8), 'b'),
      github.open(9),
    ];
    const behind = await approved(github, github.open(10), 'c');
    arriving[event](github, pulls);
    const arrived = eventOf(github, event);
    github.enqueue(behind);
    const status = async (...names: string[]) =>
      (await runAction(github, deleting(...names), { event: arrived })).status;
    expect([await status('a'), await status('a', 'b'), await status('a', 'b', 'c')]).toEqual([0, 0, 1]);
  });

  test('in one pull request, a code does not fit a plan that has grown', async () => {
    const github = await GitHub.start();
    await approved(github, github.pull, 'a');
    expect((await runAction(github, deleting('a', 'b'))).outputs.errors).toBe('2');
  });
});

describe('the code', async () => {
  const policy = await policyOf(KEEP_ALL);
  const codeOf = (
    { id = 'a', size = 2, etag = 'x', password = 'first-secret', actions = 'delete,create' } = {},
    ...others
  ) =>
    judge(
      plan([change('a_b.c', actions, { id, size: 1, etag: `old${etag}` }, { size, etag, password }), ...others]),
      policy,
    ).plans[0].approvalCode;

  test('survives what is incidental', () => {
    expect([
      codeOf({ etag: 'y' }),
      codeOf({ password: 'other-secret' }),
      codeOf({}, change('a_b.d', 'create', null, {})),
    ]).toEqual(Array(3).fill(codeOf()));
  });

  test('lapses when the change differs', () => {
    const codes = [
      codeOf(),
      codeOf({ id: 'b' }),
      codeOf({ size: 3 }),
      codeOf({ actions: 'create,delete' }),
      codeOf({}, change('a_b.d', 'delete', {}, null)),
    ];
    expect(new Set(codes).size).toBe(5);
  });

  test('keeps its value from release to release, and its former value still fits', async () => {
    expect(codeOf()).toBe('bd352f7dc1c47ac73645d21846025147');
    const before = { id: 'a', size: 1, etag: 'oldx' };
    const replaced = change('a_b.c', 'delete,create', before, { size: 2, etag: 'x', password: 'first-secret' });
    const cwd = scratch({ 'plan.json': plan([replaced]), 'policy.yml': KEEP_ALL });
    const args = ['plan.json', '--policy', 'policy.yml', '--approve', '629aaab5c235c1cc977ad7ec4f3a6722'];
    expect((await check(args, { cwd })).verdict).toBe('pass');
  });

  test('is one for each plan, so that a plan can be checked alone', async () => {
    const cwd = scratch({ 'a.json': replacedDatabase(), 'b.json': replacedDatabase() });
    const [first, second] = (await check(['*.json'], { cwd })).plans.map(({ approvalCode }) => approvalCode);
    const status = async (...args: string[]) => (await cli(['check', ...args], { cwd })).status;
    expect([
      await status('a.json', '--approve', first),
      await status('b.json', '--approve', first),
      await status('*.json', '--approve', first, '--approve', second),
    ]).toEqual([0, 1, 0]);
  });

  test('clears neither a rule without approval nor an errored plan', async () => {
    const cwd = scratch({
      'plan.json': replacedDatabase('16', { errored: true }),
      'p.yml': 'extends: recommended\nrules: { keep: { check: protect } }',
    });
    const args = ['plan.json', '--policy', 'p.yml'];
    const { findings } = await check([...args, '--approve', (await check(args, { cwd })).plans[0].approvalCode], {
      cwd,
    });
    expect(findings.map(({ rule, status }) => `${rule} ${status}`)).toEqual([
      'plan-integrity failed',
      'keep failed',
      'protect-stateful approved',
    ]);
  });
});
