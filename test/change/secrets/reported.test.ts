/** The kinds of secret that people report, on real providers' plans where one runs here. */
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../../src/report/render/formats.js';
import { decodings } from '../../support/decodings.js';
import { read, recorded } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';

const quoting = await policyOf(
  'rules: { keep: { check: protect }, quote: { check: attributes, require: { "*": never } } }',
);

function everything(content, settings = {}) {
  const report = judge(content, quoting, settings);
  return decodings(
    Object.values(FORMATS)
      .map((render) => render(report, false))
      .join('\n'),
  );
}

const setting = (after, type = 'a_b') => plan([change(`${type}.c`, 'update', {}, after)]);
const diffOf = (content) => JSON.stringify(judge(content, quoting).plans[0].changes.map(({ diff }) => diff));
const marked = (value) => change('a_b.holder', 'no-op', { v: value }, { v: value }, { after_sensitive: { v: true } });

test.each([
  [recorded('aws-create'), /Canary7/, 'docker run -p 8080:80'],
  [recorded('helm-notes'), /canarynotes/, 'helm_release'],
  [recorded('kubernetes-namespace'), /Canary7/, '`metadata[0].name` changes from `shop` to `retail`'],
  ['test/cases/secrets/word-as-key.json', /correcthorse/, 'terraform_data.a'],
  ['test/cases/secrets/token-named-value.json', /NWYxYzBk|5f1c0de7/, 'team-b'],
  ['test/cases/secrets/other-task-masked.json', /CANARY|gAQUpM/, 'LOG_LEVEL'],
])('%s', (file, hidden, shown) => {
  expect(everything(read(file))).toContain(shown);
  for (const values of ['show', 'hide']) expect(everything(read(file), { values })).not.toMatch(hidden);
});

describe('a marked value is never printed', () => {
  test.each(['correcthorse', 'tulip', 'postgres', 'x9q'])('%s as a key, an instance key or a word', (secret) => {
    const content = plan([
      marked(secret),
      change(`a_b.c["${secret}"]`, 'update', {}, { map: { [secret]: 1 }, text: `log in with ${secret}.` }),
    ]);
    expect(everything(content)).not.toContain(secret);
  });

  test('a short word stays readable inside a longer one', () => {
    expect(diffOf(plan([marked('db'), change('a_b.c', 'update', {}, { x: 'mongodb db_name' })]))).toContain(
      'mongodb db_name',
    );
  });

  test('a small number is hidden in its own resource, and in no other', () => {
    const own = change('a_b.own', 'update', {}, { pin: 731, copy: 731 }, { after_sensitive: { pin: true } });
    expect(diffOf(plan([own]))).not.toContain('731');
    expect(diffOf(plan([own, change('a_b.other', 'update', {}, { size: 731 })]))).toContain('731');
  });

  test('what `terraform_data` copies keeps its marks', () => {
    const values = { input: { tulip: true }, output: { tulip: true } };
    const entry = change('terraform_data.a', 'delete', values, null, { before_sensitive: { input: true } });
    expect(everything(plan([entry]))).not.toContain('tulip');
  });

  test('a whole copy of a marked map is hidden in another resource, names and all', () => {
    const login = { user: 'maplebob', pin: 'birch' };
    const copy = change('terraform_data.copy', 'update', {}, { input: login });
    expect(everything(plan([marked(login), copy]))).not.toMatch(/maplebob|birch/);
  });

  test('the names in a marked map stay readable elsewhere, but not its secrets or its URLs', () => {
    const secrets = { dbname: 'inventory', password: 'tulipmaple', hook_url: 'https://a.example/hook?k=birch' };
    const shown = diffOf(plan([marked(secrets), change('a_b.c', 'update', {}, { list: Object.values(secrets) })]));
    expect(shown).toContain('inventory');
    expect(shown).not.toMatch(/tulip|birch/);
  });
});

const RANDOM = 'q7Zp2Xv9Lk4Rm8Tb3Wn6Yc5H';

describe('a secret with no mark', () => {
  test.each([
    ['acme_api_token', { value: 'planted' }],
    ['acme_service_api_key', { key: 'planted' }],
    ['acme_secret_version', { data: 'planted' }],
  ])('is known by the type %s', (type, values) => {
    expect(everything(setting(values, type))).not.toContain('planted');
  });

  test.each([{ value: RANDOM }, { x: [{ name: 'LICENCE', value: RANDOM }] }, { x: { data: RANDOM } }])(
    'is known by its randomness in %j',
    (values) => expect(everything(setting({ ...values, copy: `use ${RANDOM}` }))).not.toContain(RANDOM),
  );

  test.each([
    'glrt-',
    'hvs.',
    'AIza',
    'sk-ant-',
    'dop_v1_',
    'xapp-1-',
    'whsec_',
    'dckr_pat_',
    'tskey-',
    'AGE-SECRET-KEY-',
  ])('is known by the prefix %s', (prefix) =>
    expect(everything(setting({ x: `run ${prefix}${RANDOM} now` }))).not.toContain(RANDOM),
  );

  test.each([
    'docker login -u ci -p planted registry.example.com',
    'docker login registry.example.com \\\n  -u ci \\\n  -p "planted words"',
    'echo planted | docker login -u ci --password-stdin',
    'az login --service-principal -u app -p planted --tenant t',
    'sshpass -p planted ssh host',
    'redis-cli -h cache -a planted ping',
    "mysql -u root -p'planted'",
    'mongosh -u app -p planted',
    'sqlcmd -S db -U sa -P planted',
    'htpasswd -bc /etc/users admin planted',
    'net user admin planted /add',
    'kubectl create secret generic db --from-literal=pw=planted',
    'aws configure set aws_secret_access_key planted',
    '$p = ConvertTo-SecureString "planted" -AsPlainText -Force',
    { command: ['redis-cli'], args: ['-a', 'planted'] },
  ])('is known by the command %j', (x) => {
    expect(everything(setting({ x }))).not.toContain('planted');
  });

  test.each([
    { x: 'docker run -p 8080:80 nginx && mkdir -p /srv && ssh -p 2222 host' },
    { x: 'docker login -u ci -p "$TOKEN" registry.example.com; redis-cli -p 6379 ping' },
    { x: 'mysql -u root -p -e "select 1"; echo $PASSWORD | docker login --password-stdin' },
    { args: ['nginx', '-p', '/srv/nginx'] },
    { value: 'subnet-0a1b2c3d4e5f67890' },
    { value: '3f2504e0-4f89-41d3-9a0c-0305e82c3301' },
    { value: 'PaymentsProductionCluster2024' },
    { x: [{ name: 'GIT_SHA', value: '9fceb02d0ae598e95dc970b74767f19372d61af8' }] },
    { etag: RANDOM, source_code_hash: RANDOM },
  ])('is not seen in %j', (values) => {
    expect(diffOf(setting(values))).not.toContain('(sensitive)');
  });
});
