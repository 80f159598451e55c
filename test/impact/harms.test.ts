import { expect, test } from 'vitest';
import { read } from '../support/files.js';
import { change, judge, plan, policyOf } from '../support/plans.js';
import { nested, rowsOf, typesIn } from './rows.js';

const policy = await policyOf(
  'rules: { harm: { check: harmful-changes }, lock: { check: deletion-protection, require: kept } }',
);
const found = (type, actions, before, after, more = {}, ...others) =>
  judge(plan([change(`${type}.a`, actions, before, after, more), ...others]), policy).findings;
const said = (...args) =>
  found(...args)
    .map(({ message }) => message)
    .join(' ');

function merged(left, right) {
  if (typeof left !== 'object' || typeof right !== 'object') return right ?? left;
  const both = Object.keys({ ...left, ...right }).map((key) => [key, merged(left[key], right[key])]);
  return Array.isArray(left) ? both.map(([, value]) => value) : Object.fromEntries(both);
}
const meeting = (where = {}) =>
  Object.entries(where)
    .map(([path, value]) => nested(path, value))
    .reduce(merged, {});
const first = (paths) => [paths].flat()[0];
const awsAuth = { metadata: [{ name: 'aws-auth' }] };
const helm = (text) => ({ values: [`${text}\n`] });
const [redis, disk] = [
  (more) => ({ default_database: [{ clustering_policy: 'OSSCluster', ...more }] }),
  { name: 'data', device_name: 'data' },
];
const manifests = (root, types) =>
  types.flatMap((type) => [
    [
      type,
      'delete',
      nested(root, { kind: 'ConfigMap', metadata: { name: 'aws-auth' } }),
      nested(root, { kind: 'ConfigMap', metadata: { name: 'app' } }),
    ],
    [type, 'delete', nested(root, { kind: 'CustomResourceDefinition' }), nested(root, { kind: 'Service' })],
    [
      type,
      'delete',
      ...['Delete', 'Retain'].map((whenDeleted) =>
        nested(root, { kind: 'StatefulSet', spec: { persistentVolumeClaimRetentionPolicy: { whenDeleted } } }),
      ),
    ],
  ]);

