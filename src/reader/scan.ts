/**
 * Finds the extent of JSON values without building them, a chunk at a time. That lets the gate enforce its limits before
 * JSON.parse can exhaust the heap, split a file of several documents, and leave most values unparsed.
 */
import { byteAt, indexOf, type Bytes } from './bytes.js';

export interface Extent {
  start: number;
  end: number;
  depth: number;
  /** How many objects and lists it holds, those inside deferred objects aside. */
  containers: number;
  /** The start and end of each integer that is too long for a double, in turn. */
  longIntegers: number[];
  /** The same for the objects that are parsed only on demand. */
  deferred: number[];
}

/** The keys whose objects are deferred, between two depths of a section. */
export interface Deferral {
  keys: string[];
  from: number;
  to: number;
}

export type ScanFault = 'cut off' | 'malformed' | 'too deep';

export const [OPEN_OBJECT, COMMA] = [123, 44];
const [QUOTE, COLON, OPEN_LIST, BACKSLASH, CLOSE_OBJECT] = [34, 58, 91, 92, 125];

/** What may stand outside strings. Testing it finds most damage in the parts that are never parsed. */
const [PUNCTUATION, DIGIT, OPENING, CLOSING] = [1, 2, 3, 4];
const KINDS = new Uint8Array(256);
for (const byte of Buffer.from(',:truefalsn E+-.\t\r\n')) KINDS[byte] = PUNCTUATION;
KINDS.fill(DIGIT, 48, 58);
for (const byte of Buffer.from('[{')) KINDS[byte] = OPENING;
for (const byte of Buffer.from(']}')) KINDS[byte] = CLOSING;

const LONG_DIGITS = 16;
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

/** Whether the value at `start` belongs to one of the keys. Terraform writes no space here, and formatters one. */
function isUnderKey(chunk: Uint8Array, start: number, keys: string[]): boolean {
  const end = chunk[start - 1] === 32 ? start - 3 : start - 2;
  if (chunk[end + 1] !== COLON) return false;
  for (const key of keys) {
    const first = end - key.length;
    let at = 0;
    while (at < key.length && key.charCodeAt(at) === chunk[first + at]) at++;
    if (at === key.length && chunk[first - 1] === QUOTE && chunk[first - 2] !== BACKSLASH) return true;
  }
  return false;
}

const extentAt = (start: number, end = start): Extent => ({
  start,
  end,
  depth: 0,
  containers: 0,
  longIntegers: [],
  deferred: [],
});

/** Goes through one object or list. Its fields are what must outlast a chunk. */
class Scanner {
  readonly extent: Extent;
  /** Where runs of many digits start. */
  readonly longRuns: number[] = [];
  private depth = 0;
  private digits = 0;
  private isInString = false;
  /** The depth outside the deferred object that is open, if one is. */
  private deferredAt = -1;

  constructor(
    start: number,
    private readonly maxDepth: number,
    private readonly deferral: Deferral,
  ) {
    this.extent = extentAt(start);
  }

  /** `base` is the chunk's offset in the file. Returns the offset to go on from: an escape may reach past the chunk. */
  feed(chunk: Uint8Array, from: number, base: number): number | ScanFault | 'closed' {
    // This loop sees every byte of a plan, and locals are quicker to reach than the module's constants.
    const [length, kinds, quote, backslash] = [chunk.length, KINDS, QUOTE, BACKSLASH];
    let { digits, isInString } = this;
    let at = from;
    while (at < length) {
      if (isInString) {
        for (; at < length; at++) {
          const byte = chunk[at] as number;
          if (byte > backslash) continue;
          if (byte === quote) break;
          if (byte === backslash) at++;
        }
        if (at >= length) break;
        isInString = false;
        at++;
      }
      for (; at < length && !isInString; at++) {
        const byte = chunk[at] as number;
        const kind = kinds[byte];
        if (kind === DIGIT) {
          if (++digits === LONG_DIGITS) this.longRuns.push(base + at + 1 - LONG_DIGITS);
          continue;
        }
        digits = 0;
        if (kind === PUNCTUATION) continue;
        if (byte === quote) isInString = true;
        else if (kind === OPENING) {
          if (!this.open(chunk, at, base)) return 'too deep';
        } else if (kind !== CLOSING) return 'malformed';
        else if (this.close(base + at + 1)) return 'closed';
      }
    }
    this.digits = digits;
    this.isInString = isInString;
    return base + at;
  }

