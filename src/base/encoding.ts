import { isUtf8, transcode } from 'node:buffer';
import { GateError } from './errors.js';

/** A byte-order mark, or else the zero bytes around the first characters, which are ASCII in every file we read. */
function wideEncoding(bytes: Buffer): 'utf16le' | 'utf16be' | 'utf32' | undefined {
  const head = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(head)) return 'utf32';
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(head)) return 'utf16le';
  return /^(feff|00(?!00)..00(?!00)..)/.test(head) ? 'utf16be' : undefined;
}

export const isWide = (head: Buffer): boolean => wideEncoding(head) !== undefined;

/** `firstLine` is the line on which the bytes start. */
export const notUtf8 = (name: string, bytes: Buffer, firstLine = 1): GateError =>
  new GateError(
    `${name}:${firstLine - 1 + firstInvalidLine(bytes)}: the text is not UTF-8 or UTF-16, or is cut off. Save it as UTF-8.`,
  );

function fromUtf16(bytes: Buffer, bigEndian: boolean, name: string): Buffer {
  try {
    if (bytes.length % 2 === 0) return transcode(bigEndian ? Buffer.from(bytes).swap16() : bytes, 'utf16le', 'utf8');
  } catch {
    // Half a surrogate pair is the same fault as half a code unit.
  }
  throw new GateError(`${name} is UTF-16 that is damaged or cut off. Write the file again, as UTF-8.`);
}

/** The same text as UTF-8 without a byte-order mark. A legacy code page is refused: it cannot be told from another. */
export function toUtf8(bytes: Buffer, name: string): Buffer {
  const wide = wideEncoding(bytes);
  if (wide === 'utf32') throw new GateError(`${name} is UTF-32. Save it as UTF-8.`);
  let utf8 = wide ? fromUtf16(bytes, wide === 'utf16be', name) : bytes;
  while (utf8.toString('hex', 0, 3) === 'efbbbf') utf8 = utf8.subarray(3);
  if (!isUtf8(utf8)) throw notUtf8(name, utf8);
  // DOS tools end a file with Ctrl-Z.
  return utf8.at(-1) === 0x1a ? utf8.subarray(0, -1) : utf8;
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(10, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

export const decodeText = (bytes: Buffer, name: string): string =>
  toUtf8(bytes, name).toString('utf8').replace(/\r\n?/g, '\n');

/** Terraform takes any bytes in a comment, so those that are not UTF-8 become U+FFFD and the rest is read. */
export const decodeSource = (bytes: Buffer, name: string): string =>
  decodeText(isWide(bytes) || isUtf8(bytes) ? bytes : Buffer.from(bytes.toString('utf8')), name);

export function decodeJson(bytes: Buffer, name: string, fix: string): unknown {
  const text = decodeText(bytes, name);
  try {
    return JSON.parse(text);
  } catch {
    throw new GateError(`${name} is not valid JSON, or is cut off. ${fix}`);
  }
}
