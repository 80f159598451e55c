import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { enforceBoth } from '../../src/rules/policy/both-versions.js';
import { check, cli } from '../support/cli.js';
import { read, ROOT, scratch } from '../support/files.js';
import { change, judge, plan, policyOf } from '../support/plans.js';

const recommended = await policyOf('extends: recommended');
const fired = (changes, policy = recommended, more = {}) =>
  judge(plan(changes, more), policy).findings.map(({ rule }) => rule);

test.each([
  ['loss/repository', 'error protect-stateful', '`fork`'],
  ['loss/schema', 'error protect-stateful', '`is_transient`'],
  ['loss/other-providers', Array(5).fill('error protect-stateful').join(), ''],
  ['loss/manifests', 'error protect-stateful,error protect-stateful,warning possible-loss', '`Widget`'],
  ['loss/column', 'error data-loss', '`amount`'],
  ['loss/redis-recreated', 'error data-loss', '`EnterpriseCluster`'],
  ['loss/bucket-expiry', 'warning possible-loss', '`exports/`'],
  ['loss/iam-policy', 'warning possible-loss', '`group:admins@example.com` (`roles/owner`)'],
  ['loss/aws-auth', 'warning possible-loss', 'role/admins'],
  ['loss/project-service', 'warning possible-loss', '`run.googleapis.com`'],
  ['loss/exclusive-attachment', 'warning possible-loss', '`break-glass`'],
  ['loss/helm-release', 'warning possible-loss,warning outage', 'volumes'],
  ['loss/disk-and-secret', 'warning possible-loss,warning possible-loss,warning outage', '`/dev/sdf`'],
  ['noise/tag-case', 'error required-tags', 'It has `environment`'],
  ...[
    'removed-and-imported',
    'routine-replacements',
    'once-sensitive',
    'placeholders',
    'key-window',
    'sealed-secret',
    'upgrade-drift',
    'two-tag-spellings',
  ].map((name) => [`noise/${name}`, '', '']),
])('%s', async (name, rules, words) => {
  const own = `${ROOT}/test/cases/${name}.yml`;
  const { findings } = judge(
    read(`test/cases/${name}.json`),
    existsSync(own) ? await policyOf(read(own)) : recommended,
  );
  expect(findings.map(({ severity, rule }) => `${severity} ${rule}`).join()).toBe(rules);
  expect(findings.map(({ message }) => message).join()).toContain(words);
});

test('locks and guards block, secrets warn, and `production` blocks those too', async () => {
  const blocked = async (pack) =>
    (await check(['test/cases/loss/guards.json', '--policy', pack])).findings.filter(
      ({ severity }) => severity === 'error',
    );
  const names = (findings) => [...new Set(findings.map(({ address }) => address.slice(-1)))].sort().join('');
  expect([names(await blocked('recommended')), names(await blocked('production'))]).toEqual(['0123458', '012345678']);
});

test('an unset attribute is to be set', async () => {
  const { findings } = await check(['test/cases/noise/unset-encryption.json', '--policy', 'exposure']);
  expect(findings).toMatchObject([{ status: 'unknown', fix: 'Set `encrypted = true`.' }]);
});

test('what another resource did is no drift, but one more subnet is', async () => {
  const policy = await policyOf('rules: { drift: { check: drift } }');
  const content = JSON.parse(read('test/cases/noise/own-changes-as-drift.json'));
  expect(judge(content, policy).findings).toEqual([]);
  content.resource_drift[0].change.after.subnet.push({ name: 'by-hand' });
  expect(judge(content, policy).findings).toMatchObject([{ address: 'azurerm_virtual_network.core' }]);
});

test('a forget is a move only if the same object is imported', () => {
  const moved = (type, id) =>
    fired([
      change('kubernetes_namespace.a', 'forget', { id: 'shop' }, null),
      change(`${type}.a`, 'no-op', { id }, { id }, { importing: { id } }),
    ]);
  expect(moved('kubernetes_namespace_v1', 'shop')).toEqual([]);
  expect([...moved('kubernetes_namespace_v1', 'other'), ...moved('kubernetes_cluster_role', 'shop')]).toEqual([
    'protect-stateful',
    'protect-stateful',
  ]);
});

