/** The conversions that Terraform makes by itself. */
import { compareKeys, fail, fromNumber, isKnown, Mapping, Sequence, unsure, type Data } from './data.js';
import { hasHoles, HOLE, Hole, holeInText } from './holes.js';

/** It may have holes. */
export function asText(data: Data | undefined): string {
  if (data instanceof Hole) return holeInText('text', data.name);
  return data === undefined || typeof data === 'object' ? fail() : String(data);
}

export function asKnownText(data: Data | undefined): string {
  const text = asText(data);
  return hasHoles(text) ? unsure() : text;
}

export function asNumber(data: Data | undefined): number {
  if (typeof data === 'number') return data;
  if (typeof data === 'boolean') return fail();
  const text = asKnownText(data);
  if (!/\d|inf/i.test(text)) return fail();
  const number = /^-?\d+(\.\d+)?$/.test(text) && text.length < 16 ? fromNumber(Number(text)) : HOLE;
  return typeof number === 'number' ? number : unsure();
}

export function asInteger(data: Data | undefined): number {
  const number = asNumber(data);
  return Number.isInteger(number) ? number : unsure();
}

export function asBoolean(data: Data | undefined): boolean {
  if (typeof data === 'number') return fail();
  const text = asKnownText(data);
  if (text === '1' || text === '0') return unsure();
  return text === 'true' || text === 'false' ? text === 'true' : fail();
}

export function asSequence(data: Data | undefined): Sequence {
  if (data instanceof Sequence) return data;
  return data === null ? fail() : unsure();
}

/** The items, where their order and number are known. */
export function asItems(data: Data | undefined): Data[] {
  const { items, isLoose } = asSequence(data);
  return isLoose ? unsure() : items;
}

export function asMapping(data: Data | undefined): Mapping {
  if (data instanceof Mapping) return data;
  return data === null ? fail() : unsure();
}

export function asEntries(data: Data | undefined): [string, Data][] {
  const mapping = asMapping(data);
  return mapping.isOpen ? unsure() : mapping.entries;
}

/** The items must have one type already. Terraform sorts strings and numbers, and orders the rest by a hash. */
export function setOf(items: Data[], isLoose = false): Sequence {
  const isOfOne = (type: string): boolean => items.every((item) => typeof item === type && isKnown(item));
  const distinct = (): Data[] => [...new Set(items)];
  if (isOfOne('string')) return new Sequence((distinct() as string[]).sort(compareKeys), 'set', isLoose);
  if (isOfOne('number'))
    return new Sequence(
      (distinct() as number[]).sort((left, right) => left - right),
      'set',
      isLoose,
    );
  return new Sequence(items, 'set', isLoose || items.length > 1);
}

/** A null, a hole and an empty list have types that are not kept here. */
const hidesType = (data: Data): boolean => data === null || data instanceof Hole;

/** Whether giving it the type of other values could fail unseen. */
export function hidesSomeType(data: Data): boolean {
  if (data instanceof Sequence) return data.items.some(hidesSomeType) || (data.kind !== 'tuple' && data.size === 1);
  if (!(data instanceof Mapping)) return hidesType(data);
  const { isOpen, kind, entries } = data;
  return isOpen || (kind !== 'object' && entries.length === 0) || entries.some(([, member]) => hidesSomeType(member));
}

