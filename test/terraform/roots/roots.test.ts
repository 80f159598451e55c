import { mkdirSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findRoots, RootChanges } from '../../../src/io/repository/root-changes.js';
import { Workspace } from '../../../src/io/system/workspace.js';
import { check, cli } from '../../support/cli.js';
import { read, recorded, scratch, writeFiles } from '../../support/files.js';
import { commit, git, repository } from '../../support/git.js';

const backend = (key: string) => `terraform {\n  backend "s3" {\n    bucket = "b"\n    key = "${key}"\n  }\n}\n`;
const call = (source: string) => `module "m" { source = "${source}" }\n`;
const RESOURCE = 'resource "terraform_data" "a" {}\n';
const using = (expression: string) => `resource "terraform_data" "b" {\n  input = ${expression}\n}\n`;

function affectedBy(cwd: string, path: string) {
  const workspace = new Workspace({ folder: cwd, env: process.env }, undefined);
  return new RootChanges(workspace, findRoots(workspace, []), { paths: [path] }).changed();
}
const roots = async (cwd: string, ...args: string[]) =>
  JSON.parse((await cli(['roots', '--format', 'json', ...args], { cwd })).stdout);

const TERRAFORM = {
  'envs/app/main.tf': `${backend('app')}${call('../../lib/service')}
locals { key = "net" }
data "terraform_remote_state" "n" {
  backend = "s3"
  config  = { bucket = var.bucket, key = local.key }
}`,
  'envs/net/main.tf': backend('net') + using('file("${path.module}/../../config/net.yml")'),
  'envs/net/peering/main.tf.json': {
    terraform: { backend: { s3: {} } },
    module: { m: { source: '../../../lib/inner' } },
  },
  'envs/test/main.tofu': `${using('templatefile("../../policies/${var.name}.json", {})')}# ${call('../../lib/inner')}`,
  'lib/service/main.tf': `provider "aws" {}\n${call('../inner')}data "archive_file" "z" { source_dir = "\${path.module}/../../src" }\n`,
  'lib/inner/main.tf': using('<<EOT\nmodule "x" { source = "../unused" }\n%{ if true }${path.module}%{ endif }\nEOT'),
  'lib/unused/main.tf': RESOURCE,
  'modules/x/examples/simple/main.tf': `provider "aws" {}\n${call('../..')}`,
  'tests/setup/main.tf': `provider "aws" {}\n${call('../../envs/test')}`,
  'envs/app/.terraform/modules/x/main.tf': backend('x'),
};

test('lists the roots, each after those that it reads', async () => {
  const cwd = scratch(TERRAFORM);
  expect((await cli(['roots'], { cwd })).stdout).toBe('envs/net\nenvs/app\nenvs/net/peering\nenvs/test\n');
});

test.each([
  ['envs/app/templates/user-data.sh', ['envs/app']],
  ['envs/net/peering/vars.tfvars', ['envs/net/peering']],
  ['lib/inner/main.tf', ['envs/app', 'envs/net/peering']],
  ['lib/service/files/a.txt', ['envs/app']],
  ['lib', ['envs/app', 'envs/net/peering']],
  ['src/handler/index.js', ['envs/app']],
  ['config/net.yml', ['envs/net']],
  ['policies/any.json', ['envs/test']],
  ['config/other.yml', []],
  ['lib/unused/main.tf', []],
  ['envs/README.md', []],
])('a change to %s affects %j', (path, expected) => {
  expect(affectedBy(scratch(TERRAFORM), path)).toEqual(expected);
});

test.each([
  ['a path that is a variable', using('file(var.path)')],
  ['a source that is a variable', 'module "m" { source = var.source }'],
  ['a file that does not parse', 'resource "a" "b" {'],
])('a root with %s counts as changed', (_, text) => {
  const cwd = scratch({ 'a/main.tf': backend('a'), 'a/more.tf': text, 'b/main.tf': backend('b') });
  expect(affectedBy(cwd, 'README.md')).toEqual(['a']);
});

test('a link is followed to its file', () => {
  const cwd = scratch({ 'a/main.tf': backend('a'), 'shared/common.txt': '' });
  symlinkSync('../shared/common.txt', join(cwd, 'a/common.tf'));
  expect(affectedBy(cwd, 'shared/common.txt')).toEqual(['a']);
});

