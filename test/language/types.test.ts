/** What conditions, expressions and schemas do when a value's type is not the one that the rule expects. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enforceBoth } from '../../src/rules/policy/both-versions.js';
import { check, cli } from '../support/cli.js';
import { EXAMPLE, read, recorded, ROOT, scratch } from '../support/files.js';
import { change, judge, plan, policyOf } from '../support/plans.js';
import { share } from '../support/property.js';

const policyWith = (rule) => policyOf(JSON.stringify({ rules: { r: rule } }));
const creating = (after, more = {}) => plan([change('a_b.c', 'create', null, after, more)]);
const statusOf = async (rule, content) => judge(content, await policyWith(rule)).findings[0]?.status ?? 'passed';

test.each([
  ['scalar-operator-on-list', 'policy', 'bare,in,like,matches,where'],
  ['cel-skips-deletes', 'policy', 'control,yoda,word-in-string,word-in-comment'],
  ['cel-has-nested-block', 'valid', 'no-website'],
  ['cel-has-nested-block', 'silent', 'no-website,nested-typo'],
  ['schema-long-integer', 'policy', 'bounded'],
])('the case %s with %s.yml', async (name, policy, rules) => {
  const folder = `test/cases/passes/${name}`;
  const { findings } = judge(read(folder, 'plan.json'), await policyOf(read(folder, `${policy}.yml`)));
  expect(findings.map(({ rule }) => rule).join()).toBe(rules);
});

describe('on a plan of the AWS provider', () => {
  const found = async (rule) =>
    judge(read(recorded('aws-create')), await policyWith(rule)).findings.map(
      ({ address, status }) => `${status} ${address}`,
    );

  test.each([
    { check: 'attributes', forbid: { cidr_blocks: '0.0.0.0/0' } },
    { check: 'attributes', require: { cidr_blocks: { not: { like: '*/0' } } } },
    { check: 'expression', require: 'after.cidr_blocks != "0.0.0.0/0"' },
    { check: 'expression', require: '!after.cidr_blocks.endsWith("/0")' },
    { check: 'expression', require: 'after.cidr_blocks in ["10.0.0.0/8"]' },
  ])('%j finds the open rule and not the closed one', async (rule) => {
    expect(await found({ ...rule, match: { type: 'aws_security_group_rule' } })).toEqual([
      'failed aws_security_group_rule.ssh["open"]',
    ]);
  });

  test.each([
    { check: 'attributes', forbid: { value_wo: { exists: true } } },
    { check: 'attributes', require: { value_wo: { configured: false } } },
    { check: 'expression', require: '!has(after.value_wo)' },
  ])('%j sees which write-only attribute is set', async (rule) => {
    expect(await found({ ...rule, match: { type: 'aws_ssm_parameter' } })).toEqual(['failed aws_ssm_parameter.token']);
  });

  test('the value of a write-only attribute is unknown', async () => {
    const match = { type: 'aws_db_instance' };
    const schema = { properties: { password_wo: { type: 'null' } } };
    for (const rule of [
      { check: 'schema', schema },
      { check: 'attributes', forbid: { password_wo: { like: 'a*' } } },
    ])
      expect(await found({ ...rule, match })).toEqual(['unknown aws_db_instance.main']);
  });
});

const VALUES = {
  block: [{ port: 22 }],
  map: { a: 'b' },
  flag: false,
  status: 'Enabled',
  size: 3,
  protocol: 'tcp',
  tags: { Public: 'no' },
  policy: '{"Statement":[{"Principal":{"Service":"s3"}}]}',
};

test.each([
  { block: 22 },
  { map: 'b' },
  { map: { like: 'b*' } },
  { flag: 'no' },
  { status: true },
  { size: 'large' },
  { size: { contains: 3 } },
  { status: { min: 1 } },
  { status: { spans: 22 } },
  { 'status.name': 'a' },
  { 'map[0].a': 'b' },
  { any: [{ map: 'b' }, { size: 4 }] },
])('forbidding %j is reported, and does not select quietly', async (condition) => {
  const [finding] = judge(creating(VALUES), await policyWith({ check: 'attributes', forbid: condition })).findings;
  expect(finding).toMatchObject({
    status: 'unknown',
    message: expect.stringMatching(/cannot be compared|there is no/),
  });
  expect(await statusOf({ check: 'attributes', require: condition }, creating(VALUES))).toBe('failed');
  expect(await statusOf({ check: 'deny', match: { where: condition } }, creating(VALUES))).toBe('unknown');
});