/** A type, an action, the values that harm and their safe twin; for an update, the values before it too. */
const WRITTEN = [
  [
    'aws_dynamodb_table',
    'update',
    ...['b', 'a', 'a'].map((attribute_name) => ({ ttl: [{ enabled: true, attribute_name }] })),
  ],
  ['aws_efs_backup_policy', 'delete', ...['ENABLED', 'DISABLED'].map((status) => ({ backup_policy: [{ status }] }))],
  ...['aws_s3_object', 'aws_athena_workgroup'].map((type) => [
    type,
    'delete',
    { force_destroy: true },
    { force_destroy: false },
  ]),
  [
    'azurerm_linux_virtual_machine',
    'delete',
    ...[[], [{ option: 'Local' }]].map((each) => ({ os_disk: [{ caching: 'None', diff_disk_settings: each }] })),
  ],
  [
    'azurerm_virtual_machine',
    'delete',
    { delete_os_disk_on_termination: true },
    { delete_os_disk_on_termination: false },
  ],
  [
    'google_spanner_database',
    'update',
    { ddl: ['DROP CHANGE STREAM a'] },
    { ddl: ['CREATE CHANGE STREAM a'] },
    { ddl: [] },
  ],
  [
    'google_artifact_registry_repository',
    'update',
    ...[2, 20, 10].map((keep_count) => ({
      cleanup_policies: [{ action: 'DELETE' }, { most_recent_versions: [{ keep_count }] }],
    })),
  ],
  ['google_secret_manager_secret_version', 'delete', { deletion_policy: 'DELETE' }, { deletion_policy: 'DISABLE' }],
  ['google_compute_instance', 'delete', ...[true, false].map((auto_delete) => ({ boot_disk: [{ auto_delete }] }))],
  [
    'google_alloydb_cluster',
    'update',
    ...[false, true, true].map((enabled) => ({ automated_backup_policy: [{ enabled }] })),
  ],
  ...Object.entries({ kubernetes_manifest: 'manifest', kubectl_manifest: 'yaml_body' }).map(([type, root]) => [
    type,
    'update',
    ...[1, 5, 3].map((replicas) =>
      nested(root, { spec: { replicas, persistentVolumeClaimRetentionPolicy: { whenScaled: 'Delete' } } }),
    ),
  ]),
  ['helm_release', 'update', ...[false, true, true].map((on) => helm(`crds:\n  enabled: ${on}`))],
  [
    'aws_s3_bucket_versioning',
    'delete',
    ...['Enabled', 'Suspended'].map((status) => ({ versioning_configuration: [{ status }] })),
  ],
  [
    'aws_s3_bucket_versioning',
    'update',
    ...['Suspended', 'Enabled', 'Enabled'].map((status) => ({ versioning_configuration: [{ status }] })),
  ],
  [
    'aws_dynamodb_table',
    'update',
    { ttl: [{ enabled: true, attribute_name: 'until' }] },
    { ttl: [{ enabled: false }] },
    { ttl: [] },
  ],
  [
    'aws_iam_policy_attachment',
    'create',
    { policy_arn: 'arn:aws:iam::aws:policy/ReadOnlyAccess' },
    { policy_arn: 'arn:aws:iam::1:policy/own' },
  ],
  [
    'aws_eks_access_policy_association',
    'delete',
    { policy_arn: 'a/AmazonEKSClusterAdminPolicy' },
    { policy_arn: 'a/AmazonEKSViewPolicy' },
  ],
  [
    'aws_instance',
    'delete',
    ...[true, false].map((on) => ({ ebs_block_device: [{ ...disk, delete_on_termination: on }] })),
  ],
  ['aws_ssm_parameter', 'delete', { type: 'SecureString' }, { type: 'String' }],
  [
    'alicloud_instance',
    'delete',
    ...[true, false].map((on) => ({ data_disks: [{ ...disk, delete_with_instance: on }] })),
  ],
  [
    'azurerm_virtual_machine',
    'delete',
    ...[true, false].map((on) => ({ storage_data_disk: [disk], delete_data_disks_on_termination: on })),
  ],
  [
    'azurerm_managed_redis',
    'update',
    redis({ module: [{ name: 'RedisJSON' }] }),
    redis({ eviction_policy: 'NoEviction' }),
    redis(),
  ],
  ['azurerm_managed_redis', 'update', { default_database: [] }, redis(), redis()],
  [
    'azurerm_storage_account',
    'update',
    ...[[], [{ days: 9 }], [{ days: 7 }]].map((each) => ({ blob_properties: [{ restore_policy: each }] })),
  ],
  ['github_membership', 'delete', { username: 'a' }, { username: 'a', downgrade_on_destroy: true }],
  ['google_project_service', 'delete', { disable_on_destroy: true }, { disable_on_destroy: false }],
  ['google_compute_instance', 'delete', { scratch_disk: [{ interface: 'NVME' }] }, { scratch_disk: [] }],
  ['hcloud_server', 'delete', { backups: true }, { backups: false }],
  ['linode_instance', 'delete', { backups_enabled: true }, { backups_enabled: false }],
  [
    'helm_release',
    'delete',
    helm('primary:\n  persistence:\n    enabled: true'),
    helm('persistence:\n  enabled: false'),
  ],
  [
    'helm_release',
    'update',
    ...['false', 'true', 'true'].map((value) => ({ set: [{ name: 'persistence.enabled', value }] })),
  ],
  ['helm_release', 'delete', helm('installCRDs: true'), helm('installCRDs: false')],
  ['kubernetes_config_map_v1', 'delete', awsAuth, { metadata: [{ name: 'app' }] }],
  [
    'kubernetes_stateful_set',
    'delete',
    ...['Delete', 'Retain'].map((each) =>
      nested('spec[0].persistent_volume_claim_retention_policy[0].when_deleted', each),
    ),
  ],
  ['snowflake_schema', 'update', ...[1, -1, 30].map((days) => ({ data_retention_time_in_days: days }))],
  [
    'tfe_workspace',
    'update',
    { auto_destroy_at: '2031-01-01T00:00:00Z' },
    { auto_destroy_at: null },
    { auto_destroy_at: null },
  ],
  ...manifests('manifest', ['kubernetes_manifest', 'kustomization_resource']),
  ...manifests('yaml_body', ['kubectl_manifest']),
];

