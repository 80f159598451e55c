import { expect, test } from 'vitest';
import { check } from '../../support/cli.js';
import { read, recorded, scratch } from '../../support/files.js';
import { change, KEEP_ALL, plan } from '../../support/plans.js';

const POLICY = 'rules: { backend: { check: remote-backend }, pinned: { check: prevent-destroy } }';
const configuration = { root_module: { resources: [{ address: 'a_b.c' }] } };
const BLOCK = 'resource "a_b" "c" {\n}\n';

async function run(files, ...args: string[]) {
  const cwd = scratch({
    'plan.json': plan([change('a_b.c', 'create', null, {})], { configuration }),
    'policy.yml': POLICY,
    ...files,
  });
  const report = await check(['plan.json', '--policy', 'policy.yml', ...args], { cwd });
  return { ...report, statuses: report.findings.map(({ rule, status }) => `${rule} ${status}`) };
}

test('findings are located in local modules, and on the `removed` block', async () => {
  const policy = `${scratch({ 'policy.yml': KEEP_ALL })}/policy.yml`;
  expect(
    (await check([recorded('modules'), recorded('forget'), '--policy', policy])).findings.map(
      ({ location }) => location,
    ),
  ).toEqual([
    { file: 'test/recorded/forget/main.tf', line: 1 },
    { file: 'test/recorded/modules/service/store/main.tf', line: 3 },
    { file: 'test/recorded/modules/main.tf', line: 1 },
  ]);
});

test('a remote module’s findings go on its call', async () => {
  const remote = read(recorded('modules')).replace('"./service"', '"example/service/aws"');
  const cwd = scratch({
    'plan.json': remote,
    'main.tf': read('test/recorded/modules/main.tf'),
    'policy.yml': KEEP_ALL,
  });
  expect((await check(['plan.json', '--policy', 'policy.yml'], { cwd })).findings[0].location).toEqual({
    file: 'main.tf',
    line: 12,
  });
});

test.each([
  ['no source', {}, /none in `\.`.*--source/],
  ['a file that does not parse', { 'main.tf': 'resource "a_b" "c" {' }, /`main.tf` could not be parsed/],
  ['another configuration’s source', { 'main.tf': 'resource "x_y" "z" {}' }, /not all that this plan was made from/],
])('with %s the gate runs, answers unknown and says why', async (_, files, note) => {
  expect(await run(files)).toMatchObject({
    verdict: 'pass',
    statuses: ['backend unknown', 'pinned unknown'],
    notes: [expect.stringMatching(note)],
  });
});

test('--source names the folder, and a BOM or CRLF changes no line', async () => {
  const { statuses, findings } = await run(
    { 'infra/main.tf': `\ufeff# é\r\n\r\n${BLOCK.replaceAll('\n', '\r\n')}` },
    '--source',
    'infra',
  );
  expect([statuses, findings[1].location]).toEqual([
    ['backend failed', 'pinned failed'],
    { file: 'infra/main.tf', line: 3 },
  ]);
});

test('override files merge, and a .tofu file hides its .tf twin', async () => {
  const files = {
    'main.tf': BLOCK,
    'a_override.tf': 'resource "a_b" "c" {\n lifecycle { prevent_destroy = true }\n}',
    'state.tf': 'terraform {\n backend "local" {}\n}',
    'state.tofu': 'terraform {\n cloud {}\n}',
  };
  expect((await run(files)).statuses).toEqual([]);
});
