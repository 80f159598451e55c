import { describe, expect, test } from 'vitest';
import { check, cli } from '../support/cli.js';
import { scratch, writeFiles } from '../support/files.js';
import { GitHub } from '../support/github/github.js';
import { runAction } from '../support/github/runner.js';
import { change, plan, replacedDatabase } from '../support/plans.js';

const TREE = {
  'out/dev/tfplan.json': replacedDatabase(),
  'out/idle/tfplan.json': plan([]),
  'out/prod/tfplan.json': replacedDatabase(),
  'out/app/tfplan.json': plan([change('a_b.c', 'create', null, {})]),
  '.github/plan-gate.yml': 'rules: { keep: { check: protect, match: { plan: out/prod/* }, approval: true } }',
};

test('a Terragrunt tree gives one table: blocked first, unchanged folded', async () => {
  const { stdout } = await cli(['check', 'out', '--format', 'markdown'], { cwd: scratch(TREE) });
  expect(stdout.match(/^\| `.*?` \| ./gmu)).toEqual(['| `prod` | ❌', '| `dev` | ✅', '| `app` | ✅']);
  expect(stdout).toContain('1 plan has no changes: `idle`.');
});

test('expect-plans fails when a unit wrote no file', async () => {
  const status = async (amount: string) =>
    (await cli(['check', 'out', '!out/prod/*', '--expect-plans', amount], { cwd: scratch(TREE) })).status;
  expect([await status('3'), await status('4')]).toEqual([0, 2]);
});

describe('merging', () => {
  async function shards(...args: string[]) {
    const cwd = scratch(TREE);
    for (const unit of ['prod', 'dev', 'idle', 'app'])
      await cli(['check', `out/${unit}`, '--format', 'json', '--output', `shards/${unit}/report.json`, ...args], {
        cwd,
      });
    return cwd;
  }

  test('gives the report of one run over all the plans', async () => {
    const cwd = await shards();
    const merged = await cli(['merge', 'shards', '--format', 'json'], { cwd });
    expect([merged.status, JSON.parse(merged.stdout)]).toEqual([1, await check(['out'], { cwd })]);
  });

  test('keeps two shards with one plan name', async () => {
    const cwd = scratch();
    for (const [name, content] of Object.entries({ a: plan([]), b: replacedDatabase() }))
      writeFiles(cwd, { [`${name}.json`]: await check(['-'], { input: JSON.stringify(content) }) });
    expect(JSON.parse((await cli(['merge', 'a.json', 'b.json', '--format', 'json'], { cwd })).stdout)).toMatchObject({
      verdict: 'fail',
      plans: [{ name: '-' }, { name: '- (2)' }],
      findings: [{ plan: '- (2)' }],
    });
  });

  test('never passes a missing, broken or errored shard', async () => {
    const cwd = scratch(TREE);
    const [good, blocked] = [await check(['out/app'], { cwd }), await check(['out/prod'], { cwd })];
    await cli(['check', 'gone.json', '--format', 'json', '--output', 'errored.json'], { cwd });
    writeFiles(cwd, {
      'good.json': good,
      'cut.json': JSON.stringify(good).slice(0, -9),
      'edited.json': { ...blocked, findings: [] },
      'newer.json': { ...good, version: 2 },
    });
    for (const shard of ['gone.json', 'errored.json', 'cut.json', 'edited.json', 'newer.json', 'out/app/tfplan.json']) {
      expect(await cli(['merge', 'good.json', shard], { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(shard),
      });
    }
    expect((await cli(['merge', 'good.json', '--expect-plans', '2'], { cwd })).status).toBe(2);
    expect((await cli(['merge', 'good.json', '--values', 'hide'], { cwd })).status).toBe(2);
  });

  test('the last job has one line to approve with, and asks GitHub afresh', async () => {
    const github = await GitHub.start();
    const job = async (id: string) =>
      (await runAction(github, { 'plan.json': replacedDatabase() }, { inputs: { id, comment: 'never' } })).report;
    const last = async (reports) =>
      runAction(github, reports, { inputs: { plan: '', reports: '*/report.json', 'expect-plans': '2' } });
    const jobs = async () => ({ 'a/report.json': await job('a'), 'b/report.json': await job('b') });
    const blockedJobs = await jobs();
    const blocked = await last(blockedJobs);
    const review = github.review('writer', 'APPROVED', /^\/approve \w{32} \w{32}$/m.exec(blocked.comment)[0]);
    const [approved, approvedJobs] = [await last(blockedJobs), await jobs()];
    review.state = 'DISMISSED';
    const dismissed = await last(approvedJobs);
    expect([
      blocked.status,
      approved.status,
      approvedJobs['a/report.json'].verdict,
      dismissed.status,
      github.comments.length,
    ]).toEqual([1, 0, 'pass', 1, 1]);
  });
});

describe('cost', () => {
  const estimate = (more = {}) => ({
    currency: 'EUR',
    projects: [],
    pastTotalMonthlyCost: '1000',
    totalMonthlyCost: '1250.5',
    diffTotalMonthlyCost: '250.5',
    ...more,
  });
  const run = async (cost, ...args: string[]) => {
    const cwd = scratch({
      ...TREE,
      'cost.json': cost,
      'p.yml': 'rules: { cost: { check: cost, max-increase: 100, approval: true } }',
    });
    return await cli(['check', 'out', '--policy', 'p.yml', '--cost', 'cost.json', ...args], { cwd });
  };

  test('is shown, limited once for the run, and approvable for that amount', async () => {
    const { status, stdout } = await run(estimate(), '--format', 'markdown');
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/1 violation[^]*rises by 250\.50 EUR \(\+25%\), from 1,000\.00 EUR/),
    ]);
    const [, code] = /\/approve (\w+)/.exec(stdout);
    expect([
      (await run(estimate(), '--approve', code)).status,
      (await run(estimate({ totalMonthlyCost: '9000' }), '--approve', code)).status,
    ]).toEqual([0, 1]);
  });

  test('is checked even if the plan that the rule names does not change', async () => {
    const policy = 'rules: { cost: { check: cost, max-increase: 1, match: { plan: out/idle/* } } }';
    const cwd = scratch({ ...TREE, 'cost.json': estimate(), 'p.yml': policy });
    expect((await cli(['check', 'out', '--policy', 'p.yml', '--cost', 'cost.json'], { cwd })).status).toBe(1);
  });

  test('an estimate without totals is unknown, and a wrong or failed one is an error', async () => {
    expect((await run(estimate({ totalMonthlyCost: null }))).stdout).toContain('warning (unknown)');
    expect([
      (await run(plan([]))).status,
      (await run(estimate({ projects: [{ metadata: { errors: [{}] } }] }))).status,
    ]).toEqual([2, 2]);
  });
});
