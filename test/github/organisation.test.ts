import { expect, test } from 'vitest';
import { CLI } from '../support/cli.js';
import { scratch } from '../support/files.js';
import { GitHub, HOSTS } from '../support/github/github.js';
import { eventOf } from '../support/github/payloads.js';
import { contextOf, runAction, runProcess } from '../support/github/runner.js';
import { change, KEEP_ALL, plan } from '../support/plans.js';

const FILE = '.github/plan-gate.yml';
const DELETE = plan([change('terraform_data.c', 'delete', {}, null)]);
const extending = (ref: string, path = 'terraform/base.yml') => `extends: ['github:octo/policies/${path}@${ref}']`;

async function organisation(settings = {}) {
  const github = await GitHub.start(settings);
  const { repository } = github;
  const files = {
    'terraform/base.yml': 'extends: ../shared/keep.yml',
    'shared/keep.yml': KEEP_ALL,
    'escape.yml': 'extends: ../local.yml',
  };
  repository.branches['release/v3'] = repository.commit('Strict', [], files);
  repository.branches.lax = repository.commit('Lax', [], {
    'terraform/base.yml': 'rules: { few: { check: budget, max: 9 } }',
  });
  return github;
}

test('the base’s reference is enforced beside the pull request’s, and the report names the commits', async () => {
  const github = await organisation();
  github.baseFiles[FILE] = extending('release/v3');
  const { report } = await runAction(github, {
    'plan.json': DELETE,
    [FILE]: extending('lax'),
    'shared/keep.yml': 'rules: {}',
  });
  expect(report.findings).toMatchObject([{ rule: 'keep' }]);
  expect(report.policies).toContain(
    `github:octo/policies/terraform/base.yml@release/v3 (${github.repository.branches['release/v3']})`,
  );
});

test('a base whose organisation policy cannot be read is an error, and not a broken base', async () => {
  const github = await organisation();
  github.baseFiles[FILE] = extending('gone');
  expect((await runAction(github, { 'plan.json': DELETE, [FILE]: extending('lax') })).report.error).toEqual([
    expect.stringContaining('@gone could not be read'),
  ]);
});

test.each([
  [extending('release/v3'), 1, 'keep'],
  [extending('release/v3', 'missing.yml'), 2, 'there is no such file'],
  [extending('release/v3', 'escape.yml'), 2, 'stays in that repository'],
  ['extends: github:octo/policies/base.yml', 2, 'must look like'],
])('on the command line, %s', async (policy, status, words) => {
  const github = await organisation({ host: HOSTS['Enterprise Server'] });
  const [event, workspace] = [
    eventOf(github, 'push'),
    scratch({ 'plan.json': DELETE, [FILE]: policy, 'local.yml': KEEP_ALL }),
  ];
  const step = {
    context: contextOf(github, event, { workspace }),
    event,
    temp: scratch(),
    env: { GITHUB_TOKEN: github.grant({ contents: 'read' }) },
  };
  expect(await runProcess([process.execPath, CLI, 'check', 'plan.json'], step)).toMatchObject({
    status,
    log: expect.stringContaining(words),
  });
});

test('an expression sees who runs what', async () => {
  const policy = 'rules: { r: { check: deny, message: "{{ [run.event, run.actor, run.author, run.base].join() }}" } }';
  const { report } = await runAction(await GitHub.start(), { 'plan.json': DELETE, [FILE]: policy });
  expect(report.findings).toMatchObject([{ message: 'pull_requestauthorauthormain' }]);
});
