import type { Step } from '../plan/path.js';
import type { Value } from '../plan/value.js';

export interface TagShape {
  /** Where the resource's own tags are. */
  own: Step[];
  /** Where they are merged with the provider's defaults, if anywhere. */
  merged?: Step[];
  /** The path of those defaults in the provider block. */
  defaults?: Step[];
  /** What the platform compares without case. */
  ignoresCase?: 'keys' | 'keys and values';
}

/** Types whose `tags` or `labels` are something else: selectors, blocks, plain lists, or another object's labels. */
const NOT_TAGS = new Set([
  'aws_devopsguru_resource_collection',
  'aws_inspector_resource_group',
  'azurerm_api_management_named_value',
  'azurerm_api_management_workspace_named_value',
  'azurerm_sentinel_threat_intelligence_indicator',
  'google_cloud_identity_group',
  'google_monitoring_metric_descriptor',
  'kubernetes_annotations',
  'kubernetes_labels',
]);

const GOOGLE_LABELS = new Map<string, Step[]>([
  ['google_cloud_run_domain_mapping', ['metadata', 0, 'labels']],
  ['google_cloud_run_service', ['metadata', 0, 'labels']],
  ['google_container_cluster', ['resource_labels']],
  ['google_monitoring_notification_channel', ['user_labels']],
  ['google_sql_database_instance', ['settings', 0, 'user_labels']],
]);

const AWSCC_NAMES = [
  'tags',
  'file_system_tags',
  'hosted_zone_tags',
  'backup_vault_tags',
  'backup_plan_tags',
  'identity_pool_tags',
  'user_pool_tags',
];

type ShapeOf = (type: string, object: Value) => TagShape | undefined;

const firstPresent = (object: Value, names: string[]): string =>
  names.find((name) => object.get(name).kind !== 'absent') ?? 'tags';

const aws: ShapeOf = (type, object) =>
  type === 'aws_autoscaling_group'
    ? { own: ['tag'], merged: object.get('tags').blank ? undefined : ['tags'] }
    : { own: ['tags'], merged: ['tags_all'], defaults: ['default_tags', 0, 'tags'] };

// Google's `tags` are network tags or tag bindings, never labels.
const google: ShapeOf = (type, object) => {
  const own = GOOGLE_LABELS.get(type) ?? [object.get('user_labels').kind === 'absent' ? 'labels' : 'user_labels'];
  const merged = [...own.slice(0, -1), 'terraform_labels'];
  return { own, merged, defaults: ['default_labels'], ignoresCase: 'keys and values' };
};

// Every azapi_resource has the attribute, but Azure cannot tag most child resources.
const azapi: ShapeOf = (type, object) => {
  const isChild = (object.get('type').string ?? '').split('/').length > 2;
  const untaggable = type !== 'azapi_resource' || (isChild && object.get('tags').kind !== 'object');
  return untaggable ? undefined : { own: ['tags'], ignoresCase: 'keys' };
};

const kubernetes: ShapeOf = (type, object) => {
  if (type === 'kubernetes_manifest') return { own: ['manifest', 'metadata', 'labels'] };
  return { own: object.get('metadata').kind === 'object' ? ['metadata', 'labels'] : ['metadata', 0, 'labels'] };
};

const SHAPES = new Map<string, ShapeOf>([
  ['aws', aws],
  ['awscc', (_, object) => ({ own: [firstPresent(object, AWSCC_NAMES)] })],
  ['azapi', azapi],
  ['azurerm', () => ({ own: ['tags'], ignoresCase: 'keys' })],
  ['google', google],
  ['kubernetes', kubernetes],
]);

/** Where a type keeps its tags, or undefined if this provider version cannot tag it. */
export function tagShapeOf(type: string, object: Value): TagShape | undefined {
  if (NOT_TAGS.has(type)) return undefined;
  const shapeOf = SHAPES.get(type.slice(0, type.indexOf('_')));
  // Elsewhere, a null `tags` may be a list of strings.
  if (!shapeOf) return object.get('tags').kind === 'object' ? { own: ['tags'] } : undefined;
  const shape = shapeOf(type, object);
  // A manifest has no schema, so an unset attribute is absent from it.
  if (!shape || type === 'kubernetes_manifest') return shape;
  const present = (path: Step[] | undefined): boolean => path !== undefined && object.at(path).kind !== 'absent';
  if (present(shape.merged)) return shape;
  return present(shape.own) ? { own: shape.own, ignoresCase: shape.ignoresCase } : undefined;
}