function unifiedSequences(values: Sequence[], isInDoubt: boolean): Data[] {
  const [first] = values;
  const isAlike = ({ kind, items, isLoose }: Sequence): boolean =>
    kind === 'tuple' && !isLoose && items.length === first?.items.length;
  const doubts = isInDoubt || values.some(({ kind, items }) => kind !== 'tuple' && items.length === 0) ? [HOLE] : [];
  const kinds = new Set(values.map(({ kind }) => kind));
  if (values.every(isAlike) && !isInDoubt) {
    const columns = (first?.items ?? []).map((_, at) => unified(values.map(({ items }) => items[at] ?? null)));
    return values.map((_, row) => new Sequence(columns.map((column) => column[row] ?? null)));
  }
  // With a peer of a hidden type, a tuple may stay one, or may have its items converted.
  const all = values.flatMap(({ items }) => items);
  // Between a set and another kind, Terraform picks one's type for the items, which need not be the widest.
  const isMixed = kinds.has('list or set') || (kinds.has('set') && kinds.size > 1);
  const hasOneType = all.every((item) => typeof item === typeof all[0] && typeof item !== 'object');
  if (isMixed && !hasOneType && values.filter(({ size }) => size > 1).length > 1) return unsure();
  const pool = isInDoubt ? all.map((item) => unified([item, HOLE])[0] ?? null) : unified([...all, ...doubts]);
  const isSet = kinds.has('set') && !kinds.has('list') && !kinds.has('list or set') && !isInDoubt;
  const mayBeSet = !kinds.has('list') && (isInDoubt || kinds.has('list or set'));
  let taken = 0;
  return values.map(({ items: { length }, kind, isLoose }) => {
    const items = pool.slice(taken, (taken += length));
    if (isSet) return setOf(items, isLoose);
    if (!mayBeSet) return new Sequence(items, 'list', isLoose);
    const asSet = setOf(items);
    const keepsOrder = kind !== 'tuple' || (!asSet.isLoose && items.every((item, at) => asSet.items[at] === item));
    return new Sequence(items, 'list or set', isLoose || !keepsOrder);
  });
}

function unifiedMappings(values: Mapping[], isInDoubt: boolean): Data[] {
  const keysOf = ({ keys }: Mapping): string => JSON.stringify(keys);
  const [first] = values;
  const hasSameKeys = values.every((each) => first && !each.isOpen && keysOf(each) === keysOf(first));
  const kinds = new Set(values.map(({ kind }) => kind));
  const rebuilt = (each: Mapping, members: Data[], kind = each.kind): Mapping =>
    new Mapping(new Map(each.keys.map((key, at) => [key, members[at] ?? null])), kind, each.isOpen);
  const membersOf = ({ entries }: Mapping): Data[] => entries.map(([, member]) => member);
  if (isInDoubt || values.some(({ isOpen }) => isOpen) || (hasSameKeys && kinds.has('map or object'))) {
    const alone = (member: Data): Data => unified([member, HOLE])[0] ?? null;
    return values.map((each) => rebuilt(each, membersOf(each).map(alone), 'map or object'));
  }
  const rows = values.map(membersOf);
  if (hasSameKeys && !kinds.has('map')) {
    const columns = (rows[0] ?? []).map((_, at) => unified(rows.map((row) => row[at] ?? null)));
    return values.map((each, row) =>
      rebuilt(
        each,
        columns.map((column) => column[row] ?? null),
      ),
    );
  }
  const doubts = values.some(({ kind, keys }) => kind !== 'object' && keys.length === 0) ? [HOLE] : [];
  const pool = unified([...rows.flat(), ...doubts]);
  let taken = 0;
  return values.map((each) => rebuilt(each, pool.slice(taken, (taken += each.keys.length)), 'map'));
}

/** Gives values one type, as the branches of a conditional and the items of a list get. What is in doubt is a hole. */
export function unified(values: Data[]): Data[] {
  const typed = values.filter((value) => !hidesType(value));
  const isInDoubt = typed.length < values.length;
  if (values.length < 2 || typed.length === 0) return values;
  let converted: Data[];
  if (typed.every((value) => value instanceof Sequence)) converted = unifiedSequences(typed, isInDoubt);
  else if (typed.every((value) => value instanceof Mapping)) converted = unifiedMappings(typed, isInDoubt);
  else if (typed.some((value) => typeof value === 'object')) return unsure();
  else if (typed.some((value) => typeof value === 'string')) converted = typed.map(asText);
  else if (isInDoubt) converted = typed.map(() => HOLE);
  else converted = typed.every((value) => typeof value === typeof typed[0]) ? typed : unsure();
  let next = 0;
  return values.map((value) => (hidesType(value) ? value : (converted[next++] ?? null)));
}
