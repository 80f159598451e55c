/** Real plans of Terragrunt units, as `--json-out-dir` wrote them. */
import { cpSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { read, ROOT, scratch, writeFiles } from '../../support/files.js';

const inCase = (path: string) => read('test/cases/terragrunt', path);

function copyOf(name: string, edits = {}) {
  const cwd = scratch({ '.git/HEAD': '' });
  cpSync(join(ROOT, 'test/cases/terragrunt', name), cwd, { recursive: true });
  writeFiles(cwd, edits);
  return cwd;
}
const checked = (name: string, edits = {}, plan = 'plans') =>
  check([plan, '--policy', 'policy.yml'], { cwd: copyOf(name, edits) });
const at = (file: string, line: number) => ({ file, line });

test.each([
  [
    'stale-input',
    { rule: 'stale-input', address: 'output.vpc_id', message: expect.stringContaining('`live/prod/db` reads it') },
  ],
  ['dependency-in-include', { status: 'failed', message: expect.stringContaining('`live/_envcommon/app.hcl:9`') }],
  ['pinned-source', { rule: 'pd', status: 'unknown' }],
  ['mock-outputs', { rule: 'port', status: 'unknown', fix: expect.stringContaining('Apply the dependency first') }],
  [
    'generated-backend',
    { status: 'failed', message: 'The state is kept in a local file.', location: at('live/root.hcl', 1) },
  ],
  ['ephemeral-block', { status: 'failed', location: at('mod/main.tf', 2) }],
])('%s', async (name, finding) => {
  expect((await checked(name)).findings).toMatchObject([finding]);
});

test('a backend in a `generate` block counts, and one that is not known is unknown', async () => {
  const generate = (contents: string) => ({
    'live/root.hcl': `generate "b" {\n  path = "backend.tf"\n  contents = ${contents}\n}\n`,
  });
  const s3 =
    '<<EOF\nterraform {\n  backend "s3" {\n    bucket = "${get_env("B")}"\n    key = "k"\n    encrypt = true\n  }\n}\nEOF';
  expect((await checked('generated-backend', generate(s3))).findings).toMatchObject([
    { message: 'The S3 backend has no locking.', location: at('live/root.hcl', 5) },
  ]);
  expect((await checked('generated-backend', generate('run_cmd("x")'))).findings).toMatchObject([
    { status: 'unknown' },
  ]);
});

test('generated blocks and `.tofu` twins do not defeat the search', async () => {
  const module = inCase('generated-backend/modules/db/main.tf');
  const [kept, alarm] = module.split(/(?=resource "terraform_data" "alarm")/);
  const plan = { 'out.json': inCase('generated-backend/plans/dev/db/tfplan.json') };
  const generated = {
    'modules/db/main.tf': kept,
    'live/root.hcl': `generate "a" {\npath = "a.tf"\ncontents = <<EOF\n${alarm}EOF\n}`,
  };
  expect(
    (await checked('generated-backend', { ...plan, ...generated }, 'out.json')).plans[0].changes[0].location,
  ).toEqual(at('live/root.hcl', 4));

  const twins = {
    'mod/main.tofu': inCase('ephemeral-block/mod/main.tf'),
    'mod/main.tf': 'resource "terraform_data" "other" {}',
  };
  expect((await checked('ephemeral-block', twins)).findings[0].location).toEqual(at('mod/main.tofu', 2));
});

test('a plan that no unit can be tied to is not read against a module that a unit pins', async () => {
  const plan = { 'out.json': inCase('pinned-source/plans/live/dev/db/tfplan.json') };
  expect((await checked('pinned-source', plan, 'out.json')).findings).toMatchObject([{ status: 'unknown' }]);
});

test('a replacement that only a mock causes is unknown, and one with another cause is not', async () => {
  const replacing = inCase('mock-outputs/mock-replace.json');
  const db = 'plans/live/prod/db/tfplan.json';
  const withPlan = (text: string) =>
    checked('stale-input', { [db]: text.replace('"value":"dev"', '"value":"prod"') }, db);
  const { findings, notes } = await withPlan(replacing);
  expect(findings).toMatchObject([
    { rule: 'keep-db', status: 'unknown', message: expect.stringContaining('Only a value from `mock_outputs`') },
  ]);
  expect(notes).toEqual([expect.stringMatching(/`mock_outputs` of the dependency `network` .* for `var.zone`/)]);
  expect((await withPlan(replacing.replaceAll('"mock-zone","ff04', '"mock-zone","0004'))).findings).toMatchObject([
    { status: 'failed' },
  ]);
});

test('a real value that equals its mock is real, and at the apply a mock is judged as it is', async () => {
  const path = 'plans/live/dev/app/tfplan.json';
  const real = { [path]: inCase(`mock-outputs/${path}`).replaceAll('mock-endpoint', 'db.internal') };
  expect(await checked('mock-outputs', real)).toMatchObject({ findings: [], notes: [] });

  const cwd = copyOf('mock-outputs');
  await cli(['check', 'plans', '--format', 'json', '--output', 'report.json'], { cwd });
  expect(await check(['plans', '--policy', 'policy.yml', '--reviewed', 'report.json'], { cwd })).toMatchObject({
    findings: [],
    notes: [expect.stringContaining('would apply the mocks')],
  });
});

test('plans that were printed one after another have the same names in any order', async () => {
  const plans = ['network', 'db'].map((unit) => inCase(`stale-input/plans/live/prod/${unit}/tfplan.json`).trim());
  const namesOf = (cwd: string, start = '') =>
    Promise.all(
      [plans, plans.toReversed()].map(async (each) => {
        const { plans: named } = await check(['-'], { cwd, input: start + each.join('\n') });
        return named.map(({ name, counts }) => `${name} ${counts.replace}`);
      }),
    );
  expect(await namesOf(copyOf('stale-input'))).toEqual(Array(2).fill(['-#live/prod/db 0', '-#live/prod/network 1']));
  const [first, second] = await namesOf(scratch(), '10:00:00.000 INFO   Unit queue will be processed\n');
  expect(first).toEqual(second);
  expect((await namesOf(scratch()))[0]).toEqual(['-#1 1', '-#2 0']);
});

test('a file of an earlier run does not stand in for a unit that failed', async () => {
  const statusWith = async (minutesAgo: Record<string, number>) => {
    const cwd = copyOf('stale-input');
    for (const [name, minutes] of Object.entries(minutesAgo))
      utimesSync(join(cwd, name), 0, Date.now() / 1000 - minutes * 60);
    const { status, stderr } = await cli(['check', 'plans'], { cwd });
    return [status, /db\/tfplan.json is left from an earlier run/.test(stderr)];
  };
  const [db, network] = ['db', 'network'].map((unit) => `plans/live/prod/${unit}/tfplan.json`);
  expect(await statusWith({ [db]: 10, 'live/prod/db/terragrunt.hcl': 5 })).toEqual([2, true]);
  expect(await statusWith({ [db]: 1000, [network]: 10 })).toEqual([2, true]);
  // One slow run, whose plans a later job checks in a fresh checkout.
  expect(await statusWith({ [db]: 40, [network]: 10 })).toEqual([0, false]);
});

test('a unit that is written as JSON is a unit too', async () => {
  const cwd = copyOf('stale-input', { 'live/prod/db/terragrunt.hcl.json': '{}' });
  rmSync(join(cwd, 'live/prod/db/terragrunt.hcl'));
  utimesSync(join(cwd, 'plans/live/prod/db/tfplan.json'), 0, Date.now() / 1000 - 600);
  utimesSync(join(cwd, 'live/prod/db/terragrunt.hcl.json'), 0, Date.now() / 1000 - 300);
  expect((await cli(['check', 'plans'], { cwd })).stderr).toContain('terragrunt.hcl.json was edited after it');
  expect((await cli(['check', 'live/prod/db/tfplan'], { cwd })).stderr).toContain('Run `terragrunt plan');
});

describe('a `plan` pattern means the same unit wherever the gate is run', () => {
  const statusesUnder = async (rule: string, waivers = '[]') => {
    const top = copyOf('mock-outputs', {
      '.github/plan-gate.yml': `rules: { own: { check: deny, ${rule} } }\nwaivers: ${waivers}`,
      'live/dev/app/tfplan': inCase('mock-outputs/plans/live/dev/app/tfplan.json'),
    });
    const runs = [
      await check(['plans'], { cwd: top }),
      await check(['live/dev/app/tfplan'], { cwd: top }),
      await check(['tfplan'], { cwd: join(top, 'live/dev/app') }),
    ];
    return runs.map(({ findings }) => findings[0]?.status ?? 'none').join(' ');
  };

  test.each([
    ['match', 'live/dev/app', 'failed failed failed'],
    ['match', 'live/dev/*', 'failed failed failed'],
    ['match', '*dev*', 'failed failed failed'],
    ['match', '*/prod/*', 'none none none'],
    ['except', '*/dev/app/*', 'none none none'],
    // Without a slash, it may be meant for the file's name.
    ['except', '*dev*', 'none none failed'],
  ])('%s %s', async (key, pattern, statuses) => {
    expect(await statusesUnder(`${key}: { plan: '${pattern}' }`)).toBe(statuses);
  });

  test('but a folder that is named as the source does not exempt another environment’s plan', async () => {
    const cwd = copyOf('mock-outputs', {
      'policy.yml': "rules: { own: { check: deny, except: { plan: 'live/dev/*' } } }",
      'prod.json': inCase('mock-outputs/plans/live/dev/app/tfplan.json'),
    });
    expect((await check(['prod.json', '--policy', 'policy.yml', '--source', 'live/dev/app'], { cwd })).verdict).toBe(
      'fail',
    );
  });

  test('a waiver', async () => {
    const waiver = "[{ rule: own, address: '*', plan: 'live/dev/*', reason: Rebuilt }]";
    expect(await statusesUnder("match: { type: '*' }", waiver)).toBe('waived waived waived');
  });
});
