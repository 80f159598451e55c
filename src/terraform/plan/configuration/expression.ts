/** What the expressions in a plan's configuration refer to. */
import { isObject, member, type Json, type JsonObject } from '../../../base/json.js';
import { withoutKeys } from '../address.js';
import type { Step } from '../values/path.js';

/** Blocks and expressions carry no tag, and a block may have an argument named `references`. */
export function isExpression(node: JsonObject): boolean {
  for (const key in node) if (key !== 'references' && key !== 'constant_value') return false;
  const { references } = node;
  return references === undefined || (Array.isArray(references) && typeof references[0] !== 'object');
}

/** Visits each expression in a block and its nested blocks. `path` is reused between visits. */
export function eachExpression(
  node: Json | undefined,
  visit: (expression: JsonObject, path: readonly Step[]) => void,
  path: Step[] = [],
): void {
  if (typeof node !== 'object' || node === null) return;
  if (isObject(node) && isExpression(node)) return visit(node, path);
  for (const step of Array.isArray(node) ? node.keys() : Object.keys(node)) {
    path.push(step);
    eachExpression((node as JsonObject)[step], visit, path);
    path.pop();
  }
}

const NOT_AN_OBJECT = new Set(['each', 'count', 'path', 'self', 'terraform', 'tofu']);

/**
 * What a traversal points at in its module: `TYPE.NAME`, `data.TYPE.NAME`, `var.NAME`, `local.NAME`,
 * `module.CALL.output.NAME`, or `module.CALL.*` for the whole call.
 */
export function referent(traversal: string): string | undefined {
  const plain = withoutKeys(traversal);
  const firstDot = plain.indexOf('.');
  const first = plain.slice(0, firstDot);
  if (firstDot < 0 || NOT_AN_OBJECT.has(first)) return undefined;
  if (first === 'module' || first === 'data' || first === 'ephemeral') {
    const [, second = '', third] = plain.split('.', 3);
    if (first !== 'module') return `${first}.${second}.${third ?? ''}`;
    return third === undefined ? `module.${second}.*` : `module.${second}.output.${third}`;
  }
  const secondDot = plain.indexOf('.', firstDot + 1);
  return secondDot < 0 ? plain : plain.slice(0, secondDot);
}

const extendsPath = (longer: string, prefix: string): boolean =>
  longer.startsWith(prefix) && (longer[prefix.length] === '.' || longer[prefix.length] === '[');

/** What the expressions under the given nodes refer to, such as `aws_vpc.main.id`. */
export function traversals(...nodes: (Json | undefined)[]): string[] {
  const found: string[] = [];
  const collect = ({ references }: JsonObject): void => {
    if (!Array.isArray(references)) return;
    let previous = '';
    for (const reference of references) {
      if (typeof reference !== 'string') continue;
      // Each traversal is followed by its prefixes, which would turn one module output into the whole module.
      if (!extendsPath(previous, reference)) found.push(reference);
      previous = reference;
    }
  };
  for (const node of nodes) eachExpression(node, collect);
  return found;
}

export const referentsOf = (written: string[]): string[] => written.map(referent).filter((name) => name !== undefined);

export const referents = (...nodes: (Json | undefined)[]): string[] => referentsOf(traversals(...nodes));

/** The expression that sets a path: the attribute's own, or all that is in its nested block. */
export function expressionAt(expressions: Json | undefined, path: Step[]): Json | undefined {
  let node = expressions;
  for (const step of path) {
    // The blocks of a set are not in the order that they were written in.
    if ((isObject(node) && node !== expressions && isExpression(node)) || (Array.isArray(node) && node.length > 1))
      break;
    node = member(node, step);
  }
  return node;
}
