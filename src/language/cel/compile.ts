/**
 * Turns a checked tree into closures. The library's own evaluator has no cost limit, looks at a collection's first
 * element to learn its type, and cannot step over an unknown element, so it is used only for standard functions.
 */
import type { ASTNode } from '@marcbachmann/cel-js';
import { numberOf } from '../../base/json.js';
import { withWriteOnly } from '../../terraform/plan/configuration/write-only.js';
import { Value } from '../../terraform/plan/values/value.js';
import { isSet, opposite, type Quantifier } from '../compare.js';
import { exists } from '../operators.js';
import { call, fault, fromCel, operate } from './calls.js';
import { asList, holdsForAll, holdsForAny, Members, NOT_KNOWN, Several, type Data, type Trace } from './data.js';
import { patternOf } from './functions.js';
import { standardName } from './library.js';
import { areEqual, decided, fits, isInOrder, isOrdering, isSingle, reportMismatch, testEach } from './relations.js';
import { childrenOf, MACROS } from './tree.js';

/** Gives undefined for a name of CEL's own. */
export type Names = (name: string) => Data | undefined;
export type Program = (names: Names, trace: Trace) => Data;

function membersIn(node: ASTNode, holder: Value, key: string | number, trace: Trace): Value[] {
  const reading = trace.readingOf(holder);
  return holder.follow(key).map((child) => {
    if (node.op === '.') trace.lookups?.note(`${node.range.end}`, child.parent ?? holder, child);
    return reading ? withWriteOnly(child, reading.change, reading.plan) : child;
  });
}

/** Undefined if there is no such member. */
function memberOf(node: ASTNode, holder: Data, key: Data, trace: Trace): Data | undefined {
  if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'boolean') return undefined;
  if (holder instanceof Members) return holder.get(String(key));
  if (typeof key === 'boolean') return undefined;
  if (Array.isArray(holder)) return holder[numberOf(key) ?? -1] as Data | undefined;
  if (!(holder instanceof Value || holder instanceof Several)) return undefined;

  const holders = holder instanceof Value ? [holder] : holder.values;
  const found = holders.flatMap((each) => membersIn(node, each, key, trace));
  trace.spend(found.length);
  if (found.some(({ kind }) => kind !== 'absent')) return found.length > 1 ? new Several(found) : found[0];
  trace.reads.push(...found.slice(0, 1).map((child) => (child.parent?.missing ? child.parent : child)));
  return undefined;
}

type Lookup = (names: Names, trace: Trace) => Data | undefined;

/** Gives undefined where the last step finds nothing. `holderOf` says how the steps before it are read. */
function lookUp(node: ASTNode & { op: '.' | '[]' }, holderOf: (node: ASTNode) => Lookup): Lookup {
  const holder = holderOf(node.args[0]);
  const step = node.args[1];
  const index = typeof step === 'string' ? () => step : compile(step);
  return (names, trace) => memberOf(node, holder(names, trace) ?? null, trace.shallow(index(names, trace)), trace);
}

/** As `exists` in a condition: false for what is not set, and below anything that is missing. */
function has(node: ASTNode, quantifier: Quantifier | undefined): Program {
  const leniently = (part: ASTNode): Lookup =>
    part.op === '.' || part.op === '[]' ? lookUp(part, leniently) : compile(part);
  const find = leniently(node);
  return (names, trace) =>
    testEach(find(names, trace) ?? null, { quantifier, entersLists: false, trace }, (found) => {
      if (!(found instanceof Value)) return found !== null;
      trace.reads.push(found);
      const reading = trace.readingOf(found);
      if (reading) return decided(exists(found, reading));
      return found.kind === 'unknown' ? decided('unknown') : isSet(found);
    });
}

function condition(node: ASTNode, quantifier: Quantifier | undefined): (names: Names, trace: Trace) => boolean {
  const program = compile(node, quantifier);
  return (names, trace) =>
    testEach(program(names, trace), { quantifier, entersLists: false, trace }, (one) => {
      const result = trace.shallow(one);
      return typeof result === 'boolean' ? result : fault(node, 'is neither true nor false');
    });
}

const binding =
  (names: Names, variable: ASTNode | undefined, value: Data): Names =>
  (name) =>
    name === variable?.args ? value : names(name);

