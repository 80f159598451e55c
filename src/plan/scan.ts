/**
 * Finds the extent of JSON values without building them. That lets the gate enforce its limits before JSON.parse
 * can exhaust the heap, split a file of several documents, and leave unused sections unparsed.
 */

export interface Extent {
  start: number;
  end: number;
  depth: number;
  /** Objects and lists, and the members in them: what the parsed value will cost. */
  containers: number;
  members: number;
  /** Start and end offsets of integers too long for a double. */
  longIntegers: [number, number][];
}

export type ScanFault = 'cut off' | 'malformed' | 'too deep';

const [QUOTE, COMMA, MINUS, DOT, COLON, BACKSLASH] = [34, 44, 45, 46, 58, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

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
    if (byte === BACKSLASH) at++;
  }
  return at;
}

function noteLongInteger(bytes: Uint8Array, start: number, end: number, extent: Extent): void {
  const isFraction = bytes[start - 1] === DOT || [DOT, 69, 101].includes(bytes[end] ?? 0);
  const digits = Buffer.from(bytes.subarray(start, end)).toString('latin1');
  if (isFraction || Number.isSafeInteger(Number(digits))) return;
  extent.longIntegers.push([bytes[start - 1] === MINUS ? start - 1 : start, end]);
}

/** Scans one member's value, up to the comma or brace that follows it. This loop sees every byte of a plan. */
function scanValue(bytes: Uint8Array, start: number, maxDepth: number): Extent | ScanFault {
  const extent: Extent = { start, end: start, depth: 0, containers: 0, members: 0, longIntegers: [] };
  const { length } = bytes;
  for (let at = start, depth = 0; at < length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      at = endOfString(bytes, at + 1);
      if (at >= length || bytes[at] !== QUOTE) return 'cut off';
    } else if (byte === COLON) {
      continue;
    } else if (byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
      extent.end = at;
      if (depth === 0) return extent;
      if (byte === COMMA) extent.members++;
      else depth--;
    } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      extent.containers++;
      if (++depth > extent.depth && (extent.depth = depth) > maxDepth) return 'too deep';
    } else if (isDigit(byte)) {
      const first = at;
      while (at + 1 < length && isDigit(bytes[at + 1])) at++;
      if (at - first >= 15) noteLongInteger(bytes, first, at + 1, extent);
    }
  }
  return 'cut off';
}

export interface ScannedObject {
  members: Map<string, Extent>;
  end: number;
}

/** Scans the object whose opening brace is at `start`. */
export function scanObject(bytes: Buffer, start: number, maxDepth: number): ScannedObject | ScanFault {
  const members = new Map<string, Extent>();
  const fault = (at: number): ScanFault => (at >= bytes.length ? 'cut off' : 'malformed');
  let at = skipSpace(bytes, start + 1);
  if (bytes[at] === CLOSE_OBJECT) return { members, end: at + 1 };
  // A plan has about fifteen members.
  while (members.size < 1000) {
    if (bytes[at] !== QUOTE) return fault(at);
    const keyEnd = endOfString(bytes, at + 1);
    const colon = skipSpace(bytes, keyEnd + 1);
    if (bytes[colon] !== COLON) return fault(colon);
    const extent = scanValue(bytes, colon + 1, maxDepth);
    if (typeof extent === 'string') return extent;
    const key = bytes.toString('utf8', at + 1, keyEnd);
    // Of two members with one name, a reader would judge one and Terraform's author may have meant the other.
    if (members.has(key) || key.includes('\\')) return 'malformed';
    members.set(key, extent);
    if (bytes[extent.end] !== COMMA) {
      return bytes[extent.end] === CLOSE_OBJECT ? { members, end: extent.end + 1 } : 'malformed';
    }
    at = skipSpace(bytes, extent.end + 1);
  }
  return 'malformed';
}
