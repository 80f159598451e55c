import { isObject, member, type Json } from '../../base/json.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { firstElements, type Step } from '../../terraform/plan/values/path.js';
import { UNKNOWN, Value } from '../../terraform/plan/values/value.js';
import { isLeftToProvider } from '../../terraform/source/left-to-provider.js';
import { holds, type Catalogued } from './rows.js';

interface TagShape {
  /** Where the resource's own tags are. */
  own: Step[];
  /** Where they are merged with the provider's defaults, if anywhere. */
  merged?: Step[] | undefined;
  /** The path of those defaults in the provider block. */
  defaults?: Step[] | undefined;
  /** What the platform compares without case. */
  ignoresCase?: 'keys' | 'keys and values' | undefined;
}

export interface Tags {
  shape: TagShape;
  /** The tags known to be there, with keys in lower case where the platform ignores case. */
  values: Map<string, Value>;
  /** More keys may turn up at apply. */
  open: boolean;
}

/** Adds a map, a list of `{key, value}` blocks, or either one inside a JSON string. */
function add(tags: Tags, source: Value): void {
  const collection = source.decoded();
  const set = (key: string, value: Value): void => {
    tags.values.set(tags.shape.ignoresCase ? key.toLowerCase() : key, value);
  };
  if (collection.kind === 'unknown') tags.open = true;
  for (const child of collection.children()) {
    if (collection.kind === 'object') {
      if (child.kind !== 'null') set(String(child.step), child);
      continue;
    }
    // A few awscc types have both spellings, and the one that is not set is unknown.
    const isLong = child.get('key').kind !== 'scalar' && !child.get('tag_key').missing;
    const [key, value] = isLong ? ['tag_key', 'tag_value'] : ['key', 'value'];
    const name = child.get(key);
    if (name.string !== undefined) set(name.string, child.get(value));
    else if (name.kind === 'unknown') tags.open = true;
  }
}

/** The defaults of the provider configuration that this resource uses, alias included. */
function providerDefaults(change: Change, path: Step[], plan: Plan): Value {
  const { configuration } = plan;
  const provider = configuration.providerOf(configuration.blockOf(change));
  const expression = path.reduce<Json | undefined>(member, provider?.expressions);
  if (!isObject(expression)) return new Value(null);
  return expression.constant_value === undefined ? UNKNOWN : new Value(expression.constant_value);
}

/** Where a type keeps its tags, or undefined if this provider version cannot tag it. */
function shapeOf(change: Change, object: Value, type: string, { plan, catalog }: Catalogued): TagShape | undefined {
  const row = catalog.rows('tags', type).find(({ where }) => holds(where, object, change, plan) === 'yes');
  // Elsewhere, a null `tags` may be a list of strings.
  if (!row) return object.get('tags').kind === 'object' ? { own: ['tags'] } : undefined;
  const isPresent = (path: Step[] | undefined): boolean => path !== undefined && object.at(path).kind !== 'absent';
  const places = (row.own ?? []).map(firstElements);
  const own = places.find(isPresent) ?? places.at(-1);
  if (row.none || !own || (row['only-if-set'] && object.at(own).kind !== 'object')) return undefined;
  const [merged, defaults] = [row.merged, row.defaults].map((path) => path && firstElements(path));
  const ignoresCase = row['ignores-case'];
  if (isPresent(merged)) return { own, merged, defaults, ignoresCase };
  return isPresent(own) || row.schemaless ? { own, ignoresCase } : undefined;
}

/** Undefined for what cannot be tagged. */
export function tagsOf(
  change: Change,
  side: 'before' | 'after',
  catalogued: Catalogued,
  type = change.type,
): Tags | undefined {
  const { plan } = catalogued;
  const object = change.judged(side);
  const shape = shapeOf(change, object, type, catalogued);
  if (!shape) return undefined;
  const tags: Tags = { shape, values: new Map(), open: false };
  const own = object.at(shape.own);
  const merged = shape.merged && object.at(shape.merged);
  if (merged?.kind === 'unknown' && shape.defaults) {
    add(tags, providerDefaults(change, shape.defaults, plan));
    // The default's key will be there, but the resource may override its value.
    if (own.kind === 'unknown') for (const key of tags.values.keys()) tags.values.set(key, UNKNOWN);
    // Here the merged map is unknown because of the resource's own tags, and hides defaults that the plan does not
    // show, such as those from the environment. With known tags, an unknown merged map only means "no tags".
    tags.open ||= own.hasUnknown;
  } else if (merged) {
    add(tags, merged);
  }
  // Some types compute their tags when nobody sets them. A `tag` block may be `dynamic`, and so not in the plan.
  const computed = !shape.defaults && shape.own[0] !== 'tag';
  if (!(computed && isLeftToProvider(change, own, { plan }) === 'yes')) add(tags, own);
  return tags;
}
