import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseFile } from '../../../src/terraform/hcl/file.js';
import { attributesIn, withAllParts } from '../../../src/terraform/hcl/tree.js';
import { read } from '../../support/files.js';
import { holds, testInCi } from '../../support/property.js';

const parse = (text: string, name = 'main.tf') => parseFile({ name, text });
const VALUES = read('test/terraform/hcl/values/main.tf');

const OPERATORS = {
  '||': (a, b) => a || b,
  '&&': (a, b) => a && b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/** Takes a tree at its word, so that a wrong tree gives another value than Terraform's. */
function valueOf(node, scope = {}) {
  const own = (part) => valueOf(part, scope);
  const take = (from, step) =>
    step.kind === 'splat' ? from.map((each) => step.each.reduce(take, each)) : from[step.name ?? own(step.key)];
  const rounds = () =>
    own(node.collection)
      .map((each, at) => ({ ...scope, [node.keyName]: at, [node.valueName]: each }))
      .filter((inner) => !node.condition || valueOf(node.condition, inner));
  const grouped = (all, inner) => {
    const key = valueOf(node.key, inner);
    const value = valueOf(node.value, inner);
    return { ...all, [key]: node.isGrouped ? [...(all[key] ?? []), value] : value };
  };
  return {
    literal: () => node.value,
    variable: () => scope[node.name],
    traversal: () => node.steps.reduce(take, own(node.source)),
    tuple: () => node.elements.map(own),
    object: () => Object.fromEntries(node.members.map(({ key, value }) => [own(key), own(value)])),
    unary: () => (node.operator === '-' ? -own(node.operand) : !own(node.operand)),
    binary: () => node.rest.reduce((a, { operator, operand }) => OPERATORS[operator](a, own(operand)), own(node.first)),
    conditional: () => own(own(node.condition) ? node.whenTrue : node.whenFalse),
    for: () => (node.key ? rounds().reduce(grouped, {}) : rounds().map((inner) => valueOf(node.value, inner))),
    template: () => node.parts.map(own).join(''),
    'template-for': () =>
      rounds()
        .map((inner) => valueOf(node.body, inner))
        .join(''),
  }[node.kind]();
}

test('the tree means what the text means to Terraform', () => {
  const { value } = parse(VALUES).body.blocks[0].attributes.get('value');
  expect(valueOf(value)).toEqual(JSON.parse(read('test/terraform/hcl/values/values.json')));
});

test.each(['{ for # comment\n k, v in b : k => v }', '{ true ? "a" : "b" = 1 }', 'f (1)', 'b [0]', 'b\r\n'])(
  '%j is read',
  (text) => expect(parse(`a = ${text}`).kind).toBe('parsed'),
);

test('blocks, calls and their places', () => {
  const text = String.raw`a = [for k, v in var.m : "x-${'$'}{k}" if v != null] // b
/* c */ b = { for k, v in m : k => v... }
c = {
  (var.k) = -1
  "d" : x ? (
    1) : f(a.*.b[0], c[*].d...), -2 = <<-É
    $${'$'}{not} ${'$'}{~ join("}", l) ~}
  É
}
block "l\u00e9" bare { d = provider::a::b(1e3) } # e
`;
  const { body, locate } = parse(text);
  const [block] = body.blocks;
  expect([...body.attributes.keys(), ...block.labels]).toEqual(['a', 'b', 'c', 'lé', 'bare']);
  expect([locate(block.start).line, locate(body.attributes.get('c').end).line]).toEqual([10, 9]);
  const calls = attributesIn(body)
    .flatMap(({ value }) => withAllParts(value))
    .filter(({ kind }) => kind === 'call');
  expect(calls.map(({ name, expandsLast, start, end }) => [name, expandsLast, text.slice(start, end)])).toEqual([
    ['f', true, 'f(a.*.b[0], c[*].d...)'],
    ['join', false, 'join("}", l)'],
    ['provider::a::b', false, 'provider::a::b(1e3)'],
  ]);
});

test.each([
  ['\na = "x', 2, 'a string is not closed'],
  ['a = "x\ny"', 1, 'a string is not closed'],
  ['a = [1\n\n', 1, '`]` is missing'],
  ['a = { b = 1\n\n', 1, 'an object is not closed'],
  ['\n\na {\nb = 1\n', 3, 'a block is not closed'],
  ['a = <<E\nx', 1, 'a heredoc is not closed'],
  ['a =', 1, 'an expression is missing'],
  ['a = 1\n}', 2, 'an argument or a block is missing'],
  ['a = 1\n/* b\n', 2, 'a comment is not closed'],
  ['a = "\\q"', 1, 'no known escape'],
  ['a = "\\U00110000"', 1, 'no known escape'],
  ['a = <<E\n\n%{ if b }\nE', 3, 'lacks its `endif`'],
  ['a = "%{ endfor }"', 1, 'has not started'],
  ['a = "%{ while b }"', 1, 'unknown directive'],
  ['a = [for b of c : b]', 1, '`in` is missing'],
  ['a "${b}" {}', 1, '`=` or `{` is missing'],
])('%j is refused at line %i', (text, line, cause) => {
  expect(parse(text)).toEqual({ kind: 'unread', file: 'main.tf', line, cause: expect.stringContaining(cause) });
});

describe('the JSON syntax', () => {
  const resource = (body) => JSON.stringify({ resource: { a_b: { c: body } } }, null, 1);

  test('a string is a template, an expression or plain text, by its place', () => {
    const body = { text: 'a "${var.b["c"]}"', depends_on: ['a_b.d'], lifecycle: { ignore_changes: ['tags'] } };
    const [block] = parse(resource(body), 'main.tf.json').body.blocks;
    const kinds = attributesIn(block).map(({ value }) => withAllParts(value).map(({ kind }) => kind));
    expect(kinds).toEqual([
      ['template', 'literal', 'traversal', 'variable', 'literal', 'literal'],
      ['tuple', 'traversal', 'variable'],
      ['tuple', 'variable'],
    ]);
    const [variable] = parse('{"variable": {"a": {"default": "${b"}}}', 'main.tf.json').body.blocks;
    expect(variable.attributes.get('default').value).toMatchObject({ kind: 'literal', value: '${b' });
  });

  test('Terragrunt’s blocks are its own', () => {
    const text = '{"include": {"path": "a"}, "dependency": {"b": {"config_path": "c"}}, "inputs": {}}';
    const { blocks, attributes } = parse(text, 'terragrunt.hcl.json').body;
    expect([...blocks.map(({ type, labels }) => [type, ...labels]), [...attributes.keys()]]).toEqual([
      ['include'],
      ['dependency', 'b'],
      ['inputs'],
    ]);
  });

  test.each([
    ['{\n"a": 1,\n}', 3],
    ['{"a": 01}', 1],
    ['{}\n{}', 2],
    ['"a"', 1],
    ['', 1],
    [resource({ a: '${b' }), 5],
  ])('%j is refused at line %i', (text, line) => {
    expect(parse(text, 'main.tf.json')).toMatchObject({ kind: 'unread', line });
  });
});

const LONG = 3_000_000;

testInCi.each([
  ['a string', () => `a = "${'xxxx'.repeat(LONG)}"`],
  ['a string of signs and escapes', () => `a = "${'$\\n%'.repeat(LONG / 10)}"`],
  ['comment lines', () => '#\n'.repeat(LONG)],
  ['a name', () => `${'éa'.repeat(LONG / 10)} = 1`],
  ['a heredoc', () => `a = <<-E\n${' x\n'.repeat(LONG / 10)}E\n`],
  ['a sum', () => `a = 1${' + 1'.repeat(LONG / 30)}`],
  ['a traversal', () => `a = b${'.c'.repeat(LONG / 30)}`],
])('%s of any length is read', (_, text) => {
  expect(parse(text()).kind).toBe('parsed');
});

test.each(['[', '(', '{ a = ', '-', '"${', 'f(', 'a ? b : ', 'a[', '1 || (', '<<E\n${'])(
  'nesting of %j ends at the limit',
  (opening) => {
    expect(parse(`a = ${opening.repeat(1e5)}`).cause).toContain('nested deeper than the limit');
  },
);

test('so does that of blocks, splats, directives and JSON', () => {
  const texts = ['a {'.repeat(1e5), `a = b${'[*]'.repeat(1e5)}`, `a = "${'%{if a}'.repeat(1e4)}"`];
  for (const file of [...texts.map((text) => parse(text)), parse('['.repeat(1e5), 'a.tf.json')])
    expect(file.cause).toContain('nested deeper than the limit');
});

describe('any text gives a tree or a located error', () => {
  const SIGNS = [
    ...'{}[]()"\\\n ,.:?=*-+!<>~$%#/é1a',
    '${',
    '%{',
    '<<E\n',
    '\nE\n',
    'for ',
    ' in ',
    'if ',
    '...',
    '=>',
  ];
  const signs = fc.array(fc.constantFrom(...SIGNS), { maxLength: 30 }).map((each) => each.join(''));
  const damaged = (whole: string) =>
    fc
      .tuple(fc.nat(whole.length), fc.nat(5), signs)
      .map(([at, cut, added]) => whole.slice(0, at) + added.slice(0, 4) + whole.slice(at + cut));
  const json = JSON.stringify({ resource: { a: { b: [{ c: 'd ${e[0]}', depends_on: ['f.g'], h: -1e3 }] } } }, null, 1);

  test.each([
    [
      'main.tf',
      fc.oneof(
        signs.map((text) => `a = ${text}`),
        fc.string({ unit: 'binary' }),
        damaged(VALUES),
      ),
    ],
    ['main.tf.json', fc.oneof(signs, fc.json(), damaged(json))],
  ])('in %s', (name, texts) => {
    holds(6000, texts, (text) => {
      const file = parse(text, name);
      if (file.kind === 'unread') return file.line >= 1 && file.line <= text.split('\n').length;
      const parts = attributesIn(file.body).flatMap(({ value }) => withAllParts(value));
      return parts.every(({ start, end }) => start >= 0 && start <= end && end <= text.length);
    });
  });
});
