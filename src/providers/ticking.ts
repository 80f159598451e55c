/** Attributes that change by themselves. They are not drift, and an approval does not depend on them. */
const ANY_TYPE = new Set([
  'etag',
  'latest_restorable_time',
  'earliest_restorable_time',
  'earliest_restore_date',
  'earliest_version_time',
  'last_modified',
  'last_modified_date',
  'last_modified_time',
  'last_updated_date',
  'last_updated_time',
  'update_time',
  'updated_at',
  'pushed_at',
  'resource_version',
  'label_fingerprint',
  'metadata_fingerprint',
  'tags_fingerprint',
]);

const BY_TYPE = new Map([
  ['aws_efs_file_system', ['size_in_bytes']],
  ['aws_iam_policy', ['attachment_count']],
  ['aws_iam_role', ['role_last_used']],
  ['google_bigquery_table', ['num_bytes', 'num_long_term_bytes', 'num_rows']],
  ['google_sql_database_instance', ['version', 'available_maintenance_versions']],
  ['google_storage_bucket', ['updated']],
]);

/** Maps whose keys are the user's own words, whatever they look like. */
const USER_MAPS = /(^|_)(tags|labels|annotations|variables|triggers)(_|$)|^(data|input|environment|app_settings|spec)$/;

export function isTicking(type: string, path: readonly (string | number)[]): boolean {
  const name = path.at(-1);
  if (typeof name !== 'string' || !(ANY_TYPE.has(name) || BY_TYPE.get(type)?.includes(name))) return false;
  // On an uploaded object, the etag is the content's hash.
  if (name === 'etag' && /^aws_s3_(bucket_)?object$/.test(type)) return false;
  return !path.slice(0, -1).some((step) => USER_MAPS.test(String(step)));
}
