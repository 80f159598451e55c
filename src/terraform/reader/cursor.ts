/** The loop that sees every byte of a plan. It stops only at the brackets that its caller cares about. */

export const QUOTE = 34;
export const COMMA = 44;
export const COLON = 58;
export const OPEN_LIST = 91;
export const BACKSLASH = 92;
export const OPEN_OBJECT = 123;
export const CLOSE_OBJECT = 125;

/** What may stand outside strings. Testing it finds most damage in the parts that are never parsed. */
const PUNCTUATION = 1;
const DIGIT = 2;
const OPENING = 3;
const CLOSING = 4;
const KINDS = new Uint8Array(256);
for (const byte of Buffer.from(',:truefalsn E+-.\t\r\n')) KINDS[byte] = PUNCTUATION;
for (const byte of Buffer.from('0123456789')) KINDS[byte] = DIGIT;
for (const byte of Buffer.from('[{')) KINDS[byte] = OPENING;
for (const byte of Buffer.from(']}')) KINDS[byte] = CLOSING;

export const isDigit = (byte: number): boolean => KINDS[byte] === DIGIT;
export const isInScalar = (byte: number): boolean => isDigit(byte) || (KINDS[byte] === PUNCTUATION && byte !== COMMA);

const LONG_DIGITS = 16;

/** The offset just past the quote that ends a string. If the chunk has none, the offset to go on from, negated. */
function skipString(chunk: Uint8Array, words: DataView, from: number): number {
  const { length } = chunk;
  let at = from;
  // Most of a plan is strings, so four bytes at a time are tested for a quote (0x22) or a backslash (0x5c).
  while (at <= length - 4) {
    const word = words.getInt32(at, true);
    const quotes = word ^ 0x22222222;
    const backslashes = word ^ 0x5c5c5c5c;
    const zeroBytes = (((quotes - 0x01010101) & ~quotes) | ((backslashes - 0x01010101) & ~backslashes)) & 0x80808080;
    if (zeroBytes === 0) {
      at += 4;
      continue;
    }
    const lowestBit = 31 - Math.clz32(zeroBytes & -zeroBytes);
    at += lowestBit >> 3;
    if (chunk[at++] === 0x22) return at;
    at++;
  }
  for (; at < length; at += chunk[at] === 0x5c ? 2 : 1) if (chunk[at] === 0x22) return at + 1;
  return -at;
}

export type Stop = 'opened' | 'closed' | 'end of chunk' | 'malformed';

export class Cursor {
  /** In the chunk. After an escape, it may lie past the end. */
  at = 0;
  depth = 0;
  deepest = 0;
  /** How many objects and lists it has entered since its caller last reset this. */
  containers = 0;
  /** Where runs of many digits start in the file. */
  readonly longRuns: number[] = [];
  private digits = 0;
  private isInString = false;
  private chunk: Uint8Array = KINDS;
  private words: DataView = new DataView(KINDS.buffer);
  private base = 0;

  /** `base` is the chunk's offset in the file, and `from` the offset there to go on from. */
  enter(chunk: Uint8Array, base: number, from: number): void {
    this.chunk = chunk;
    this.words = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    this.base = base;
    this.at = from - base;
    if (!this.isInString) return;
    const end = skipString(chunk, this.words, this.at);
    this.isInString = end < 0;
    this.at = Math.abs(end);
  }

  /** Goes on to just past the next bracket of a container that is no deeper than the given depth. */
  advance(openedDepth: number, closedDepth: number): Stop {
    const { chunk, words } = this;
    const { length } = chunk;
    let { at, depth, digits } = this;
    let stop: Stop = 'end of chunk';
    while (at < length) {
      const byte = chunk[at++] as number;
      if (byte === 0x22) {
        digits = 0;
        at = skipString(chunk, words, at);
        if (at > 0) continue;
        this.isInString = true;
        at = -at;
        break;
      }
      const kind = KINDS[byte];
      if (kind === DIGIT) {
        if (++digits === LONG_DIGITS) this.longRuns.push(this.base + at - LONG_DIGITS);
        continue;
      }
      digits = 0;
      if (kind === PUNCTUATION) continue;
      if (kind === OPENING) {
        this.containers++;
        if (++depth > this.deepest) this.deepest = depth;
        if (depth > openedDepth) continue;
        stop = 'opened';
      } else if (kind === CLOSING) {
        if (depth-- > closedDepth) continue;
        stop = 'closed';
      } else stop = 'malformed';
      break;
    }
    this.at = at;
    this.depth = depth;
    this.digits = digits;
    return stop;
  }
}
