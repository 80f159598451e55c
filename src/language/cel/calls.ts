/** Works out arithmetic and function calls, and converts values to and from the library's types. */
import type { ASTNode } from '@marcbachmann/cel-js';
import { numberOf } from '../../base/json.js';
import { Fault, Members, type Data, type Trace } from './data.js';
import { FUNCTIONS } from './functions.js';
import { callStandard } from './library.js';

const sourceOf = ({ input, range }: ASTNode): string =>
  `\`${input.slice(range.start, range.end).replace(/\s+/g, ' ')}\``;

export function fault(node: ASTNode, words: string): never {
  throw new Fault(`${sourceOf(node)} ${words}`);
}

const ARITHMETIC: Partial<Record<string, (left: number, right: number) => number | boolean>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

const TOO_LARGE = 'gives an integer beyond 2^53';

function toCel(plain: unknown): unknown {
  if (Array.isArray(plain)) return plain.map(toCel);
  return Number.isSafeInteger(plain) ? BigInt(plain as number) : plain;
}

export function fromCel(result: unknown): Data {
  if (typeof result === 'bigint') return Number(result);
  if (Array.isArray(result)) return result.map(fromCel);
  const isMap =
    typeof result === 'object' &&
    result !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(result) as object);
  if (!isMap) return result as Data;
  return Members.of(Object.fromEntries(Object.entries(result).map(([key, each]) => [key, () => fromCel(each)])));
}

export function call(node: ASTNode, name: string, isMethod: boolean, args: unknown[], trace: Trace): Data {
  let result: unknown;
  try {
    const own = FUNCTIONS.get(name);
    result = own ? own(...args) : callStandard(name, isMethod, args.map(toCel));
  } catch {
    // The library's message may quote a value.
    return fault(node, 'cannot be worked out from the values that it was given');
  }
  if (typeof result === 'string' || Array.isArray(result)) trace.spend(result.length / 8);
  return typeof result === 'bigint' && !Number.isSafeInteger(Number(result)) ? fault(node, TOO_LARGE) : fromCel(result);
}

export function operate(node: ASTNode, first: Data, second: Data, trace: Trace): Data {
  const left = trace.shallow(first);
  const right = trace.shallow(second);
  if (node.op === '+' && Array.isArray(left) && Array.isArray(right)) {
    trace.spend(left.length + right.length);
    return [...(left as Data[]), ...(right as Data[])];
  }
  const [a, b] = typeof left === 'number' || typeof right === 'number' ? [numberOf(left), numberOf(right)] : [];
  if (a === undefined || b === undefined)
    return call(node, node.op, false, [trace.deep(left), trace.deep(right)], trace);
  const result = ARITHMETIC[node.op]?.(a, b) ?? NaN;
  if (typeof result !== 'number') return result;
  if (!Number.isFinite(result)) return fault(node, 'divides by zero');
  const isRounded = Number.isSafeInteger(a) && Number.isSafeInteger(b) && Math.abs(result) > Number.MAX_SAFE_INTEGER;
  return isRounded ? fault(node, TOO_LARGE) : result;
}
