/** The loop that sees every byte of a plan. It stops only at the brackets that its caller cares about. */

export const [QUOTE, COMMA, COLON, OPEN_LIST, BACKSLASH, OPEN_OBJECT, CLOSE_OBJECT] = [34, 44, 58, 91, 92, 123, 125];

/** What may stand outside strings. Testing it finds most damage in the parts that are never parsed. */
const [PUNCTUATION, DIGIT, OPENING, CLOSING, STRING] = [1, 2, 3, 4, 5];
const KINDS = new Uint8Array(256);
for (const byte of Buffer.from(',:truefalsn E+-.\t\r\n')) KINDS[byte] = PUNCTUATION;
for (const byte of Buffer.from('0123456789')) KINDS[byte] = DIGIT;
for (const byte of Buffer.from('[{')) KINDS[byte] = OPENING;
for (const byte of Buffer.from(']}')) KINDS[byte] = CLOSING;
KINDS[QUOTE] = STRING;

export const isDigit = (byte: number): boolean => KINDS[byte] === DIGIT;
export const isInScalar = (byte: number): boolean => isDigit(byte) || (KINDS[byte] === PUNCTUATION && byte !== COMMA);

const LONG_DIGITS = 16;

/** The high bit of the lowest byte that is zero, and perhaps of some above it. */
const zeroBytesIn = (word: number): number => (word - 0x01010101) & ~word & 0x80808080;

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
    this.at = this.isInString ? this.skipString(chunk, this.words, from - base) : from - base;
  }

  /** Goes on to just past the next bracket of a container that is no deeper than the given depth. */
  advance(openedDepth: number, closedDepth: number): Stop {
    const { chunk, words } = this;
    const { length } = chunk;
    let { at, depth, digits } = this;
    let stop: Stop = 'end of chunk';
    while (at < length) {
      const kind = KINDS[chunk[at++] as number];
      if (kind === DIGIT) {
        if (++digits === LONG_DIGITS) this.longRuns.push(this.base + at - LONG_DIGITS);
        continue;
      }
      digits = 0;
      if (kind === PUNCTUATION) continue;
      if (kind === STRING) {
        at = this.skipString(chunk, words, at);
        continue;
      }
      if (kind === OPENING) {
        this.containers++;
        if (++depth > this.deepest) this.deepest = depth;
        if (depth > openedDepth) continue;
      } else if (kind === CLOSING && depth-- > closedDepth) continue;
      stop = kind === OPENING ? 'opened' : kind === CLOSING ? 'closed' : 'malformed';
      break;
    }
    this.at = at;
    this.depth = depth;
    this.digits = digits;
    return stop;
  }

  /** Most bytes are in strings, so four at a time are tested for a quote or a backslash. */
  private skipString(chunk: Uint8Array, words: DataView, from: number): number {
    const { length } = chunk;
    let at = from;
    while (at < length) {
      if (at + 4 <= length) {
        const word = words.getInt32(at, true);
        const found = zeroBytesIn(word ^ 0x22222222) | zeroBytesIn(word ^ 0x5c5c5c5c);
        if (found === 0) {
          at += 4;
          continue;
        }
        const lowestBit = 31 - Math.clz32(found & ~(found - 1));
        at += lowestBit >> 3;
      }
      const byte = chunk[at++];
      if (byte === QUOTE) {
        this.isInString = false;
        return at;
      }
      at += byte === BACKSLASH ? 1 : 0;
    }
    this.isInString = true;
    return at;
  }
}
