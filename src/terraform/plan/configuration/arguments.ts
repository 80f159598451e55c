/** What the configuration sets in a block: constants, and variables followed through module calls. The rest is unknown. */
import { isObject, member, objectOf, type Json, type JsonObject } from '../../../base/json.js';
import { tokenise } from '../address.js';
import type { ConfigModule } from './configuration.js';
import { isExpression, traversals } from './expression.js';

/** A value with the two masks that a plan would give it. */
export interface Marked {
  value: Json | undefined;
  unknown?: Json;
  sensitive?: Json;
}

const UNKNOWN: Marked = { value: undefined, unknown: true };

export interface Variables {
  /** The root module's. */
  given: JsonObject;
  /** Whether the source shows that an argument is more than a reference. The plan shows `"${var.a}-b"` as `var.a`. */
  isComputed: (module: ConfigModule, block: string, argument: string) => boolean;
}

export function markedObject(members: [string, Marked][]): Marked {
  const part = (key: keyof Marked): JsonObject =>
    Object.fromEntries(members.flatMap(([name, each]) => (each[key] === undefined ? [] : [[name, each[key]]])));
  return { value: part('value'), unknown: part('unknown'), sensitive: part('sensitive') };
}

export function variableOf(module: ConfigModule, name: string, variables: Variables): Marked {
  const { parent, call, address } = module;
  const declared = objectOf(module.variables[name]);
  const passed = member(call.expressions, name);
  const given = member(member(variables.given, name), 'value');
  let found: Marked = { value: parent || given === undefined ? declared.default : given };
  if (parent && passed !== undefined)
    found = argumentsOf(passed, parent, address.slice(address.lastIndexOf('module.')), variables, name);
  if (found.value === undefined) found = UNKNOWN;
  return declared.sensitive === true ? { ...found, sensitive: true } : found;
}

function valueOf(expression: JsonObject, module: ConfigModule, variables: Variables): Marked {
  const [only, ...more] = traversals(expression);
  if (only === undefined)
    return expression.constant_value === undefined ? UNKNOWN : { value: expression.constant_value };
  const [first, variable, ...inner] = tokenise(only) ?? [];
  if (more.length > 0 || first?.name !== 'var' || !variable) return UNKNOWN;
  const steps = [variable.key, ...inner.flatMap(({ name, key }) => [name, key])].filter((step) => step !== undefined);
  const { value, unknown, sensitive } = variableOf(module, variable.name, variables);
  const found = steps.reduce(member, value);
  return found === undefined
    ? UNKNOWN
    : { value: found, unknown: steps.length === 0 ? unknown : undefined, sensitive: sensitive === true };
}

/** `block` is its name in the module, as the source has it. */
export function argumentsOf(
  node: Json | undefined,
  module: ConfigModule,
  block: string,
  variables: Variables,
  name?: string,
): Marked {
  if (Array.isArray(node)) {
    const blocks = node.map((each) => argumentsOf(each, module, block, variables));
    const part = (key: keyof Marked): Json[] => blocks.map((each) => each[key] ?? null);
    return { value: part('value'), unknown: part('unknown'), sensitive: part('sensitive') };
  }
  if (name !== undefined && isObject(node) && isExpression(node))
    return node.references && variables.isComputed(module, block, name) ? UNKNOWN : valueOf(node, module, variables);
  return markedObject(
    Object.entries(objectOf(node)).map(([key, each]) => [key, argumentsOf(each, module, block, variables, key)]),
  );
}
