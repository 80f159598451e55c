/** Which commit a run is about, and which base it answers to. */
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { EXAMPLE, read, scratch, writeFiles } from '../support/files.js';
import { GitHub } from '../support/github/github.js';
import { eventOf } from '../support/github/payloads.js';
import { runAction } from '../support/github/runner.js';
import { change, KEEP_ALL, plan } from '../support/plans.js';

const FILE = '.github/plan-gate.yml';
const LAX = 'rules: { few: { check: budget, max: 99 } }';
const DELETE = plan([change('a_b.c', 'delete', {}, null)]);
const CLEAN = { 'plan.json': plan([change('a_b.c', 'create', null, {})]) };
const BLOCKED = { 'plan.json': read(EXAMPLE) };
const STATUS = { status: 'gate' };

const green = (github: GitHub) => github.statuses.filter(({ state }) => state === 'success').map(({ sha }) => sha);

function commitTo({ repository }: GitHub, branch: string, files, parent = repository.branches.main) {
  return (repository.branches[branch] = repository.commit(`On ${branch}`, [parent], files));
}

describe('the base', () => {
  test.each([
    ['git', undefined],
    ['the API, without git', {}],
  ])('is the merge’s first parent, by %s, though the payload lags', async (_, checkout) => {
    const github = await GitHub.start();
    github.baseFiles[FILE] = KEEP_ALL;
    commitTo(github, 'main', { [FILE]: LAX });
    github.push();
    const { status, report } = await runAction(github, { 'plan.json': DELETE, [FILE]: LAX }, { checkout });
    expect([status, report.notes]).toEqual([0, []]);
  });

  test('is read from a shallow clone that real git made', async () => {
    const [origin, workspace] = [scratch(), scratch()];
    const git = (cwd: string, line: string) =>
      execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...line.split(' ')], {
        cwd,
        encoding: 'utf8',
      });
    const commit = (name: string) => (
      git(origin, `commit -q --allow-empty -m ${name}`),
      git(origin, 'rev-parse HEAD').trim()
    );
    git(origin, 'init -q -b main');
    const [old, head] = [commit('old'), commit('head')];
    git(origin, `checkout -q ${old}`);
    const base = commit('base');
    git(origin, `merge -q --no-ff -m merge ${head}`);
    git(workspace, `clone -q --depth 1 -c advice.detachedHead=false file://${origin} .`);
    const github = await GitHub.start();
    github.repository.commits.set(base, { parents: [], files: { [FILE]: KEEP_ALL } });
    github.repository.branches.main = base;
    Object.assign(github.pull, { head, base: old, mergeCommit: git(origin, 'rev-parse HEAD').trim() });
    const { report } = await runAction(github, { 'plan.json': DELETE, [FILE]: LAX }, { workspace, checkout: {} });
    expect(report.findings).toMatchObject([{ rule: 'keep' }]);
  });

  test('is not the first parent of a head that is a merge itself', async () => {
    const github = await GitHub.start();
    github.baseFiles[FILE] = KEEP_ALL;
    const { repository, pull } = github;
    const loosened = repository.commit('Loosen', [pull.head], { [FILE]: LAX });
    const { head } = github.push(pull, repository.commit('Merge main', [loosened, pull.base]));
    const { report } = await runAction(github, { 'plan.json': DELETE, [FILE]: LAX }, { checkout: { '.': head } });
    expect(report.findings).toMatchObject([{ rule: 'keep' }]);
  });

  test('is not a branch that the pull request has left', async () => {
    const github = await GitHub.start();
    commitTo(github, 'lax', { [FILE]: LAX });
    const pull = Object.assign(github.open(8, { baseBranch: 'lax' }), { baseBranch: 'main', base: github.pull.base });
    const { report } = await runAction(github, CLEAN, { event: eventOf(github, 'pull_request', pull) });
    expect(report.error).toEqual([expect.stringContaining('which is not on main')]);
  });
});

