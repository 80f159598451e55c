import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/report/render/formats.js';
import { change, judge, plan, policyOf } from '../support/plans.js';

const AFTER = {
  size: 3,
  ratio: 1.5,
  port: '22',
  unset: null,
  zones: [null, 'b'],
  rules: [{ port: 22 }, { port: 443 }],
  policy: '{"Statement":{"Effect":"Allow"}}',
  tags: { constructor: 'a' },
  password: 'Zq8-planted-4471',
};
const CONTENT = plan([
  change('aws_vpc.c', 'update', { size: 4 }, AFTER, { after_unknown: { arn: true, zones: [true, false] } }),
]);

async function findings(rule, content = CONTENT, settings = {}) {
  const policy = await policyOf(
    JSON.stringify({ params: { most: 2 }, rules: { r: { check: 'expression', ...rule } } }),
  );
  return judge(content, policy, settings).findings;
}
const answer = async (require: string) =>
  (await findings({ require })).map(({ status, severity }) => `${status} ${severity}`).join() || 'true';

test.each([
  'after.size + 1 == 4 && after.size * after.ratio == 4.5 && 1 + 0.5 > 1 && 2 == 2.0',
  'after.size / before.size == 0.75 && after.size % 2 == 1 && -after.size < 0 && int(after.ratio) == 1',
  'after.port == 22 && after.port < 23',
  'after.rules.map(r, r.port).sum() == 465 && sum([1, 0.5]) == 1.5 && size(after.zones) == 2',
  'after.rules.exists_one(r, r.port == 22) && after.rules.filter(r, r.port > 22) == [{"port": 443}]',
  'items(after.policy.Statement).all(s, s.Effect == "Allow")',
  '!has(after.unset) && has(after.size) && !has(after.unset.deeper) && after.unset.all(x, false)',
  'it.tags.constructor == "a" && !("toString" in it.tags) && it.name == "c" && it.class == "network"',
  'it.type.matches("^aws_") && it.type.split("_")[1].upperAscii() == "VPC" && string(after.size) + "x" == "3x"',
  'compareVersions("1.10", "1.9.5") > 0 && satisfies("1.9.9", "~> 1.9.2") && !satisfies("2.0.0", "~> 1.9")',
  'cidrContains("10.0.0.0/8", "10.1.2.3") && !cidrContains("10.0.0.0/8", "::/0") && cidrContains("fd00::/8", "fd12::/16")',
  'timestamp("2030-01-02T00:00:00Z") - timestamp("2030-01-01T00:00:00Z") == duration("24h")',
  'cel.bind(most, params.most, most * most == 4)',
  `!"${'a'.repeat(60)}!".matches("^(a+)+$")`,
  'after.arn == "a" || true',
  '!(after.arn == "a" && false)',
  'after.zones.exists(z, z == "b") && "b" in after.zones && "b" in [after.arn, "b"]',
  '!after.zones.all(z, z == "a")',
])('%s', async (require) => {
  expect(await answer(require)).toBe('true');
});

test.each([
  'after.arn == "a"',
  'after.arn in ["a"]',
  '"a" in after.zones',
  'after.zones.all(z, z == "b")',
  'has(after.arn)',
  'run.actor == "a"',
])('%s is unknown', async (require) => {
  expect(await answer(require)).toBe('unknown warning');
});

test.each([
  'after.size / 0 > 1',
  'after.size',
  'after.rules[5].port == 1',
  'after.size.startsWith("a")',
  'after.arn == "a" || after.sise > 1',
])('%s goes wrong, and blocks even where unknowns are ignored', async (require) => {
  expect(await findings({ require, 'on-unknown': 'ignore' })).toMatchObject([{ severity: 'error' }]);
});

test('a typing error is named, even where the rest decides', async () => {
  expect(await findings({ require: 'after.sise > 1 || true' })).toMatchObject([
    { message: expect.stringContaining('Did you mean `size`?') },
  ]);
});

test.each([
  ['after.size >', 'is not valid CEL'],
  ['it.adress == "a"', 'adress'],
  ['it.type + 1 == 2', 'no such overload'],
  ['size(it.type)', 'must be true or false'],
  ['it.type.matches("(?=a)")', 'is not valid CEL'],
  ['after.size < params.mots', 'Did you mean `most`?'],
])('%s is an error of the policy, with its line', async (require, cause) => {
  const text = `params: { most: 2 }\nrules:\n  r:\n    check: expression\n    require: '${require}'`;
  await expect(policyOf(text)).rejects.toThrow(new RegExp(`policy.yml:5: .*${cause.replace('?', '')}`));
});

test.each([
  'plan.changes.all(a, plan.changes.all(b, plan.changes.all(c, true))) || true',
  `${'["aaaaaaaa"]'}${'.map(s, s + s)'.repeat(40)}.size() == 1`,
])('%s is stopped', async (require) => {
  const many = plan(Array.from({ length: 300 }, (_, at) => change(`a_b.r${at}`, 'create', null, {})));
  await expect(findings({ require }, many)).rejects.toThrow('the rule r was stopped');
});

describe('the words', () => {
  test('show the values that were read', async () => {
    expect(await findings({ require: 'after.size >= before.size' })).toMatchObject([
      { message: '`after.size >= before.size` is false: `after.size` is 3 and `before.size` is 4.' },
    ]);
  });

  test('have expressions in any rule, and other braces as they are', async () => {
    const message = '{{ it.address }}: {{ after.size * 2 }} {{ after.arn }} {{ .Values.x }} {{ name }} {{}}';
    expect(await findings({ check: 'deny', message, fix: 'At most {{ params.most }}.' })).toMatchObject([
      { message: 'aws_vpc.c: 6 (known after apply) {{ .Values.x }} {{ name }} {{}}', fix: 'At most 2.' },
    ]);
  });

  test.each([
    'after.password.substring(4)',
    'size(after.password)',
    'after.password.split("-")',
    'after.password == "a" ? 1 : 2',
  ])('hide %s', async (worked) => {
    expect(await findings({ check: 'deny', message: `{{ ${worked} }}` })).toMatchObject([{ message: '(sensitive)' }]);
  });

  test('of a fault quote no value', async () => {
    const policy = await policyOf('rules: { r: { check: expression, require: int(after.password.substring(1)) > 1 } }');
    expect(FORMATS.json(judge(CONTENT, policy))).not.toContain('planted');
  });

  test('follow `values: hide`', async () => {
    expect(
      await findings({ check: 'deny', message: '{{ after.size + 1 }}' }, CONTENT, { values: 'hide' }),
    ).toMatchObject([{ message: '(hidden)' }]);
  });
});

test('what the run does not say is not blamed on the apply', async () => {
  const [unsaid] = await findings({ require: 'run.actor == "me"' });
  expect([unsaid.message, unsaid.fix]).toEqual([
    expect.stringContaining('`run.actor` is not given in this run'),
    expect.stringContaining('in the action'),
  ]);
  expect((await findings({ require: 'after.arn == "a"' }))[0].message).toContain('known only after apply');
});