function comprehension(
  name: string,
  over: ASTNode,
  [variable, first, second]: ASTNode[],
  quantifier: Quantifier | undefined,
): Program | undefined {
  if (!first || !MACROS.includes(name)) return undefined;
  const source = compile(over);
  const transform = name === 'map' ? compile(second ?? first) : undefined;
  const test =
    transform && !second ? () => true : condition(first, name === 'all' || name === 'exists' ? quantifier : undefined);
  return (names, trace) => {
    const elements = trace.elements(source(names, trace)) ?? fault(over, 'is not a list or a map');
    const holds = (element: Data): boolean => {
      trace.spend(4);
      return test(binding(names, variable, element), trace);
    };
    if (name === 'exists') return holdsForAny(elements, holds);
    if (name === 'all') return holdsForAll(elements, holds);
    const kept = elements.filter(holds);
    if (transform) return kept.map((element) => transform(binding(names, variable, element), trace));
    return name === 'filter' ? kept : kept.length === 1;
  };
}

/** IAM writes a list of one as the element alone. */
function items(data: Data, trace: Trace): Data[] {
  if (data instanceof Several) return data.values.flatMap((each) => items(each, trace));
  const decoded = data instanceof Value ? data.decoded() : data;
  return asList(trace.shallow(decoded)) ?? [decoded];
}

/** The functions that test one text, and so also each text of a list. */
const TEXT_TESTS = ['matches', 'startsWith', 'endsWith'];

function invocation(node: ASTNode, name: string, argNodes: ASTNode[], quantifier: Quantifier | undefined): Program {
  const [first, second] = argNodes;
  if (name === 'has' && first) return has(first, quantifier);
  // So that a wrong pattern is the policy's error.
  if (name === 'matches' && second?.op === 'value') patternOf(String(second.args));
  const programs = argNodes.map((each) => compile(each));

  return (names, trace) => {
    const [only = null, ...rest] = programs.map((program) => program(names, trace));
    const callOn = (one: Data): Data => {
      const args = [one, ...rest].map((each) => trace.deep(each));
      return call(node, name, node.op === 'rcall', args, trace);
    };
    if (name === 'items') return items(only, trace);
    if (name === 'dyn') return only;
    if (TEXT_TESTS.includes(name))
      return testEach(only, { quantifier, entersLists: true, trace }, (one) => callOn(one) === true);
    const isText = typeof only === 'string' || (only instanceof Value && only.string !== undefined);
    const size = name === 'size' && !isText ? trace.elements(only)?.length : undefined;
    return size ?? callOn(only);
  };
}

function contains(
  node: ASTNode,
  needle: Data,
  haystack: Data,
  quantifier: Quantifier | undefined,
  trace: Trace,
): boolean {
  return testEach(haystack, { quantifier, entersLists: false, trace }, (holder) => {
    const plain = trace.shallow(holder instanceof Value ? holder.opened() : holder);
    if (plain instanceof Members) {
      const isKey = (one: Data): boolean => memberOf(node, plain, trace.shallow(one), trace) !== undefined;
      return testEach(needle, { quantifier, entersLists: true, trace }, isKey);
    }
    const elements = asList(plain) ?? fault(node, 'looks in something that is not a list or a map');
    const isElement = (one: Data): boolean => {
      if (holdsForAny(elements, (element) => areEqual(one, element, trace))) return true;
      if (one instanceof Value) return reportMismatch(one, elements, trace);
      // A list may hold several types, so it does not fit only if none of its elements does.
      const fitsNone = elements.every((element) => element instanceof Value && !fits(element, one));
      return fitsNone && reportMismatch(elements[0] ?? null, [one], trace);
    };
    const isList = (element: Data): boolean =>
      Array.isArray(element) || (element instanceof Value && element.kind === 'list');
    return testEach(needle, { quantifier, entersLists: !elements.some(isList), trace }, isElement);
  });
}

