/** The matrix workflows plan what a change affects, and nothing passes while a changed root has no plan. */
import { expect, test } from 'vitest';
import { read } from '../support/files.js';
import { FORBIDDEN, GitHub } from '../support/github/github.js';
import { monorepo, root, rootsThatRan } from '../support/github/monorepo.js';
import { eventOf } from '../support/github/payloads.js';
import { runAction } from '../support/github/runner.js';
import { runWorkflow } from '../support/github/workflow.js';
import { change, judge, KEEP_ALL, plan as planOf, policyOf, replacedDatabase } from '../support/plans.js';
import { testInCi } from '../support/property.js';

const ESTATE = { ...root('envs/dev'), ...root('envs/prod') };

test('a root that is added later is planned, and its destroy blocks', async () => {
  const added = { ...root('envs/new'), 'envs/new/recorded.json': JSON.stringify(replacedDatabase()) };
  const { plan, status, comment } = await monorepo(ESTATE, added);
  const jobs = await plan();
  expect([rootsThatRan('plan', jobs.root), jobs.root.failed, jobs.plan.failed]).toEqual([['envs/new'], false, false]);
  expect([status(), comment()]).toEqual(['failure', expect.stringContaining('aws_db_instance.main')]);
});

test('the workflow for one root does not pass a change to a second', async () => {
  const { github, status, comment } = await monorepo(
    { 'main.tf': root('x')['x/main.tf'], 'recorded.json': root('x')['x/recorded.json'] },
    root('envs/new', 1),
  );
  await runWorkflow(github, read('examples/workflows/plan.yml'), eventOf(github, 'pull_request'));
  expect([status(), comment()]).toEqual(['error', expect.stringContaining('1 changed root has no plan: `envs/new`')]);
});

test('a change to no root needs no plan, before or after the merge', async () => {
  const { github, plan, review, apply, approve, status, comment } = await monorepo(ESTATE, { 'README.md': 'a' });
  approve();
  expect([Object.keys(await plan()), status(), comment()]).toEqual([['roots', 'plan'], 'success', undefined]);
  expect([(await review()).review.failed, status()]).toEqual([false, 'success']);
  github.merge(github.pull);
  expect(await apply()).toEqual({ roots: expect.objectContaining({ failed: false }) });
});

test('a job that is lost leaves its root named, and no review clears that', async () => {
  const { plan, review, approve, status, comment } = await monorepo(ESTATE, {
    ...root('envs/dev', 1),
    ...root('envs/prod', 1),
  });
  await plan({ order: (jobs) => jobs.slice(0, 1) });
  expect([status(), comment()]).toEqual(['error', expect.stringContaining('no plan: `envs/prod`')]);
  approve();
  await review();
  expect(status()).toBe('error');
});

test('a deleted root is a finding, which can block and be approved', async () => {
  const policy = {
    '.github/plan-gate.yml': 'extends: [recommended]\nrules: { deleted-root: { severity: error, approval: true } }',
  };
  const gone = { 'envs/prod/main.tf': null, 'envs/prod/recorded.json': null };
  const { github, plan, review, status, comment } = await monorepo({ ...ESTATE, ...policy }, gone);
  await plan();
  expect([status(), comment()]).toEqual(['failure', expect.stringContaining('The root `envs/prod` is deleted')]);
  github.review('writer', 'APPROVED', /^\/approve \w+$/m.exec(comment())[0]);
  await review();
  expect(status()).toBe('success');
});

test('a merge group plans its own roots', async () => {
  const { github, plan, approve, status } = await monorepo(ESTATE, root('envs/prod', 1));
  await plan();
  approve();
  github.enqueue();
  const jobs = await plan({ event: 'merge_group' });
  expect([rootsThatRan('plan', jobs.root), status(github.queue[0].head)]).toEqual([['envs/prod'], 'success']);
});

const listed = async (github, options = {}) => {
  const { outputs, log } = await runAction(github, {}, { inputs: { plan: '', roots: 'changed' }, ...options });
  return outputs.roots ? JSON.parse(outputs.roots) : log;
};

test('a pull request cannot exclude the root that it changes, but it can add one', async () => {
  const policy = 'extends: [recommended]\nroots: { exclude: envs/prod, include: examples/demo }';
  const edits = { ...root('envs/prod', 1), ...root('examples/demo', 1), '.github/plan-gate.yml': policy };
  expect(await listed((await monorepo(ESTATE, edits)).github)).toEqual(['envs/prod', 'examples/demo']);
});

test('where GitHub cannot list the changed files, every root counts as changed', async () => {
  const many = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`docs/${at}.md`, '']));
  expect(await listed((await monorepo(ESTATE, many)).github)).toEqual(['envs/dev', 'envs/prod']);
  const { github } = await monorepo(ESTATE, root('envs/dev', 1));
  expect(await listed(github)).toEqual(['envs/dev']);
  github.fail(/compare/, FORBIDDEN);
  expect(await listed(github)).toEqual(['envs/dev', 'envs/prod']);
  expect(await listed(github, { checkout: {} })).toContain('the repository is not checked out');
});

testInCi('a push to twenty roots, with fifty open pull requests, makes at most 300 requests', async () => {
  const folders = Array.from({ length: 20 }, (_, at) => `envs/r${at}`);
  const all = (size) => Object.assign({}, ...folders.map((folder) => root(folder, size)));
  const { github, plan, approve, status, comment } = await monorepo(all(), all(1));
  const rival = judge(
    planOf([change('terraform_data.a', 'update', { size: 0 }, { size: 2 })]),
    await policyOf(KEEP_ALL),
  );
  rival.plans[0].name = 'envs/r3/tfplan';
  for (let number = 101; number <= 150; number++) {
    const run = github.startRun('plan.yml', 'pull_request', github.open(number).head);
    github.upload(run, 'plan-gate', { 'report.json': JSON.stringify(rival) });
    github.finishRun(run);
  }
  approve();
  await plan();
  expect([status(), comment()]).toEqual(['failure', expect.stringMatching(/overlap.*envs\/r3.*#101/)]);
  expect(github.requests.length).toBeLessThanOrEqual(300);
});

test('a policy that the checkout lacks is read from the commit', async () => {
  const github = await GitHub.start();
  github.pushToMain({ '.github/plan-gate.yml': 'extends: [base.yml]', '.github/base.yml': KEEP_ALL });
  const destroying = { 'plan.json': planOf([change('terraform_data.a', 'delete', { id: 'a' }, null)]) };
  const pushed = (options) => runAction(github, destroying, { event: 'push', ...options });
  for (const options of [{ checkout: {} }, { without: ['.github'] }])
    expect((await pushed(options)).report).toMatchObject({ verdict: 'fail', policies: ['.github/plan-gate.yml'] });
  github.fail(/contents/, { status: 500, body: {} });
  expect((await pushed({ checkout: {} })).report.error[0]).toContain('could not be read from commit');
});
