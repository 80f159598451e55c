/** Terraform's functions on collections, and those that convert. */
import { some } from '../../../../base/truth.js';
import type { Budget } from '../budget.js';
import {
  asBoolean,
  asEntries,
  asInteger,
  asItems,
  asKnownText,
  asMapping,
  asNumber,
  asSequence,
  asText,
  setOf,
  unified,
} from '../conversion.js';
import { compareKeys, fail, isKnown, Mapping, Sequence, unsure, type Data } from '../data.js';
import { hasHoles, HOLE, Hole } from '../holes.js';
import { areEqual, decided, operate } from '../operators.js';
import type { Functions } from './function.js';
import { ascii } from './strings.js';

/** For the functions that refuse a set. */
function ordered(data: Data | undefined): Sequence {
  const sequence = asSequence(data);
  return sequence.kind === 'set' || sequence.isLoose ? unsure() : sequence;
}

const like = ({ kind }: Sequence, items: Data[]): Sequence => new Sequence(items, kind === 'tuple' ? kind : 'list');

const isBareHole = (data: Data): boolean => data instanceof Hole;

function length([data]: Data[]): Data {
  if (data instanceof Mapping) return data.isOpen || data.keys.some(hasHoles) ? unsure() : data.keys.length;
  if (data instanceof Sequence) {
    if (!data.isLoose) return data.items.length;
    return new Hole('', data.items.every(isBareHole) ? 0 : 1);
  }
  return typeof data === 'string' || data === null ? ascii(asKnownText(data)).length : unsure();
}

/** What an unknown argument has may replace any member before it. */
function merge(values: Data[]): Mapping {
  const members = new Map<string, Data>();
  const mappings = values
    .filter((value) => value !== null)
    .map((value) => (value instanceof Hole ? value : asMapping(value)));
  let isOpen = false;
  for (const mapping of mappings) {
    if (mapping instanceof Hole || mapping.isOpen) {
      for (const key of members.keys()) members.set(key, HOLE);
      isOpen = true;
    }
    if (mapping instanceof Mapping) for (const [key, member] of mapping.entries) members.set(key, member);
  }
  if (mappings.length === 0 && values.length > 0) return unsure();
  const isObject = mappings.some((mapping) => mapping instanceof Mapping && mapping.kind === 'object');
  return new Mapping(members, isObject ? 'object' : 'map or object', isOpen);
}

function concat(values: Data[]): Sequence {
  if (values.length === 0) return fail();
  const parts = values.map((value) =>
    value instanceof Hole ? new Sequence([value], 'list', true) : asSequence(value),
  );
  if (parts.some(({ kind }) => kind === 'set')) return unsure();
  const isLoose = parts.some((part) => part.isLoose);
  // Lists get one type, while a single tuple makes the result a tuple.
  if (parts.some(({ kind }) => kind === 'tuple'))
    return new Sequence(
      parts.flatMap(({ items }) => items),
      'tuple',
      isLoose,
    );
  const lists = unified(parts.map(({ items }) => new Sequence(items, 'list')));
  return new Sequence(lists.flatMap(asItems), 'list', isLoose);
}

function flatten([data]: Data[]): Sequence {
  let isLoose = false;
  const leavesOf = (item: Data): Data[] => {
    // A null list fails, and any other null stays.
    if (item === null) return unsure();
    isLoose ||= item instanceof Hole || (item instanceof Sequence && item.isLoose);
    return item instanceof Sequence ? item.items.flatMap(leavesOf) : [item];
  };
  const leaves = leavesOf(asSequence(data));
  return new Sequence(leaves, 'tuple', isLoose);
}

const textsIn = ({ items }: Sequence): Data[] =>
  items.map((item) => (item === null || item instanceof Hole ? item : asText(item)));

function compact([data]: Data[]): Sequence {
  const sequence = asSequence(data);
  const items = textsIn(sequence).filter((item) => item !== null && item !== '');
  const mayBeEmpty = (item: Data): boolean => areEqual(item, '') === 'unknown';
  const kept = items.map((item) => (mayBeEmpty(item) && !(item instanceof Hole) ? HOLE : item));
  return new Sequence(kept, 'list', sequence.isLoose || kept.some(isBareHole));
}

