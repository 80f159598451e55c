/** Whether the source is the one that a plan was made from, as far as the plan's configuration shows. */
import { isObject, member, objectOf, type Json } from '../../base/json.js';
import { Budget } from '../hcl/evaluation/budget.js';
import { isKnown } from '../hcl/evaluation/data.js';
import { evaluateWithin } from '../hcl/evaluation/evaluate.js';
import { fromJson, toJson } from '../hcl/evaluation/functions/encodings.js';
import { orHole } from '../hcl/evaluation/or-hole.js';
import { blocksOfType, withAllParts, type Body, type Expression } from '../hcl/tree.js';
import { withoutKeys } from '../plan/address.js';
import { isExpression, traversals } from '../plan/configuration/expression.js';
import { traversalsIn } from '../source/traversals.js';

/** A plan has these apart from a block's arguments, or not at all. */
const META = new Set(['count', 'for_each', 'provider', 'providers', 'depends_on', 'source', 'version']);

function referencesOf(expression: Expression): string[] {
  const loops = withAllParts(expression).flatMap((part) => ('valueName' in part ? [part.keyName, part.valueName] : []));
  return traversalsIn([expression]).filter((each) => !loops.includes(each.split(/[.[]/)[0]));
}

function hasSameConstant(expression: Expression, constant: Json): boolean {
  const isSame = (): boolean => {
    const [own, planned] = [
      evaluateWithin(expression, { valueOf: () => undefined }, new Budget(100_000)),
      fromJson(constant),
    ];
    return !isKnown(own) || !isKnown(planned) || toJson(own) === toJson(planned);
  };
  return orHole(isSame) !== false;
}

/** Versions of Terraform differ in how far they follow a reference, so one only has to start with the other. */
export function expressionAgrees(expression: Expression | undefined, planned: Json | undefined): boolean {
  if (!expression || !isObject(planned)) return !expression && planned === undefined;
  const [own = [], others = []] = [referencesOf(expression), traversals(planned)].map((each) =>
    each.map((traversal) => `${withoutKeys(traversal)}.`),
  );
  const isAmong = (all: string[]) => (one: string) =>
    all.some((other) => one.startsWith(other) || other.startsWith(one));
  if (!own.every(isAmong(others)) || !others.every(isAmong(own))) return false;
  return planned.constant_value === undefined || hasSameConstant(expression, planned.constant_value);
}

/** A plan leaves `dynamic` blocks out, and shows some blocks as one expression. */
export function bodyAgrees(body: Body, expressions: Json | undefined, isTop = true): boolean {
  const planned = objectOf(expressions);
  const names = new Set([...body.attributes.keys(), ...Object.keys(planned)]);
  return [...names].every((name) => {
    const [own, other] = [body.attributes.get(name)?.value, member(planned, name)];
    if (isTop && META.has(name)) return true;
    if (own) return isObject(other) && isExpression(other) ? expressionAgrees(own, other) : other !== undefined;
    const blocks = blocksOfType(body, name);
    if (!Array.isArray(other)) return blocks.length > 0 || body.blocks.some(({ labels }) => labels[0] === name);
    return blocks.length === other.length && blocks.every((block, at) => bodyAgrees(block, other[at], false));
  });
}

/** For a resource, a data source or a module call. */
export const blockAgrees = (body: Body, block: Json | undefined): boolean =>
  block !== undefined &&
  bodyAgrees(body, member(block, 'expressions')) &&
  ['count', 'for_each'].every((name) =>
    expressionAgrees(body.attributes.get(name)?.value, member(block, `${name}_expression`)),
  );