function relation(node: ASTNode, left: Data, right: Data, quantifier: Quantifier | undefined, trace: Trace): boolean {
  const holdsFor = (first: Data, second: Data): boolean => {
    if (isOrdering(node.op))
      return isInOrder(node.op, first, second, trace) ?? operate(node, first, second, trace) === true;
    const [value, other] = first instanceof Value ? [first, second] : [second, first];
    const isEqual = areEqual(first, second, trace) || reportMismatch(value, [other], trace);
    return isEqual === (node.op === '==');
  };
  return testEach(left, { quantifier, entersLists: isSingle(right), trace }, (first) =>
    testEach(right, { quantifier, entersLists: isSingle(first), trace }, (second) => holdsFor(first, second)),
  );
}

function mapOf(node: ASTNode & { op: 'map' }): Program {
  const entries = node.args.map(([key, value]) => [compile(key), compile(value)] as const);
  return (names, trace) => {
    const members = new Map<string, Data>();
    for (const [keyOf, valueOf] of entries) {
      const key = trace.shallow(keyOf(names, trace));
      const isUsable = typeof key === 'string' || typeof key === 'boolean' || Number.isInteger(key);
      if (!isUsable || typeof key === 'object' || members.has(String(key)))
        return fault(node, 'has a key twice, or one that is no text, integer or boolean');
      members.set(String(key), deferred(valueOf, names, trace));
    }
    return new Members(
      (key) => members.get(key),
      () => [...members.keys()],
    );
  };
}

function ofNode(node: ASTNode, quantifier: Quantifier | undefined): Program {
  switch (node.op) {
    case 'value': {
      const literal = (typeof node.args === 'bigint' ? Number(node.args) : node.args) as Data;
      return () => literal;
    }
    case 'id':
      return (names) => {
        const named = names(node.args);
        return named === undefined ? fromCel(standardName(node.args)) : named;
      };
    case '.':
    case '[]': {
      const find = lookUp(node, compile);
      return (names, trace) => {
        const found = find(names, trace);
        return found === undefined ? fault(node, 'does not exist') : found;
      };
    }
    case 'list': {
      const programs = node.args.map((each) => compile(each));
      return (names, trace) => programs.map((program) => deferred(program, names, trace));
    }
    case 'map':
      return mapOf(node);
    case '?:': {
      const test = condition(node.args[0], undefined);
      const yes = compile(node.args[1], quantifier);
      const no = compile(node.args[2], quantifier);
      return (names, trace) => (test(names, trace) ? yes : no)(names, trace);
    }
    case '&&':
    case '||': {
      const tests = node.args.map((each) => condition(each, quantifier));
      const combine = node.op === '||' ? holdsForAny : holdsForAll;
      return (names, trace) => combine(tests, (test) => test(names, trace));
    }
    case '!_': {
      const test = condition(node.args, quantifier && opposite(quantifier));
      return (names, trace) => !test(names, trace);
    }
    case '-_': {
      const operand = compile(node.args);
      return (names, trace) => -(numberOf(trace.shallow(operand(names, trace))) ?? fault(node, 'needs a number'));
    }
    case 'call':
      return invocation(node, node.args[0], node.args[1], quantifier);
    case 'rcall': {
      const [name, receiver, args] = node.args;
      if (name !== 'bind')
        return (
          comprehension(name, receiver, args, quantifier) ?? invocation(node, name, [receiver, ...args], quantifier)
        );
      const [variable, valueNode, bodyNode] = args as [ASTNode, ASTNode, ASTNode];
      const [value, body] = [compile(valueNode), compile(bodyNode, quantifier)];
      return (names, trace) => body(binding(names, variable, deferred(value, names, trace)), trace);
    }
    default: {
      const [left, right] = childrenOf(node).map((each) => compile(each)) as [Program, Program];
      const isRelation = node.op === '==' || node.op === '!=' || isOrdering(node.op);
      return (names, trace) => {
        const [first, second] = [left(names, trace), right(names, trace)];
        if (node.op === 'in') return contains(node, first, second, quantifier, trace);
        return isRelation ? relation(node, first, second, quantifier, trace) : operate(node, first, second, trace);
      };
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

/**
 * `quantifier` says how a test of one value reads a list here. As in a condition, what is required must hold for every
 * element, and each `!` swaps that with some element.
 */
export function compile(node: ASTNode, quantifier?: Quantifier): Program {
  const program = ofNode(node, quantifier);
  return (names, trace) => {
    trace.spend(1);
    return program(names, trace);
  };
}
