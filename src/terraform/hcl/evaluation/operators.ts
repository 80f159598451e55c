/** Operators, and taking a member. */
import { every, not, truth, type Truth } from '../../../base/truth.js';
import type { BinaryOperator } from '../tree.js';
import { asBoolean, asInteger, asKnownText, asNumber } from './conversion.js';
import { fail, fromNumber, Mapping, Sequence, unsure, type Data } from './data.js';
import { hasHoles, Hole, holesIn, knownPiecesOf, type HoleInText } from './holes.js';

const isNeverEmpty = ({ kind, name }: HoleInText): boolean => kind === 'id' && /\.(arn|id)$/.test(name);

function areEqualTexts(left: string, right: string): Truth {
  if (!hasHoles(left) && !hasHoles(right)) return truth(left === right);
  const kinds = [...holesIn(left), ...holesIn(right)].map(({ kind }) => kind);
  if (left === right) return kinds.every((kind) => kind === 'id') ? 'yes' : 'unknown';
  if (left === '' || right === '')
    return knownPiecesOf(left + right).join('') !== '' || holesIn(left + right).some(isNeverEmpty) ? 'no' : 'unknown';
  const [[start = ''], [otherStart = '']] = [knownPiecesOf(left), knownPiecesOf(right)];
  const startAlike = start.startsWith(otherStart) || otherStart.startsWith(start);
  return startAlike || kinds.some((kind) => kind !== 'id') ? 'unknown' : 'no';
}

/** A list never equals a tuple, and the types of items count too. So two collections can only be seen to differ. */
export function areEqual(left: Data, right: Data): Truth {
  if (left instanceof Hole || right instanceof Hole) return 'unknown';
  if (typeof left === 'string' && typeof right === 'string') return areEqualTexts(left, right);
  let pairs: [Data, Data | undefined][];
  if (left instanceof Sequence && right instanceof Sequence) {
    if (left.isLoose || right.isLoose) return 'unknown';
    if (left.items.length !== right.items.length) return 'no';
    pairs = left.items.map((item, at) => [item, right.items[at]]);
  } else if (left instanceof Mapping && right instanceof Mapping) {
    if (left.isOpen || right.isOpen) return 'unknown';
    if (left.keys.length !== right.keys.length) return 'no';
    pairs = left.entries.map(([key, member]) => [member, right.get(key)]);
  } else return truth(left === right);
  return every(pairs, ([own, other]) => (other === undefined ? 'no' : areEqual(own, other))) === 'no'
    ? 'no'
    : 'unknown';
}

export const decided = (answer: Truth): boolean => (answer === 'unknown' ? unsure() : answer === 'yes');

const ARITHMETIC: Partial<Record<BinaryOperator, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

const ORDERS: Partial<Record<BinaryOperator, (left: number, right: number) => boolean>> = {
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

export function operate(operator: BinaryOperator, left: Data, right: Data): Data {
  // A count that is above a number is compared with it like any that is.
  const isAbove = left instanceof Hole && typeof right === 'number' && (left.least ?? -Infinity) > right;
  if (isAbove && !ARITHMETIC[operator]) return operate(operator, right + 1, right);
  if (operator === '==') return decided(areEqual(left, right));
  if (operator === '!=') return decided(not(areEqual(left, right)));
  if (operator === '&&' || operator === '||') {
    const [own, other] = [left, right].map((each) => (each instanceof Hole ? undefined : asBoolean(each)));
    const deciding = operator === '||';
    if (own === deciding || other === deciding) return deciding;
    return own === undefined || other === undefined ? unsure() : !deciding;
  }
  const order = ORDERS[operator];
  if (order) return order(asNumber(left), asNumber(right));
  // Fractions are rounded in another way there.
  const result = ARITHMETIC[operator]?.(asInteger(left), asInteger(right)) ?? NaN;
  return Number.isInteger(result) && typeof fromNumber(result) === 'number' ? result : unsure();
}

/** For `collection[key]`. */
export function memberOf(collection: Data, key: Data): Data {
  if (collection instanceof Mapping) {
    const member = collection.get(asKnownText(key));
    return member === undefined ? fail() : member;
  }
  if (collection instanceof Hole) return unsure();
  if (!(collection instanceof Sequence) || collection.kind === 'set') return fail();
  if (collection.isLoose) return unsure();
  const item = collection.items[asInteger(key)];
  return item === undefined ? fail() : item;
}
