import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { EXAMPLE, read, recorded, scratch } from '../support/files.js';

test('--version is the package’s, and --help lists every command', async () => {
  expect((await cli(['--version'])).stdout).toBe(`${JSON.parse(read('package.json')).version}\n`);
  const { status, stdout } = await cli(['--help']);
  expect([status, [...stdout.matchAll(/^ {2}plan-gate (\w+)/gm)].length]).toEqual([0, 9]);
});

test.each([
  [[], 'Usage'],
  [['chek'], 'Did you mean `check`?'],
  [['check'], 'PLAN is missing'],
  [['check', EXAMPLE, '--polcy', 'x'], 'Did you mean `--policy`?'],
  [['check', EXAMPLE, '--policy'], 'needs a value'],
  [['check', EXAMPLE, '--policy', 'gone.yml'], 'gone.yml does not exist'],
  [['check', EXAMPLE, '--policy', 'producton'], 'Did you mean `production`?'],
  [['check', 'gone.json', '--output', './gone.json'], 'would overwrite'],
  [['check', EXAMPLE, '--format', 'yaml'], '--format is not a valid choice'],
  [['check', EXAMPLE, '--expect-plans', 'two'], 'whole number'],
])('%j is exit 2', async (args, cause) => {
  expect(await cli(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('there is no colour in a pipe', async () => {
  expect((await cli(['check', EXAMPLE])).stdout).not.toContain('\x1b');
});

test('--output is overwritten by a run that cannot evaluate', async () => {
  const cwd = scratch();
  const verdictAfter = async (plan: string) => (
    await cli(['check', plan, '--format', 'json', '--output', 'out/r.json'], { cwd }),
    JSON.parse(read(cwd, 'out/r.json')).verdict
  );
  expect([await verdictAfter(recorded('create')), await verdictAfter('gone.json')]).toEqual(['pass', 'fail']);
});

test('init writes a valid policy and a workflow, and never overwrites', async () => {
  const cwd = scratch({ '.github/workflows/plan-gate.yml': 'mine' });
  expect((await cli(['init'], { cwd })).stdout).toContain('Kept .github/workflows/plan-gate.yml');
  expect(read(cwd, '.github/workflows/plan-gate.yml')).toBe('mine');
  expect((await cli(['check', EXAMPLE], { cwd })).stdout).toContain('keep-production');
  const fresh = scratch();
  await cli(['init', '--uses', 'octo/gate@v1'], { cwd: fresh });
  expect(read(fresh, '.github/workflows/plan-gate.yml')).toContain('uses: octo/gate@v1');
});

test('init says what would keep its workflows from working, and which folders it skipped', async () => {
  const cwd = scratch({ '.git/HEAD': '', 'net/main.tf': 'provider "aws" {}', 'app/main.tf': '' });
  expect((await cli(['init'], { cwd })).stdout).not.toMatch(/Move|Delete/);
  expect((await cli(['init', '--workflows', 'all'], { cwd })).stdout).toMatch(
    /Skipped, .*: app\n[^]*Delete \.github\/workflows\/plan-gate\.yml/,
  );
  expect((await cli(['init'], { cwd: `${cwd}/net` })).stdout).toContain('Move .github to the top');
});

test('test finds the repository’s tests from any of its folders', async () => {
  const suite = 'tests: [{ name: calm, changes: [], expect: [] }]';
  const cwd = scratch({ '.git/HEAD': '', '.github/a.test.yml': suite, 'net/main.tf': '' });
  expect((await cli(['test'], { cwd: `${cwd}/net` })).stdout).toContain('1 passed');
});

test('--output does not overwrite the policy', async () => {
  const cwd = scratch({ 'p.yml': 'extends: recommended' });
  const { status, stderr } = await cli(['check', EXAMPLE, '--policy', 'p.yml', '--output', './p.yml'], { cwd });
  expect([status, stderr, read(cwd, 'p.yml')]).toEqual([
    2,
    expect.stringContaining('overwrite'),
    'extends: recommended',
  ]);
});

test('validate reports every error at once, from the top down, and lists expired waivers', async () => {
  const cwd = scratch({
    'bad.yml':
      'rule: 1\nrules:\n  a: { check: tags }\n  b: { check: budget, max: -1 }\nwaivers:\n  - { rule: c, reason: x }\n',
    'old.yml': 'extends: recommended\nwaivers:\n  - { rule: drift, address: a_b.c, reason: x, expires: 2020-01-01 }\n',
  });
  const bad = await cli(['validate', 'bad.yml'], { cwd });
  expect([bad.status, bad.stderr.match(/bad\.yml:\d/g)]).toEqual([
    2,
    ['bad.yml:1', 'bad.yml:3', 'bad.yml:4', 'bad.yml:6'],
  ]);
  expect(await cli(['validate', 'old.yml'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/old\.yml:3: .*a_b\.c expired on 2020-01-01/),
  });
});

test('explain says why each resource failed, passed or was skipped', async () => {
  const { stdout } = await cli(['explain', 'protect-stateful', EXAMPLE]);
  expect(stdout).toMatch(/failed +aws_db_instance\.main: Will be replaced/);
  expect(stdout).toMatch(/skipped +aws_route53_record\.db: `match` does not select it/);
  expect((await cli(['explain', 'deletion-protection', EXAMPLE])).stdout).toMatch(/passed +aws_db_instance\.main/);
  expect((await cli(['explain', 'required-tags'])).stdout).toContain('in the pack production');
  expect(await cli(['explain', 'required-tag'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`required-tags`'),
  });
});

test.each([
  [{}, 2, 'Finding no test is a failure'],
  [{ '.github/a.test.yml': 'tests: []' }, 2, 'must not be empty'],
  [
    { '.github/a.test.yml': 'tests: [{ name: a, changes: [], rules: drifts, expect: [] }]' },
    2,
    'Did you mean `drift`?',
  ],
  [{ '.github/a.test.yml': 'tests: [{ name: a, changes: [], expect: [drift] }]' }, 1, 'expected, but not found'],
  [
    { '.github/a.test.yml': 'tests: [{ name: a, changes: [{ address: aws_vpc.a, action: delete }], expect: [] }]' },
    1,
    'found, but not expected: protect-stateful',
  ],
])('test %j', async (files, status, words) => {
  const run = await cli(['test'], { cwd: scratch(files) });
  expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringContaining(words)]);
});

test('SARIF leaves a waived finding out, since code scanning would keep it open', async () => {
  const resultsUnder = async (policy: string) => {
    const { stdout } = await cli(['check', EXAMPLE, '--format', 'sarif'], {
      cwd: scratch({ '.github/plan-gate.yml': policy }),
    });
    return JSON.parse(stdout).runs[0].results.length;
  };
  const keep = 'rules: { keep: { check: protect, match: { type: aws_db_instance } } }';
  const waiver = '\nwaivers: [{ rule: keep, address: "*", reason: Agreed }]';
  expect([await resultsUnder(keep), await resultsUnder(keep + waiver)]).toEqual([1, 0]);
});
