/** A file as a tree, or the place and the reason why it has none. */
import { once } from '../../base/collections.js';
import { backticked } from '../../base/words.js';
import { parseJsonSyntax, TERRAFORM, TERRAGRUNT } from './json-syntax.js';
import { parseNativeSyntax } from './native-syntax.js';
import { Malformed } from './scanner.js';
import type { Body } from './tree.js';

export interface Location {
  file: string;
  line: number;
}

/** `text` is undefined for a file that could not be opened or decoded. */
export interface SourceFile {
  name: string;
  text: string | undefined;
}

export interface ParsedFile {
  kind: 'parsed';
  body: Body;
  locate: (offset: number) => Location;
  /** The first place where its bytes were not UTF-8. */
  notUtf8: Location | undefined;
}

/** Nothing is known of what it holds. It must never be taken for an empty file. */
export interface UnreadFile extends Location {
  kind: 'unread';
  cause: string;
}

/** Finds the line of an offset. */
function linesOf(text: string): (offset: number) => number {
  const lineBreaks = once(() => {
    const offsets: number[] = [];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) offsets.push(at);
    return offsets;
  });
  return (offset) => {
    const offsets = lineBreaks();
    let [low, high] = [0, offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((offsets[middle] ?? Infinity) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

/** A caller that meets one text many times can give a `parseNative` that remembers. */
export function parseFile({ name, text }: SourceFile, parseNative = parseNativeSyntax): ParsedFile | UnreadFile {
  if (text === undefined)
    return { kind: 'unread', file: name, line: 1, cause: 'it cannot be opened, is too large, or is not text' };
  // A space in place of the byte-order mark keeps the offsets.
  const code = text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text;
  const lineAt = linesOf(code);
  const locate = (offset: number): Location => ({ file: name, line: lineAt(offset) });
  try {
    const schema = name.endsWith('.hcl.json') ? TERRAGRUNT : TERRAFORM;
    const body = name.endsWith('.json') ? parseJsonSyntax(code, schema) : parseNative(code);
    const replaced = code.indexOf('\ufffd');
    return { kind: 'parsed', body, locate, notUtf8: replaced < 0 ? undefined : locate(replaced) };
  } catch (error) {
    if (error instanceof Malformed) return { kind: 'unread', ...locate(error.offset), cause: error.message };
    throw error;
  }
}

export const placeWords = ({ file, line }: Location): string => backticked(`${file}:${line}`);

export const isParsed = (file: ParsedFile | UnreadFile): file is ParsedFile => file.kind === 'parsed';
export const isUnread = (file: ParsedFile | UnreadFile): file is UnreadFile => file.kind === 'unread';
