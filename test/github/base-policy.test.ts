import { expect, test } from 'vitest';
import { runAction } from '../support/github/runner.js';
import { GitHub } from '../support/github/github.js';
import { change, plan, replacedDatabase } from '../support/plans.js';

const FILE = '.github/plan-gate.yml';
const keep = (more = '') => `rules: { keep: { check: protect${more} } }\n`;
const WAIVER = 'waivers: [{ rule: keep, address: "*", reason: Trust me }]';
const HARMLESS = 'rules: { few: { check: budget, max: 99 } }';

async function run(base, head, options = {}, content = replacedDatabase()) {
  const github = await GitHub.start();
  const asFiles = (policy) => (typeof policy === 'string' ? { [FILE]: policy } : policy);
  Object.assign(github.baseFiles, asFiles(base));
  github.enqueue();
  const given = typeof options === 'function' ? options(github) : options;
  const result = await runAction(github, { 'plan.json': content, ...asFiles(head) }, given);
  return {
    ...result,
    github,
    findings: result.report.findings.map(({ rule, severity, status }) => `${rule} ${severity} ${status}`),
  };
}

test.each([
  ['a new waiver waits', keep(), keep() + WAIVER, ['keep error failed'], 'changes the policy'],
  ['a lower severity waits', keep(), keep(', severity: warning'), ['keep error failed'], 'changes the policy'],
  ['a removed rule stays', keep(), HARMLESS, ['keep error failed'], 'changes the policy'],
  ['a new rule applies at once', HARMLESS, keep(), ['keep error failed'], 'changes the policy'],
  ['a removed waiver goes at once', keep() + WAIVER, keep(), ['keep error failed'], 'changes the policy'],
  [
    'deleting the file loosens nothing',
    keep(),
    {},
    ['keep error failed', 'protect-stateful error failed'],
    'no policy file',
  ],
  ['a base without a file means recommended', {}, HARMLESS, ['protect-stateful error failed'], 'adds the policy'],
  [
    'a broken base means recommended, and no waivers',
    'rules: [',
    keep() + WAIVER,
    ['protect-stateful error failed', 'keep error failed'],
    'is broken',
  ],
  [
    'an extended file is read at the base too',
    { [FILE]: 'extends: ../org.yml', 'org.yml': keep() },
    { [FILE]: 'extends: ../org.yml', 'org.yml': HARMLESS },
    ['keep error failed'],
    'changes the policy',
  ],
])('%s', async (_, base, head, findings, note) => {
  expect(await run(base, head)).toMatchObject({ status: 1, findings, comment: expect.stringContaining(note) });
});

test('a merged waiver holds, and an edited comment in the file is no change', async () => {
  expect(await run(keep() + WAIVER, `# New words\n${keep()}${WAIVER}`)).toMatchObject({
    status: 0,
    findings: ['keep error waived'],
    report: { notes: [] },
  });
});

test('a broken base does not lock out the pull request that mends it', async () => {
  expect((await run('rules: [', keep(), {}, plan([change('a_b.c', 'create', null, {})]))).status).toBe(0);
});

test('a new approver waits', async () => {
  const [base, head] = [keep(', approval: { from: admin }'), keep(', approval: { from: [admin, writer] }')];
  const { github, report } = await run(base, head);
  const statusAfter = async (login: string) => {
    github.review(login, 'APPROVED', `/approve ${report.plans[0].approvalCode}`);
    return (await runAction(github, { 'plan.json': replacedDatabase(), [FILE]: head })).status;
  };
  expect([await statusAfter('writer'), await statusAfter('admin')]).toEqual([1, 0]);
  expect((await run(keep(), keep(', approval: true'))).report.plans[0].approvalCode).toBeUndefined();
});

test('the merge queue reads the base too; a push and policy-source: checkout do not', async () => {
  const statuses = [];
  for (const options of [{ event: 'merge_group' }, { event: 'push' }, { inputs: { 'policy-source': 'checkout' } }])
    statuses.push((await run(keep(), HARMLESS, options)).status);
  expect(statuses).toEqual([1, 0, 0]);
});

test('a file named after a pack does not replace it', async () => {
  const options = { inputs: { policy: 'drift' } };
  expect((await run({}, { drift: HARMLESS }, options)).findings).toEqual(['pending-changes error failed']);
});

test('a base that extends another repository’s checkout is not broken', async () => {
  const head = { [FILE]: HARMLESS, 'org/policy.yml': keep() };
  const both = ({ pull, repository }) => ({
    checkout: { '.': pull.mergeCommit, org: [repository.commit('Policies'), 'octo/policies'] },
  });
  expect((await run('extends: ../org/policy.yml', head, both)).findings).toEqual(['keep error failed']);
});

test('raising a blocking warning to an error does not make it approvable', async () => {
  const { report } = await run(keep(', severity: warning'), keep(', approval: true'), {
    inputs: { 'fail-on': 'warning' },
  });
  expect([report.verdict, report.plans[0].approvalCode]).toEqual(['fail', undefined]);
});

test('an event that names no base reads the default branch', async () => {
  expect((await run(keep(), HARMLESS, { event: 'issue_comment' })).status).toBe(1);
});

test('a base that cannot be read is an error', async () => {
  const github = await GitHub.start();
  expect(
    await runAction(github, { 'plan.json': plan([]) }, { permissions: { 'pull-requests': 'write' } }),
  ).toMatchObject({
    status: 1,
    outputs: { verdict: 'error' },
    log: expect.stringContaining('contents: read'),
  });
});