/** The same for the rows whose own keys say what harms. */
function casesOf(row) {
  const { removes, expiry, where = {} } = row;
  const [[path, { from, to } = {}] = []] = Object.entries(where);
  return typesIn(row).flatMap((type) => {
    if (expiry) {
      const aged = (age) =>
        nested(expiry.rules ?? 'all', merged(meeting(expiry.where), nested(first(expiry.age), age)));
      return [[type, 'update', ...[7, 90, 30].map((age) => (expiry.rules ? aged(age) : aged(age).all))]];
    }
    if (removes) {
      const holding = (name) => ({ ...awsAuth, ...nested(first(removes.each), name) });
      return [
        first(row.action) === 'delete'
          ? [type, 'delete', holding('a'), {}]
          : [type, 'update', ...['b', 'A', 'a'].map(holding)],
      ];
    }
    if (from === undefined || typeof from === 'object') return [];
    const another = typeof from === 'boolean' ? !from : 'off';
    return [
      [type, 'update', ...[typeof to === 'object' ? another : to, from, from].map((value) => nested(path, value))],
    ];
  });
}

const CASES = [...WRITTEN, ...rowsOf('harms').flatMap(casesOf)];
const sides = (action, values, before) => (action === 'delete' ? [values, null] : [before ?? null, values]);

test.each(CASES)('%s: the %s is found, and its safe twin is not', (type, action, harmful, safe, before) => {
  expect(found(type, action, ...sides(action, harmful, before))).toMatchObject([{ rule: 'harm', status: 'failed' }]);
  expect(found(type, action, ...sides(action, safe, before))).toEqual([]);
});

test('a deleted secret and a new project policy are found, but not a rotation or a new project’s', () => {
  expect(said('azurerm_key_vault_secret', 'delete', {}, null)).toContain('purges');
  expect(said('azurerm_key_vault_secret', 'update', { value: 'a' }, { value: 'b' })).toBe('');
  const project = change('google_project.a', 'create', null, { project_id: 'shop' });
  expect(said('google_project_iam_policy', 'create', null, { project: 'shop' })).toContain('replaces the whole policy');
  expect(said('google_project_iam_policy', 'create', null, { project: 'shop' }, {}, project)).toBe('');
});

test('every retention is found when it is cut, and not when it grows', () => {
  for (const row of rowsOf('harms').filter(({ retention, where }) => retention && !where)) {
    for (const path of [row.retention.path].flat()) {
      const edit = (to) => said(typesIn(row)[0], 'update', nested(path, 20), nested(path, to));
      expect([edit(10), edit(30)], path).toEqual([expect.stringContaining(row.loses), '']);
    }
  }
});

const isPlainDelete = (row) =>
  row.action === 'delete' &&
  Object.keys(row).every((key) => ['type', 'action', 'of', 'owner', 'loses', 'fix'].includes(key));

test('every plain delete is found, and so is a replacement that is about something else', () => {
  for (const row of rowsOf('harms').filter(isPlainDelete)) {
    const about = (name) => (row.of ? nested(first(row.of), name) : {});
    const type = typesIn(row)[0];
    expect(said(type, 'delete', about('a'), null), type).toContain(row.loses);
    expect(said(type, 'delete,create', about('a'), about('b')), type).toContain(row.loses);
    expect(said(type, 'update', about('a'), about('a')), type).toBe('');
  }
});

test('every other harm has a case', () => {
  const words = CASES.map(([type, action, harmful, , before]) => [
    type,
    said(type, action, ...sides(action, harmful, before)),
  ]);
  for (const platform of ['aws', 'google', 'azure', 'kubernetes', 'postgresql'])
    for (const { address, message } of judge(read(`test/recorded/impact-${platform}/plan.json`), policy).findings)
      words.push([address.split('.')[0], message]);
  const key = { private_key_pem: 'a private key' };
  const holder = change('a_b.c', 'update', key, {}, { before_sensitive: { private_key_pem: true } });
  words.push(['tls_private_key', said('tls_private_key', 'delete', key, null, {}, holder)]);
  const isShown = (row) =>
    words.some(([type, text]) => typesIn(row).includes(type) && text.includes(row.loses.slice(0, -1)));
  expect(
    rowsOf('harms')
      .filter((row) => !isShown(row) && !isPlainDelete(row) && !(row.retention && !row.where))
      .map((row) => typesIn(row)[0]),
  ).toEqual(['google_project_iam_policy']);
});

