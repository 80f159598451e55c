import { isObject, member, type Json } from '../base/json.js';
import type { Change } from '../plan/change.js';
import type { Step } from '../plan/path.js';
import type { Plan } from '../plan/plan.js';
import { UNKNOWN, Value } from '../plan/value.js';
import { tagShapeOf, type TagShape } from './tag-shapes.js';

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
    const [key, value] = child.get('tag_key').missing ? ['key', 'value'] : ['tag_key', 'tag_value'];
    const name = child.get(key);
    if (name.string !== undefined) set(name.string, child.get(value));
    else if (name.kind === 'unknown') tags.open = true;
  }
}

/** The defaults of the provider configuration that this resource uses, alias included. */
function providerDefaults(change: Change, path: Step[], plan: Plan): Value {
  const configuration = plan.configuration();
  const provider = configuration.providerOf(configuration.blockOf(change));
  const expression = path.reduce<Json | undefined>(member, provider?.expressions);
  if (!isObject(expression)) return new Value(null);
  return expression.constant_value === undefined ? UNKNOWN : new Value(expression.constant_value);
}

/** Undefined for what cannot be tagged. */
export function tagsOf(change: Change, side: 'before' | 'after', plan: Plan, type = change.type): Tags | undefined {
  const object = change[side];
  const shape = tagShapeOf(type, object);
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
  const computed = own.kind === 'unknown' && !shape.defaults && shape.own[0] !== 'tag';
  if (!(computed && plan.configuration().wiringOf(change, shape.own) === 'unset')) add(tags, own);
  return tags;
}
