import { expect, test } from 'vitest';
import { read, recorded } from '../support/files.js';
import { GitHub, HOSTS } from '../support/github/github.js';
import { eventOf } from '../support/github/payloads.js';
import { runWorkflow } from '../support/github/workflow.js';
import { KEEP_ALL } from '../support/plans.js';

const [PLAN, APPLY] = ['approval', 'apply'].map((name) => read(`examples/workflows/${name}.yml`));

test.each(Object.keys(HOSTS))('from a blocked pull request to its apply, on %s', async (host) => {
  const github = await GitHub.start({ host: HOSTS[host] });
  github.baseFiles['.github/plan-gate.yml'] = KEEP_ALL;
  const artifacts = {};
  const run = (workflow: string, event: string, scenario: string) => {
    const files = { ...github.baseFiles, 'recorded.json': read(recorded(scenario)) };
    files['main.tf'] = read('test/recorded', scenario, 'main.tf');
    return runWorkflow(github, workflow, eventOf(github, event), files, { artifacts });
  };
  const status = () => github.statuses.findLast(({ sha }) => sha === github.pull.head).state;

  await run(PLAN, 'pull_request', 'story-blocked');
  const [comment] = github.comments;
  expect([status(), github.pull.labels]).toEqual(['failure', ['plan: destroy', 'plan: blocked']]);
  expect(comment.body).toMatch(/blocked by 1 violation[^]*terraform_data\.database/);
  expect(comment.body).toContain(`${HOSTS[host].server}/octo/infra/commit/${github.pull.head}`);

  github.push();
  await run(PLAN, 'pull_request', 'story-pushed');
  expect([status(), github.comments]).toEqual(['failure', [comment]]);
  expect(comment.body).toContain('1 to update');

  github.review('writer', 'APPROVED', /^\/approve \w+$/m.exec(comment.body)[0]);
  const reviewed = await run(PLAN, 'pull_request_review', 'story-pushed');
  expect([status(), reviewed.plan.failed, github.pull.labels]).toEqual(['success', false, ['plan: destroy']]);
  expect([github.comments.length, comment.body]).toEqual([1, expect.stringContaining('Approved by `writer`')]);

  github.merge(github.pull);
  const { apply } = await run(APPLY, 'push', 'story-pushed');
  expect([apply.failed, apply.terraform.at(-1)]).toEqual([false, expect.stringMatching(/^apply /)]);

  const { apply: other } = await run(APPLY, 'push', 'story-other');
  expect([other.failed, other.terraform.at(-1)]).toEqual([true, 'show -json tfplan']);
  expect(other.gate.findings).toMatchObject([
    { rule: 'reviewed-plan', address: 'terraform_data.archive' },
    { rule: 'keep', address: 'terraform_data.archive', status: 'failed' },
  ]);
});
