/** What the configuration sets in a block that is no resource, such as a provider or a module call. */
import { isObject, member, objectOf, type Json, type JsonObject } from '../../base/json.js';
import { blocksOfType, type Body } from '../hcl/tree.js';
import { isExpression, traversals } from '../plan/configuration/expression.js';
import type { Plan } from '../plan/plan.js';
import type { Masked } from '../plan/values/value.js';
import type { Predictions } from './predictions.js';
import type { ModuleScope } from './scope.js';
import { masked } from './values.js';
import type { Worked } from './work.js';

/** A value with the two masks that a plan would give it. */
export type Marked = Masked & { sensitive?: Json };

export function markedObject(members: [string, Marked][]): Marked {
  const part = (key: keyof Marked): JsonObject =>
    Object.fromEntries(members.flatMap(([name, each]) => (each[key] === undefined ? [] : [[name, each[key]]])));
  return { value: part('value'), unknown: part('unknown'), sensitive: part('sensitive') };
}

export const marked = ({ data, isSensitive }: Worked): Marked => ({ ...masked(data), sensitive: isSensitive });

/** As the plan has it, so that no number is rounded. */
export function rootVariable({ variables, configuration }: Plan, name: string): Marked {
  const declared = member(configuration.root.variables, name);
  const given = member(member(variables, name), 'value');
  const value = given === undefined ? member(declared, 'default') : given;
  return { value, unknown: value === undefined || undefined, sensitive: member(declared, 'sensitive') === true };
}

/** `written` finds the block in the module's code. */
export function argumentsOf(
  expressions: Json | undefined,
  module: string,
  written: (scope: ModuleScope) => Body | undefined,
  predictions: Predictions,
): Marked {
  const nested = (node: Json, name: string, at: number): Marked =>
    argumentsOf(
      node,
      module,
      (scope) => {
        const body = written(scope);
        return body && (blocksOfType(body, name)[at] ?? { attributes: new Map(), blocks: [] });
      },
      predictions,
    );
  const memberOf = (name: string, node: Json): Marked => {
    if (Array.isArray(node)) {
      const blocks = node.map((each, at) => nested(each, name, at));
      const part = (key: keyof Marked): Json[] => blocks.map((each) => each[key] ?? null);
      return { value: part('value'), unknown: part('unknown'), sensitive: part('sensitive') };
    }
    if (!isObject(node) || !isExpression(node)) return nested(node, name, 0);
    const isConstant = node.constant_value !== undefined && traversals(node).length === 0;
    return isConstant ? { value: node.constant_value } : marked(predictions.configured(module, node, name, written));
  };
  return markedObject(
    Object.entries(objectOf(expressions)).map(([name, node]) => [name, memberOf(name, node ?? null)]),
  );
}
