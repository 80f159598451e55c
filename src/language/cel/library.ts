/** CEL's parser, type checker and standard functions. They are large, and loaded only for a policy that needs them. */
import type { ASTNode, Environment } from '@marcbachmann/cel-js';
import { memoize } from '../../base/collections.js';
import { loadPatternEngine } from '../pattern.js';
import { loadFunctions, SIGNATURES } from './functions.js';

/** What `it`, `plan` and `run` hold. */
const SCHEMAS = {
  it: {
    address: 'string',
    type: 'string',
    name: 'string',
    action: 'string',
    class: 'dyn',
    tags: 'dyn',
    module_sources: 'list',
    references: 'map',
    create_first: 'bool',
    provider: 'string',
  },
  plan: { name: 'string', terraform_version: 'string', variables: 'map', changes: 'list' },
  run: { event: 'string', actor: 'string', author: 'string', base: 'string' },
};

let environment: Environment | undefined;

export async function loadCel(): Promise<void> {
  if (environment) return;
  const [cel] = await Promise.all([import('@marcbachmann/cel-js'), loadFunctions(), loadPatternEngine()]);
  const checker = new cel.Environment({ homogeneousAggregateLiterals: false });
  for (const name of ['before', 'after', 'params', 'a0', 'a1', 'a2']) checker.registerVariable(name, 'dyn');
  for (const [name, schema] of Object.entries(SCHEMAS)) checker.registerVariable({ name, schema });
  // Only their types are used: compile.ts and functions.ts do the work.
  const declared = (): null => null;
  for (const signature of SIGNATURES) checker.registerFunction(signature, declared);
  for (const operator of ['+', '-', '*', '/']) {
    checker
      .registerOperator(`int ${operator} double: double`, declared)
      .registerOperator(`double ${operator} int: double`, declared);
  }
  environment = checker.registerOperator('int == double', declared);
}

function loaded(): Environment {
  if (!environment) throw new Error('CEL is not loaded');
  return environment;
}

/** Throws an Error that says what is wrong with the syntax or the types. */
export function parseChecked(source: string): { tree: ASTNode; type: string } {
  const { error, type = 'dyn' } = loaded().check(source);
  if (error) throw new Error(`${error.summary}, at character ${(error.range?.start ?? 0) + 1}`);
  return { tree: loaded().parse(source).ast, type };
}

const standard = memoize((call: string) => loaded().parse(call));

/** One of CEL's own functions, on values that are known. A method has its receiver first. */
export function callStandard(name: string, isMethod: boolean, args: unknown[]): unknown {
  const names = args.map((_, at) => `a${at}`);
  const asFunction = isMethod ? `a0.${name}(${names.slice(1).join()})` : `${name}(${names.join()})`;
  const isOperator = !/^\w/.test(name);
  const call = isOperator ? `a0 ${name} a1` : asFunction;
  return standard(call)(Object.fromEntries(names.map((each, at) => [each, args[at]])));
}
