/**
 * Finds the extent of JSON values without building them, a chunk at a time. That lets the gate enforce its limits before
 * JSON.parse can exhaust the heap, split a file of several documents, and leave most values unparsed.
 */
import { byteAt, indexOf, type Bytes } from './bytes.js';
import {
  BACKSLASH,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  Cursor,
  isDigit,
  isInScalar,
  OPEN_LIST,
  OPEN_OBJECT,
  QUOTE,
  type Stop,
} from './cursor.js';
import { layoutsFor, VALUE, type Layout } from './layout.js';
import { Offsets } from './offsets.js';

export interface Extent {
  start: number;
  end: number;
  depth: number;
  /** How many objects and lists it holds, those inside deferred values aside. */
  containers: number;
  /** The start and end of each integer that is too long for a double, in turn. */
  longIntegers: number[];
  /** The number of its first deferred object, if it has any. */
  firstDeferred: number;
}

export type ScanFault = 'cut off' | 'malformed' | 'too deep';

/** Each chunk is read with this much of the one before, so that a key can be looked back at. */
const OVERLAP = 32;
const FIRST_CHUNK = 2 ** 12;

function skipWhile(bytes: Bytes, from: number, skips: (byte: number) => boolean): number {
  for (let at = from; at < bytes.size; at += 64) {
    const found = bytes.read(at, at + 64).findIndex((byte) => !skips(byte));
    if (found >= 0) return at + found;
  }
  return Math.max(from, bytes.size);
}

export const skipSpace = (bytes: Bytes, from: number): number =>
  skipWhile(bytes, from, (byte) => byte === 32 || byte === 10 || byte === 13 || byte === 9);

