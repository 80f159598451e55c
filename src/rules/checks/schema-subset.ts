/** The parts of JSON Schema that the validator gets wrong. A schema that uses one is refused. */
import { isObject, objectOf, type Json, type JsonObject } from '../../base/json.js';

/** These keywords hold data, and not schemas. */
const DATA = ['const', 'default', 'enum', 'examples'];
/** These keywords hold schemas under names of the user's own. */
const NAMED = ['$defs', 'definitions', 'dependencies', 'dependentSchemas', 'patternProperties', 'properties'];

function schemasIn(node: Json | undefined): JsonObject[] {
  if (Array.isArray(node)) return node.flatMap(schemasIn);
  if (!isObject(node)) return [];
  const inner = Object.entries(node).flatMap(([keyword, content]) => {
    if (DATA.includes(keyword)) return [];
    return NAMED.includes(keyword) ? Object.values(objectOf(content)) : [content];
  });
  return [node, ...inner.flatMap(schemasIn)];
}

export const isDraft2020 = ({ $schema }: JsonObject): boolean =>
  typeof $schema === 'string' && $schema.includes('2020-12');

/** Completes "It uses …". Undefined if the whole schema is supported. */
export function unsupportedIn(root: JsonObject): string | undefined {
  const schemas = schemasIn(root);
  const uses = (keyword: string): boolean => schemas.some((schema) => keyword in schema);
  // An asynchronous validator returns a promise, which would always pass.
  const keyword = ['$async', '$dynamicRef', '$recursiveRef', 'unevaluatedItems'].find(uses);
  if (keyword !== undefined) return `\`${keyword}\``;
  if (uses('unevaluatedProperties') && schemas.some((schema) => 'if' in schema && !('then' in schema)))
    return '`unevaluatedProperties` with an `if` that has no `then`';
  if (schemas.some(({ properties }) => Object.hasOwn(objectOf(properties), '__proto__')))
    return 'a property named `__proto__`';
  const movesItsBase = (schema: JsonObject): boolean => schema !== root && '$ref' in schema && '$id' in schema;
  return !isDraft2020(root) && schemas.some(movesItsBase) ? '`$id` beside `$ref`' : undefined;
}
