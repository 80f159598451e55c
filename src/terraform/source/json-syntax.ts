/** Rewrites a `.tf.json` file in the native syntax, so that one reader serves both. */
import { isMap, isScalar, isSeq, LineCounter, parseDocument, type ParsedNode } from 'yaml';
import { isDeeperThan, parsedJson } from '../../base/json.js';

/** JSON does not tell a block from an object. These are the blocks that are looked into, with their numbers of labels. */
const BLOCKS = new Map<string, Record<string, number | undefined>>([
  [
    '',
    {
      resource: 2,
      data: 2,
      ephemeral: 2,
      module: 1,
      variable: 1,
      output: 1,
      provider: 1,
      check: 1,
      locals: 0,
      terraform: 0,
      removed: 0,
    },
  ],
  ['resource', { lifecycle: 0, provisioner: 1, dynamic: 1 }],
  ['check', { data: 2 }],
  ['terraform', { backend: 1, cloud: 0 }],
  ['backend', { workspaces: 0 }],
  ['cloud', { workspaces: 0 }],
]);

/** In these a string is an expression, and not a template. */
const BARE = new Set([
  'resource.depends_on',
  'resource.provider',
  'data.depends_on',
  'module.depends_on',
  'output.depends_on',
  'lifecycle.replace_triggered_by',
  'removed.from',
]);
/** And in these it is plain text. */
const LITERAL = /^(variable|backend|cloud|workspaces|terraform)\.|^output\.description$|^module\.(source|version)$/;

const MAX_DEPTH = 200;

type Strings = 'template' | 'bare' | 'literal';

function stringsAt(place: string): Strings {
  if (BARE.has(place)) return 'bare';
  return LITERAL.test(place) ? 'literal' : 'template';
}

const quoted = (text: string): string =>
  JSON.stringify(text.replace(/[\b\f]/g, ' ')).replace(/[$%]\{/g, (opening) => opening.charAt(0) + opening);

function stringOf(text: string, strings: Strings): string {
  if (strings === 'bare') return text;
  if (strings === 'literal' || !/[$%]\{/.test(text)) return quoted(text);
  // A heredoc needs no escapes, which would differ inside and outside an interpolation.
  return /["\\\n]/.test(text) ? `(<<END_OF_JSON_STRING\n${text}\nEND_OF_JSON_STRING\n)` : `"${text}"`;
}

/** A body, and each level of labels, may be an object or a list of them. `//` is a comment. */
function* pairsOf(node: ParsedNode | null): Generator<[name: string, key: ParsedNode, value: ParsedNode | null]> {
  if (isSeq(node)) for (const item of node.items) yield* pairsOf(item);
  if (!isMap(node)) return;
  for (const { key, value } of node.items)
    if (isScalar(key) && key.value !== '//') yield [String(key.value), key, value];
}

class Writer {
  readonly rows: string[] = [];
  /** The line in the file for each row. */
  readonly lines: number[] = [];

  constructor(private readonly counter: LineCounter) {}

  private write(text: string, offset: number): void {
    for (const row of text.split('\n')) {
      this.rows.push(row);
      this.lines.push(this.counter.linePos(offset).line);
    }
  }

  private expression(head: string, node: ParsedNode | null, offset: number, strings: Strings, tail = ''): void {
    if (isSeq(node)) {
      this.write(`${head}[`, offset);
      for (const item of node.items) this.expression('', item, item.range[0], strings, ',');
      this.write(`]${tail}`, node.range[1]);
    } else if (isMap(node)) {
      this.write(`${head}{`, offset);
      for (const [name, key, value] of pairsOf(node))
        this.expression(
          `${stringOf(name, strings === 'bare' ? 'literal' : strings)} = `,
          value,
          key.range[0],
          strings,
          ',',
        );
      this.write(`}${tail}`, node.range[1]);
    } else {
      const value = isScalar(node) ? node.value : null;
      this.write(head + (typeof value === 'string' ? stringOf(value, strings) : JSON.stringify(value)) + tail, offset);
    }
  }

  private block(type: string, head: string, labels: number, node: ParsedNode | null, offset: number): void {
    if (labels > 0) {
      for (const [label, key, value] of pairsOf(node))
        this.block(type, `${head} ${quoted(label)}`, labels - 1, value, key.range[0]);
    } else if (isSeq(node)) {
      for (const item of node.items) this.block(type, head, 0, item, item.range[0]);
    } else if (isMap(node)) {
      this.write(`${head} {`, offset);
      this.body(type, node);
      this.write('}', node.range[1]);
    }
  }

  body(type: string, node: ParsedNode | null): void {
    const blocks = BLOCKS.get(type) ?? {};
    for (const [name, key, value] of pairsOf(node)) {
      const labels = Object.hasOwn(blocks, name) ? blocks[name] : undefined;
      const strings = stringsAt(`${type}.${name}`);
      if (labels !== undefined) this.block(name, name, labels, value, key.range[0]);
      else if (type !== '') this.expression(`${name} = `, value, key.range[0], strings);
    }
  }
}

/** Undefined if the text is not JSON. */
export function asNativeSyntax(text: string): { text: string; lines: number[] } | undefined {
  const data = parsedJson(text);
  if (typeof data !== 'object' || data === null || isDeeperThan(data, MAX_DEPTH)) return undefined;
  // YAML reads JSON with positions, and keeps repeated keys, which Terraform allows.
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replaceAll('\t', ' '), { lineCounter, uniqueKeys: false, schema: 'json' });
  if (document.errors.length > 0) return undefined;
  const writer = new Writer(lineCounter);
  writer.body('', document.contents);
  return { text: `${writer.rows.join('\n')}\n`, lines: writer.lines };
}
