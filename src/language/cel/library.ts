/** CEL's parser, type checker and standard functions. They are large, and loaded only for a policy that needs them. */
import { isUtf8 } from 'node:buffer';
import type { ASTNode, Environment } from '@marcbachmann/cel-js';
import { memoize } from '../../base/collections.js';
import { loadPatternEngine } from '../../base/pattern-engine.js';
import { loadFunctions, SIGNATURES } from './functions.js';
import { nodesIn, whyUnsupported } from './tree.js';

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
  for (const signature of [...SIGNATURES, `${HAS_ANY_PATH}(dyn): bool`]) checker.registerFunction(signature, declared);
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

/** The library's `has` takes no position, as in `has(after.rule[0].id)`, so the types are checked with this instead. */
const HAS_ANY_PATH = 'HAS';

function withPlainHas(source: string, nodes: ASTNode[]): string {
  const calls = nodes.filter((node) => node.op === 'call' && node.args[0] === 'has' && node.args[1][0]?.op === '.');
  return calls.reduce(
    (text, { range: { start } }) => text.slice(0, start) + HAS_ANY_PATH + text.slice(start + HAS_ANY_PATH.length),
    source,
  );
}

function refusal(words: string, offset = 0): Error {
  return new Error(`${words}, at character ${offset + 1}`);
}

/** Throws an Error that says what is wrong with the syntax or the types, or what is not supported. */
export function parseChecked(source: string): { tree: ASTNode; type: string } {
  const written = loaded().check(source);
  if (written.error?.name === 'ParseError') throw refusal(written.error.summary, written.error.range?.start);
  const tree = loaded().parse(source).ast;
  const nodes = nodesIn(tree);
  for (const node of nodes) {
    const why = whyUnsupported(node);
    if (why !== undefined) throw refusal(why, node.range.start);
  }
  const { error, type = 'dyn' } = written.error ? loaded().check(withPlainHas(source, nodes)) : written;
  if (error) throw refusal(error.summary, error.range?.start);
  return { tree, type };
}

/** A duration is a 64-bit number of nanoseconds. */
const MOST_SECONDS = 9_223_372_036;

/** The library does not check the ranges that CEL gives timestamps and durations. */
function isOutOfRange(result: unknown): boolean {
  if (result instanceof Date) return !(result.getUTCFullYear() >= 1 && result.getUTCFullYear() <= 9999);
  const isDuration = typeof result === 'object' && result !== null && 'nanos' in result && 'seconds' in result;
  return isDuration && Math.abs(Number(result.seconds)) > MOST_SECONDS;
}

const standard = memoize((call: string) => loaded().parse(call));

/** One of CEL's own functions, on values that are known. A method has its receiver first. */
export function callStandard(name: string, isMethod: boolean, args: unknown[]): unknown {
  const names = args.map((_, at) => `a${at}`);
  const asFunction = isMethod ? `a0.${name}(${names.slice(1).join()})` : `${name}(${names.join()})`;
  const isOperator = !/^\w/.test(name);
  const call = isOperator ? `a0 ${name} a1` : asFunction;
  if (name === 'string' && args[0] instanceof Uint8Array && !isUtf8(args[0])) throw new TypeError('it is not text');
  const result: unknown = standard(call)(Object.fromEntries(names.map((each, at) => [each, args[at]])));
  if (isOutOfRange(result)) throw new RangeError('it is out of range');
  return result;
}

/** One of CEL's own names, such as the type `string`. */
export const standardName = (name: string): unknown => standard(name)({});
