/** Text that a string holds in Base64, with or without gzip. */

import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { Value } from './value.js';

/** How many documents and encodings may lie inside each other. */
export const MAX_NESTING = 6;
const MAX_INFLATED_BYTES = 2 ** 20;

export type Encoding = 'base64' | 'gzip';

export interface Unpacked {
  encoding: Encoding;
  /** Undefined if it is compressed and cannot be read within the limits. */
  inner: Value | undefined;
}

/** Scripts have a few control characters, for colours. PowerShell encodes its commands from UTF-16. */
function textOf(bytes: Buffer): string | undefined {
  const isWide = bytes.length >= 8 && bytes[1] === 0 && bytes[3] === 0 && bytes.length % 2 === 0;
  if (!isWide && !isUtf8(bytes)) return undefined;
  const text = bytes.toString(isWide ? 'utf16le' : 'utf8');
  const controls = text.match(/(?![\t\n\r])\p{Cc}/gu)?.length ?? 0;
  return controls * 16 < text.length ? text : undefined;
}

/** Inside another encoding the ratio is bounded too, since the two would multiply. */
function inflate(bytes: Buffer, nesting: number): Buffer | undefined {
  const maxOutputLength = Math.min(MAX_INFLATED_BYTES, nesting === 0 ? Infinity : 4096 + 20 * bytes.length);
  try {
    return gunzipSync(bytes, { maxOutputLength });
  } catch {
    return undefined;
  }
}

export const looksEncoded = (text: string): boolean => text.length >= 12 && /^[A-Za-z\d+/\r\n]+={0,2}\s*$/.test(text);

export function unpack(value: Value): Unpacked | undefined {
  const text = value.string ?? '';
  if (!looksEncoded(text)) return undefined;
  const bytes = Buffer.from(text, 'base64');
  if (!text.startsWith('H4sI')) {
    // Decoding is lenient, and two texts must not read as one.
    const isExact = bytes.toString('base64').replace(/=+$/, '') === text.replace(/[\s=]/g, '');
    const inner = isExact ? textOf(bytes) : undefined;
    return inner === undefined ? undefined : { encoding: 'base64', inner: value.holding(inner) };
  }
  const inflated = inflate(bytes, value.origin.nesting);
  const inner = inflated && textOf(inflated);
  return { encoding: 'gzip', inner: inner === undefined ? undefined : value.holding(inner) };
}
