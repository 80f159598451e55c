/** `==`, `<`, `in` and the like. A value of the plan is compared as a condition would compare it. */
import { numberOf, type Scalar } from '../../base/json.js';
import type { Truth } from '../../base/truth.js';
import type { Part } from '../../terraform/plan/values/message.js';
import { Value } from '../../terraform/plan/values/value.js';
import { cannotCompare, cannotEqual, equality, order, type Quantifier } from '../compare.js';
import { quantityOf } from '../quantity.js';
import {
  Fault,
  holdsForAll,
  holdsForAny,
  Members,
  NOT_KNOWN,
  Several,
  type Data,
  type Plain,
  type Trace,
} from './data.js';
import { callStandard } from './library.js';

export function decided(answer: Truth): boolean {
  if (answer === 'unknown') throw NOT_KNOWN;
  return answer === 'yes';
}

const isScalar = (data: Data): data is Scalar => typeof data !== 'object';

/** Without a quantifier, as in `filter`, nothing says whether one element is enough, so they have to agree. */
export function holdsForEach<T>(items: T[], quantifier: Quantifier | undefined, test: (item: T) => boolean): boolean {
  if (quantifier === 'some') return holdsForAny(items, test);
  const allHold = holdsForAll(items, test);
  if (quantifier === 'every') return allHold;
  const oneHolds = holdsForAny(items, test);
  if (oneHolds && !allHold)
    throw new Fault('a test of one value holds for only some elements of a list. Use `all` or `exists`');
  return oneHolds;
}

/** Whether an operand is one value that is set. Against that, a list stands for each of its elements. */
export function isSingle(data: Data): boolean {
  return data instanceof Value ? data.kind === 'scalar' && !data.blank : isScalar(data) && data !== '';
}

/** Applies a test of one value. A list of the plan is tested by its elements, if `entersLists`. */
export function testEach(
  data: Data,
  how: { quantifier: Quantifier | undefined; entersLists: boolean; trace: Trace },
  test: (one: Data) => boolean,
): boolean {
  const isList = how.entersLists && data instanceof Value && data.kind === 'list';
  if (!isList && !(data instanceof Several)) return test(data);
  if (data instanceof Value) how.trace.read(data);
  const parts = data instanceof Several ? data.values : data.children();
  how.trace.spend(parts.length);
  return holdsForEach(parts, how.quantifier, (part) => testEach(part, how, test));
}

/** A stand-in with the operand's type. Undefined for a duration or the like, which no value of a plan is. */
function typeOf(data: Data): Value | undefined {
  if (data instanceof Value) return data;
  if (data === null || isScalar(data)) return new Value(data);
  if (Array.isArray(data)) return new Value(data.map(() => true));
  return data instanceof Members ? new Value(Object.fromEntries(data.keys().map((key) => [key, true]))) : undefined;
}

/** The other operand may come from a secret, so it is not quoted. */
function typeWords(other: Value | undefined): Part {
  if (other?.kind === 'scalar')
    return { string: 'text', number: 'a number', boolean: 'a boolean' }[typeof other.scalar as 'string'];
  if (other?.kind === 'list') return 'a list';
  return other ? 'a map' : 'a value of another type';
}

/** Whether a value of the plan is of a type that could equal the other operand. */
export function fits(value: Value, other: Data): boolean {
  const type = typeOf(other);
  return type ? !cannotEqual(value, type) : value.blank;
}

/** Says so if a value of the plan could never equal any of the others. */
export function reportMismatch(value: Data, others: Data[], trace: Trace): false {
  const [first] = others;
  if (!(value instanceof Value) || first === undefined || others.some((other) => fits(value, other))) return false;
  return trace.mismatch(cannotCompare(value, typeWords(typeOf(first))));
}

function arePlainEqual(left: Plain, right: Plain, trace: Trace): boolean {
  if (Array.isArray(left) && Array.isArray(right)) {
    const sameAt = (at: number): boolean => areEqual(left[at] as Data, right[at] as Data, trace);
    return left.length === right.length && holdsForAll(left.keys(), sameAt);
  }
  if (left instanceof Members && right instanceof Members) {
    const sameAt = (key: string): boolean => areMembersEqual(left.get(key), right.get(key), trace);
    return holdsForAll(new Set([...left.keys(), ...right.keys()]), sameAt);
  }
  if (typeof left === 'number' || typeof right === 'number') return numberOf(left) === numberOf(right);
  const isCels = (side: Plain): boolean =>
    typeof side === 'object' && side !== null && !Array.isArray(side) && !(side instanceof Members);
  return left === right || (isCels(left) && isCels(right) && callStandard('==', false, [left, right]) === true);
}

/** A block has every attribute of its schema, so one that is not set is as good as none. */
function areMembersEqual(left: Data | undefined, right: Data | undefined, trace: Trace): boolean {
  if (left !== undefined && right !== undefined) return areEqual(left, right, trace);
  const only = left ?? right;
  return only instanceof Value && areEqual(only, null, trace);
}

export function areEqual(first: Data, second: Data, trace: Trace): boolean {
  trace.spend(1);
  const [value, other] = first instanceof Value ? [first, second] : [second, first];
  // `after == null` asks whether there is an object, and one with no attribute set is still there.
  if (value instanceof Value && value.parent) {
    const isCollection = Array.isArray(other) || other instanceof Members;
    const counterpart = !isCollection || value.blank ? typeOf(other) : undefined;
    if (counterpart && (value.kind !== counterpart.kind || value.kind === 'scalar' || value.blank)) {
      trace.read(value);
      if (other instanceof Value) trace.read(other);
      return decided(equality(value, counterpart));
    }
  }
  return arePlainEqual(trace.shallow(first), trace.shallow(second), trace);
}

const ORDERINGS: Partial<Record<string, (difference: number) => boolean>> = {
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};

export const isOrdering = (operator: string): boolean => operator in ORDERINGS;

/** Orders a value of the plan against a number or a quantity. Undefined for other operands, which CEL orders itself. */
export function isInOrder(operator: string, left: Data, right: Data, trace: Trace): boolean | undefined {
  const isReversed = !(left instanceof Value);
  const [value, other] = isReversed ? [right, left] : [left, right];
  if (!(value instanceof Value)) return undefined;
  const [own, bound] = [trace.shallow(value), trace.shallow(other)];
  if (!isScalar(own) || !isScalar(bound) || quantityOf(bound) === undefined) return undefined;

  const difference = order(own, bound);
  if (difference !== undefined) return ORDERINGS[operator]?.(isReversed ? -difference : difference);
  if (typeof own !== 'string' || typeof bound !== 'string') return undefined;
  // As texts, 100 would come before 20.
  if (own !== '') trace.mismatch(cannotCompare(value, 'a number'));
  return own === '' ? false : undefined;
}
