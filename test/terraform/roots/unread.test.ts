import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { scratch } from '../../support/files.js';
import { commit, repository } from '../../support/git.js';

const BACKEND = 'terraform {\n  backend "s3" {}\n}\n';
const BROKEN = `${BACKEND}resource "a_b" "c" {\n`;
const UTF_32 = Buffer.from([0xff, 0xfe, 0, 0, 0x23, 0, 0, 0]);
const LATIN_1 = Buffer.from(`\n# café\n${BACKEND}`, 'latin1');

const rootsIn = async (cwd: string, ...args: string[]) => {
  const { stdout, stderr } = await cli(['roots', ...args], { cwd });
  return [stdout.split('\n').filter(Boolean), stderr];
};

test.each([
  ['does not parse', BROKEN, '`prod/db/main.tf:4` could not be parsed: a block is not closed.'],
  ['cannot be decoded', UTF_32, '`prod/db/main.tf:1` could not be parsed'],
  ['has Latin-1 in a comment', LATIN_1, '`prod/db/main.tf:2` has a character that is not UTF-8.'],
])('a root whose file %s stays a root, and needs its plan', async (_, text, note) => {
  const cwd = repository({ 'dev/app/main.tf': BACKEND });
  commit(cwd, { 'prod/db/main.tf': text });
  expect(await rootsIn(cwd)).toEqual([['dev/app', 'prod/db'], expect.stringContaining(note)]);
  const { status, stderr } = await cli(['check', '--expect-plans', 'changed', '--changed-since', 'main'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/has no plan: `prod\/db`[^]*main\.tf:\d/)]);
});

test('a module that cannot be read is no root, and its callers count as changed', async () => {
  const caller = `${BACKEND}module "m" { source = "../shared" }`;
  const cwd = repository({ 'a/main.tf': caller, 'b/main.tf': BACKEND, 'shared/main.tf': BROKEN });
  commit(cwd, { 'README.md': 'Text' });
  expect(await rootsIn(cwd, '--changed-since', 'main')).toEqual([['a'], expect.stringContaining('`shared/main.tf:4`')]);
});

test('it does not hide the roots that have no backend', async () => {
  const cwd = scratch({ 'a/x/main.tf': 'resource "a_b" "c" {}', 'b/y/main.tf': BROKEN });
  expect((await rootsIn(cwd))[0]).toEqual(['a/x', 'b/y']);
});

test('a unit’s file is named too, and a sound repository gets no note', async () => {
  const [broken, sound] = ['inputs = {\n', 'inputs = {}\n'].map((text) => scratch({ 'a/terragrunt.hcl': text }));
  expect(await rootsIn(broken)).toEqual([['a'], expect.stringContaining('`a/terragrunt.hcl:1`')]);
  expect(await rootsIn(sound)).toEqual([['a'], '']);
});