function distinct([data]: Data[]): Sequence {
  const { items, isLoose } = asSequence(data);
  const alike = unified(items);
  const isExact = alike.every((item) => typeof item !== 'object' && isKnown(item));
  return new Sequence(isExact ? [...new Set(alike)] : alike, 'list', isLoose || (!isExact && alike.length > 1));
}

function sort([data]: Data[]): Sequence {
  const sequence = asSequence(data);
  const items = textsIn(sequence);
  if (items.includes(null)) return fail();
  if (items.every(isKnown)) return new Sequence((items as string[]).sort(compareKeys), 'list', sequence.isLoose);
  return new Sequence(items, 'list', sequence.isLoose || items.length > 1);
}

function lookup([data, key, ...rest]: Data[]): Data {
  const mapping = asMapping(data);
  const member = mapping.get(asKnownText(key));
  if (member !== undefined) return member;
  const [fallback = fail()] = rest;
  if (mapping.kind === 'object' || fallback === null) return fallback;
  // A map converts the default to the type of its members.
  const [, peer] = mapping.entries[0] ?? [];
  const isSure = mapping.kind === 'map' && typeof peer === typeof fallback && typeof peer !== 'object';
  const isNothing = fallback instanceof Sequence && fallback.size === 1;
  if (isNothing) return new Sequence([], 'list or set');
  return isSure || (typeof fallback === 'string' && !/\d|^(true|false)$|inf/i.test(fallback)) ? fallback : unsure();
}

function coalesce(values: Data[]): Data {
  const alike = unified(values);
  const at = alike.findIndex((value) => value !== null && !decided(areEqual(value, '')));
  return at < 0 ? fail() : (alike[at] ?? null);
}

function element([data, position]: Data[]): Data {
  const [{ items }, at] = [ordered(data), asInteger(position)];
  if (items.length === 0) return fail();
  return at < 0 ? unsure() : (items[at % items.length] ?? null);
}

function slice([data, from, to]: Data[]): Sequence {
  const [sequence, start, end] = [ordered(data), asInteger(from), asInteger(to)];
  return start < 0 || start > end || end > sequence.items.length
    ? fail()
    : like(sequence, sequence.items.slice(start, end));
}

function chunkList([data, size]: Data[]): Sequence {
  const [items, length] = [unified(asItems(data)), asInteger(size)];
  if (length < 1) return unsure();
  const chunkAt = (at: number): Sequence => new Sequence(items.slice(at * length, (at + 1) * length), 'list');
  return new Sequence(
    Array.from({ length: Math.ceil(items.length / length) }, (_, at) => chunkAt(at)),
    'list',
  );
}

function index([data, value = null]: Data[]): number {
  const at = value === null ? unsure() : ordered(data).items.findIndex((item) => decided(areEqual(item, value)));
  return at < 0 ? fail() : at;
}

