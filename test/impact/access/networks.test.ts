import { expect, test } from 'vitest';
import { change, judge, plan, policyOf } from '../../support/plans.js';

const policy = await policyOf(
  'rules: { public: { check: access, finds: public }, outside: { check: access, finds: outside }, wider: { check: access } }',
);
const answerOf = (...changes) =>
  judge(plan(changes), policy)
    .findings.map(({ rule, status }) => rule + (status === 'unknown' ? '?' : ''))
    .join(' ');

const rule = (protocol, from_port, to_port, ...cidr_blocks) => ({ protocol, from_port, to_port, cidr_blocks });
const group = (before, after, more?) =>
  change('aws_security_group.a', 'update', { ingress: before }, { ingress: after }, more);
const ALL = '0.0.0.0/0';

test.each([
  ['the web', [], [rule('tcp', 80, 80, ALL), rule('tcp', 443, 443, ALL)], 'wider'],
  ['ping', [], [rule('icmp', -1, -1, ALL)], 'wider'],
  ['a range around the web', [], [rule('tcp', 80, 443, ALL)], 'public wider'],
  ['every protocol', [], [rule('-1', 0, 0, ALL)], 'public wider'],
  ['the internet in two halves', [], [rule('6', 22, 22, '0.0.0.0/1', '128.0.0.0/1')], 'public wider'],
  ['a private /8', [], [rule('tcp', 22, 22, '10.0.0.0/8')], 'wider'],
  ['what was open', [rule('-1', 0, 0, ALL)], [rule('tcp', 22, 22, ALL)], ''],
  [
    'two ranges that are joined',
    [rule('tcp', 1, 9, '10.0.0.0/9', '10.128.0.0/9'), rule('tcp', 10, 20, '10.0.0.0/8')],
    [rule('tcp', 5, 15, '10.0.0.0/8')],
    '',
  ],
  ['UDP where TCP was open', [rule('tcp', 53, 53, ALL)], [rule('udp', 53, 53, ALL)], 'public wider'],
])('a security group that admits %s', (_, before, after, expected) => {
  expect(answerOf(group(before, after))).toBe(expected);
});

test('a source or a port that is not known is never "not wider"', () => {
  const before = [rule('tcp', 22, 22, '10.0.0.0/8')];
  expect(
    answerOf(group(before, [rule('tcp', 22, 22, null)], { after_unknown: { ingress: [{ cidr_blocks: [true] }] } })),
  ).toBe('public? wider?');
  expect(
    answerOf(
      group(before, [rule('tcp', null, null, ALL)], {
        after_unknown: { ingress: [{ from_port: true, to_port: true }] },
      }),
    ),
  ).toBe('public? wider?');
});

test('an outbound rule is a gain, but not a public one', () => {
  expect(answerOf(change('aws_security_group.a', 'update', { egress: [] }, { egress: [rule('-1', 0, 0, ALL)] }))).toBe(
    'wider',
  );
});

test('on Azure, a rule behind a deny of higher priority opens nothing', () => {
  const azure = (access, priority) => ({
    access,
    priority,
    direction: 'Inbound',
    protocol: '*',
    destination_port_range: '*',
    source_address_prefix: '*',
  });
  const adding = (priority) =>
    change(
      'azurerm_network_security_group.a',
      'update',
      { security_rule: [azure('Deny', 200)] },
      { security_rule: [azure('Deny', 200), azure('Allow', priority)] },
    );
  expect([answerOf(adding(300)), answerOf(adding(100))]).toEqual(['', 'public wider']);
});

test.each([
  ['aws_db_instance', 'update', { publicly_accessible: false }, { publicly_accessible: true }, 'public wider'],
  ['aws_db_instance', 'delete,create', { publicly_accessible: true }, { publicly_accessible: true }, ''],
  [
    'aws_s3_bucket_public_access_block',
    'update',
    { bucket: 'a', block_public_policy: true },
    { bucket: 'a', block_public_policy: false },
    'public wider',
  ],
  ['aws_lambda_permission', 'create', null, { principal: '*', action: 'a', function_name: 'f' }, 'public wider'],
  [
    'aws_lambda_permission',
    'create',
    null,
    { principal: '*', action: 'a', function_name: 'f', principal_org_id: 'o' },
    'wider',
  ],
  [
    'azurerm_key_vault',
    'update',
    { public_network_access_enabled: false },
    { public_network_access_enabled: true },
    'public wider',
  ],
  ['azurerm_key_vault', 'create', null, { public_network_access_enabled: true }, ''],
  [
    'azurerm_storage_account_network_rules',
    'delete',
    { storage_account_id: 'a', default_action: 'Deny' },
    null,
    'public wider',
  ],
  [
    'azurerm_mssql_firewall_rule',
    'create',
    null,
    { server_id: 'a', start_ip_address: '0.0.0.0', end_ip_address: '0.0.0.0' },
    'outside wider',
  ],
  ['google_compute_firewall', 'create', null, { network: 'a', allow: [{ protocol: 'all' }] }, 'public wider'],
  ['google_compute_firewall', 'create', null, { network: 'a', allow: [{ protocol: 'all' }], disabled: true }, ''],
  [
    'google_project_iam_member',
    'create',
    null,
    { project: 'a', role: 'roles/viewer', member: 'user:a@gmail.com' },
    'outside wider',
  ],
  [
    'google_project_iam_member',
    'create',
    null,
    { project: 'a', role: 'roles/viewer', member: 'user:a@acme.example' },
    'wider outside?',
  ],
])('%s, %s from %j to %j', (type, action, before, after, expected) => {
  expect(
    answerOf(change(`${type}.a`, action, before, after))
      .split(' ')
      .sort(),
  ).toEqual(expected.split(' ').sort());
});

test('a block that goes with its bucket opens nothing', () => {
  const block = change(
    'aws_s3_bucket_public_access_block.a',
    'delete',
    { bucket: 'a', block_public_policy: true },
    null,
  );
  expect(answerOf(block, change('aws_s3_bucket.a', 'delete', { bucket: 'a' }, null))).toBe('');
});

test.each([
  [true, /on bucket `a`\.$/],
  [false, /, in part\.$/],
])('a new block whose last setting is %s', (restrict_public_buckets, words) => {
  const settings = { block_public_acls: true, block_public_policy: true, ignore_public_acls: true };
  const after = { bucket: 'a', ...settings, restrict_public_buckets };
  const { access } = judge(plan([change('aws_s3_bucket_public_access_block.a', 'create', null, after)]), policy)
    .plans[0];
  expect(access).toMatchObject([{ kind: 'loss', words: expect.stringMatching(words) }]);
});
