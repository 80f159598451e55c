/** An approval, a reviewed report and a waiver each cover what was seen, and nothing that is worse. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { approveByCodes } from '../../../src/report/approval/approve.js';
import { check } from '../../support/cli.js';
import { read, recorded, scratch } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';
import { holds } from '../../support/property.js';

const recommended = await policyOf('extends: recommended');
const recording = (name: string) => read(recorded(name));

/** Whether the later plan passes with the earlier one's code, and whether it fits the earlier one's report. */
function covers(earlier, later, policy = recommended) {
  const reviewed = JSON.parse(JSON.stringify(judge(earlier, policy)));
  const code = reviewed.plans[0].approvalCode;
  return {
    byCode: approveByCodes(judge(later, policy), code ? [code] : []).verdict === 'pass',
    byReport: judge(later, policy, { reviewed }).findings.every(({ rule }) => rule !== 'reviewed-plan'),
  };
}

test('dropping one column does not cover dropping three', () => {
  const [one, three] = ['google-drops-one', 'google-drops-three'].map(recording);
  expect(covers(one, one)).toEqual({ byCode: true, byReport: true });
  expect(covers(one, three)).toEqual({ byCode: false, byReport: false });
  expect(covers(three, one).byReport).toBe(true);
});

test.each([
  ['aws-deny-at-apply', true],
  ['aws-deny-at-plan', true],
  ['aws-allow-at-apply', false],
  ['aws-allow-at-plan', false],
])('a policy that was to be read at apply, and then %s: %s', (later, fits) => {
  expect(covers(recording('aws-deny-at-apply'), recording(later)).byReport).toBe(fits);
});

describe('what an earlier release gave out', () => {
  const folder = 'test/cases/passes/loss-grows';
  const reviewed = JSON.parse(read('test/stored/drops-one-column.json'));
  const applying = (name: string) =>
    approveByCodes(judge(read(folder, name), recommended, { reviewed }), [reviewed.plans[0].approvalCode]);

  test('still fits, and the run says what it could not compare', () => {
    expect(applying('reviewed.json')).toMatchObject({
      verdict: 'pass',
      notes: [
        expect.stringContaining('did not record what a change loses'),
        expect.stringContaining('code of an earlier release'),
      ],
    });
  });

  test('does not fit where its diff shows a smaller loss', () => {
    expect(applying('applied.json').findings[0]).toMatchObject({
      rule: 'reviewed-plan',
      message: expect.stringContaining('`email`'),
    });
  });
});

const strict = await policyOf(`
extends: production
rules:
  shrinks: { check: attributes, match: { type: a_condition }, forbid: { days: { decreased: true } }, approval: true }
  computes: { check: expression, match: { type: a_expression }, require: after.days >= before.days, approval: true }
  selects: { check: deny, match: { type: a_selector, where: { days: { decreased: true } } }, approval: true }
  destroy-hazards: { severity: error, approval: true }
  required-tags: { severity: off }
`);

const names = (amount: number) => Array.from({ length: amount }, (_, at) => `n${at}`);
const days = (type: string, name = 'days') => [type, (amount) => ({ [name]: 1 + amount })];

/** Each kind gives a resource's values when it holds `amount` things more than the plan leaves. */
const LOSSES = [
  ['google_bigquery_table', (amount) => ({ schema: JSON.stringify(names(amount + 1).map((name) => ({ name }))) })],
  [
    'google_project_iam_policy',
    (amount) => ({ policy_data: JSON.stringify({ bindings: [{ role: 'roles/owner', members: names(amount + 1) }] }) }),
  ],
  days('aws_cloudwatch_log_group', 'retention_in_days'),
  days('aws_db_instance', 'backup_retention_period'),
  days('a_condition'),
  days('a_expression'),
  days('a_selector'),
];