describe('Terragrunt', () => {
  const unit = (module: string, more = '') =>
    `include "root" {\n  path = find_in_parent_folders("root.hcl")\n  expose = true\n}\nterraform { source = "\${include.root.locals.modules}//${module}" }\n${more}`;
  const FILES = {
    'live/root.hcl': `locals {
  modules = "\${get_repo_root()}/modules"
  env     = read_terragrunt_config(find_in_parent_folders("env.hcl"))
}
remote_state {
  backend = "s3"
  config  = { bucket = "b", key = "\${path_relative_to_include()}/state" }
}`,
    'live/prod/env.hcl': 'locals { name = yamldecode(file("${get_terragrunt_dir()}/names.yml")) }',
    'live/dev/env.hcl': '',
    'live/prod/app/terragrunt.hcl': unit(
      'app',
      'include "common" { path = "${dirname(find_in_parent_folders("root.hcl"))}/_common/app.hcl" }',
    ),
    'live/_common/app.hcl': 'dependency "db" { config_path = "${get_terragrunt_dir()}/../db" }',
    'live/prod/db/terragrunt.hcl': unit('db', 'dependencies { paths = ["../network"] }'),
    'live/prod/network/terragrunt.hcl': unit('network'),
    'live/dev/db/terragrunt.hcl': unit('db').replace(
      /source = ".*"/,
      'source = "git::https://git.example/a.git//modules/db?ref=${get_env("V")}"',
    ),
    'stacks/qa/terragrunt.stack.hcl': `unit "web" {
  source = "\${get_repo_root()}/catalog/web"
  path   = "web"
  values = { db = "../db" }
}
stack "data" {
  source = "../../catalog/data"
  path   = "."
  no_dot_terragrunt_stack = true
}`,
    'catalog/web/terragrunt.hcl':
      'terraform { source = "${get_repo_root()}/modules/app" }\ndependency "db" { config_path = values.db }',
    'catalog/data/terragrunt.stack.hcl': 'unit "db" {\n  source = "../db"\n  path = "db"\n}',
    'catalog/db/terragrunt.hcl': 'terraform { source = "${get_path_to_repo_root()}/modules/db" }',
    'plain/main.tf': `${backend('plain')}data "terraform_remote_state" "n" {\nbackend = "s3"\nconfig = { bucket = "b", key = "prod/network/state" }\n}`,
    ...Object.fromEntries(['app', 'db', 'network'].map((name) => [`modules/${name}/main.tf`, RESOURCE])),
  };
  const PROD = ['live/prod/network', 'live/prod/db', 'live/prod/app'];
  const QA = ['stacks/qa/.terragrunt-stack/db', 'stacks/qa/.terragrunt-stack/web'];

  test('units and the units of stacks are roots, in the order of their dependencies', async () => {
    expect(await roots(scratch(FILES))).toEqual(['live/dev/db', ...PROD, 'plain', ...QA]);
  });

  test.each([
    ['live/root.hcl', ['live/dev/db', ...PROD]],
    ['live/prod/root.hcl', PROD],
    ['live/prod/env.hcl', PROD],
    ['live/prod/names.yml', PROD],
    ['live/_common/app.hcl', ['live/prod/app']],
    ['live/prod/db/terragrunt.hcl', ['live/prod/db']],
    ['modules/db/main.tf', ['live/prod/db', QA[0]]],
    ['catalog/web/terragrunt.hcl', [QA[1]]],
    ['catalog/data/terragrunt.stack.hcl', [QA[0]]],
    ['stacks/qa/terragrunt.stack.hcl', QA],
    ['README.md', []],
  ])('a change to %s affects %j', (path, expected) => {
    expect(affectedBy(scratch(FILES), path)).toEqual(expected);
  });

  test('a `terragrunt.hcl` that others include is no unit, and an include that is not known makes one count as changed', async () => {
    const cwd = scratch({
      'terragrunt.hcl': '',
      'a/terragrunt.hcl': 'include { path = find_in_parent_folders() }',
      'b/terragrunt.hcl': 'include "x" { path = get_env("FILE") }',
    });
    expect([await roots(cwd), affectedBy(cwd, 'README.md')]).toEqual([['a', 'b'], ['b']]);
  });

  test('a unit that leaves a stack is a deleted root', async () => {
    const cwd = repository(FILES);
    commit(cwd, { 'catalog/data/terragrunt.stack.hcl': '' });
    expect((await cli(['roots', '--changed-since', 'main'], { cwd })).stderr).toContain(`The root ${QA[0]} is deleted`);
  });
});