test.each([
  { protocol: -1 },
  { size: { in: ['*', 4] } },
  { 'tags.Public': true },
  { 'policy.Statement.Principal': '*' },
  { any: [{ map: 'c' }, { 'map.a': 'c' }] },
  { size: 4, map: 'b' },
])('forbidding %j passes', async (forbid) => {
  expect(await statusOf({ check: 'attributes', forbid }, creating(VALUES))).toBe('passed');
});

describe('CEL', () => {
  const answer = (require: string) =>
    statusOf({ check: 'expression', require }, creating({ ...VALUES, ttl: '7200s', disk: '100Gi' }));

  test.each([
    'duration(after.ttl) == duration("2h") && duration(after.ttl) != duration("1h")',
    'type(after.status) == string && type(after.size) == int && type(after.map) != type(after.block)',
    'bytes("a") != bytes("b") && timestamp("2030-01-01T00:00:00Z") != timestamp("2031-01-01T00:00:00Z")',
    '"Æb".lowerAscii() == "Æb" && "\\u0085a".trim() == "a"',
    'after.disk > "20Gi" && after.block.port == 22 && has(after.block[0].port) && !has(after.block[1].port)',
  ])('%s holds', async (require) => {
    expect(await answer(require)).toBe('passed');
  });

  test.each([
    'after.map != "b"',
    'after.flag != "no"',
    '!("a" in after.block)',
    'after.size * 9007199254740991 > 0',
    'size({"a": after.size, "a": 2}) == 1',
    'timestamp("9999-12-31T23:59:59Z") + duration(after.ttl) > timestamp(0)',
  ])('%s is reported', async (require) => {
    expect(await answer(require)).toBe('unknown');
  });

  test.each([
    '1u == 2u',
    'uint(after.size) > uint(1)',
    'after.size < 9007199254740993',
    'optional.of(after.size).hasValue()',
    'b"é" == b"e"',
  ])('%s is refused when the policy loads', async (require) => {
    await expect(policyWith({ check: 'expression', require })).rejects.toThrow(/not supported|must be ASCII/);
  });

  test('a name in a text or a comment is not a use of it', async () => {
    expect(await answer('after.status != "params.unset" // params.other')).toBe('passed');
  });
});

describe('a schema', () => {
  const LONG = '9223372036854775807';
  test.each([
    [{ type: 'integer', minimum: 1 }, 'passed'],
    [{ type: 'string', pattern: '^9' }, 'passed'],
    [{ const: LONG }, 'passed'],
    [{ maximum: 1000 }, 'failed'],
    [{ type: 'string', maxLength: 5 }, 'failed'],
    [{ type: 'boolean' }, 'failed'],
  ])('%j on a long integer: %s', async (limit, status) => {
    expect(await statusOf({ check: 'schema', schema: { properties: { n: limit } } }, creating({ n: LONG }))).toBe(
      status,
    );
  });

  test.each([{ items: { $dynamicRef: '#a' } }, { unevaluatedItems: false }, { if: {}, unevaluatedProperties: false }])(
    '%j is refused',
    async (schema) => {
      await expect(policyWith({ check: 'schema', schema })).rejects.toThrow('which the gate does not support');
    },
  );

  test('may name a property like an unsupported keyword', async () => {
    expect(
      await statusOf({ check: 'schema', schema: { properties: { $dynamicRef: { type: 'string' } } } }, creating({})),
    ).toBe('passed');
  });
});

