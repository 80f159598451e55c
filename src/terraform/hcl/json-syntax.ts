/** The JSON syntax. `JSON.parse` would lose the positions, and the repeated keys that Terraform allows. */
import { parsedJson } from '../../base/json.js';
import { readExpression, READERS } from './expressions.js';
import { Malformed, Scanner } from './scanner.js';
import { readBareTemplate } from './templates.js';
import { literalText, type Block, type Body, type Expression, type ExpressionOf } from './tree.js';

/** JSON does not tell a block from an object, or text from a template. Only the program that reads it knows. */
export interface Schema {
  /** The blocks that are looked into, as `OUTER.TYPE`, with their numbers of labels. At the top, `OUTER` is empty. */
  blocks: Map<string, number>;
  /** The arguments, as `TYPE.NAME`, whose strings are expressions. */
  bare: RegExp;
  /** Those whose strings are plain text. In any other, a string is a template. */
  literal: RegExp;
}

const blocksWith = (labels: number, places: string): [string, number][] =>
  places.split(' ').map((place) => [place, labels]);

export const TERRAFORM: Schema = {
  blocks: new Map([
    ...blocksWith(2, '.resource .data .ephemeral check.data'),
    ...blocksWith(1, '.module .variable .output .provider .check'),
    ...blocksWith(1, 'resource.provisioner resource.dynamic removed.provisioner terraform.backend'),
    ...blocksWith(0, '.locals .terraform .removed .moved .import resource.lifecycle removed.lifecycle'),
    ...blocksWith(0, 'terraform.cloud backend.workspaces cloud.workspaces'),
  ]),
  bare: /^(resource|data|ephemeral|module|output)\.depends_on$|^(resource|data|ephemeral)\.provider$|^(removed|moved|import)\.(from|to)$|^lifecycle\.(replace_triggered_by|ignore_changes)$|^variable\.type$/,
  literal: /^(variable|backend|cloud|workspaces|terraform)\.|^output\.description$|^module\.(source|version)$/,
};

const NOTHING = /^$/;
export const TERRAGRUNT: Schema = {
  blocks: new Map([
    ...blocksWith(1, '.include .dependency .generate .unit .stack'),
    ...blocksWith(0, '.locals .terraform .dependencies'),
  ]),
  bare: NOTHING,
  literal: NOTHING,
};

const SCALAR = /true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

function readScalar(scanner: Scanner): Expression {
  const [from, start] = [scanner.at, scanner.offset];
  if (scanner.take(/"/y)) {
    do scanner.take(/[^"\\\n]*/y);
    while (scanner.take(/\\./y));
    if (!scanner.take(/"/y)) scanner.fail('a string is not closed');
  } else scanner.take(SCALAR);
  const value = parsedJson(scanner.text.slice(from, scanner.at));
  if (value === null || (value !== undefined && typeof value !== 'object'))
    return { kind: 'literal', value, start, end: scanner.end };
  return scanner.fail('it is not valid JSON', start);
}

function readItems<T>(scanner: Scanner, closer: string, readItem: () => T): T[] {
  const items: T[] = [];
  if (scanner.accept(closer)) return items;
  do items.push(scanner.nested(readItem));
  while (scanner.accept(','));
  scanner.expect(closer);
  return items;
}

type Member = ExpressionOf<'object'>['members'][number];

function readMember(scanner: Scanner): Member {
  if (scanner.peek() !== '"') scanner.fail('a key is missing');
  const key = readScalar(scanner);
  scanner.expect(':');
  return { key, value: readValue(scanner) };
}

/** Every string is a literal at this stage. */
function readValue(scanner: Scanner): Expression {
  const start = scanner.start();
  if (scanner.accept('['))
    return { kind: 'tuple', elements: readItems(scanner, ']', () => readValue(scanner)), start, end: scanner.end };
  if (scanner.accept('{'))
    return { kind: 'object', members: readItems(scanner, '}', () => readMember(scanner)), start, end: scanner.end };
  return readScalar(scanner);
}

function readToEnd(scanner: Scanner, read: (scanner: Scanner) => Expression): Expression {
  const value = read(scanner);
  return scanner.peek() === '' ? value : scanner.fail('more follows where the text should end');
}

/** Offsets inside a string with escapes fall short, but stay on its line. */
function withStringsAs(kind: 'template' | 'bare', value: Expression): Expression {
  const inner = (part: Expression): Expression => withStringsAs(kind, part);
  if (value.kind === 'tuple') return { ...value, elements: value.elements.map(inner) };
  if (value.kind === 'object')
    return { ...value, members: value.members.map((each) => ({ key: inner(each.key), value: inner(each.value) })) };
  const text = literalText(value);
  if (text === undefined || (kind === 'template' && !text.includes('{'))) return value;
  const scanner = new Scanner(text, value.start + 1);
  return kind === 'bare' ? readToEnd(scanner, readExpression) : readBareTemplate(scanner, READERS);
}

/** A body, and each level of labels, may be an object or a list of them. `//` is a comment. */
function membersOf(value: Expression): Member[] {
  if (value.kind === 'tuple') return value.elements.flatMap(membersOf);
  if (value.kind === 'object') return value.members.filter(({ key }) => literalText(key) !== '//');
  if (value.kind === 'literal' && value.value === null) return [];
  throw new Malformed('an object is missing', value.start);
}

function blocksOf(type: string, labels: string[], wanted: number, { key, value }: Member, schema: Schema): Block[] {
  // Terragrunt's `include` may go without its label.
  const isBareInclude = type === 'include' && membersOf(value).some((each) => literalText(each.key) === 'path');
  if (labels.length < wanted && !isBareInclude)
    return membersOf(value).flatMap((each) =>
      blocksOf(type, [...labels, literalText(each.key) ?? ''], wanted, each, schema),
    );
  const bodies = value.kind === 'tuple' ? value.elements : [value];
  return bodies
    .filter((body) => body.kind !== 'literal' || body.value !== null)
    .map((body) => ({
      type,
      labels,
      ...bodyOf(type, body, schema),
      start: (body === value ? key : body).start,
      end: body.end,
    }));
}

function bodyOf(type: string, written: Expression, schema: Schema): Body {
  const attributes: Body['attributes'] = new Map();
  const blocks = membersOf(written).flatMap((member) => {
    const name = literalText(member.key) ?? '';
    const place = `${type}.${name}`;
    const labels = schema.blocks.get(place);
    if (labels !== undefined) return blocksOf(name, [], labels, member, schema);
    let { value } = member;
    if (schema.bare.test(place)) value = withStringsAs('bare', value);
    else if (!schema.literal.test(place)) value = withStringsAs('template', value);
    attributes.set(name, { name, value, start: member.key.start, end: member.value.end });
    return [];
  });
  return { attributes, blocks };
}

export const parseJsonSyntax = (text: string, schema: Schema): Body =>
  bodyOf('', readToEnd(new Scanner(text), readValue), schema);