test('no plan that loses more than an approved one passes with its code or its report', () => {
  const amounts = fc.integer({ min: 1, max: 6 });
  holds(150, fc.constantFrom(...LOSSES), amounts, amounts, ([type, holding], seen, more) => {
    const losing = (amount: number) =>
      plan([change(`${type}.a`, 'update', { id: 'a', ...holding(amount) }, { id: 'a', ...holding(0) })]);
    expect(judge(losing(seen), strict).verdict).toBe('fail');
    expect(covers(losing(seen), losing(seen), strict)).toEqual({ byCode: true, byReport: true });
    expect(covers(losing(seen), losing(seen + more), strict)).toEqual({ byCode: false, byReport: false });
  });
});

describe('a waiver covers only the action that it names', () => {
  const verdictOf = async (action: string, actions: string) => {
    const policy = await policyOf(`
rules: { keep: { check: protect, match: { address: a_b.old } } }
waivers: [{ rule: keep, address: a_b.new, action: ${action}, reason: Agreed }]`);
    return judge(plan([change('a_b.new', actions, { id: 'a' }, { id: 'a' }, { previous_address: 'a_b.old' })]), policy)
      .verdict;
  };

  test.each([
    ['move', 'no-op', 'pass'],
    ['move', 'update', 'pass'],
    ['move', 'delete,create', 'fail'],
    ['create', 'delete,create', 'fail'],
    ['replace', 'delete,create', 'pass'],
    ['update', 'no-op', 'fail'],
  ])('%s, on a move with %s: %s', async (action, actions, verdict) => {
    expect(await verdictOf(action, actions)).toBe(verdict);
  });
});

describe('`module-source`', () => {
  const folder = 'test/cases/passes/module-renamed';
  const findingsWith = async (source: string, more = {}) => {
    const cwd = scratch({
      'plan.json': read(folder, 'plan.json'),
      'main.tf': read(folder, 'main.tf'),
      '.github/plan-gate.yml': `rules: { keep: { check: protect, match: { module-source: '${source}' } } }`,
      ...more,
    });
    return (await check(['plan.json'], { cwd })).findings.map(({ status, severity }) => `${status} ${severity}`);
  };

  test('is unknown where a folder may have been renamed', async () => {
    expect(await findingsWith('./modules/db')).toEqual(['unknown error']);
    expect(await findingsWith('./modules/postgres')).toEqual(['unknown error']);
    expect(await findingsWith('./modules/database')).toEqual(['failed error']);
  });

  test('does not match for a module that another root calls, or an unrelated remote one', async () => {
    expect(
      await findingsWith('./modules/queue', { 'other/main.tf': 'module "q" { source = "./modules/queue" }' }),
    ).toEqual([]);
    expect(await findingsWith('terraform-aws-modules/vpc/aws')).toEqual([]);
  });

  test('follows a resource that moves out of the module', async () => {
    const configuration = { root_module: { module_calls: { db: { source: './db', module: {} } } } };
    const moving = (actions: string, from: string) =>
      plan([change('a_b.c', actions, { id: 'a' }, { id: 'a' }, { previous_address: `${from}.a_b.c` })], {
        configuration,
      });
    const statuses = async (check: string, ...move: [string, string]) =>
      judge(
        moving(...move),
        await policyOf(`rules: { r: { check: ${check}, match: { module-source: ./db } } }`),
      ).findings.map(({ status }) => status);
    expect(await statuses('protect', 'no-op', 'module.db')).toEqual(['failed']);
    expect(await statuses('deny', 'delete,create', 'module.db')).toEqual(['failed']);
    expect(await statuses('protect', 'no-op', 'module.gone')).toEqual(['unknown']);
  });
});

test('OpenTofu’s `-exclude` is a partial plan, and a disabled block is not', async () => {
  const policy = `${scratch({ 'p.yml': 'rules: { r: { check: partial-plan } }' })}/p.yml`;
  const found = async (name: string, ...more: string[]) =>
    (await check([recorded(name), '--policy', policy, ...more])).findings;
  expect(await found('tofu-exclude')).toMatchObject([
    { status: 'failed', message: expect.stringContaining('`terraform_data.fresh`,') },
  ]);
  expect(await found('tofu-whole')).toEqual([]);
  expect(await found('tofu-exclude', '--source', scratch())).toMatchObject([{ status: 'unknown' }]);
});
