/**
 * Turns a checked tree into closures. The library's own evaluator has no cost limit, looks at a collection's first
 * element to learn its type, and cannot step over an unknown element, so it is used only for standard functions.
 */
import type { ASTNode } from '@marcbachmann/cel-js';
import { Value } from '../../plan/value.js';
import { anyGives, areEqual, asList, asNumber, Fault, Members, NOT_KNOWN, type Data, type Trace } from './data.js';
import { FUNCTIONS, patternOf } from './functions.js';
import { callStandard } from './library.js';

export type Names = (name: string) => Data;
export type Program = (names: Names, trace: Trace) => Data;

const sourceOf = ({ input, range }: ASTNode): string =>
  `\`${input.slice(range.start, range.end).replace(/\s+/g, ' ')}\``;

function fault(node: ASTNode, words: string): never {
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

function toCel(plain: unknown): unknown {
  if (Array.isArray(plain)) return plain.map(toCel);
  return Number.isInteger(plain) ? BigInt(plain as number) : plain;
}

function call(node: ASTNode, name: string, isMethod: boolean, args: unknown[], trace: Trace): Data {
  let result: unknown;
  try {
    const own = FUNCTIONS.get(name);
    result = own ? own(...args) : callStandard(name, isMethod, args.map(toCel));
  } catch {
    // The library's message may quote a value.
    return fault(node, 'cannot be worked out from the values that it was given');
  }
  if (typeof result === 'string' || Array.isArray(result)) trace.spend(result.length / 8);
  return typeof result === 'bigint' ? Number(result) : (result as Data);
}

function operate(node: ASTNode, first: Data, second: Data, trace: Trace): Data {
  const left = trace.shallow(first);
  const right = trace.shallow(second);
  if (node.op === '+' && Array.isArray(left) && Array.isArray(right)) {
    trace.spend(left.length + right.length);
    return [...(left as Data[]), ...(right as Data[])];
  }
  const [a, b] = typeof left === 'number' || typeof right === 'number' ? [asNumber(left), asNumber(right)] : [];
  if (a === undefined || b === undefined)
    return call(node, node.op, false, [trace.deep(left), trace.deep(right)], trace);
  const result = ARITHMETIC[node.op]?.(a, b) ?? NaN;
  return typeof result === 'number' && !Number.isFinite(result) ? fault(node, 'divides by zero') : result;
}

/** Undefined if there is no such member. */
function memberOf(node: ASTNode, holder: Data, key: string | number, trace: Trace): Data | undefined {
  if (holder instanceof Value) {
    const parent = holder.decoded();
    const child = parent.get(key);
    if (node.op === '.') trace.lookups?.note(`${node.range.start}`, parent, child);
    if (child.kind !== 'absent') return child;
    trace.reads.push(holder.missing ? holder : child);
    return undefined;
  }
  if (holder instanceof Members) return holder.get(String(key));
  return Array.isArray(holder) ? (holder[Number(key)] as Data | undefined) : undefined;
}

function select(node: ASTNode & { op: '.' | '[]' }, lenient = false): (names: Names, trace: Trace) => Data | undefined {
  const holder = compile(node.args[0]);
  const step = node.args[1];
  const index = typeof step === 'string' ? () => step : compile(step);
  return (names, trace) => {
    const from = holder(names, trace);
    const key = trace.shallow(index(names, trace));
    const found = typeof key === 'string' || typeof key === 'number' ? memberOf(node, from, key, trace) : undefined;
    return found === undefined && !lenient ? fault(node, 'does not exist') : found;
  };
}

/** False for null too, since a plan has null for whatever is not set, and false below anything that is not. */
function has(node: ASTNode): Program {
  const lookUp = (part: ASTNode): ((names: Names, trace: Trace) => Data | undefined) => {
    if (part.op !== '.') return compile(part);
    const holder = lookUp(part.args[0]);
    const key = part.args[1];
    return (names, trace) => memberOf(part, holder(names, trace) ?? null, key, trace);
  };
  const find = lookUp(node);
  return (names, trace) => {
    const found = find(names, trace) ?? null;
    return (
      (found instanceof Value && found.kind === 'unknown' && trace.isWired(found)) || trace.shallow(found) !== null
    );
  };
}

function condition(node: ASTNode): (names: Names, trace: Trace) => boolean {
  const program = compile(node);
  return (names, trace) => {
    const result = trace.shallow(program(names, trace));
    return typeof result === 'boolean' ? result : fault(node, 'is neither true nor false');
  };
}

const binding =
  (names: Names, variable: ASTNode | undefined, value: Data): Names =>
  (name) =>
    name === variable?.args ? value : names(name);

function comprehension(name: string, over: ASTNode, [variable, first, second]: ASTNode[]): Program | undefined {
  if (!first || !['all', 'exists', 'exists_one', 'filter', 'map'].includes(name)) return undefined;
  const source = compile(over);
  const transform = name === 'map' ? compile(second ?? first) : undefined;
  const test = transform && !second ? () => true : condition(first);
  return (names, trace) => {
    const elements = trace.elements(source(names, trace)) ?? fault(over, 'is not a list or a map');
    const holds = (element: Data): boolean => {
      trace.spend(4);
      return test(binding(names, variable, element), trace);
    };
    if (name === 'all' || name === 'exists')
      return anyGives(name === 'exists', elements, holds) === (name === 'exists');
    const kept = elements.filter(holds);
    if (transform) return kept.map((element) => transform(binding(names, variable, element), trace));
    return name === 'filter' ? kept : kept.length === 1;
  };
}

/** IAM writes a list of one as the element alone. */
function items(data: Data, trace: Trace): Data[] {
  const decoded = data instanceof Value ? data.decoded() : data;
  return asList(trace.shallow(decoded)) ?? [decoded];
}

function invocation(node: ASTNode, name: string, isMethod: boolean, argNodes: ASTNode[]): Program {
  const [first, second] = argNodes;
  if (name === 'has' && first) return has(first);
  // So that a wrong pattern is the policy's error.
  if (name === 'matches' && second?.op === 'value') patternOf(String(second.args));
  const programs = argNodes.map(compile);
  return (names, trace) => {
    const args = programs.map((program) => program(names, trace));
    const [only = null] = args;
    if (name === 'items') return items(only, trace);
    if (name === 'dyn') return only;
    const isText = typeof only === 'string' || (only instanceof Value && only.string !== undefined);
    const size = name === 'size' && !isText ? trace.elements(only)?.length : undefined;
    return (
      size ??
      call(
        node,
        name,
        isMethod,
        args.map((each) => trace.deep(each)),
        trace,
      )
    );
  };
}

function contains(node: ASTNode, needle: Data, haystack: Data, trace: Trace): boolean {
  const plain = trace.shallow(haystack instanceof Value ? haystack.decoded() : haystack);
  if (plain instanceof Members) return plain.get(String(trace.deep(needle))) !== undefined;
  const elements = asList(plain) ?? fault(node, 'looks in something that is not a list or a map');
  return anyGives(true, elements, (element) => areEqual(needle, element, trace));
}

function ofNode(node: ASTNode): Program {
  switch (node.op) {
    case 'value': {
      const literal = (typeof node.args === 'bigint' ? Number(node.args) : node.args) as Data;
      return () => literal;
    }
    case 'id':
      return (names) => names(node.args);
    case '.':
    case '[]':
      return select(node) as Program;
    case 'list': {
      const programs = node.args.map(compile);
      return (names, trace) => programs.map((program) => deferred(program, names, trace));
    }
    case 'map': {
      const entries = node.args.map(([key, value]) => [compile(key), compile(value)] as const);
      return (names, trace) =>
        Members.of(
          Object.fromEntries(
            entries.map(([key, value]) => [String(trace.deep(key(names, trace))), () => value(names, trace)]),
          ),
        );
    }
    case '?:': {
      const test = condition(node.args[0]);
      const yes = compile(node.args[1]);
      const no = compile(node.args[2]);
      return (names, trace) => (test(names, trace) ? yes : no)(names, trace);
    }
    case '&&':
    case '||': {
      const tests = node.args.map(condition);
      const decisive = node.op === '||';
      return (names, trace) => anyGives(decisive, tests, (test) => test(names, trace)) === decisive;
    }
    case '!_': {
      const test = condition(node.args);
      return (names, trace) => !test(names, trace);
    }
    case '-_': {
      const operand = compile(node.args);
      return (names, trace) => -(asNumber(trace.shallow(operand(names, trace))) ?? fault(node, 'needs a number'));
    }
    case 'call':
      return invocation(node, node.args[0], false, node.args[1]);
    case 'rcall': {
      const [name, receiver, args] = node.args;
      if (name !== 'bind')
        return comprehension(name, receiver, args) ?? invocation(node, name, true, [receiver, ...args]);
      const [value, body] = args.slice(1).map(compile) as [Program, Program];
      return (names, trace) => body(binding(names, args[0], deferred(value, names, trace)), trace);
    }
    case '.?':
    case '[?]':
      throw new Error('optional values are not supported: use `has`');
    default: {
      const [left, right] = node.args.map(compile) as [Program, Program];
      if (node.op === 'in') return (names, trace) => contains(node, left(names, trace), right(names, trace), trace);
      if (node.op === '==' || node.op === '!=')
        return (names, trace) => areEqual(left(names, trace), right(names, trace), trace) === (node.op === '==');
      return (names, trace) => operate(node, left(names, trace), right(names, trace), trace);
    }
  }
}

/** An unknown part makes its whole unknown only if it is used. */
function deferred(program: Program, names: Names, trace: Trace): Data {
  try {
    return program(names, trace);
  } catch (error) {
    if (error !== NOT_KNOWN) throw error;
    return new Value(undefined, true);
  }
}

export function compile(node: ASTNode): Program {
  const program = ofNode(node);
  return (names, trace) => {
    trace.spend(1);
    return program(names, trace);
  };
}