test('an expiry is excused only by an earlier one that is as short and as wide', () => {
  const type = 'aws_s3_bucket_lifecycle_configuration';
  const rules = (...each) => ({
    bucket: 'b',
    rule: each.map(([prefix, days, status = 'Enabled']) => ({ status, filter: [{ prefix }], expiration: [{ days }] })),
  });
  const edit = (before, after) => said(type, 'update', rules(...before), rules(...after));
  expect(edit([['tmp/', 7]], [['', 7]])).toContain('to 7, for everything');
  expect(edit([['tmp/', 7]], [['tmp/', 3]])).toContain('is cut from 7 to 3, for the prefix `tmp/`');
  expect(edit([['tmp/', 7, 'Disabled']], [['tmp/', 7]])).toContain('A new expiry');
  expect(
    edit(
      [['tmp/', 7]],
      [
        ['tmp/a/', 9],
        ['tmp/', 7],
        ['x/', 1, 'Disabled'],
      ],
    ),
  ).toBe('');
  expect(said(type, 'create', null, rules(['', 7]))).toContain('A new expiry');
  expect(
    said(type, 'create', null, rules(['', 7]), {}, change('aws_s3_bucket.b', 'create', null, { bucket: 'b' })),
  ).toBe('');
  expect(said(type, 'create', null, { rule: rules(['', 7]).rule }, { after_unknown: { bucket: true } })).toContain(
    'A new expiry',
  );
});

test('a member is told by its role, a column by its record, and an unknown list is unknown', () => {
  const grants = (role) => ({
    policy_data: JSON.stringify({ bindings: [{ role, members: ['user:a', 'deleted:user:b'] }] }),
  });
  expect(said('google_folder_iam_policy', 'update', grants('owner'), grants('viewer'))).toMatch(
    /roles: `user:a` \(`owner`\)\.$/,
  );
  expect(
    found('google_folder_iam_policy', 'update', grants('owner'), {}, { after_unknown: { policy_data: true } }),
  ).toMatchObject([{ status: 'unknown' }]);
  const table = (...names) => ({
    schema: JSON.stringify([{ name: 'city' }, { name: 'home', fields: names.map((name) => ({ name })) }]),
  });
  expect(said('google_bigquery_table', 'update', table('city', 'zip'), table('zip'))).toMatch(/: `city` \(`home`\)\.$/);
  expect(said('google_bigquery_table', 'update', { ...table('zip'), view: [{ query: 'q' }] }, table())).toBe('');
});

const retention = (mode, days) => ({ rule: [{ default_retention: [{ mode, days }] }] });

test.each([
  [
    'azurerm_management_lock',
    { lock_level: 'ReadOnly' },
    { lock_level: 'CanNotDelete' },
    { lock_level: 'ReadOnly', notes: 'a' },
  ],
  [
    'aws_backup_vault_lock_configuration',
    { min_retention_days: 30 },
    { min_retention_days: 7 },
    { min_retention_days: 60 },
  ],
  [
    'aws_s3_bucket_object_lock_configuration',
    retention('COMPLIANCE', 9),
    retention('GOVERNANCE', 9),
    retention('COMPLIANCE', 10),
  ],
  ['google_resource_manager_lien', { parent: 'a' }, { parent: 'b' }, { parent: 'a', reason: 'b' }],
  [
    'azapi_resource',
    ...['ReadOnly', 'CanNotDelete', 'ReadOnly'].map((level) => ({
      type: 'Microsoft.Authorization/locks@2020-05-01',
      body: { properties: { level } },
    })),
  ],
])('the lock %s may be replaced or forgotten, but not weakened or deleted', (type, before, weaker, asStrong) => {
  expect(said(type, 'delete,create', before, weaker)).toContain('weakens the lock');
  expect(said(type, 'delete', before, null)).toContain('This lock is deleted');
  expect(said(type, 'delete,create', before, asStrong) + said(type, 'forget', before, null)).toBe('');
});
