/** The values of expressions. */
import { sum } from '../../../base/collections.js';
import { hasHoles, HOLE, Hole, posesAsHole } from './holes.js';

/** A string may have holes in it. */
export type Data = null | boolean | number | string | Hole | Sequence | Mapping;

/** Terraform is certain to fail here, so `try` goes on to its next argument. */
export class Failure extends Error {}

/** The result is not known, and neither is whether there is one. */
export class Unsure extends Error {}

// These are thrown often, and a new error would collect a stack trace each time.
const [FAILURE, UNSURE] = [new Failure(), new Unsure()];

export function fail(): never {
  throw FAILURE;
}

export function unsure(): never {
  throw UNSURE;
}

/** A plan writes lists and sets alike. */
export type SequenceKind = 'tuple' | 'list' | 'set' | 'list or set';

export class Sequence {
  readonly size: number;

  /** The order and the number of a loose one's items are not known: some may be equal, and a hole may be none or many. */
  constructor(
    readonly items: Data[],
    readonly kind: SequenceKind = 'tuple',
    readonly isLoose = false,
  ) {
    this.size = 1 + sum(items, sizeOf);
  }
}

/** A plan writes maps and objects alike. */
export type MappingKind = 'object' | 'map' | 'map or object';

/** Its members may be worked out only when they are asked for. */
export interface Members {
  keys(): Iterable<string>;
  get(key: string): Data | undefined;
}

/** By code point, as Terraform sorts. */
export function compareKeys(left: string, right: string): number {
  if (/[\ud800-\udfff]/.test(left + right)) return Buffer.compare(Buffer.from(left), Buffer.from(right));
  return Number(left > right) - Number(left < right);
}

export class Mapping {
  readonly size: number;
  private sortedKeys: string[] | undefined;

  /** An open one may have more members than those that are known. */
  constructor(
    private readonly members: Members,
    readonly kind: MappingKind = 'object',
    readonly isOpen = false,
  ) {
    const known = members instanceof Map ? [...(members as Map<string, Data>)] : [];
    this.size = 1 + sum(known, ([key, value]) => sizeOf(key) + sizeOf(value));
  }

  get keys(): string[] {
    return (this.sortedKeys ??= [...this.members.keys()].sort(compareKeys));
  }

  get entries(): [string, Data][] {
    return this.keys.map((key) => [key, this.get(key) ?? null]);
  }

  /** Undefined if it is certain to lack the member. */
  get(key: string): Data | undefined {
    const member = this.members.get(key);
    return member === undefined && this.isOpen ? HOLE : member;
  }
}

export const objectFrom = (members: Record<string, Data>, isOpen = false): Mapping =>
  new Mapping(new Map(Object.entries(members)), 'object', isOpen);

/** About the steps that it takes to go through a value. One that is in it twice counts twice. */
export function sizeOf(data: Data): number {
  if (typeof data === 'string') return 1 + (data.length >> 4);
  return data instanceof Sequence || data instanceof Mapping ? data.size : 1;
}

/** A string without holes, or else undefined. */
export const textOf = (data: Data | undefined): string | undefined =>
  typeof data === 'string' && !hasHoles(data) ? data : undefined;

export const entriesOf = (data: Data | undefined): [string, Data][] => (data instanceof Mapping ? data.entries : []);

export function isKnown(data: Data): boolean {
  if (data instanceof Sequence) return !data.isLoose && data.items.every(isKnown);
  if (data instanceof Mapping) return !data.isOpen && data.entries.every(([, member]) => isKnown(member));
  return typeof data === 'string' ? !hasHoles(data) : !(data instanceof Hole);
}

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/** Terraform keeps every string in Unicode's composed form. */
export const composed = (text: string): string => (isAscii(text) ? text : text.normalize());

/** For text from a file, a plan or a decoder. */
export const fromText = (text: string): Data => (posesAsHole(text) ? HOLE : composed(text));

/** Terraform's numbers have 512 bits. Only one of up to fifteen digits is sure to be the same here. */
export function fromNumber(number: number): Data {
  const isExact = /^-?[\d.]{1,15}$/.test(String(number)) && !Object.is(number, -0);
  return isExact ? number : HOLE;
}
