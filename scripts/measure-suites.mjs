// Runs the CEL specification's tests and the JSON Schema test suite through the `expression` and `schema` checks.
// Usage, after `npm run bundle`: node scripts/measure-suites.mjs CEL_SPEC_CHECKOUT JSON_SCHEMA_SUITE_CHECKOUT
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

globalThis.__dirname = resolve('build/base');
const { loadCel } = await import('../build/language/cel/library.js');
const { evaluate, parseTemplate } = await import('../build/language/cel/expression.js');
const { Trace } = await import('../build/language/cel/data.js');
const { schema } = await import('../build/rules/checks/schema.js');
const { validate } = await import('../build/rules/checks/schema-validation.js');
const { Value } = await import('../build/terraform/plan/values/value.js');

const ESCAPES = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };

function unescape(quoted) {
  const pieces = quoted.slice(1, -1).match(/\\x\w{2}|\\[0-7]{3}|\\u\w{4}|\\U\w{8}|\\.|[^\\]+/gs) ?? [];
  const bytesOf = (piece) => {
    if (!piece.startsWith('\\')) return Buffer.from(piece);
    if (/^.u/i.test(piece)) return Buffer.from(String.fromCodePoint(parseInt(piece.slice(2), 16)));
    if (/^.[x0-7]../i.test(piece))
      return Buffer.of(/x/i.test(piece) ? parseInt(piece.slice(2), 16) : parseInt(piece.slice(1), 8));
    return piece[1] in ESCAPES ? Buffer.of(ESCAPES[piece[1]]) : Buffer.from(piece[1]);
  };
  return Buffer.concat(pieces.map(bytesOf));
}

/** Protocol buffers' text format. Every field is read as a list. */
function parseTextProto(text) {
  const tokens = text
    .match(/#.*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[[^\]]*\]|[{}<>]|[\w.+-]+/g)
    .filter((each) => each[0] !== '#');
  let at = 0;
  const isString = () => /^["']/.test(tokens[at] ?? '');
  const value = () => {
    if ('{<'.includes(tokens[at])) return (at++, message());
    if (!isString()) return tokens[at++];
    const parts = [];
    while (isString()) parts.push(unescape(tokens[at++]));
    return Buffer.concat(parts);
  };
  const message = () => {
    const fields = {};
    while (at < tokens.length && !'}>'.includes(tokens[at])) (fields[tokens[at++]] ??= []).push(value());
    at++;
    return fields;
  };
  return message();
}

function expectedOf(value) {
  const [[kind, [content]]] = Object.entries(value);
  if (kind === 'list_value') return (content.values ?? []).map(expectedOf);
  if (kind === 'map_value')
    return new Map((content.entries ?? []).map(({ key, value }) => [String(expectedOf(key[0])), expectedOf(value[0])]));
  if (kind === 'null_value') return null;
  if (kind === 'bool_value') return content === 'true';
  if (kind === 'string_value') return content.toString();
  if (kind === 'type_value') return `type ${content}`.replace('null_type', 'null');
  return kind === 'bytes_value' || kind === 'object_value'
    ? content
    : Number(content.replace(/inf(inity)?/i, 'Infinity')) + 0;
}

function comparable(data) {
  if (Array.isArray(data)) return data.map(comparable);
  if (data instanceof Map) return new Map([...data].map(([key, each]) => [key, comparable(each)]));
  if (data instanceof Uint8Array) return Buffer.from(data);
  if (typeof data === 'number') return data + 0;
  return typeof data === 'object' && data?.name ? `type ${data.name}` : data;
}

/** The differences that the manual lists, by the names of the tests that show them. */
const DOCUMENTED = [
  /^conversions\/type\/neq_diff$/,
  /^timestamps\/.*_nanos_/,
  /^draft7\/ref.json: ref overrides any sibling/,
];

function runCel(test, name) {
  const [, expression] = parseTemplate(`{{ ${test.expr[0].toString().replaceAll('}}', '} }')} }}`);
  if (typeof expression !== 'object') return 'refused at load';
  const result = evaluate(expression, () => undefined, new Trace({ steps: 1e6 }, () => undefined));
  const mustFail = test.eval_error || test.any_eval_errors;
  if (result.kind !== 'known') return mustFail ? 'right' : 'an error when it runs';
  const expected = test.value ? expectedOf(test.value[0]) : true;
  if (!mustFail && isDeepStrictEqual(comparable(result.data), expected)) return 'right';
  if (DOCUMENTED.some((pattern) => pattern.test(name))) return 'a documented difference';
  console.log(`wrong: ${name}: ${test.expr[0]} gives`, result.data);
  return 'wrong';
}

async function measureCel(checkout) {
  await loadCel();
  const folder = join(checkout, 'tests/simple/testdata');
  return readdirSync(folder)
    .filter((file) => file.endsWith('.textproto'))
    .flatMap((file) =>
      (parseTextProto(readFileSync(join(folder, file), 'utf8')).section ?? []).flatMap((section) =>
        (section.test ?? [])
          // A rule cannot declare variables or message types.
          .filter((test) => !test.bindings && !test.container && !test.type_env && !test.typed_result)
          .map((test) => runCel(test, `${file.replace('.textproto', '')}/${section.name}/${test.name}`)),
      ),
    );
}

function runSchema(group, name) {
  // A boolean is not a mapping, so it is put inside one.
  const parsed = schema
    .options()
    .schema.safeParse(typeof group.schema === 'boolean' ? { allOf: [group.schema] } : group.schema);
  return group.tests.map(({ description, data, valid }) => {
    if (!parsed.success) return 'refused at load';
    let result;
    try {
      ({ result } = validate(parsed.data, new Value(data)));
    } catch {
      result = 'a crash';
    }
    if (result === (valid ? 'passed' : 'failed')) return 'right';
    if (DOCUMENTED.some((pattern) => pattern.test(`${name}: ${group.description}`))) return 'a documented difference';
    console.log(`${result}: ${name}: ${group.description}: ${description}`);
    return result === 'passed' || result === 'failed' ? 'wrong' : result;
  });
}

async function measureSchema(checkout) {
  await schema.prepare();
  return ['draft7', 'draft2020-12'].flatMap((draft) => {
    const folder = join(checkout, 'tests', draft);
    return readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .flatMap((file) =>
        JSON.parse(readFileSync(join(folder, file), 'utf8')).flatMap((group) => runSchema(group, `${draft}/${file}`)),
      );
  });
}

function tally(title, answers) {
  const counts = [...new Set(answers)].map((kind) => `${answers.filter((each) => each === kind).length} ${kind}`);
  console.log(`${title}: ${answers.length} cases: ${counts.join(', ')}`);
  if (answers.includes('wrong') || answers.includes('a crash')) process.exitCode = 1;
}

tally('CEL', await measureCel(process.argv[2]));
tally('JSON Schema', await measureSchema(process.argv[3]));
