/** A file as blocks and attributes, whichever of Terraform's two syntaxes it is in. */
import { groupBy, once } from '../../base/collections.js';
import { asNativeSyntax } from './json-syntax.js';
import type { Location } from './source.js';
import type treeSitter from './tree-sitter.cjs';

export type HclParser = Awaited<ReturnType<typeof treeSitter.createHclParser>>;
export type Node = NonNullable<ReturnType<HclParser['parse']>>['rootNode'];

/** `text` is undefined for a file that could not be read. */
export interface SourceFile {
  name: string;
  text: string | undefined;
}

export interface Block {
  node: Node;
  /** The block's type, then its labels. */
  words: string[];
  blocks: () => Block[];
  attributes: () => Map<string, Node>;
}

export type Locator = (node: Node, edge?: 'startPosition' | 'endPosition') => Location;

const childrenOfType = (node: Node | undefined, type: string): Node[] =>
  node?.namedChildren.filter((child) => child.type === type) ?? [];

const unquote = (text: string): string => text.replace(/^"(.*)"$/s, '$1');

/** Of an attribute, or of an object's member. */
export const nameOf = (attribute: Node): string => unquote(attribute.firstNamedChild?.text ?? '');
const expressionOf = (attribute: Node | undefined): Node | undefined => childrenOfType(attribute, 'expression').at(-1);

export const valueText = (attribute: Node | undefined): string | undefined =>
  attribute && unquote(expressionOf(attribute)?.text ?? '');

/** A plain string. A path may start at the file's own folder. */
export const literalOf = (attribute: Node | undefined): string | undefined =>
  /^"([^"$%\\]*)"$/.exec(expressionOf(attribute)?.text.replace(/^"\$\{(path\.module|path\.root)\}/, '".') ?? '')?.[1];

/** Undefined unless the value is an object that is written out. */
export function membersOf(attribute: Node | undefined): Map<string, Node> | undefined {
  const expression = expressionOf(attribute);
  const object = expression?.namedChildCount === 1 ? expression.firstNamedChild?.firstNamedChild : undefined;
  if (object?.type !== 'object') return undefined;
  return new Map(childrenOfType(object, 'object_elem').map((member) => [nameOf(member), member]));
}

/** Every question to a node crosses into WebAssembly, so each is asked once. */
function blockOf(node: Node): Block {
  const children = node.namedChildren.map((child) => ({ child, type: child.type }));
  const body = children.find(({ type }) => type === 'body')?.child;
  const members = once(() => groupBy(body?.namedChildren ?? [], ({ type }) => type));
  const membersOfType = (type: string): Node[] => members().get(type) ?? [];
  return {
    node,
    words: children
      .filter(({ type }) => type === 'identifier' || type === 'string_lit')
      .map(({ child }) => unquote(child.text)),
    blocks: once(() => membersOfType('block').map(blockOf)),
    attributes: once(() => new Map(membersOfType('attribute').map((attribute) => [nameOf(attribute), attribute]))),
  };
}

/** Like Terraform, follows a traversal through literal keys and stops at a splat or a computed key. */
export function traversalsIn(node: Node, ownKey?: RegExp): string[] {
  const found = new Set<string>();
  for (const variable of node.descendantsOfType('variable_expr')) {
    let traversal = variable.text;
    for (let next = variable.nextNamedSibling; next; next = next.nextNamedSibling) {
      const key = next.type === 'index' ? /^(?:\.(\d+)|\[\s*(\d+|"[^"$]*")\s*\])$/.exec(next.text) : undefined;
      if (next.type === 'get_attr') traversal += `.${next.lastNamedChild?.text ?? ''}`;
      else if (key && !traversal.endsWith(']')) traversal += `[${key[1] ?? key[2] ?? ''}]`;
      else if (ownKey?.test(next.text)) traversal += '[*]';
      else break;
    }
    found.add(traversal);
  }
  return [...found];
}

const PLAIN_STRING = String.raw`"(?:[^"\\\n$]|\\.)*"`;
const WHOLE_EXPONENT = new RegExp(String.raw`${PLAIN_STRING}|(?<![\w.]|[A-Za-z_]\w{0,99}-)(\d+)(?=[eE][+-]?\d)`, 'g');

/** An object's key that starts with `-` or `(`, which the grammar reads as more of the line before. */
const JOINING_KEY = /^([ \t]*)(-\d+|-[a-z]\w*(?:\.\w+)+|\([a-z]\w*(?:\.\w+)*\))(?=[ \t]*(?:=(?![=>])|:))/gm;

/** In a string, a key keeps its references. */
const asString = (_: string, indent: string, key: string): string => `${indent}"\${${key}}"`;

/** What the specification allows and the grammar does not, in words that it takes. Lines stay as they are. */
function respelled(text: string): string {
  const delimiters = new Set(text.match(/(?<=<<-?)[\p{ID_Continue}-]*[^\P{ID_Continue}\w][\p{ID_Continue}-]*$/gmu));
  const inAscii = (word: string): string => (delimiters.has(word) ? `E${Buffer.from(word).toString('hex')}` : word);
  return `${text}\n`
    .replace(WHOLE_EXPONENT, (found, digits?: string) => (digits === undefined ? found : `${digits}.0`))
    .replace(JOINING_KEY, asString)
    .replace(/\[[ \t]*\*[ \t]*\]/g, '[*]')
    .replace(/(?<=<<-?|^[ \t]*)\p{ID_Start}[\p{ID_Continue}-]*$/gmu, inAscii);
}

/** Returns false, without a visit, for a file that does not parse. Nodes last only as long as the visit. */
export function visitFile(
  parser: HclParser,
  { name, text }: SourceFile,
  visit: (root: Block, locate: Locator) => void,
): boolean {
  const native = text !== undefined && name.endsWith('.json') ? asNativeSyntax(text) : { text, lines: undefined };
  if (native?.text === undefined) return false;
  let tree = parser.parse(native.text);
  if (tree?.rootNode.hasError) {
    tree.delete();
    tree = parser.parse(respelled(native.text));
  }
  const locate: Locator = (node, edge = 'startPosition') => ({
    file: name,
    line: native.lines?.[node[edge].row] ?? node[edge].row + 1,
  });
  const root = tree?.rootNode.hasError === false ? tree.rootNode : undefined;
  if (root) visit(blockOf(root), locate);
  tree?.delete();
  return root !== undefined;
}
