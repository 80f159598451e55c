import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { read, ROOT, scratch, writeFiles } from '../../support/files.js';
import { change, plan } from '../../support/plans.js';

function copy(name: string, files = {}) {
  const cwd = scratch();
  cpSync(`${ROOT}/test/cases/input/${name}`, cwd, { recursive: true });
  writeFiles(cwd, files);
  return cwd;
}
const POLICY = read('test/cases/input/override-json/policy.yml');
const results = async (cwd, plan = 'plan.json') =>
  (await check([plan, '--policy', 'policy.yml'], { cwd })).findings.map(({ rule, status, location }) =>
    [rule, status, location?.file, location?.line].join(' ').trim(),
  );

test('what the specification allows is parsed', async () => {
  const bodies = [
    ...[
      '1e9',
      '-1E+9',
      '1e-3',
      '1.5e3',
      'x == 1e3 ? 0e0 : 2',
      'b[ * ].c',
      'b.0.1',
      'b.*.c.0',
      'ü.ñ',
      'provider::aws::arn_parse(x)',
      'f(b...)',
    ],
    ...[
      '{ b: 1, "c" = 2, (d) = 3, }',
      '{\n  6 = "tcp"\n  -1 = "all"\n  -b.c : d\n  (e) = (true ?\n  -1 : 2)\n}',
      '{ for k, v in b : k => v... if c }',
      '"$${b} %%{c} \\U0001F600"',
      '"%{~ for k, v in b ~}${v}%{~ endfor ~}"',
    ],
    ...['<<É\nx\nÉ\n', '<<-E\n  ${<<F\nx\nF\n}\n  E\n', '<<E\nx\nE'],
  ];
  const files = Object.fromEntries(bodies.map((body, at) => [`a${at}.tf`, `a = ${body}`]));
  expect((await check(['plan.json'], { cwd: copy('exponent', files) })).notes).toEqual([]);
  expect((await check(['plan.json'], { cwd: copy('exponent', { 'b.tf': 'a = 1e' }) })).notes).toEqual([
    expect.stringContaining('`b.tf` could not be parsed'),
  ]);
});

const BODY = {
  '//': 'A comment',
  input: '${lookup(local.a, "b\\n", 1e9)}',
  depends_on: ['terraform_data.x'],
  lifecycle: { prevent_destroy: false },
};

test.each([
  ['main.tf.json', { resource: { terraform_data: { db: BODY } } }, 4],
  ['main.tf.json', [{ resource: [{ terraform_data: [{ db: [{ ...BODY, lifecycle: [BODY.lifecycle] }] }] }] }], 8],
])('%s is read with its lines', async (name, content, line) => {
  const cwd = copy('tf-json', { [name]: JSON.stringify(content, null, '\t'), 'policy.yml': POLICY });
  expect(await results(cwd)).toEqual([`pd failed ${name} ${line}`, 'rb failed']);
});

test('an override in JSON counts, for OpenTofu too, and one that is broken makes the answers unknown', async () => {
  expect(await results(copy('override-json'))).toEqual(['pd failed main.tf 10', 'rb failed override.tf.json 1']);
  expect(await results(copy('override-json', { 'override.tf.json': '{' }))).toEqual([
    'pd unknown main.tf 10',
    'rb unknown',
  ]);
  const tofuPlan = { ...JSON.parse(read('test/cases/input/override-json/plan.json')), complete: undefined };
  expect(await results(copy('override-json', { 'override.tofu.json': '{}', 'plan.json': tofuPlan }))).toEqual([]);
});

test('a plan that is not beside its source finds the one folder that fits; with two, its dependents are unknown', async () => {
  expect(await results(copy('no-source'), 'out/plan.json')).toEqual(['blast failed src/main.tf 2']);
  const cwd = copy('no-source', { 'twin/main.tf': read('test/cases/input/no-source/src/main.tf') });
  expect(await results(cwd, 'out/plan.json')).toEqual(['blast unknown']);
  const { stdout } = await cli(['check', 'out/plan.json', '--policy', 'policy.yml'], { cwd });
  expect(stdout).toMatch(/What depends on it is unknown[^]*2 other folders fit the plan. Set `source`/);
});

test('Terragrunt’s summary is skipped unless a unit failed, and a drift entry needs no address', async () => {
  const text = read('test/cases/input/terragrunt-summary.txt');
  const status = async (more: string) =>
    (await cli(['check', '-'], { input: `${text}   ────\n   Succeeded    1\n${more}` })).status;
  expect([await status(''), await status('   Failed       1\n'), await status('   Early Exits  2\n')]).toEqual([
    0, 2, 2,
  ]);
  expect((await check(['test/cases/input/drift-without-address.json'])).plans[0].drift).toMatchObject([
    { address: 'aws_iam_role.a' },
  ]);
});

const DECLARED = 'resource "terraform_data" "a" {\n}\n';

test.each([
  ['a heredoc that looks like a block', 'main.tf', `locals {\n  a = <<-E\n    module "x" {\n  E\n}\n${DECLARED}`],
  ['a comment that looks like a heredoc', 'main.tf', `# a = <<E\n${DECLARED}`],
  ['a comment in a header', 'main.tf', DECLARED.replace(' ', ' /* a */ ')],
  ['a name that is not ASCII', 'main.tf', DECLARED.replace('"a"', '"café"'), ['café']],
  [
    'repeated JSON keys',
    'main.tf.json',
    '{"resource":{"terraform_data":{"a":{}}},"resource":{"terraform_data":{"b":{}}}}',
    ['a', 'b'],
  ],
])('the search for the root module sees through %s', async (_, name, text, names = ['a']) => {
  const resources = names.map((each) => ({ address: `terraform_data.${each}` }));
  const entries = resources.map(({ address }) => change(address, 'create', null, {}));
  const content = plan(entries, { configuration: { root_module: { resources } } });
  const cwd = scratch({ 'out/plan.json': content, [`infra/${name}`]: text, 'other/main.tf': 'module "x" {}' });
  expect((await check(['out/plan.json'], { cwd })).plans[0].file).toBe(`infra/${name}`);
});
