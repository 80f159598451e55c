/**
 * Finds the extent of JSON values without building them. That lets the gate enforce its limits before JSON.parse
 * can exhaust the heap, split a file of several documents, and leave most values unparsed.
 */

export interface Extent {
  start: number;
  end: number;
  depth: number;
  /** Objects and lists, and the members in them: what the parsed value will cost. */
  containers: number;
  members: number;
  /** Start and end offsets of integers too long for a double. */
  longIntegers: [number, number][] | undefined;
  /** The objects inside it that are parsed only on demand. */
  deferred: Extent[] | undefined;
}

/** The keys whose objects are deferred, between two depths of a section. */
export interface Deferral {
  keys: string[];
  from: number;
  to: number;
}

export type ScanFault = 'cut off' | 'malformed' | 'too deep';

const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const OPEN_LIST = 91;
const CLOSE_LIST = 93;
export const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

const isDigit = (byte = 0): boolean => byte >= 48 && byte <= 57;

export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === 32 || bytes[at] === 10 || bytes[at] === 13 || bytes[at] === 9) at++;
  return at;
}

/** Returns the offset of the closing quote, or of the line's end if the string has none. */
function endOfString(bytes: Uint8Array, from: number): number {
  const { length } = bytes;
  let at = from;
  for (; at < length; at++) {
    const byte = bytes[at];
    if (byte === 34 || byte === 10) break;
    if (byte === 92) at++;
  }
  return at;
}

function isOneOf(keys: string[], bytes: Uint8Array, start: number, end: number): boolean {
  for (const key of keys) {
    if (key.length !== end - start) continue;
    let at = 0;
    while (at < key.length && key.charCodeAt(at) === bytes[start + at]) at++;
    if (at === key.length) return true;
  }
  return false;
}

/** Returns the offset of the last digit. */
function scanDigits(bytes: Buffer, start: number, extent: Extent): number {
  let end = start + 1;
  while (isDigit(bytes[end])) end++;
  if (end - start < 16) return end - 1;
  const [, sign, digits] = /^(?:(-)|[^.])(\d+)(?![\d.eE])/.exec(bytes.toString('latin1', start - 1, end + 1)) ?? [];
  if (digits && !Number.isSafeInteger(Number(digits)))
    (extent.longIntegers ??= []).push([sign ? start - 1 : start, end]);
  return end - 1;
}

/** Scans one member's value, up to the comma or brace that follows it. This loop sees every byte of a plan. */
function scanValue(bytes: Buffer, start: number, maxDepth: number, deferral: Deferral | undefined): Extent | ScanFault {
  const extent: Extent = {
    start,
    end: start,
    depth: 0,
    containers: 0,
    members: 0,
    longIntegers: undefined,
    deferred: undefined,
  };
  const { length } = bytes;
  for (let at = start, depth = 0, keyStart = 0, keyEnd = 0; at < length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      keyStart = at + 1;
      keyEnd = at = endOfString(bytes, keyStart);
      if (at >= length || bytes[at] !== QUOTE) return 'cut off';
    } else if (byte === COLON) {
      if (!deferral || depth < deferral.from || depth > deferral.to || !isOneOf(deferral.keys, bytes, keyStart, keyEnd))
        continue;
      if (bytes[skipSpace(bytes, at + 1)] !== OPEN_OBJECT) continue;
      const inner = scanValue(bytes, at + 1, maxDepth - depth, undefined);
      if (typeof inner === 'string') return inner;
      (extent.deferred ??= []).push(inner);
      extent.depth = Math.max(extent.depth, depth + inner.depth);
      extent.containers += inner.containers;
      extent.members += inner.members;
      at = inner.end - 1;
    } else if (byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
      extent.end = at;
      if (depth === 0) return extent;
      if (byte === COMMA) extent.members++;
      else depth--;
    } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      extent.containers++;
      if (++depth > extent.depth && (extent.depth = depth) > maxDepth) return 'too deep';
    } else if (isDigit(byte)) {
      at = scanDigits(bytes, at, extent);
    }
  }
  return 'cut off';
}

export interface ScannedObject {
  members: Map<string, Extent>;
  start: number;
  end: number;
}

/** Scans the object whose opening brace is at `start`. */
export function scanObject(
  bytes: Buffer,
  start: number,
  maxDepth: number,
  deferrals: Map<string, Deferral>,
): ScannedObject | ScanFault {
  const members = new Map<string, Extent>();
  const fault = (at: number): ScanFault => (at >= bytes.length ? 'cut off' : 'malformed');
  let at = skipSpace(bytes, start + 1);
  if (bytes[at] === CLOSE_OBJECT) return { members, start, end: at + 1 };
  // A plan has about fifteen members.
  while (members.size < 1000) {
    if (bytes[at] !== QUOTE) return fault(at);
    const keyEnd = endOfString(bytes, at + 1);
    const colon = skipSpace(bytes, keyEnd + 1);
    if (bytes[colon] !== COLON) return fault(colon);
    const key = bytes.toString('utf8', at + 1, keyEnd);
    const extent = scanValue(bytes, colon + 1, maxDepth, deferrals.get(key));
    if (typeof extent === 'string') return extent;
    // Of two sections with one name, only one would be judged.
    if (members.has(key) || key.includes('\\')) return 'malformed';
    members.set(key, extent);
    if (bytes[extent.end] !== COMMA) {
      return bytes[extent.end] === CLOSE_OBJECT ? { members, start, end: extent.end + 1 } : 'malformed';
    }
    at = skipSpace(bytes, extent.end + 1);
  }
  return 'malformed';
}
