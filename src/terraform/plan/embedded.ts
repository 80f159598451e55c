/** What a string may have inside it: a document in JSON or YAML, or more text in Base64 or gzip. */
import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { isNode, parseAllDocuments, visit, type Document } from 'yaml';
import { isDeeperThan, MAX_DOCUMENT_DEPTH, type Json } from '../../base/json.js';
import type { Step } from './path.js';
import type { Value } from './value.js';
import { memoizeRecent } from '../../base/collections.js';

/** How many documents and encodings may lie inside each other. */
export const MAX_NESTING = 6;
const MAX_YAML_LENGTH = 2 ** 18;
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

export interface Yaml {
  /** Several documents in one text are a list. */
  data: Json;
  /** What a comparison of the data would miss: comments, and scalars whose type depends on their quotes. */
  extras: string;
  rangeOf: (path: Step[]) => [start: number, end: number] | undefined;
}

const STARTS_AS_YAML = /^(?:[ \t]*(?:#(?!!).*)?\r?\n)*[ \t]*(?:---|- |(?:"[^"\n]*"|[\w./-]+):\s)/;

/** Unquoted, these are numbers that lose a digit, or booleans to a reader of YAML 1.1. */
const AMBIGUOUS = /(?<=[:-] )(?:-?\d+\.\d*0|0\d+|yes|no|on|off)(?= *$)/gim;

/** Returns false if the data would not say all that the text does. */
function keepsMeaning(document: Document): boolean {
  let keeps = document.errors.length + document.warnings.length === 0;
  visit(document, {
    Map(_, { items }) {
      keeps &&= new Set(items.map(({ key }) => String(key))).size === items.length;
    },
    Scalar(_, node) {
      // `1.10` and `0755` are not the numbers that they would be read as.
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source;
    },
  });
  return keeps;
}

function parseYaml(text: string): Yaml | undefined {
  try {
    const options = { uniqueKeys: false, prettyErrors: false, resolveKnownTags: false, logLevel: 'error' } as const;
    const documents = [...parseAllDocuments(text, options)];
    if (!documents.every(keepsMeaning)) return undefined;
    const all = documents.map((document) => document.toJS() as Json);
    const data = all.length === 1 ? (all[0] ?? null) : all;
    if (typeof data !== 'object' || data === null || isDeeperThan(data, MAX_DOCUMENT_DEPTH)) return undefined;
    const rangeOf: Yaml['rangeOf'] = (path) => {
      const [index, ...steps] = all.length === 1 ? [0, ...path] : path;
      // Through an alias or a key that is not text, the nearest node that can be found stands in.
      for (let length = steps.length; length >= 0; length--) {
        const node = documents[Number(index)]?.getIn(steps.slice(0, length), true);
        if (isNode(node) && node.range) return [node.range[0], node.range[1]];
      }
      return undefined;
    };
    return {
      data,
      extras: [...(text.match(/(?<=^|\s)#.*/g) ?? []), ...(text.match(AMBIGUOUS) ?? [])].sort().join('\n'),
      rangeOf,
    };
  } catch {
    return undefined;
  }
}

const recentYaml = memoizeRecent(4 * MAX_YAML_LENGTH, parseYaml);

export function embeddedYaml(text: string): Yaml | undefined {
  const mayBeYaml = text.length <= MAX_YAML_LENGTH && text.includes('\n') && STARTS_AS_YAML.test(text);
  return mayBeYaml ? recentYaml(text) : undefined;
}
