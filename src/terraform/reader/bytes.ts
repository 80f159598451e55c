/** A file's content, read in pieces, and searches through it. */
import { isAscii, isUtf8 } from 'node:buffer';
import { notUtf8 } from '../../base/encoding.js';

/** A file's content, which need not be in memory. */
export interface Bytes {
  size: number;
  /** How much to ask for at a time when going through all of it. */
  chunk: number;
  /** Up to `end` or the end of the file. The result is good only until the next call. */
  read: (start: number, end: number) => Buffer;
  /** The same as text, which spares making a buffer for each of a million small pieces. */
  text: (start: number, end: number, encoding: BufferEncoding) => string;
}

export const CHUNK = 2 ** 20;

export const inMemory = (buffer: Buffer, chunk = CHUNK): Bytes => ({
  size: buffer.length,
  chunk,
  read: (start, end) => buffer.subarray(start, end),
  text: (start, end, encoding) => buffer.toString(encoding, start, end),
});

export const byteAt = (bytes: Bytes, at: number): number | undefined => bytes.read(at, at + 1)[0];

/** The offset of the first such byte from `from` on, or the size. */
export function indexOf(bytes: Bytes, byte: number, from: number): number {
  for (let at = from, step = 256; at < bytes.size; at += step, step = bytes.chunk) {
    const found = bytes.read(at, at + step).indexOf(byte);
    if (found >= 0) return at + found;
  }
  return bytes.size;
}

export function countOf(bytes: Bytes, byte: number, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at += bytes.chunk) {
    const chunk = bytes.read(at, Math.min(end, at + bytes.chunk));
    for (let found = chunk.indexOf(byte); found >= 0; found = chunk.indexOf(byte, found + 1)) count++;
  }
  return count;
}

export const lineAt = (bytes: Bytes, offset: number): number => 1 + countOf(bytes, 10, 0, offset);

const isContinuation = (byte = 0): boolean => byte >> 6 === 2;

export function requireUtf8(bytes: Bytes, name: string): void {
  for (let start = 0, length; start < bytes.size; start += length) {
    const padded = bytes.read(start, start + bytes.chunk + 3);
    length = Math.min(bytes.chunk, padded.length);
    while (isContinuation(padded[length])) length++;
    const chunk = padded.subarray(0, length);
    if (!isUtf8(chunk)) throw notUtf8(name, Buffer.from(chunk), lineAt(bytes, start));
  }
}

/** Notes whether all that is read is ASCII, as most plans are. That needs no check, and is many times faster to decode. */
export function watched(bytes: Bytes): Bytes & { isAscii: boolean } {
  const read: Bytes['read'] = (start, end) => {
    const chunk = bytes.read(start, end);
    watcher.isAscii &&= isAscii(chunk);
    return chunk;
  };
  const watcher = { ...bytes, read, isAscii: true };
  return watcher;
}

/** Without byte-order marks, or the Ctrl-Z that DOS tools end a file with. */
export function trimmed(bytes: Bytes): Bytes {
  let skipped = 0;
  while (bytes.read(skipped, skipped + 3).toString('hex') === 'efbbbf') skipped += 3;
  const last = bytes.size > skipped && byteAt(bytes, bytes.size - 1) === 0x1a ? bytes.size - 1 : bytes.size;
  if (last - skipped === bytes.size) return bytes;
  const read: Bytes['read'] = (start, end) => bytes.read(start + skipped, Math.min(end + skipped, last));
  const text: Bytes['text'] = (start, end, encoding) =>
    bytes.text(start + skipped, Math.min(end + skipped, last), encoding);
  return { size: last - skipped, chunk: bytes.chunk, read, text };
}