test('a condition and the same test in CEL never disagree', async () => {
  const scalars = fc.constantFrom(22, 80, '22', 'a', 'ab', '10Gi', '2Ti', 'true', true, false, '', null);
  const leaves = fc.oneof(scalars, fc.array(scalars, { maxLength: 3 }));
  const blocks = fc.record({ y: leaves });
  const values = fc.oneof(leaves, blocks, fc.array(blocks, { maxLength: 3 }));
  const written = JSON.stringify;
  const tests = fc.oneof(
    scalars.map((one) => [{ equals: one }, (path) => `${path} == ${written(one)}`]),
    scalars.map((one) => [{ not: { equals: one } }, (path) => `${path} != ${written(one)}`]),
    fc
      .array(fc.constantFrom(22, 'a', 'ab', true), { minLength: 1, maxLength: 3 })
      .map((all) => [{ in: all }, (path) => `${path} in ${written(all)}`]),
    fc.constantFrom(22, 50, '20Gi').map((min) => [{ min }, (path) => `${path} >= ${written(min)}`]),
    fc.constantFrom(22, 50, '20Gi').map((max) => [{ max }, (path) => `${path} <= ${written(max)}`]),
    fc.constant([{ matches: '^a' }, (path) => `${path}.matches("^a")`]),
    fc.constant([{ exists: true }, (path) => `has(${path})`]),
  );
  const paths = fc.constantFrom('x', 'x.y', 'x[0].y');

  const property = fc.asyncProperty(
    values,
    paths,
    tests,
    fc.boolean(),
    async (x, path, [operators, inCel], isRequired) => {
      const condition = { check: 'attributes', [isRequired ? 'require' : 'forbid']: { [path]: operators } };
      const expression = { check: 'expression', require: `${isRequired ? '' : '!'}(${inCel(`after.${path}`)})` };
      const { findings } = judge(creating({ x }), await policyOf(JSON.stringify({ rules: { condition, expression } })));
      const [ofCondition, ofExpression] = ['condition', 'expression'].map((id) =>
        findings.find(({ rule }) => rule === id),
      );
      // CEL also has errors, as for a missing key. Those always block, so they are no other answer.
      if (ofExpression?.message.includes('could not be evaluated')) return;
      const bothReportTypes = [ofCondition, ofExpression].every((each) => each?.message.includes('cannot be compared'));
      if (!bothReportTypes) expect(ofExpression?.status).toBe(ofCondition?.status);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: share(2500) });
});

test('policies that differ only in `.nan` and null are both enforced', async () => {
  const [base, head] = await Promise.all(
    ['base', 'head'].map((name) => policyOf(read(`test/cases/passes/policy-nan/${name}.yml`))),
  );
  const policy = await enforceBoth(base, head);
  expect(judge(read('test/cases/passes/policy-nan/plan.json'), head, { policy }).verdict).toBe('fail');
});

test('a rule about the whole plan runs where a change matches its selector', async () => {
  const cwd = `${ROOT}/test/cases/passes/cost-match`;
  const rulesWith = async (provider: string) => {
    const policy = `${scratch({ 'p.yml': `rules: { r: { check: cost, max-increase: 100, match: { provider: ${provider} } } }` })}/p.yml`;
    return (await check(['plan.json', '--cost', 'cost.json', '--policy', policy], { cwd })).findings.length;
  };
  expect([await rulesWith('aws'), await rulesWith('google')]).toEqual([1, 0]);
});

describe('a rule that can never run', () => {
  const warningsOf = async (rule: string) =>
    (await policyOf(`rules: { r: { ${rule} } }`)).warnings.map(({ text }) => text).join();

  test.each([
    ['check: failed-checks, match: { type: aws_instance }', 'have no `type`'],
    ['check: protect, match: { type: aws_vpc }, except: { type: "aws_*" }', 'leaves out everything'],
    ['check: protect, match: { action: update }', 'does not judge a plain `update`'],
    ['check: tags, tags: { a: true }, match: { action: delete }', 'does not judge a plain `delete`'],
    ['check: deny, match: { type: aws_vpc, class: database }', 'not in the class'],
    ['check: deny, match: { type: aws_vpc, provider: google }', 'does not belong'],
    ['check: deny, subject: module, match: { type: aws_vpc }', 'has no `type`'],
    ['check: attributes, forbid: { size: { min: 10, max: 1 } }', '`min` is above `max`'],
    ['check: attributes, forbid: { size: { equals: .nan } }', '`.nan`'],
    ['check: attributes, subject: module, forbid: { version: { changed: true } }', 'no old value'],
    ['check: expression, require: 1 < 2', 'reads nothing'],
  ])('%s is a warning', async (rule, words) => {
    expect(await warningsOf(rule)).toContain(words);
  });

  test.each([
    'check: protect, match: { type: "aws_*" }, except: { type: aws_vpc }',
    'check: deny, match: { action: delete }, except: { action: replace }',
    'check: deny, match: { type: google_sql_database_instance, provider: google-beta, class: database }',
    'check: attributes, forbid: { size: { min: 1, max: 10 } }',
  ])('%s is none', async (rule) => {
    expect(await warningsOf(rule)).toBe('');
  });

  test('is named by `validate` and in a run', async () => {
    const cwd = scratch({ '.github/plan-gate.yml': 'rules: { r: { check: protect, except: { type: "*" } } }' });
    for (const args of [['validate'], ['check', EXAMPLE]])
      expect((await cli(args, { cwd })).stdout).toContain('can never run');
  });
});