describe('a green status goes only on what was planned', () => {
  test.each([
    ['git', undefined],
    ['the API', {}],
  ])('not on a head whose run got the previous merge, as %s shows', async (_, checkout) => {
    const github = await GitHub.start();
    const { mergeCommit } = github.pull;
    Object.assign(github.push(), { mergeCommit });
    const { status, comment } = await runAction(github, CLEAN, { inputs: STATUS, checkout });
    expect([status, comment]).toEqual([1, expect.stringMatching(/was not planned. Push again/)]);
    expect(github.statuses).toMatchObject([{ sha: github.pull.head, state: 'error' }]);
  });

  test.each([
    ['the head', ({ pull }) => pull.head],
    ['main merged into the head', ({ pull, repository }) => repository.commit('Local', [pull.head, pull.base])],
    [
      'a newer test merge',
      (github) => (
        commitTo(github, 'main', {}),
        github.repository.commit('Newer', [github.repository.branches.main, github.pull.head])
      ),
    ],
  ])('on the head, if the workflow checks out %s', async (_, commitOf) => {
    const github = await GitHub.start();
    await runAction(github, CLEAN, { inputs: STATUS, checkout: { '.': commitOf(github) } });
    expect(green(github)).toEqual([github.pull.head]);
  });

  test('on the newer commit, if the branch moved before it was checked out', async () => {
    const github = await GitHub.start();
    const event = eventOf(github, 'pull_request');
    const { head } = github.push();
    await runAction(github, CLEAN, { event, inputs: STATUS, checkout: { '.': head } });
    expect(green(github)).toEqual([head]);
  });

  test.each(['pull_request_target', 'merge_group'])('not if %s planned main', async (event) => {
    const github = await GitHub.start();
    github.enqueue();
    const { log } = await runAction(github, CLEAN, { event, inputs: STATUS, checkout: { '.': github.pull.base } });
    expect([green(github), log]).toEqual([[], expect.stringContaining('was not planned')]);
  });

  test('on `issue_comment`, the head if it was checked out, and never main', async () => {
    const github = await GitHub.start();
    const options = { event: 'issue_comment', inputs: STATUS };
    const { warnings } = await runAction(github, CLEAN, { ...options, warns: true });
    expect([github.statuses, github.comments, warnings.length]).toEqual([[], [], 1]);
    await runAction(github, CLEAN, { ...options, checkout: { '.': github.pull.mergeCommit } });
    expect([green(github), github.comments.length]).toEqual([[github.pull.head], 1]);
  });

  test('not from the report of another commit', async () => {
    const github = await GitHub.start();
    const { report } = await runAction(github, CLEAN);
    github.push();
    const { log } = await runAction(
      github,
      { 'report.json': report },
      { inputs: { ...STATUS, plan: '', reports: '.' } },
    );
    expect([green(github), log]).toEqual([[], expect.stringContaining('Plan that commit')]);
  });

  test('not while another pull request with the same head is blocked', async () => {
    const github = await GitHub.start();
    github.baseFiles[FILE] = KEEP_ALL;
    commitTo(github, 'lax', { [FILE]: LAX });
    const lax = github.open(8, { baseBranch: 'lax', head: github.pull.head });
    const stateAfter = async (pull, content = DELETE) => {
      const options = { event: eventOf(github, 'pull_request', pull), inputs: STATUS };
      return (await runAction(github, { 'plan.json': content, [FILE]: LAX }, options)).outputs.status;
    };
    expect([await stateAfter(lax), await stateAfter(github.pull), await stateAfter(lax)]).toEqual(
      Array(3).fill('failure'),
    );
    expect(github.statuses.at(-1).description).toBe(
      'Plan Gate passed, but the same commit has not passed in #7 (into lax)',
    );
    expect([await stateAfter(github.pull, plan([])), await stateAfter(lax)]).toEqual(['success', 'success']);
  });
});

describe('an older run leaves the newer comment and labels alone', () => {
  const inputs = { ...STATUS, labels: 'true' };

  test.each([
    ['a newer commit', (github) => github.push()],
    [
      'a change of base',
      (github) => (
        commitTo(github, 'prod', {}),
        github.push(Object.assign(github.pull, { baseBranch: 'prod' }), github.pull.head)
      ),
    ],
  ])('after %s', async (cause, overtake) => {
    const github = await GitHub.start();
    const event = eventOf(github, 'pull_request');
    overtake(github);
    const { comment } = await runAction(github, BLOCKED, { inputs });
    const late = await runAction(github, CLEAN, { event, inputs });
    expect([late.status, late.comment, github.pull.labels]).toEqual([0, comment, ['plan: destroy', 'plan: blocked']]);
    expect(late.log).toContain(`::notice::This run was overtaken by ${cause}`);
    expect(green(github)).not.toContain(github.pull.head);
  });
});

test('`workflow_run` takes only this repository’s pull request', async () => {
  const github = await GitHub.start();
  const event = eventOf(github, 'workflow_run');
  const { pull_requests: listed } = event.payload.workflow_run;
  listed.unshift({ ...listed[0], number: 99, base: { ...listed[0].base, repo: { id: 1 } } });
  await runAction(github, CLEAN, { event, inputs: STATUS });
  expect([green(github), github.comments.length]).toEqual([[github.pull.head], 1]);
  listed.pop();
  expect((await runAction(github, BLOCKED, { event })).comment).toContain('passed');
});

describe('with `path` on the checkout', () => {
  const inFolder = (event, files, github: GitHub, more = {}) => {
    const workspace = scratch();
    writeFiles(`${workspace}/infra`, files);
    const checkout = { infra: eventOf(github, event).sha, ...more };
    return runAction(github, {}, { event, workspace, checkout, inputs: { plan: 'infra/plan.json' } });
  };

  test('a push finds the policy, also inside another repository’s checkout', async () => {
    const github = await GitHub.start();
    const tools = { '.': [github.repository.commit('Tools'), 'octo/tools'] };
    const { report } = await inFolder('push', { 'plan.json': DELETE, [FILE]: KEEP_ALL }, github, tools);
    expect(report.findings).toMatchObject([{ rule: 'keep', plan: 'infra/plan.json' }]);
  });

  test('the base’s policy applies, and links and annotations start at the repository’s root', async () => {
    const github = await GitHub.start();
    github.baseFiles[FILE] = KEEP_ALL;
    const files = { ...BLOCKED, 'main.tf': read('examples/database/main.tf'), [FILE]: LAX };
    const { comment, log } = await inFolder('pull_request', files, github);
    expect(comment).toContain(`/blob/${github.pull.head}/main.tf#L8`);
    expect(log).toContain('::error title=keep,file=main.tf,line=8');
  });
});
