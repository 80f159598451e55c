/** Plans of the real providers. Each has a twin that edits the same resources harmlessly. */
import { expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { recorded, scratch } from '../../support/files.js';

const EXPECTED = {
  aws: {
    public: [
      'aws_s3_bucket_policy.rebuilt',
      'aws_s3_bucket_public_access_block.invoices',
      'aws_security_group.inline',
      'aws_sqs_queue_policy.unknown',
      'aws_vpc_security_group_ingress_rule.database',
    ],
    admin: [
      'aws_iam_role.bounded',
      'aws_iam_role_policy_attachment.managed',
      'aws_iam_role_policy_attachment.own',
      'aws_iam_user_policy.deny_removed',
    ],
    outside: ['aws_iam_role.ci', 'aws_kms_key.shared'],
  },
  google: {
    public: [
      'google_compute_firewall.no_desktop',
      'google_compute_firewall.ssh',
      'google_sql_database_instance.main',
      'google_storage_bucket_iam_binding.readers',
    ],
    admin: ['google_project_iam_member.deploy'],
    outside: ['google_pubsub_topic_iam_member.partner'],
  },
  azure: {
    public: [
      'azurerm_mssql_firewall_rule.office',
      'azurerm_network_security_rule.ssh',
      'azurerm_storage_account.files',
    ],
    admin: ['azurerm_role_assignment.deploy'],
  },
  kubernetes: {
    public: ['kubernetes_cluster_role_binding_v1.viewers'],
    admin: ['kubernetes_cluster_role_binding_v1.deploy', 'kubernetes_cluster_role_v1.operator'],
  },
};

test.each(Object.entries(EXPECTED))('%s', async (platform, expected) => {
  const { findings } = await check([recorded(`access-${platform}`)]);
  const found = findings.filter(({ rule }) => rule.endsWith('-access'));
  expect(found.map(({ rule, address }) => `${rule} ${address}`).sort()).toEqual(
    Object.entries(expected)
      .flatMap(([finds, addresses]) => addresses.map((address) => `${finds}-access ${address}`))
      .sort(),
  );
  for (const finding of found)
    expect(finding).toMatchObject({
      severity: 'warning',
      message: expect.stringContaining('Newly allowed, for example: '),
    });

  const cwd = scratch({ '.github/plan-gate.yml': 'rules: { wider: { check: access } }' });
  const twin = await check([recorded(`access-${platform}-safe`)], { cwd });
  expect([twin.findings, twin.rules[0].examined > 1]).toEqual([[], true]);
});

test('the table has gains first, the gravest at the top, and is in every format', async () => {
  const { access } = (await check([recorded('access-aws')])).plans[0];
  const kinds = access.map(({ kind, finds }) => finds?.[0] ?? kind);
  expect([...new Set(kinds)]).toEqual(['public', 'admin', 'outside', 'gain', 'loss']);
  expect(access.map(({ words }) => words)).toEqual(
    expect.arrayContaining([
      'Role `deploy` gains write on S3 `invoices/*`.',
      'Anyone (`0.0.0.0/0`) gains TCP ports 22-442 on security group `inline`.',
    ]),
  );
  for (const format of ['text', 'markdown', 'html'])
    expect((await cli(['check', recorded('access-aws'), '--format', format])).stdout).toMatch(
      /Access[^]*gains write on S3/,
    );
});

test('`values: hide` hides it', async () => {
  const { plans, findings } = await check([recorded('access-aws'), '--values', 'hide']);
  const words = [
    ...plans[0].access.flatMap(({ words, example }) => [words, example]),
    ...findings.map(({ message }) => message),
  ];
  expect([plans[0].access.length > 9, words.join()]).toEqual([
    true,
    expect.not.stringMatching(/invoices|5432|9999|s3:|TCP/),
  ]);
});

test('a policy that the provider will fill in is not lost', async () => {
  expect((await check(['examples/cascade/plan.json'])).plans[0].access ?? []).toEqual([]);
});

test('where a block or a deny goes, the fix is to keep it', async () => {
  const { findings } = await check([recorded('access-aws')]);
  const keeping = findings.filter(({ fix }) => fix.startsWith('Keep the public access block'));
  expect(keeping.map(({ address }) => address)).toEqual([
    'aws_s3_bucket_public_access_block.invoices',
    'aws_iam_user_policy.deny_removed',
  ]);
});
