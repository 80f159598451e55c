/** Losses and outages on plans of the real providers. Each has a twin that edits the same resources harmlessly. */
import { expect, test } from 'vitest';
import { check } from '../support/cli.js';
import { recorded } from '../support/files.js';

const EXPECTED = {
  aws: {
    'possible-loss': [
      'aws_backup_plan.main',
      'aws_ecr_lifecycle_policy.api',
      'aws_instance.replaced',
      'aws_kms_key.data',
      'aws_ssm_parameter.token',
      'random_password.signing',
      'terraform_data.migrations',
    ],
    outage: [
      'aws_iam_access_key.ci[0]',
      'aws_instance.resized',
      'aws_route53_record.www["CNAME"]',
      'aws_route_table.public',
    ],
    'apply-will-fail': ['aws_dynamodb_table.guarded'],
    'protect-stateful': ['aws_dynamodb_table.guarded'],
  },
  rds: { outage: ['aws_db_instance.orders'] },
  aurora: { outage: ['aws_rds_cluster_instance.ledger[1]'] },
  google: {
    'protect-stateful': ['google_sql_database.deleted[0]'],
    'data-loss': ['google_spanner_database.ledger'],
    'possible-loss': [
      'google_artifact_registry_repository.images',
      'google_bigtable_gc_policy.events',
      'google_firestore_field.ttl[0]',
      'google_spanner_database.ledger',
      'google_sql_database_instance.main',
      ...['date', 'dropped', 'state', 'zero'].map((name) => `google_storage_bucket.${name}`),
    ],
    outage: ['google_cloud_run_service.site', 'google_container_node_pool.main', 'google_sql_database_instance.main'],
  },
  azure: {
    'possible-loss': [
      'azurerm_backup_policy_vm.daily',
      'azurerm_mssql_database.app',
      'azurerm_servicebus_queue.orders',
      'azurerm_storage_account.data',
    ],
    outage: ['azurerm_dns_a_record.www[0]'],
  },
  kubernetes: {
    'possible-loss': ['helm_release.certs[0]', 'helm_release.store', 'kubernetes_stateful_set_v1.db'],
    outage: ['helm_release.certs[0]', 'kubernetes_deployment_v1.api'],
  },
  postgresql: { 'data-loss': ['postgresql_extension.cascading[0]'] },
};

const found = async (name: string) =>
  (await check([recorded(name)])).findings.map(({ rule, address }) => `${rule} ${address}`).sort();

test.each(Object.entries(EXPECTED))('%s', async (platform, expected) => {
  const names = Object.entries(expected).flatMap(([rule, addresses]) => addresses.map((each) => `${rule} ${each}`));
  expect(await found(`impact-${platform}`)).toEqual(names.sort());
  expect(await found(`impact-${platform}-safe`)).toEqual([]);
});

test('an outage says what stops, and when', async () => {
  const messageOf = async (platform: string, address: string) =>
    (await check([recorded(`impact-${platform}`)])).findings.find(
      (each) => each.rule === 'outage' && each.address === address,
    ).message;
  expect(await messageOf('rds', 'aws_db_instance.orders')).toMatch(
    /database restarts. That happens in its next maintenance window. A major upgrade cannot be undone/,
  );
  expect(await messageOf('google', 'google_cloud_run_service.site')).toContain(
    '`google_cloud_run_service_iam_member.invoker`',
  );
  expect(await messageOf('aws', 'aws_route_table.public')).toContain('what `aws_route.partner` owns');
});

test('a delete that keeps the object says so', async () => {
  const { changes } = (await check([recorded('impact-google-safe')])).plans[0];
  expect(changes.flatMap(({ leftInPlace }) => leftInPlace ?? [])).toEqual(['`deletion_policy` is `ABANDON`']);
});