describe('--changed-since', () => {
  const TWO = { 'a/main.tf': backend('a') + RESOURCE, 'b/main.tf': backend('b') + RESOURCE };
  const EXPECT = ['--expect-plans', 'changed', '--changed-since', 'main'];

  test('takes what the branch and the working tree changed, and not what main did or planning left', async () => {
    const cwd = repository({ ...TWO, 'c/main.tf': backend('c'), 'd/main.tf': backend('d') });
    git(cwd, 'switch', 'main');
    commit(cwd, { 'b/more.tf': '' });
    git(cwd, 'switch', 'topic');
    commit(cwd, { 'a/more.tf': '' });
    writeFiles(cwd, { 'c/new.tf': '', 'd/tfplan': '', 'd/backend.tf': '# Generated by Terragrunt.' });
    expect(await roots(cwd, '--changed-since', 'main')).toEqual(['a', 'c']);
    expect(await roots(join(cwd, 'a'), '--changed-since', 'main')).toEqual(['.', '../c']);
  });

  test('works in a shallow checkout, and says what to fetch', async () => {
    const origin = repository(TWO);
    commit(origin, { 'b/more.tf': '' });
    const cwd = scratch();
    git(cwd, 'clone', '--depth=1', `file://${origin}`, '.');
    expect(await cli(['roots', '--changed-since', 'origin/main'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git fetch'),
    });
    git(cwd, 'fetch', '--depth=1', 'origin', 'main');
    expect(await roots(cwd, '--changed-since', 'FETCH_HEAD')).toEqual(['b']);
    git(cwd, 'sparse-checkout', 'set', 'a');
    expect(await cli(['roots'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('leaves out `b/main.tf`'),
    });
  });

  test('the policy adds and excludes folders, and names other files', async () => {
    const policy =
      'extends: recommended\nroots:\n  include: examples/*\n  exclude: [b/]\n  affected-by: { a: [versions, "*.env"] }';
    const cwd = repository({ ...TWO, 'examples/x/main.tf': '', '.github/plan-gate.yml': policy });
    expect(await roots(cwd)).toEqual(['a', 'examples/x']);
    commit(cwd, { 'versions/tool.txt': '' });
    expect(await roots(cwd, '--changed-since', 'main')).toEqual(['a']);
    writeFiles(cwd, { '.github/plan-gate.yml': policy.replace('exclude', 'exlude') });
    expect((await cli(['roots'], { cwd })).stderr).toMatch(/plan-gate.yml:4: .*Did you mean `exclude`/);
  });

  test('every changed root needs a plan, and none is needed if none changed', async () => {
    const cwd = repository(TWO);
    for (const command of [['check'], ['check', '*/plan.json'], ['merge']])
      expect(await cli([...command, ...EXPECT], { cwd })).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('No root is changed'),
      });

    const source = read('test/recorded/create/main.tf');
    commit(cwd, { 'a/main.tf': backend('a') + source, 'b/main.tf': backend('b') + source });
    writeFiles(cwd, { 'a/plan.json': read(recorded('create')) });
    const missing = { status: 2, stderr: expect.stringContaining('1 changed root has no plan: `b`.') };
    expect(await cli(['check', '*/plan.json', ...EXPECT], { cwd })).toMatchObject(missing);
    await cli(['check', 'a/plan.json', '--format', 'json', '--output', 'report.json'], { cwd });
    expect(await cli(['merge', 'report.json', ...EXPECT], { cwd })).toMatchObject(missing);

    writeFiles(cwd, { 'out/b.json': read(recorded('create')) });
    expect((await check(['a/plan.json', 'out/b.json', ...EXPECT], { cwd })).plans.map(({ root }) => root)).toEqual([
      'a',
      'b',
    ]);
    utimesSync(join(cwd, 'a/plan.json'), 1, 1);
    expect((await cli(['check', 'a/plan.json', 'out/b.json', ...EXPECT], { cwd })).stderr).toContain(
      'an earlier run left it',
    );
  });

  test('a deleted root is a finding; a moved, an emptied or a called one is not', async () => {
    const cwd = repository({
      ...TWO,
      'empty/main.tf': backend('empty'),
      'lib/main.tf': `provider "aws" {}\n${RESOURCE}`,
      'lib-user/main.tf': backend('user') + call('../lib'),
    });
    mkdirSync(join(cwd, 'moved'));
    commit(cwd, {
      a: null,
      b: null,
      empty: null,
      lib: null,
      'moved/main.tf': TWO['b/main.tf'],
      'lib-user/main.tf': backend('user'),
    });
    writeFiles(cwd, {
      'moved/plan.json': read(recorded('unchanged')),
      'lib-user/plan.json': read(recorded('unchanged')),
    });
    expect((await check(['*/plan.json', ...EXPECT], { cwd })).findings).toMatchObject([
      { rule: 'deleted-root', plan: 'a', severity: 'warning' },
    ]);
  });

  test('code that nothing plans is pointed out', async () => {
    const cwd = repository(TWO);
    commit(cwd, { 'new/stack/main.tf': RESOURCE });
    expect((await check(EXPECT, { cwd })).notes).toEqual([
      expect.stringContaining('Nothing plans the changes in `new/stack`'),
    ]);
  });

  test.each([[EXPECT.slice(0, 2)], [EXPECT.slice(2)]])('%j alone is refused', async (flags) => {
    expect(await cli(['check', 'plan.json', ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('needs'),
    });
  });
});
