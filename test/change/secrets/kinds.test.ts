/** Where secrets come from, how they travel, and what only looks like one. */
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { FORMATS } from '../../../src/report/render/formats.js';
import { read } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';
import { holds } from '../../support/property.js';
import { decodings } from '../../support/decodings.js';

const quoting = await policyOf(
  'rules: { keep: { check: protect }, quote: { check: attributes, require: { "*": never } } }',
);
const base64 = (content) => Buffer.from(content).toString('base64');

function everything(content) {
  const report = judge(content, quoting);
  return decodings(
    Object.values(FORMATS)
      .map((render) => render(report, false))
      .join('\n'),
  );
}

const updating = (before, after, ...others) => plan([...others, change('a_b.c', 'update', before, after)]);
const unchanged = (address: string, values, marks = {}) =>
  change(address, 'no-op', values, values, { before_sensitive: marks, after_sensitive: marks });
const inState = (type: string, values, marks = {}) => ({
  prior_state: {
    values: {
      root_module: {
        resources: [{ address: `data.${type}.a`, mode: 'data', type, name: 'a', values, sensitive_values: marks }],
      },
    },
  },
});

test.each([
  ['remote-state', /tulip|maple/, 'mysql -u app -p(sensitive)'],
  ['helm-metadata', /Hh55|Qm7v|Zx81|Vv42|Rr19/, 'replicas'],
  ['secret-manifest', /LiveMerchant|LIC-/, 'license.dat'],
  ['harmless-copies', /\(sensitive\)/, 'default.postgres17'],
  ['harmless-names', /\(sensitive\)/, 'RSA_4096'],
])('the case %s', async (name, hidden, shown) => {
  const report = judge(read(`test/cases/secrets/${name}.json`), await policyOf('extends: recommended'));
  expect(decodings(FORMATS.json(report))).not.toMatch(hidden);
  expect(FORMATS.text(report, false)).toContain(shown);
});

const WRAPPERS = {
  list: (inner) => ['first', inner],
  map: (inner) => ({ setting: inner }),
  json: (inner) => JSON.stringify({ setting: inner }),
  yaml: (inner) => stringify({ replicas: 2, setting: inner }, { lineWidth: 0 }),
  base64: (inner) => base64(asText(inner)),
  gzip: (inner) => base64(gzipSync(asText(inner))),
  piped: (inner) => `#!/bin/sh\necho ${base64(asText(inner))} | base64 -d > /etc/app\n`,
};
const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const wrappings = (names = Object.keys(WRAPPERS)) => fc.array(fc.constantFrom(...names), { maxLength: 3 });
const wrap = (names: string[], value) => names.reduce((inner, name) => WRAPPERS[name](inner), value);

const secrets = fc
  .tuple(fc.constantFrom('Zq8planted', 'planted-tulip-', 'planted'), fc.stringMatching(/^[a-z\d]{4,20}$/))
  .map((parts) => parts.join(''));

/** What gives a secret away without a mark. */
const SHAPES = {
  name: (secret) => ({ db_password: secret }),
  sibling: (secret) => ({ env: [{ name: 'API_TOKEN', value: secret }] }),
  flag: (secret) => ({ args: ['--password', secret] }),
  script: (secret) => `#!/bin/sh\nexport DB_PASSWORD="${secret}"\n`,
  url: (secret) => `postgres://app:${secret}@db/app`,
  manifest: (secret) => ({ apiVersion: 'v1', kind: 'Secret', data: { merchant: base64(secret) } }),
};

describe('a planted secret is in no output', () => {
  test('in any shape and encoding, with its copy and its old value', () => {
    holds(
      300,
      secrets,
      fc.constantFrom(...Object.keys(SHAPES)),
      wrappings(),
      wrappings(),
      fc.constantFrom('change', 'unchanged', 'data'),
      (secret, shape, around, aroundCopy, place) => {
        const source = { held: wrap(around, SHAPES[shape](secret)) };
        const copy = (text: string) => ({
          copy: wrap(
            aroundCopy.filter((name) => name !== 'piped'),
            `connect -u app -p${text} orders`,
          ),
        });
        const entries = [change('a_b.copy', 'update', copy('old-planted-1'), copy(secret))];
        if (place === 'change') entries.push(change('a_b.source', 'update', {}, source));
        if (place === 'unchanged') entries.push(unchanged('a_b.source', source));
        expect(
          everything(plan(entries, place === 'data' ? inState('terraform_remote_state', { outputs: source }) : {})),
        ).not.toContain('planted');
      },
    );
  });

  test('as the leaf of a marked document, wherever it is copied', () => {
    holds(
      200,
      secrets,
      wrappings(['list', 'map', 'json', 'yaml', 'base64', 'gzip']),
      wrappings(),
      (secret, around, aroundCopy) => {
        const source = unchanged('a_b.source', { held: wrap(around, { merchant: secret }) }, { held: true });
        expect(everything(updating({}, { copy: wrap(aroundCopy, `id ${secret}`) }, source))).not.toContain('planted');
      },
    );
  });

  test.each([
    [
      'a manifest in a script',
      `#!/bin/sh\nkubectl apply -f - <<END\nkind: Secret\nstringData:\n  merchant: planted\nEND\n`,
    ],
    [
      'the second of two manifests',
      'kind: ConfigMap\ndata:\n  a: b\n---\nkind: Secret\nstringData:\n  merchant: planted\n',
    ],
    [
      'wrapped Base64 in a script',
      `#!/bin/sh\ncat <<END\n${base64(`${'# filler\n'.repeat(12)}PASSWORD=planted\n`).replace(/.{76}/g, '$&\n')}\nEND`,
    ],
    ['more encodings than are opened', wrap(Array(9).fill('base64'), 'planted words')],
    ['gzip that is too large to open', base64(gzipSync(`planted${' '.repeat(2 ** 21)}`))],
    ['a variable’s default', 'PASSWORD=${GIVEN:-planted}'],
    ['a script with colours', base64('#!/bin/sh\necho "\x1b[1m"\nexport DB_PASSWORD=planted\n')],
    ...[
      '<password>planted</password>',
      "CREATE USER a WITH PASSWORD 'planted';",
      "define('DB_PASSWORD', 'planted');",
      'ENV API_TOKEN planted',
      'curl -u admin:planted x',
      'mysql -uroot -pplanted',
      "echo 'root:planted' | chpasswd",
      `${'token='.repeat(5000)}planted`,
    ].map((text) => [text.slice(0, 20), text]),
    ['a map of secrets', { secrets: { stripe: 'planted' } }],
    ['a name with a suffix', { DB_PASSWORD_PROD: 'planted' }],
  ])('in %s', (_, x) => {
    const report = judge(updating({}, { x }), quoting);
    expect(decodings(FORMATS.json(report), 12)).not.toContain('planted');
  });
});