  private open(chunk: Uint8Array, at: number, base: number): boolean {
    const { extent, depth, deferral } = this;
    if (this.deferredAt < 0) {
      const mayDefer = depth >= deferral.from && depth <= deferral.to && chunk[at] === OPEN_OBJECT;
      if (mayDefer && isUnderKey(chunk, at, deferral.keys)) {
        this.deferredAt = depth;
        extent.deferred.push(base + at);
      } else extent.containers++;
    }
    if (++this.depth > extent.depth) extent.depth = this.depth;
    return this.depth <= this.maxDepth;
  }

  private close(end: number): boolean {
    if (--this.depth === this.deferredAt) {
      this.extent.deferred.push(end);
      this.deferredAt = -1;
    }
    if (this.depth === 0) this.extent.end = end;
    return this.depth === 0;
  }
}

/** The start and end of the integer whose digits start there; nothing for a part of a fraction, or a safe integer. */
function longIntegerAt(bytes: Bytes, start: number): number[] {
  const end = skipWhile(bytes, start, (byte) => KINDS[byte] === DIGIT);
  const around = bytes.read(start - 2, end + 1).toString('latin1');
  const [, sign, digits] =
    /^(?:[^eE](-)|[^][^.eE+-])([1-9]\d*)(?![\d.eE])/.exec(around.padStart(end + 3 - start)) ?? [];
  return digits && !Number.isSafeInteger(Number(digits)) ? [sign ? start - 1 : start, end] : [];
}

const NO_DEFERRAL: Deferral = { keys: [], from: 1, to: 0 };

function scanContainer(bytes: Bytes, start: number, maxDepth: number, deferral = NO_DEFERRAL): Extent | ScanFault {
  const scanner = new Scanner(start, maxDepth, deferral);
  // Most members of a plan are small, and a small first chunk also gets the loop compiled sooner.
  for (
    let at = start, step = Math.min(FIRST_CHUNK, bytes.chunk);
    at < bytes.size;
    step = Math.min(step * 2, bytes.chunk)
  ) {
    const base = Math.max(0, at - OVERLAP);
    const next = scanner.feed(bytes.read(base, at + step), at - base, base);
    if (next === 'closed')
      return { ...scanner.extent, longIntegers: scanner.longRuns.flatMap((run) => longIntegerAt(bytes, run)) };
    if (typeof next === 'string') return next;
    at = next;
  }
  return 'cut off';
}

function scanValue(bytes: Bytes, start: number, maxDepth: number, deferral: Deferral | undefined): Extent | ScanFault {
  const first = byteAt(bytes, start);
  if (first === OPEN_OBJECT || first === OPEN_LIST) return scanContainer(bytes, start, maxDepth, deferral);
  if (first === QUOTE) return extentAt(start, endOfString(bytes, start + 1) + 1);
  const isInWord = (byte: number): boolean => KINDS[byte] === DIGIT || (KINDS[byte] === PUNCTUATION && byte !== COMMA);
  return extentAt(start, skipWhile(bytes, start, isInWord));
}

export interface ScannedObject {
  members: Map<string, Extent>;
  end: number;
}

/** A plan has about fifteen members, with short names. */
const [MOST_MEMBERS, LONGEST_KEY] = [1000, 2 ** 16];

/** Scans the object whose opening brace is at `start`. */
export function scanObject(
  bytes: Bytes,
  start: number,
  maxDepth: number,
  deferrals: Map<string, Deferral>,
): ScannedObject | ScanFault {
  const members = new Map<string, Extent>();
  const fault = (at: number): ScanFault => (at >= bytes.size ? 'cut off' : 'malformed');
  let at = skipSpace(bytes, start + 1);
  if (byteAt(bytes, at) === CLOSE_OBJECT) return { members, end: at + 1 };
  while (members.size < MOST_MEMBERS) {
    if (byteAt(bytes, at) !== QUOTE) return fault(at);
    const keyEnd = endOfString(bytes, at + 1);
    const colon = skipSpace(bytes, keyEnd + 1);
    if (byteAt(bytes, colon) !== COLON || keyEnd - at > LONGEST_KEY) return fault(colon);
    const key = bytes.read(at + 1, keyEnd).toString();
    const extent = scanValue(bytes, skipSpace(bytes, colon + 1), maxDepth, deferrals.get(key));
    if (typeof extent === 'string') return extent;
    // Of two sections with one name, only one would be judged.
    if (members.has(key) || key.includes('\\')) return 'malformed';
    members.set(key, extent);
    at = skipSpace(bytes, extent.end);
    const next = byteAt(bytes, at);
    if (next !== COMMA) return next === CLOSE_OBJECT ? { members, end: at + 1 } : fault(at);
    at = skipSpace(bytes, at + 1);
  }
  return 'malformed';
}
