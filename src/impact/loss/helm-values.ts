/** The values that a chart is given. A later document wins over an earlier one, and `set` over them all. */
import { isObject, member, objectOf, type Json } from '../../base/json.js';
import { UNKNOWN, Value } from '../../terraform/plan/values/value.js';

function merged(earlier: Json | undefined, later: Json | undefined): Json {
  if (!isObject(later)) return later ?? null;
  const entries = Object.entries(later).map(([key, value]) => [key, merged(member(earlier, key), value)] as const);
  return { ...objectOf(earlier), ...Object.fromEntries(entries) };
}

function documentOfSetting(setting: Value): Json {
  const { string: text = '' } = setting.get('value');
  const value: Json = text === 'true' || text === 'false' ? text === 'true' : text;
  const keys = (setting.get('name').string ?? '').split(/(?<!\\)\./);
  return keys.reduceRight<Json>((inner, key) => ({ [key]: inner }), value);
}

/** The result has lost its sensitive marks, so it is for conditions only and must never be shown. */
export function helmValuesOf(release: Value): Value {
  const documents = release.get('values');
  if (documents.hasUnknown) return UNKNOWN;
  const settings = ['set', 'set_sensitive'].flatMap((name) => release.get(name).children());
  const layers = [
    ...documents.children().map((document) => Value.rawOf(document.opened())),
    ...settings.map(documentOfSetting),
  ];
  return new Value(layers.filter(isObject).reduce<Json>(merged, {}));
}