test('a PowerShell command in UTF-16 is opened', () => {
  const encoded = base64(Buffer.from('net user admin Zq8planted41', 'utf16le'));
  const source = unchanged('a_b.source', { x: 'Zq8planted41' }, { x: true });
  expect(
    FORMATS.json(judge(updating({}, { x: `powershell -EncodedCommand ${encoded}` }, source), quoting)),
  ).not.toContain(encoded.slice(-24));
});

describe('these stay readable', () => {
  const shown = (...plans) => FORMATS.text(judge(...plans, quoting), false);

  test.each([
    { x: '#!/bin/sh\nTOKEN=$(curl -s http://metadata/token)\nexport PASSWORD="${DB_PASSWORD}"\nAPI_KEY=$key\n' },
    { x: 'curl -H "Authorization: Bearer $TOKEN" https://example.com/run' },
    { x: 'postgres://app:${PASSWORD}@db/app' },
    { x: 'auth:\n  existingSecret: db-login\n  password: "{{ .Values.password }}"\n' },
    { x: base64(gzipSync('#!/bin/sh\nyum install -y agent\n')) },
    { x: base64('-----BEGIN CERTIFICATE-----\nMIIB\n-----END CERTIFICATE-----\n') },
    {
      password: 'arn:aws:secretsmanager:eu-west-1:1:secret:db',
      secret: 'projects/shop/secrets/db',
      token: '/run/secrets/token',
    },
    { secrets: [{ name: 'DB', valueFrom: '/prod/db' }], secret_key_ref: [{ secret: 'db-login', key: 'password' }] },
    { token: '3600s', access_token: 'hours', minimum_password_length: 14, password_encryption: 'SCRAM_SHA_256' },
    { 'token.actions.githubusercontent.com:sub': 'repo:acme/app:*', tlsSecret: 'wildcard-example-com' },
    { parameter: [{ name: 'password_encryption', value: 'scram-sha-256' }] },
    { x: 'echo "Fetching token: starting now"\nTOKEN=`curl -X PUT x`' },
    { authorization: { principal: 'group', role_definition: 'owner' } },
  ])('%j', (after) => {
    expect(shown(updating({}, after))).not.toContain('(sensitive)');
  });

  test('the rest of a script, in Base64 too, and of a header’s line', () => {
    const script = 'PASSWORD=hunter2-hunter2\ncurl -H "X-Token: abcdefgh1" https://example.com\nrm -rf /data\n';
    for (const x of [script, base64(script)])
      expect(shown(updating({}, { x }))).toMatch(/PASSWORD=\(sensitive\)[^]*example\.com[^]*rm -rf/);
  });

  test('a plain parameter’s copies, though a data source’s mark follows them', () => {
    const marked = change('a_b.user', 'update', {}, { name: 'shop-api' }, { after_sensitive: { name: true } });
    const content = (type: string) =>
      plan(
        [marked, change('a_b.c', 'update', {}, { x: 'shop-api-logs' })],
        inState('aws_ssm_parameter', { type, value: 'shop-api' }, { value: true }),
      );
    expect(['String', 'SecureString'].map((type) => shown(content(type)).includes('shop-api'))).toEqual([true, false]);
  });

  test('the everyday leaves of a marked document, and an element that a secret only shifts', () => {
    const source = unchanged(
      'a_b.source',
      { x: 'image: nginx-stable\nregion: eu-west-1\nstage: production\npin: Zq8planted41\n' },
      { x: true },
    );
    const after = { a: 'nginx-stable', b: 'eu-west-1', c: 'production', args: ['--verbose', 'Zq8planted41'] };
    expect(shown(updating({ args: ['Zq8planted41'] }, after, source))).toMatch(
      /nginx-stable[^]*--verbose[^]*eu-west-1[^]*production/,
    );
  });
});
