import { groupBy, memoize } from '../base/collections.js';
import type { Change } from '../plan/change.js';
import type { Value } from '../plan/value.js';

/** `attribute` of `type` reflects what resources of type `source` set, which name it by `link`. */
type Row = [type: string, attribute: string, source: string, link: string, holds: 'one' | 'many'];

// prettier-ignore
const ROWS: Row[] = [
  ['aws_instance', 'ebs_block_device', 'aws_volume_attachment', 'instance_id', 'many'],
  ['aws_iam_role', 'managed_policy_arns', 'aws_iam_role_policy_attachment', 'role', 'many'],
  ['aws_iam_role', 'inline_policy', 'aws_iam_role_policy', 'role', 'many'],
  ['aws_route_table', 'route', 'aws_route', 'route_table_id', 'many'],
  ['aws_security_group', 'ingress', 'aws_security_group_rule', 'security_group_id', 'many'],
  ['aws_security_group', 'ingress', 'aws_vpc_security_group_ingress_rule', 'security_group_id', 'many'],
  ['aws_security_group', 'egress', 'aws_security_group_rule', 'security_group_id', 'many'],
  ['aws_security_group', 'egress', 'aws_vpc_security_group_egress_rule', 'security_group_id', 'many'],
  ['aws_s3_bucket', 'policy', 'aws_s3_bucket_policy', 'bucket', 'one'],
  ['aws_s3_bucket', 'versioning', 'aws_s3_bucket_versioning', 'bucket', 'one'],
  ['aws_s3_bucket', 'logging', 'aws_s3_bucket_logging', 'bucket', 'one'],
  ['aws_s3_bucket', 'cors_rule', 'aws_s3_bucket_cors_configuration', 'bucket', 'one'],
  ['aws_s3_bucket', 'lifecycle_rule', 'aws_s3_bucket_lifecycle_configuration', 'bucket', 'one'],
  ['aws_s3_bucket', 'server_side_encryption_configuration', 'aws_s3_bucket_server_side_encryption_configuration', 'bucket', 'one'],
  ['aws_sns_topic', 'policy', 'aws_sns_topic_policy', 'arn', 'one'],
  ['aws_sqs_queue', 'policy', 'aws_sqs_queue_policy', 'queue_url', 'one'],
];

/**
 * A refresh shows on one resource what Terraform itself did through another, which is not drift. A single source
 * reports its own drift. A list is excused only as it first fills, so a rule added by hand later is still found.
 */
export function mirrorsIn(resources: Change[]): (drift: Change, attribute: Value) => boolean {
  const sourcesOf = memoize(([, , source, link]: Row) =>
    groupBy(
      resources.filter(({ type }) => type === source),
      ({ before }) => before.get(link).string,
    ),
  );
  return ({ type, before }, attribute) =>
    ROWS.some((row) => {
      const [ownType, name, , , holds] = row;
      const id = ownType === type && name === attribute.step ? before.get('id').string : undefined;
      const sources = id === undefined ? 0 : (sourcesOf(row).get(id)?.length ?? 0);
      return sources > 0 && (holds === 'one' || (before.get(name).blank && attribute.steps().length <= sources));
    });
}
