import { isUtf8 } from 'node:buffer';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseAllDocuments, type Node } from 'yaml';
import { decodeText } from '../../base/encoding.js';
import { GateError } from '../../base/errors.js';
import type { Json } from '../../base/json.js';
import { backticked } from '../../base/words.js';
import type { Step } from '../../terraform/plan/values/path.js';
import type { Document } from './document.js';

const MAX_VALUES = 200_000;
const MAX_ALIASES = 2_000;
const MAX_DEPTH = 64;

type Refuse = (node: Node, cause: string) => never;

function childrenOf(node: Node): unknown[] {
  if (isMap(node)) return node.items.map(({ value }) => value);
  return isSeq(node) ? node.items : [];
}

/** Checks the tree as it would be with its aliases expanded, without expanding them. */
function checkTree(root: Node | null, refuse: Refuse): void {
  const anchors = new Map<string, { size: number; height: number }>();
  let aliases = 0;
  const measure = (node: unknown, depth: number): { size: number; height: number } => {
    if (!isNode(node)) return { size: 1, height: 0 };
    if (isAlias(node)) {
      if (++aliases > MAX_ALIASES)
        refuse(node, `there are more aliases than the limit of ${MAX_ALIASES}. Use \`extends\`.`);
      return (
        anchors.get(node.source) ??
        refuse(node, 'this alias has no finished anchor before it. Quote a pattern that starts with `*`.')
      );
    }
    if (depth > MAX_DEPTH) refuse(node, `this is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    if (node.anchor) anchors.delete(node.anchor);
    const keys = new Set<string>();
    for (const { key } of isMap(node) ? node.items : []) {
      if (!isScalar(key)) refuse(isNode(key) ? key : node, 'a key must be plain text. Put it in quotes.');
      const name = String(key.source);
      if (keys.has(name)) refuse(key, `the key ${backticked(name)} appears twice. Merge the two.`);
      keys.add(name);
    }
    const measured = { size: 1, height: 0 };
    for (const child of childrenOf(node)) {
      const { size, height } = measure(child, depth + 1);
      measured.size += size;
      measured.height = Math.max(measured.height, height + 1);
    }
    if (measured.size > MAX_VALUES || measured.height > MAX_DEPTH) {
      refuse(node, `with its aliases, this expands past the limit of ${MAX_VALUES} values or ${MAX_DEPTH} levels.`);
    }
    if (node.anchor) anchors.set(node.anchor, measured);
    return measured;
  };
  measure(root, 0);
}

/** The offset of the deepest key or item that the path reaches. */
function offsetOf(node: unknown, [step, ...rest]: readonly Step[]): number | undefined {
  const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
  const item = isSeq(node) && typeof step === 'number' ? node.items[step] : undefined;
  const start = pair ? pair.key : item;
  return isNode(start) ? (offsetOf(pair ? pair.value : item, rest) ?? start.range?.[0]) : undefined;
}

function hintFor(code: string, line: string): string {
  if (code === 'RESOURCE_EXHAUSTION') return `The limit is ${MAX_DEPTH} levels.`;
  if (/^ *\t/.test(line)) return 'Indent with spaces, not tabs.';
  return line.includes('\u00a0')
    ? 'The line has a no-break space, as text from a web page does. Retype it.'
    : 'Check the indentation and quotes there.';
}

/** A legacy code page cannot be guessed, but in a comment that does not matter. */
function textOf(bytes: Buffer, name: string): string {
  const isLegacy = !isUtf8(bytes) && !bytes.includes(0);
  const readable = isLegacy
    ? Buffer.from(bytes.toString('latin1').replace(/(^| )#[^\r\n"']*$/gm, '$1#'), 'latin1')
    : bytes;
  return decodeText(readable, name);
}

/** Reads YAML, and so JSON. */
export function parseYaml(bytes: Buffer, name: string): Document {
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0): number => Math.max(1, lineCounter.linePos(offset).line);
  const refuse: Refuse = (node, cause) => {
    throw new GateError(`${name}:${lineAt(node.range?.[0])}: ${cause}`);
  };
  const options = {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
    merge: true,
    schema: 'core',
    resolveKnownTags: false,
  };
  const text = textOf(bytes, name);
  const documents = [...parseAllDocuments(text, options)];
  const errors = documents.flatMap((each) => [
    ...each.errors,
    ...each.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ]);
  if (errors.length > 0) {
    const lines = errors.slice(0, 5).map(({ pos, code, message }) => {
      // What follows a colon in these messages is a piece of the file.
      const cause = message.replace(/: .*/s, '');
      return `${name}:${lineAt(pos[0])}: not valid YAML: ${cause}. ${hintFor(code, text.split('\n')[lineAt(pos[0]) - 1] ?? '')}`;
    });
    throw new GateError([...new Set(lines)]);
  }
  const [document, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.value === null),
  );
  if (second?.contents)
    refuse(second.contents, 'a second YAML document starts here. Keep one a file, and join them with `extends`.');
  if (!document?.contents) return { name, data: null };
  checkTree(document.contents, refuse);
  const lineOf = (path: readonly Step[]): number => lineAt(offsetOf(document.contents, path));
  try {
    return { name, data: document.toJS({ maxAliasCount: -1 }) as Json, lineOf };
  } catch {
    return refuse(document.contents, 'a `<<` merge names something that is not a mapping.');
  }
}