function range(values: Data[]): Sequence {
  const numbers = values.map(asInteger);
  const [start = 0, end = 0, step = start > end ? -1 : 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  const count = Math.ceil((end - start) / step);
  // Terraform refuses more than 1,024.
  if (!(count >= 0 && count < 1024) || (end - start) * step < 0) return unsure();
  return new Sequence(
    Array.from({ length: count }, (_, at) => start + at * step),
    'list',
  );
}

function setProduct(values: Data[], budget: Budget): Sequence {
  const factors = values.map(asSequence);
  if (factors.length < 2 || factors.some(({ kind, isLoose }) => kind === 'list or set' || isLoose)) return unsure();
  budget.spend(factors.reduce((steps, { size }) => steps * size, 1));
  const rows = factors.reduce<Data[][]>(
    (all, { items }) => {
      const alike = unified(items);
      return all.flatMap((row) => alike.map((item) => [...row, item]));
    },
    [[]],
  );
  const tuples = rows.map((row) => new Sequence(row));
  return factors.some(({ kind }) => kind === 'set') ? setOf(tuples) : new Sequence(tuples, 'list');
}

/** For sets of known strings. */
const onSets =
  (keeps: (item: Data, others: Set<Data>[]) => boolean) =>
  (values: Data[]): Sequence => {
    const sets = values.map(asItems);
    if (sets.flat().some((item) => typeof item !== 'string' || hasHoles(item))) return unsure();
    const [first = [], ...others] = sets;
    const rest = others.map((each) => new Set(each));
    return setOf(first.filter((item) => keeps(item, rest)));
  };

function zipMap([keys, values]: Data[]): Mapping {
  const [names, { items, kind }] = [asItems(keys).map(asKnownText), ordered(values)];
  if (names.length !== items.length) return fail();
  return new Mapping(new Map(names.map((name, at) => [name, items[at] ?? null])), kind === 'tuple' ? 'object' : 'map');
}

/** With an id in a key, the order is not known. */
function entriesInOrder(data: Data | undefined): [string, Data][] {
  const entries = asEntries(data);
  return entries.some(([key]) => hasHoles(key)) ? unsure() : entries;
}

function ofMapping(data: Data | undefined, items: Data[]): Sequence {
  const { kind } = asMapping(data);
  if (kind === 'map or object' && items.some((item) => typeof item !== 'string')) return unsure();
  return new Sequence(items, kind === 'object' ? 'tuple' : 'list');
}

const unlessNull =
  (convert: (data: Data) => Data) =>
  ([data = null]: Data[]): Data =>
    data === null || data instanceof Hole ? data : convert(data);

const areTrue = (data: Data | undefined): boolean[] => asItems(data).map((item) => item !== null && asBoolean(item));

export const ON_COLLECTIONS: Functions = {
  alltrue: ([data]) => areTrue(data).every(Boolean),
  anytrue: ([data]) => areTrue(data).some(Boolean),
  chunklist: chunkList,
  coalesce,
  coalescelist(values) {
    const lists = values.map((value) => (value === null ? unsure() : ordered(value)));
    return lists.find(({ items }) => items.length > 0) ?? fail();
  },
  compact,
  concat,
  contains: ([data, value = null]) =>
    value === null ? unsure() : decided(some(asItems(data), (item) => areEqual(item, value))),
  distinct,
  element,
  flatten,
  index,
  keys: ([data]) =>
    ofMapping(
      data,
      entriesInOrder(data).map(([key]) => key),
    ),
  length,
  lookup,
  max: (values) => (values.length > 0 ? values.map(asNumber).reduce((most, each) => Math.max(most, each)) : fail()),
  merge,
  min: (values) => (values.length > 0 ? values.map(asNumber).reduce((least, each) => Math.min(least, each)) : fail()),
  one: ([data]) => (asItems(data).length > 1 ? fail() : (asItems(data)[0] ?? null)),
  range,
  reverse: ([data]) => like(asSequence(data), asItems(data).toReversed()),
  setintersection: onSets((item, others) => others.every((other) => other.has(item))),
  setproduct: setProduct,
  setsubtract: onSets((item, others) => !others.some((other) => other.has(item))),
  setunion(values) {
    const sets = values.map(asSequence);
    const hidesType = sets.some(({ kind, items }) => kind !== 'tuple' && items.length === 0);
    const items = sets.flatMap((each) => unified(each.items));
    return setOf(
      unified([...items, ...(hidesType ? [HOLE] : [])]).slice(0, items.length),
      sets.some(({ isLoose }) => isLoose),
    );
  },
  slice,
  sort,
  sum: ([data]) =>
    asItems(data).reduce<Data | undefined>((all, item) => operate('+', all ?? 0, item), undefined) ?? fail(),
  tobool: unlessNull(asBoolean),
  tolist: unlessNull((data) => new Sequence(unified(asSequence(data).items), 'list', asSequence(data).isLoose)),
  tomap: unlessNull((data) => {
    const entries = asEntries(data);
    const members = unified(entries.map(([, member]) => member));
    return new Mapping(new Map(entries.map(([key], at) => [key, members[at] ?? null])), 'map');
  }),
  tonumber: unlessNull(asNumber),
  toset: unlessNull((data) => setOf(unified(asSequence(data).items), asSequence(data).isLoose)),
  tostring: (values) => (values[0] instanceof Hole ? HOLE : unlessNull(asText)(values)),
  values: ([data]) =>
    ofMapping(
      data,
      entriesInOrder(data).map(([, member]) => member),
    ),
  zipmap: zipMap,
};
