/** Rules that once checked nothing and looked like success. */
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { EXAMPLE, read, scratch } from '../support/files.js';
import { change, judge, plan, policyOf } from '../support/plans.js';

const sample = (name: string) => read(`test/cases/rules/${name}`);
const INSTANCE = {
  monitoring: true,
  instance_type: 't3.large',
  storage: '10Gi',
  root_block_device: [{ encrypted: false }],
  policy: '{"Statement":{"Effect":"Allow","Action":"s3:GetObject"}}',
  tags: {},
};

async function outcome(body: string) {
  const policy = await policyOf(`rules: { r: { check: attributes, ${body} } }`);
  const { findings } = judge(plan([change('aws_instance.a', 'create', null, INSTANCE)]), policy);
  return findings.map(({ status, message }) => `${status}: ${message}`).join();
}

test.each([
  ['forbid: { monitorng: true }', /^unknown.*`monitorng`. Did you mean `monitoring`/],
  ['forbid: { watching: true }', /^unknown.*`watching`/],
  ['forbid: { any: [monitorng: true, storage: a] }', /^unknown.*`monitoring`/],
  ['forbid: { "root_block_device[*].encypted": false }', /^unknown.*`encrypted`/],
  ['require: { "root_blok_device[*].encrypted": true }', /^unknown.*`root_block_device`/],
  ['forbid: { root_block_device: { some: { encypted: false } } }', /^unknown.*`encrypted`/],
  ['match: { where: { monitorng: true } }, forbid: { storage: 10Gi }', /^unknown.*`monitoring`/],
  ['require: { monitorng: true }', /^failed.*`monitoring`/],
  ['forbid: { root_block_device.encrypted: false }', /^failed/],
  ['forbid: { root_block_device.0.encrypted: false }', /^failed/],
  ['forbid: { "policy.Statement[*].Action[*]": "s3:GetObject" }', /^failed/],
  ['forbid: { storage: { min: 5 } }', /^unknown.*cannot be compared/],
  ['require: { storage: { min: 5 } }', /^failed.*cannot be compared/],
  ['forbid: { storage: { min: 5000Mi } }', /^failed/],
  ['forbid: { instance_type: { in: [t3.*] } }', /^unknown.*`like`/],
  ['forbid: { instance_type: { like: t3.* } }', /^failed/],
  ['forbid: { any: [storage_encrypted: false, monitoring: false] }', /^$/],
  ['forbid: { tags.Temporary: true, policy.Statement.Condition: { exists: true } }', /^$/],
  ['forbid: { policy.Statement.Action: { in: ["*", "s3:*"] } }', /^$/],
  ['require: { storage: { max: 1Ti } }', /^$/],
])('%s', async (body, expected) => {
  expect(await outcome(body)).toMatch(expected);
});

test('a schema with a condition at its root fails beside an unknown that it does not read', async () => {
  expect(judge(sample('schema-if-then.json'), await policyOf(sample('schema-if-then.yml'))).findings).toMatchObject([
    { status: 'failed' },
  ]);
  const statusOf = async (schema: string) =>
    judge(
      sample('schema-if-then.json'),
      await policyOf(`rules: { r: { check: schema, match: { address: terraform_data.a }, schema: ${schema} } }`),
    ).findings[0]?.status;
  const schemas = [
    '{ not: { required: [input] } }',
    '{ anyOf: [required: [a], required: [b]] }',
    '{ anyOf: [properties: { id: { const: a } }] }',
  ];
  expect(await Promise.all(schemas.map(statusOf))).toEqual(['failed', 'failed', 'unknown']);
});

test.each([
  ['r: { check: protect, match: { type: aws_db_instanse } }', '', 'Did you mean `aws_db_instance`?'],
  ['r: { check: protect, match: { type: azurem_key_vault } }', '', 'Did you mean `azurerm_key_vault`?'],
  ['r: { check: deny, match: { type: aws_caller_identity } }', '', 'Add `subject: data`'],
  ['r: { check: protect, match: { address: output.queue_url } }', '', 'Add `subject: output`'],
  ['r: { check: protect }', '{ rule: r, reason: a }', 'it can match nothing'],
  ['r: { check: budget, max: 9 }', '{ rule: r, reason: a, address: aws_vpc.a }', 'it can match nothing'],
  [
    'r: { check: protect, match: { type: aws_vpc } }',
    '{ rule: r, reason: a, address: aws_subnet.a }',
    'does not select that type',
  ],
])('%s %s loads, and is warned of in `validate` and in a run', async (rule, waiver, words) => {
  const cwd = scratch({ '.github/plan-gate.yml': `rules: { ${rule} }\nwaivers: [${waiver}]` });
  expect(await cli(['validate'], { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining(words) });
  expect((await cli(['check', EXAMPLE], { cwd })).stdout).toContain(words);
});

test('a type that is newer than the lists is no mistake once a plan has it', async () => {
  const policy = await policyOf(
    'rules: { r: { check: protect, match: { type: [aws_brand_new, acme_thing, "aws_db_*"] } } }',
  );
  const notesOn = (type: string) => judge(plan([change(`${type}.a`, 'create', null, {})]), policy).notes.length;
  expect([notesOn('aws_vpc'), notesOn('aws_brand_new')]).toEqual([1, 0]);
});

test('the sentences can be read', async () => {
  const messages = (content, policy) => judge(content, policy).findings.map(({ message }) => message);
  expect(messages(sample('garbled-message.json'), await policyOf('extends: exposure'))).toEqual([
    '`acl` is `public-read`, but must not be `public-read`, `public-read-write` or `authenticated-read`.',
    '`publicly_accessible` is `true`, but must not be `true`.',
  ]);
  const policy = await policyOf(
    'rules: { r: { check: attributes, forbid: { x: { from: { exists: true }, to: { exists: false } } } } }',
  );
  expect(messages(plan([change('a_b.c', 'update', { x: 1 }, { x: null })]), policy)).toEqual([
    '`x` changes from 1 to not set, which the rule forbids.',
  ]);
});

test('the manual’s `no-open-postgres` sees an all-traffic rule', async () => {
  const policy = await policyOf(
    /```yaml\n(version: 1\nrules:\n {2}small-instances[^]*?)```/.exec(read('docs/policy.md'))[1],
  );
  const ingress = (protocol: string) => [{ protocol, from_port: 0, to_port: 0, cidr_blocks: ['0.0.0.0/0'] }];
  const verdict = (protocol: string) =>
    judge(plan([change('aws_security_group.a', 'create', null, { ingress: ingress(protocol) })]), policy).verdict;
  expect([verdict('-1'), verdict('tcp')]).toEqual(['fail', 'pass']);
});
