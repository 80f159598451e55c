import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../../src/report/render/formats.js';
import { cli } from '../../support/cli.js';
import { decodings } from '../../support/decodings.js';
import { read, recorded, scratch } from '../../support/files.js';
import { GitHub } from '../../support/github/github.js';
import { runAction } from '../../support/github/runner.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';

// Its messages quote whatever they are given.
const QUOTING =
  'rules: { keep: { check: protect }, quote: { check: attributes, require: { "*": never } }, shape: { check: schema, schema: { additionalProperties: { enum: [0] } } } }';
const quoting = await policyOf(QUOTING);
const everything = (content, settings = {}) =>
  Object.values(FORMATS)
    .map((render) => render(judge(content, quoting, settings), false))
    .join('\n');

const SECRET = 'Zq8-planted-4471';
const updating = (after, more = {}, rest = {}) => plan([change('a_b.c', 'update', { x: 'old' }, after, more)], rest);
const markedElsewhere = (secret) =>
  change('a_b.holder', 'no-op', { v: secret }, { v: secret }, { after_sensitive: { v: true } });
const copying = (secret, after) => plan([markedElsewhere(secret), change('a_b.c', 'update', {}, after)]);

describe('a secret never appears', () => {
  test.each([
    ['a mark on the root', updating({ x: SECRET }, { after_sensitive: true })],
    ['a mark on a parent', updating({ x: { y: [SECRET] } }, { after_sensitive: { x: true } })],
    ['a mark on the other side only', updating({ x: SECRET }, { before_sensitive: { x: true } })],
    [
      'a key of a marked map',
      updating(
        { x: { [SECRET]: 1 }, copy: { [SECRET]: 1 } },
        { after_sensitive: { x: true }, replace_paths: [['x', SECRET]] },
      ),
    ],
    ['a copy inside other text', copying(SECRET, { x: `pre${SECRET}post` })],
    ['a copy in another case', copying(SECRET, { x: SECRET.toLowerCase() })],
    ['a compressed copy', updating({ x: 'H4sIAAAAAAAAplantedAAAAAAAAAA==' })],
    ['a copy in a JSON string', copying(`${SECRET}"<\n`, { x: JSON.stringify({ y: `${SECRET}"<\n` }) })],
    [
      'a copy of a marked JSON document',
      copying(`{"a":"${SECRET}"}`, { x: `{"a":"${SECRET}"}`, y: `[{"a":"${SECRET}"}]` }),
    ],
    ['a copy in an instance key', plan([markedElsewhere(SECRET), change(`a_b.c["${SECRET}"]`, 'delete', {}, null)])],
    [
      'a copy in a check’s message or an output',
      updating(
        {},
        {},
        {
          output_changes: {
            a: { actions: ['create'], after: SECRET, after_sensitive: true },
            b: { actions: ['create'], after: SECRET },
          },
        },
      ),
    ],
    [
      'a sensitive variable',
      updating(
        { x: SECRET },
        {},
        {
          variables: { v: { value: { k: SECRET } } },
          configuration: { root_module: { variables: { v: { sensitive: true } } } },
        },
      ),
    ],
    [
      'a mark in the state alone',
      updating(
        { x: SECRET },
        {},
        {
          prior_state: {
            values: {
              root_module: {
                resources: [
                  {
                    address: 'data.a.b',
                    mode: 'data',
                    type: 'a',
                    name: 'b',
                    values: { values: SECRET },
                    sensitive_values: { values: true },
                  },
                ],
              },
            },
          },
        },
      ),
    ],
    ['a member of a marked document', copying(`{"stripe":"${SECRET}"}`, { x: SECRET })],
    [
      'YAML',
      updating({
        x: `- name: DB_PASSWORD\n  value: ${SECRET}`,
        y: `password: |\n  a\n  ${SECRET}\nb: c`,
        z: `apiToken: a ${SECRET}`,
      }),
    ],
    [
      'a DSN',
      updating({
        x: `root:${SECRET}@tcp(db:3306)/app`,
        y: `postgres://app:12/${SECRET}@db/x`,
        z: `x "password" : "${SECRET}"`,
      }),
    ],
    ['a secret name', updating({ adminPassword: SECRET, x: SECRET })],
    ['a secret output name', plan([], { output_changes: { db_password: { actions: ['create'], after: SECRET } } })],
    ['a sibling’s name', updating({ x: [{ name: 'STRIPE_KEY', value: SECRET }] })],
    [
      'a sibling’s name in a JSON string',
      updating({ x: JSON.stringify([{ environment: [{ name: 'DB_PASSWORD', value: SECRET }] }]) }),
    ],
    ['a private key', updating({ x: `-----BEGIN RSA PRIVATE KEY-----\n${SECRET}\n-----END RSA PRIVATE KEY-----` })],
    [
      'a URL',
      updating({
        x: `redis://:p@${SECRET}@host/0`,
        y: `https://host/a?b=c&sig=${SECRET}`,
        z: `https://${SECRET}@host/repo.git`,
      }),
    ],
    ['a script', updating({ x: `#!/bin/sh\nexport DB_PASSWORD="a ${SECRET}"\n`, y: `Server=a;Pwd=${SECRET};` })],
  ])('%s', (_, content) => {
    expect(decodings(everything(content))).not.toContain('planted');
  });

  test('nor does its Base64 form, at any offset', () => {
    for (const prefix of ['', 'a', 'ab']) {
      const encoded = Buffer.from(prefix + SECRET).toString('base64');
      expect(everything(copying(SECRET, { x: encoded }))).not.toContain(encoded.slice(4, 16));
    }
  });

  test('nor a script in Base64 that sets a password', () => {
    const encoded = Buffer.from(`export DB_PASSWORD=${SECRET}`).toString('base64');
    expect(everything(updating({ x: encoded }))).not.toContain(encoded.slice(0, 20));
  });

  test('in anything that the action or the other commands write for a real plan', async () => {
    const github = await GitHub.start();
    const files = { 'plan.json': read(recorded('secrets')), 'policy.yml': QUOTING };
    const { log, summary, comment, outputs } = await runAction(github, files, { inputs: { policy: 'policy.yml' } });
    const written = readdirSync(dirname(outputs.report)).map((name) => read(dirname(outputs.report), name));
    const explained = (await cli(['explain', 'quote', 'plan.json', '--policy', 'policy.yml'], { cwd: scratch(files) }))
      .stdout;
    expect(written).toHaveLength(5);
    for (const text of [log, summary, comment, explained, ...written]) {
      expect(text).toContain('terraform_data.production');
      expect(text).not.toMatch(/w0rd|unmarked-key|url-secret/);
    }
  });
});

