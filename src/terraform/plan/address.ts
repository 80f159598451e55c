export type InstanceKey = string | number | undefined;

/** One dot-separated name with its optional key: `module`, `m["a.b"]`, `aws_instance`, `web[0]`. */
export interface Segment {
  name: string;
  key: InstanceKey;
}

export interface ResourceAddress {
  module: Segment[];
  mode: 'managed' | 'data' | 'ephemeral';
  type: string;
  name: string;
  key: InstanceKey;
}

const SEGMENT = /([^.[\]"]+)(?:\[(?:(\d+)|"([^"\\]*(?:\\[^][^"\\]*)*)"|(\*))\])?(?:\.(?!$)|$)/y;
const KEY = /\[(?:"[^"\\]*(?:\\[^][^"\\]*)*"|[^\]"]*)\]/g;
const UNESCAPED: Record<string, string | undefined> = { n: '\n', r: '\r', t: '\t' };
const ESCAPED: Record<string, string | undefined> = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\' };

function unescapeKey(text: string): string {
  return text.replace(/\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\\[^]|\$\$\{|%%\{/g, (escape) => {
    if (!escape.startsWith('\\')) return escape.slice(1);
    if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    return UNESCAPED[escape.slice(1)] ?? escape.slice(1);
  });
}

/** HCL's string syntax, which differs from JSON's in `${` and `%{`. */
export function formatKey(key: InstanceKey): string {
  if (typeof key !== 'string') return key === undefined ? '' : `[${key}]`;
  const text = key.replace(/["\\\p{Cc}]|[$%]\{/gu, (found) => {
    if (found.length === 2) return found.charAt(0) + found;
    return `\\${ESCAPED[found] ?? `u${found.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
  return `["${text}"]`;
}

export function tokenise(address: string): Segment[] | undefined {
  const segments: Segment[] = [];
  SEGMENT.lastIndex = 0;
  while (SEGMENT.lastIndex < address.length) {
    const [, name, index, quoted] = SEGMENT.exec(address) ?? [];
    if (name === undefined) return undefined;
    const position = index === undefined ? undefined : Number(index);
    segments.push({ name, key: quoted === undefined ? position : unescapeKey(quoted) });
  }
  return segments;
}

/** Splits the leading `module.NAME[KEY]` pairs from what follows them. */
export function splitModules(segments: Segment[]): { module: Segment[]; rest: Segment[] } {
  const module: Segment[] = [];
  let at = 0;
  while (segments[at]?.name === 'module' && at + 1 < segments.length) {
    module.push(segments[at + 1] as Segment);
    at += 2;
  }
  return { module, rest: segments.slice(at) };
}

export function parseAddress(address: string): ResourceAddress | undefined {
  const { module, rest } = splitModules(tokenise(address) ?? []);
  const mode = rest.length === 3 ? rest.shift()?.name : 'managed';
  const [type, name] = rest;
  if (!type || !name || rest.length > 2 || (mode !== 'managed' && mode !== 'data' && mode !== 'ephemeral')) {
    return undefined;
  }
  return { module, mode, type: type.name, name: name.name, key: name.key };
}

export const formatModule = (module: readonly Segment[]): string =>
  module.map(({ name, key }) => `module.${name}${formatKey(key)}`).join('.');

/** A block's address inside its module. */
export const localAddress = (mode: string, type: string, name: string): string =>
  mode === 'managed' ? `${type}.${name}` : `${mode}.${type}.${name}`;

export const within = (module: string, local: string): string => (module === '' ? local : `${module}.${local}`);

export function formatAddress({ module, mode, type, name, key }: ResourceAddress): string {
  return within(formatModule(module), localAddress(mode, type, name)) + formatKey(key);
}

/** The address of the block behind an instance. What is left holds no quoted text, so its dots are separators. */
export const withoutKeys = (address: string): string => (address.includes('[') ? address.replace(KEY, '') : address);

/** Each `[KEY]`, brackets included. */
export const keysOf = (address: string): string[] => address.match(KEY) ?? [];

/** Rewrites each `[KEY]`, brackets included. */
export const replaceKeys = (address: string, rewrite: (key: string, at: number) => string): string =>
  address.replace(KEY, rewrite);

/** The address and all that covers it as `-target` would: its resource, its module instances and their calls. */
export function coveringAddresses(address: string): string[] {
  const covering: string[] = [];
  SEGMENT.lastIndex = 0;
  for (let position = 0, match; (match = SEGMENT.exec(address)); position++) {
    const end = match.index + match[0].length;
    const isModuleName = position % 2 === 1 && address.endsWith('module.', match.index);
    if (!isModuleName && end < address.length) continue;
    const bare = address.slice(0, match.index + (match[1] ?? '').length);
    const keyed = address.slice(0, end < address.length ? end - 1 : end);
    covering.push(...(bare === keyed ? [bare] : [bare, keyed]));
  }
  return covering.length > 0 ? covering : [address];
}

/** Orders `[2]` before `[10]`. */
export function compareAddresses(left: string, right: string): number {
  const shortest = Math.min(left.length, right.length);
  let at = 0;
  while (at < shortest && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  if (at === shortest) return left.length - right.length;
  return digitsAt(left, at) - digitsAt(right, at) || left.charCodeAt(at) - right.charCodeAt(at);
}

function digitsAt(text: string, start: number): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) >= 48 && text.charCodeAt(end) <= 57) end++;
  return end - start;
}
