import { describe, expect, test } from 'vitest';
import { check, cli } from '../support/cli.js';
import { read, ROOT, scratch } from '../support/files.js';
import { change, judge, plan, policyOf } from '../support/plans.js';

const UNREAD = 'test/cases/passes/unread-policy.json';
const ADDRESS = 'aws_iam_role_policy.deploy';
const [recommended, production] = await Promise.all(
  ['recommended', 'production'].map((name) => policyOf(`extends: [${name}]`)),
);

const accessFindings = ({ findings }) => findings.filter(({ stake }) => stake === 'access');

test.each(['text', 'markdown', 'html', 'junit', 'sarif'])(
  'the verdict in %s says it, and the exit is 0',
  async (format) => {
    const { status, stdout } = await cli(['check', UNREAD, '--format', format]);
    expect(status).toBe(0);
    expect(stdout).toContain('passed, but 1 change was not checked');
    expect(stdout).toContain(ADDRESS);
    expect(stdout).toContain('apply what the value depends on first');
    expect(stdout).not.toContain('✅');
  },
);

test('merged reports keep it, and a released report has none', async () => {
  const { unchecked, ...released } = await check([UNREAD]);
  expect(unchecked).toMatchObject([{ plan: UNREAD, address: ADDRESS, reason: expect.stringContaining('`policy`') }]);
  const cwd = scratch({ 'new.json': { ...released, unchecked }, 'old.json': released });
  const merged = async (file) => JSON.parse((await cli(['merge', file, '--format', 'json'], { cwd })).stdout);
  expect((await merged('new.json')).unchecked).toEqual(unchecked);
  expect((await merged('old.json')).unchecked).toEqual([]);
});

describe('under `production`', () => {
  test('a resource gets one error, which can be approved', () => {
    const bucketPolicy = change(
      'aws_s3_bucket_policy.site',
      'create',
      null,
      { bucket: 'site' },
      {
        after_unknown: { policy: true },
      },
    );
    const projectPolicy = change(
      'google_project_iam_policy.all',
      'create',
      null,
      { project: 'shop' },
      {
        after_unknown: { policy_data: true },
      },
    );
    for (const content of [read(UNREAD), plan([bucketPolicy]), plan([projectPolicy])]) {
      const report = judge(content, production);
      expect(accessFindings(report)).toMatchObject([{ status: 'unknown', severity: 'error', approval: {} }]);
      expect([report.verdict, report.unchecked]).toEqual(['fail', []]);
    }
  });

  test('a policy from outside the plan only warns', () => {
    const attached = { role: 'ci', policy_arn: 'arn:aws:iam::111122223333:policy/shared' };
    const report = judge(plan([change('aws_iam_role_policy_attachment.a', 'create', null, attached)]), production);
    expect([report.verdict, accessFindings(report)]).toMatchObject([
      'pass',
      [{ rule: 'admin-access', severity: 'warning' }],
    ]);
  });

  test('a rule that was lowered to a warning does not block on a doubt', async () => {
    const lowered = await policyOf('{ extends: [production], rules: { admin-access: { severity: warning } } }');
    const report = judge(read(UNREAD), lowered);
    expect([report.verdict, accessFindings(report)]).toMatchObject(['pass', [{ severity: 'warning' }]]);
  });
});

describe('nothing is said', () => {
  test('of a role whose own list still names a policy that is made inline', () => {
    const arn = 'arn:aws:iam::111122223333:policy/logs';
    const policy = JSON.stringify({ Statement: [{ Effect: 'Allow', Action: 'logs:PutLogEvents', Resource: '*' }] });
    const role = { name: 'app', id: 'app', managed_policy_arns: [arn] };
    const changes = [
      change('aws_iam_role.app', 'no-op', role, role),
      change('aws_iam_policy.logs', 'delete', { name: 'logs', arn, policy }, null),
      change('aws_iam_role_policy_attachment.logs', 'delete', { role: 'app', policy_arn: arn }, null),
      change('aws_iam_role_policy.logs', 'create', null, { role: 'app', policy }),
    ];
    expect(judge(plan(changes), recommended)).toMatchObject({ findings: [], unchecked: [] });
  });

  test('of a resource that stays as it is', () => {
    const attached = { role: 'ci', policy_arn: 'arn:aws:iam::111122223333:policy/shared' };
    const unchanged = change('aws_iam_role_policy_attachment.a', 'no-op', attached, attached);
    expect(judge(plan([unchanged]), recommended).unchecked).toEqual([]);
  });

  test('of a resource whose rule is waived', async () => {
    const waiver = `{ rule: admin-access, address: ${ADDRESS}, reason: Read by the team., expires: 2030-02-01 }`;
    expect(judge(read(UNREAD), await policyOf(`{ extends: [recommended], waivers: [${waiver}] }`)).unchecked).toEqual(
      [],
    );
  });
});

describe('what is not known of a loss', () => {
  const folder = (name) => ({ cwd: `${ROOT}/test/cases/passes/${name}` });

  test('a retention that becomes unknown is an unknown finding', async () => {
    const { verdict, findings } = await check(['plan.json', '--policy', 'policy.yml'], folder('retention-unknown'));
    expect([verdict, findings]).toMatchObject(['fail', [{ rule: 'hazards', status: 'unknown' }]]);
  });

  test('a guard goes with its block', () => {
    const { findings } = judge(read('test/cases/passes/guard-block-removed.json'), recommended);
    expect(findings).toMatchObject([{ rule: 'protection-removed', status: 'failed' }]);
  });

  test('an approval lapses once no backup is left', async () => {
    const run = (name, args = []) => {
      const cwd = scratch({ 'plan.json': read(`test/cases/passes/approval-new-loss/${name}.json`) });
      return check(['plan.json', ...args], { cwd });
    };
    const approve = ['--approve', (await run('reviewed')).plans[0].approvalCode];
    expect((await run('reviewed', approve)).verdict).toBe('pass');
    expect((await run('applied', approve)).verdict).toBe('fail');
  });

  test('a policy test runs a rule that the policy raised', async () => {
    const { status, stdout } = await cli(['test', 'policy.test.yml'], folder('test-skips-rule'));
    expect([status, stdout]).toEqual([1, expect.stringContaining('public-access')]);
  });
});