test('archiving is no loss, and a wrapper is classed by what it holds', () => {
  const [kept, lost] = [true, false].map((on) => ({ archive_on_destroy: on }));
  expect(
    fired([change('github_repository.a', 'delete', kept, null), change('github_repository.b', 'update', lost, kept)]),
  ).toEqual([]);
  const deleted = (type, before) => fired([change(`${type}.a`, 'delete', before, null)]).length;
  expect(deleted('kubectl_manifest', { yaml_body: 'apiVersion: v1\nkind: Namespace\n' })).toBe(1);
  expect(deleted('kubectl_manifest', { yaml_body: 'kind: RoleBinding\nsubjects:\n- kind: Namespace\n' })).toBe(0);
  expect(deleted('azapi_resource', { type: 'microsoft.keyvault/VAULTS@2023-07-01' })).toBe(1);
  expect(deleted('azapi_resource', { type: 'Microsoft.Sql/servers/firewallRules@2023-08-01' })).toBe(0);
});

test('`pending-changes` sees a changed output', async () => {
  const policy = await policyOf('extends: drift');
  const output = (action) => ({ output_changes: { url: { actions: [action], before: 'a', after: 'b' } } });
  expect([fired([], policy, output('update')), fired([], policy, output('no-op'))]).toEqual([['pending-changes'], []]);
});

describe('a policy’s own catalog', () => {
  const ledger = [change('acme_ledger.a', 'delete', {}, null)];
  const extended = (catalog: string) => policyOf(`extends: recommended\ncatalog: ${catalog}`);

  test('both entries that the warning suggests work', async () => {
    const [{ fix }] = judge(plan(ledger), recommended).findings;
    const [stateful, harmless] = [...fix.matchAll(/`catalog: (.*?)`/g)].map(([, text]) => text);
    expect([fired(ledger, await extended(stateful)), fired(ledger, await extended(harmless))]).toEqual([
      ['protect-stateful'],
      [],
    ]);
  });

  test('a pull request can tighten the gate with it, and not loosen it', async () => {
    const head = await extended(
      '{ acme: { classes: { queue: [acme_ledger] } }, aws: { spared: [{ type: aws_s3_bucket, was: { id: b } }] } }',
    );
    const content = plan([...ledger, change('aws_s3_bucket.b', 'delete', { id: 'b' }, null)]);
    const blocked = (policy) =>
      judge(content, head, policy).findings.flatMap(({ rule, address }) =>
        rule === 'protect-stateful' ? address : [],
      );
    expect(blocked({})).toEqual(['acme_ledger.a']);
    expect(blocked({ policy: await enforceBoth(recommended, head) }).sort()).toEqual([
      'acme_ledger.a',
      'aws_s3_bucket.b',
    ]);
  });

  test.each([
    ['{ acme: { classes: { databse: [acme_a] } } }', /policy.yml:2: `catalog.acme.classes.*Did you mean `database`/],
    ['{ acme: { guards: [{ type: acme_a }] } }', /`catalog.acme.guards\[0\].path` is missing/],
    ['{ ours: { classes: { key: [acme_a] } } }', /belongs under `acme`/],
  ])('%s is an error', async (catalog, words) => {
    await expect(extended(catalog)).rejects.toThrow(words);
  });
});

test('a rule on a type with no guard says so', async () => {
  const cwd = scratch({
    'p.yml': 'rules: { a: { check: deletion-protection, match: { type: [aws_s3_bucket, aws_db_instance] } } }',
  });
  const { stdout, stderr } = await cli(['validate', 'p.yml'], { cwd });
  expect((stdout + stderr).match(/`\w+`(?= has no deletion guard)/g)).toEqual(['`aws_s3_bucket`']);
});
