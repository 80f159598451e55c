/**
 * Finds the extent of JSON values without building them. That lets the gate enforce its limits before JSON.parse
 * can exhaust the heap, split a file of several documents, and leave most values unparsed.
 */

export interface Extent {
  start: number;
  end: number;
  depth: number;
  /** How many objects and lists it holds. */
  containers: number;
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
const BACKSLASH = 92;
const CLOSE_LIST = 93;
export const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** What may stand between brackets, strings aside. Testing it finds most damage in the parts that are never parsed. */
const [PUNCTUATION, DIGIT] = [1, 2];
const BARE = new Uint8Array(256);
for (const byte of Buffer.from(',:truefalsn E+-.\t\r\n')) BARE[byte] = PUNCTUATION;
BARE.fill(DIGIT, 48, 58);

const LONG_DIGITS = 16;

export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === 32 || bytes[at] === 10 || bytes[at] === 13 || bytes[at] === 9) at++;
  return at;
}

/** Returns the offset of the closing quote, or the end of the bytes if there is none. */
function endOfString(bytes: Uint8Array, from: number): number {
  for (let at = from; ; at++) {
    // Buffer's own indexOf is slower to call.
    at = Uint8Array.prototype.indexOf.call(bytes, QUOTE, at);
    if (at < 0) return bytes.length;
    let backslashes = 0;
    while (bytes[at - 1 - backslashes] === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
}

/**
 * Skips to the next bracket, stray byte or long number. It sees every byte of a plan, and is kept small so that
 * the engine optimises it early.
 */
function skipFlat(bytes: Uint8Array, from: number): number {
  const { length } = bytes;
  let at = from;
  for (let digits = 0; at < length; at++) {
    const byte = bytes[at] as number;
    if (byte === QUOTE) {
      at = endOfString(bytes, at + 1);
    } else if (BARE[byte] === PUNCTUATION) digits = 0;
    else if (BARE[byte] !== DIGIT || ++digits === LONG_DIGITS) break;
  }
  return at;
}

/** Whether the value at `start` belongs to one of the keys. Terraform writes no space here, and formatters one. */
function isUnderKey(bytes: Uint8Array, start: number, keys: string[]): boolean {
  let end = start - 1;
  while (bytes[end] === 32 || bytes[end] === COLON) end--;
  return keys.some((key) => {
    const first = end - key.length;
    let at = 0;
    while (at < key.length && key.charCodeAt(at) === bytes[first + at]) at++;
    return at === key.length && bytes[first - 1] === QUOTE;
  });
}

/** Returns the offset of the last digit. */
function noteLongNumber(bytes: Buffer, start: number, extent: Extent): number {
  let end = start;
  while (BARE[bytes[end] ?? 0] === DIGIT) end++;
  const [, sign, digits] = /^(?:(-)|[^.])(\d+)(?![\d.eE])/.exec(bytes.toString('latin1', start - 1, end + 1)) ?? [];
  if (digits && !Number.isSafeInteger(Number(digits)))
    (extent.longIntegers ??= []).push([sign ? start - 1 : start, end]);
  return end - 1;
}

const extentAt = (start: number, end = start): Extent => ({
  start,
  end,
  depth: 0,
  containers: 0,
  longIntegers: undefined,
  deferred: undefined,
});

/** Scans the object or list that opens at `start`. */
function scanContainer(bytes: Buffer, start: number, maxDepth: number, deferral?: Deferral): Extent | ScanFault {
  const extent = extentAt(start);
  for (let at = start, depth = 0; at < bytes.length; at = skipFlat(bytes, at + 1)) {
    const byte = bytes[at] ?? 0;
    if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
      extent.end = at + 1;
      if (--depth === 0) return extent;
    } else if (byte !== OPEN_OBJECT && byte !== OPEN_LIST) {
      if (BARE[byte] !== DIGIT) return 'malformed';
      at = noteLongNumber(bytes, at + 1 - LONG_DIGITS, extent);
    } else if (
      deferral &&
      byte === OPEN_OBJECT &&
      depth >= deferral.from &&
      depth <= deferral.to &&
      isUnderKey(bytes, at, deferral.keys)
    ) {
      const inner = scanContainer(bytes, at, maxDepth - depth);
      if (typeof inner === 'string') return inner;
      (extent.deferred ??= []).push(inner);
      extent.depth = Math.max(extent.depth, depth + inner.depth);
      extent.containers += inner.containers;
      at = inner.end - 1;
    } else {
      extent.containers++;
      if (++depth > extent.depth && (extent.depth = depth) > maxDepth) return 'too deep';
    }
  }
  return 'cut off';
}

function scanValue(bytes: Buffer, start: number, maxDepth: number, deferral: Deferral | undefined): Extent | ScanFault {
  if (bytes[start] === OPEN_OBJECT || bytes[start] === OPEN_LIST)
    return scanContainer(bytes, start, maxDepth, deferral);
  if (bytes[start] === QUOTE) return extentAt(start, endOfString(bytes, start + 1) + 1);
  let end = start;
  while (BARE[bytes[end] ?? 0] && bytes[end] !== COMMA) end++;
  return extentAt(start, end);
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
    const extent = scanValue(bytes, skipSpace(bytes, colon + 1), maxDepth, deferrals.get(key));
    if (typeof extent === 'string') return extent;
    // Of two sections with one name, only one would be judged.
    if (members.has(key) || key.includes('\\')) return 'malformed';
    members.set(key, extent);
    at = skipSpace(bytes, extent.end);
    if (bytes[at] !== COMMA) return bytes[at] === CLOSE_OBJECT ? { members, start, end: at + 1 } : fault(at);
    at = skipSpace(bytes, at + 1);
  }
  return 'malformed';
}