test('everyday secrets do not mangle the report', () => {
  const content = plan([
    markedElsewhere(['1', 'true', 'production', 'prod', 1, true]),
    change(
      'module.env["production"].a_b.production[1]',
      'update',
      { size: 2, name: 'a' },
      { size: 1, on: true, name: 'product-1', stage: 'production' },
    ),
  ]);
  const [{ address, diff }] = judge(content, quoting).plans[0].changes;
  expect([address, diff.map(({ after }) => after)]).toEqual([
    'module.env["(sensitive)"].a_b.production[1]',
    ['"product-1"', 'true', '1', '(sensitive)'],
  ]);
});

test('what only names or describes a secret stays readable', () => {
  const after = {
    kms_key_id: 'shown-1',
    secret_arn: 'shown-2',
    http_tokens: 'shown-3',
    hash_key: 'shown-4',
    url: 'https://host:8080/shown-5@x',
    secrets: [{ name: 'shown-6', valueFrom: 'arn:aws:ssm:shown-7' }],
  };
  const { diff } = judge(updating(after), quoting).plans[0].changes[0];
  expect(JSON.stringify(diff.map((line) => line.after)).match(/shown-\d/g)).toHaveLength(7);
});

test('values: hide shows paths only, and changes no fingerprint', () => {
  const content = plan([
    change('a_b.c', 'delete,create', { size: 'old-size' }, { size: 'new-size' }, { replace_paths: [['size']] }),
  ]);
  const hidden = everything(content, { values: 'hide' });
  expect(hidden).toContain('! size');
  expect(hidden).not.toMatch(/old-size|new-size/);
  const fingerprints = (values) => judge(content, quoting, { values }).findings.map(({ fingerprint }) => fingerprint);
  expect(fingerprints('hide')).toEqual(fingerprints('show'));
});

test('rules compare the real value', async () => {
  const policy = await policyOf(`rules: { r: { check: attributes, forbid: { x: ${SECRET} } } }`);
  const report = judge(updating({ x: SECRET }, { after_sensitive: { x: true } }), policy);
  expect(report.findings).toMatchObject([{ message: '`x` is (sensitive), but must not be `(sensitive)`.' }]);
});