/** Returns the offset of the closing quote, or the size if there is none. */
function endOfString(bytes: Bytes, from: number): number {
  for (let at = indexOf(bytes, QUOTE, from); at < bytes.size; at = indexOf(bytes, QUOTE, at + 1)) {
    let backslashes = 0;
    while (byteAt(bytes, at - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return bytes.size;
}

/** Whether the value at `start` belongs to the key. Terraform writes no space here, and formatters one. */
function isUnderKey(chunk: Uint8Array, start: number, key: string): boolean {
  const end = chunk[start - 1] === 32 ? start - 3 : start - 2;
  const first = end - key.length;
  if (chunk[first - 1] !== QUOTE || chunk[first - 2] === BACKSLASH || chunk[end + 1] !== COLON) return false;
  for (let at = 0; at < key.length; at++) if (key.charCodeAt(at) !== chunk[first + at]) return false;
  return true;
}

function layoutAt(chunk: Uint8Array, start: number, { members, each }: Layout): Layout | undefined {
  for (const { key, layout } of members) if (isUnderKey(chunk, start, key)) return layout;
  return each;
}

const extentAt = (start: number, end: number, offsets: Offsets): Extent => ({
  start,
  end,
  depth: 0,
  containers: 0,
  longIntegers: [],
  firstDeferred: offsets.count,
});

const NOT_DEFERRED = -1;

/** Follows a section's layout through its brackets, and notes where the deferred objects are. */
class Indexer {
  /** The layouts of the open containers, as far down as they have one, and the numbers of those that are deferred. */
  private readonly layouts: Layout[] = [];
  private readonly numbers: number[] = [];
  isInValue = false;

  constructor(
    private readonly root: Layout | undefined,
    private readonly offsets: Offsets,
  ) {}

  get depth(): number {
    return this.layouts.length;
  }

  /** `at` is the opening bracket's position in the chunk, and `offset` its position in the file. */
  open(chunk: Uint8Array, at: number, offset: number): void {
    const { layouts, offsets } = this;
    const outer = layouts.at(-1);
    const layout = outer ? layoutAt(chunk, at, outer) : this.root;
    if (!layout) return;
    const isDeferred = layout.isDeferred && chunk[at] === OPEN_OBJECT && !offsets.isFull;
    layouts.push(layout);
    this.numbers.push(isDeferred ? offsets.open(offset) : NOT_DEFERRED);
    this.isInValue = isDeferred && layout === VALUE;
  }

  close(end: number): void {
    this.layouts.pop();
    const number = this.numbers.pop() ?? NOT_DEFERRED;
    if (number !== NOT_DEFERRED) this.offsets.close(number, end);
    this.isInValue = false;
  }
}

/** Digits that follow no point or exponent in the two bytes before them, and run into none. */
const WHOLE_NUMBER = /^(?:[^eE](-)|[^][^.eE+-])([1-9]\d*)(?![\d.eE])/;
const LOOK_BACK = 2;

/** The start and end of the integer whose digits start there; nothing for a part of a fraction, or a safe integer. */
function longIntegerAt(bytes: Bytes, start: number): number[] {
  const end = skipWhile(bytes, start, isDigit);
  const around = bytes.read(start - LOOK_BACK, end + 1).toString('latin1');
  const [, sign, digits] = WHOLE_NUMBER.exec(around) ?? [];
  if (digits === undefined || Number.isSafeInteger(Number(digits))) return [];
  return [sign ? start - 1 : start, end];
}

/** Stops at the end of the chunk, or of the outermost container. */
function indexChunk(cursor: Cursor, indexer: Indexer, chunk: Uint8Array, base: number, extent: Extent): Stop {
  for (;;) {
    const { depth, isInValue } = indexer;
    const stop = cursor.advance(isInValue ? 0 : depth + 1, Math.max(depth, 1));
    if (!isInValue) extent.containers += cursor.containers;
    cursor.containers = 0;
    if (stop === 'opened') {
      indexer.open(chunk, cursor.at - 1, base + cursor.at - 1);
    } else {
      if (stop === 'closed') indexer.close(base + cursor.at);
      if (stop !== 'closed' || cursor.depth === 0) return stop;
    }
  }
}

function scanContainer(
  bytes: Bytes,
  start: number,
  maxDepth: number,
  layout: Layout | undefined,
  offsets: Offsets,
): Extent | ScanFault {
  const extent = extentAt(start, start, offsets);
  const cursor = new Cursor();
  const indexer = new Indexer(layout, offsets);
  // Most members of a plan are small, and so is the first chunk.
  let step = Math.min(FIRST_CHUNK, bytes.chunk);
  for (let from = start; from < bytes.size; step = Math.min(step * 2, bytes.chunk)) {
    const base = Math.max(0, from - OVERLAP);
    const chunk = bytes.read(base, from + step);
    cursor.enter(chunk, base, from);
    const stop = indexChunk(cursor, indexer, chunk, base, extent);
    if (cursor.deepest > maxDepth) return 'too deep';
    if (stop === 'malformed') return stop;
    from = base + cursor.at;
    if (stop === 'end of chunk') continue;
    const longIntegers = cursor.longRuns.flatMap((run) => longIntegerAt(bytes, run));
    return { ...extent, end: from, depth: cursor.deepest, longIntegers };
  }
  return 'cut off';
}

function scanScalar(bytes: Bytes, start: number, offsets: Offsets): Extent {
  const isString = byteAt(bytes, start) === QUOTE;
  return extentAt(start, isString ? endOfString(bytes, start + 1) + 1 : skipWhile(bytes, start, isInScalar), offsets);
}

export interface ScannedObject {
  members: Map<string, Extent>;
  offsets: Offsets;
  end: number;
}

/** A plan has about fifteen members, with short names. */
const MOST_MEMBERS = 1000;
const LONGEST_KEY = 2 ** 16;

/** Scans the object whose opening brace is at `start`. */
export function scanObject(bytes: Bytes, start: number, maxDepth: number): ScannedObject | ScanFault {
  const members = new Map<string, Extent>();
  const offsets = new Offsets();
  const fault = (at: number): ScanFault => (at >= bytes.size ? 'cut off' : 'malformed');
  let at = skipSpace(bytes, start + 1);
  if (byteAt(bytes, at) === CLOSE_OBJECT) return { members, offsets, end: at + 1 };
  while (members.size < MOST_MEMBERS) {
    if (byteAt(bytes, at) !== QUOTE) return fault(at);
    const keyEnd = endOfString(bytes, at + 1);
    const colon = skipSpace(bytes, keyEnd + 1);
    if (byteAt(bytes, colon) !== COLON || keyEnd - at > LONGEST_KEY) return fault(colon);
    const key = bytes.read(at + 1, keyEnd).toString();
    const value = skipSpace(bytes, colon + 1);
    const first = byteAt(bytes, value);
    const extent =
      first === OPEN_OBJECT || first === OPEN_LIST
        ? scanContainer(bytes, value, maxDepth, layoutsFor(bytes).get(key), offsets)
        : scanScalar(bytes, value, offsets);
    if (typeof extent === 'string') return extent;
    // Of two sections with one name, only one would be judged.
    if (members.has(key) || key.includes('\\')) return 'malformed';
    members.set(key, extent);
    at = skipSpace(bytes, extent.end);
    const next = byteAt(bytes, at);
    if (next !== COMMA) return next === CLOSE_OBJECT ? { members, offsets, end: at + 1 } : fault(at);
    at = skipSpace(bytes, at + 1);
  }
  return 'malformed';
}
