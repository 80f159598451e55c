import { describe, expect, test } from 'vitest';
import { GitHub } from '../support/github/github.js';
import { runAction } from '../support/github/runner.js';
import { change, judge, KEEP_ALL, plan, policyOf, replacedDatabase } from '../support/plans.js';

const policy = await policyOf(KEEP_ALL);
const HARMLESS = plan([change('terraform_data.a', 'create', null, { input: 1 })]);
const reportOf = (content, more = {}) => ({ 'report.json': JSON.stringify({ ...judge(content, policy), ...more }) });

/** A finished run of plan.yml with these artifacts. */
function planned(
  github,
  artifacts,
  { pull = github.pull, conclusion = 'success', event = 'pull_request', file = 'plan.yml' } = {},
) {
  const run = github.startRun(file, event, pull.head);
  for (const [name, content] of Object.entries(artifacts)) github.upload(run, name, content);
  return conclusion ? github.finishRun(run, conclusion) : run;
}
const green = (github, options?) => planned(github, { 'plan-gate': reportOf(HARMLESS) }, options);

describe('`reports`', () => {
  const review = (github, options = {}) =>
    runAction(
      github,
      {},
      { event: 'pull_request_review', inputs: { plan: '', reports: 'workflow:plan.yml', status: 's' }, ...options },
    );
  const altered = (change) => (github) => Object.assign(green(github).artifacts[0], change);

  test.each([
    ['is still running', (github) => planned(github, {}, { conclusion: null })],
    ['ended as failure', (github) => planned(github, {}, { conclusion: 'failure' })],
    ['ended as cancelled', (github) => green(github, { conclusion: 'cancelled' })],
    ['failed, although its report passes', (github) => green(github, { conclusion: 'failure' })],
    [
      'stored no report. Upload',
      (github) => planned(github, { other: reportOf(HARMLESS), 'plan-gate-page': { 'a.html': '' } }),
    ],
    ['has expired. Run the plan again', altered({ expired: true })],
    ['larger than the limit of 32 MiB', altered({ bytes: Buffer.alloc(2 ** 25 + 1) })],
    [
      'unpacks to more than the limit',
      (github) => planned(github, { 'plan-gate': { 'report.json': Buffer.alloc(2 ** 27 + 1) } }),
    ],
    [
      'is a damaged archive',
      (github) => planned(github, { 'plan-gate': github.runs[0].artifacts[0].bytes.subarray(0, 200) }),
    ],
    [
      'ended as failure. Mend',
      (github) => {
        const blocked = planned(github, { 'plan-gate': reportOf(replacedDatabase()) }, { conclusion: 'failure' });
        github.finishRun(github.rerun(blocked), 'failure');
      },
    ],
    ['do not agree', (github) => planned(github, { 'plan-gate': reportOf(replacedDatabase(), { verdict: 'pass' }) })],
    ['planned another commit', (github) => planned(github, { 'plan-gate': reportOf(HARMLESS, { commits: ['abc'] }) })],
  ])('never falls back to a green report when the latest “%s”', async (words, latest) => {
    const github = await GitHub.start();
    green(github);
    latest(github);
    // Unpacking so much would leave this process large, and so slow to start git.
    const { status, report } = await review(github, words.startsWith('unpacks') ? { bundled: true } : {});
    expect([status, report.error[0], github.statuses.at(-1).state, github.comments]).toEqual([
      1,
      expect.stringContaining(words),
      'error',
      [],
    ]);
  });

  test('takes no run of another workflow, commit, event or pull request, and joins a matrix', async () => {
    const github = await GitHub.start();
    planned(
      github,
      { 'plan-gate-a': reportOf(HARMLESS), 'plan-gate-b': reportOf(replacedDatabase()) },
      { conclusion: 'failure' },
    );
    green(github, { file: 'other.yml' });
    green(github, { pull: github.open(8) });
    green(github, { event: 'workflow_dispatch' });
    planned(github, { 'plan-gate': reportOf(HARMLESS, { origin: { pullRequest: 9 } }) });
    planned(github, {}, { event: 'pull_request_review', conclusion: null });
    const { report } = await review(github);
    expect([report.error, report.verdict, report.plans.length]).toEqual([undefined, 'fail', 2]);
  });

  test('takes the merged report alone, keeps its text inert, and names the permission', async () => {
    const github = await GitHub.start();
    const notes = ['<img src=x> @octocat [a](https://example.com)'];
    planned(github, {
      'plan-gate-0': reportOf(HARMLESS),
      'plan-gate-all': reportOf(HARMLESS, { merged: true, notes }),
    });
    const { report, comment } = await review(github);
    expect([report.plans.length, comment]).toEqual([
      1,
      expect.stringContaining('\\<img src=x\\> `@octocat` `[a](https://example.com)`'),
    ]);
    expect((await review(github, { permissions: { statuses: 'write' } })).report.error[0]).toContain('`actions: read`');
  });
});

describe('`reviewed`', () => {
  const created = (...names) =>
    plan(names.map((name) => change(`terraform_data.${name}`, 'create', null, { input: name })));
  const stored = (github, name, options?) => planned(github, { 'plan-gate': reportOf(created(name)) }, options);
  async function unreviewed(github, ...names) {
    const { report } = await runAction(
      github,
      { 'plan.json': created(...names) },
      { event: 'push', inputs: { reviewed: 'workflow:plan.yml' } },
    );
    return report.error?.[0] ?? report.findings.map(({ address }) => address.at(-1)).join();
  }

  test('is the last report that was finished before the latest approval by someone who may approve', async () => {
    const github = await GitHub.start();
    stored(github, 'a');
    github.review('writer', 'APPROVED', '');
    stored(github, 'b');
    const slow = stored(github, 'c', { conclusion: null });
    github.review('admin', 'APPROVED', '');
    github.finishRun(slow);
    github.push();
    stored(github, 'd');
    github.review('reader', 'APPROVED', '');
    github.review('writer', 'COMMENTED', '');
    github.merge(github.pull);
    expect(await unreviewed(github, 'a', 'b', 'c', 'd')).toBe('a,c,d');
  });

  test('is, without a review, the last before the merge, of any pull request in the push', async () => {
    const github = await GitHub.start();
    stored(github, 'a');
    stored(github, 'b', { pull: github.open(8) });
    github.merge(...github.pulls);
    stored(github, 'c');
    expect(await unreviewed(github, 'a', 'b', 'c')).toBe('c');
  });

  test.each([
    ['b', 'keeps its report', () => {}, /^a,c$/],
    ['b', 'replaces it', (run, store) => store(run), /was run again afterwards/],
    ['b', 'loses it', (run) => (run.artifacts = []), /was run again afterwards/],
    ['a', 'keeps its report', () => {}, /^a,c$/],
    ['a', 'replaces it', (run, store) => store(run), /^a,c$/],
  ])('is b’s or an error, when run %s is run again after the approval and %s', async (name, _, attempt, expected) => {
    const github = await GitHub.start();
    const runs = { a: stored(github, 'a'), b: stored(github, 'b') };
    github.review('writer', 'APPROVED', '');
    attempt(github.rerun(runs[name]), (run) => github.upload(run, 'plan-gate', reportOf(created('c'))));
    github.finishRun(runs[name], 'cancelled');
    github.merge(github.pull);
    expect(await unreviewed(github, 'a', 'b', 'c')).toMatch(expected);
  });

  test('is a re-run’s, once the pull request is approved again', async () => {
    const github = await GitHub.start();
    const run = stored(github, 'a');
    github.review('writer', 'APPROVED', '');
    github.upload(github.rerun(run), 'plan-gate', reportOf(created('b')));
    github.finishRun(run);
    github.review('writer', 'APPROVED', '');
    github.merge(github.pull);
    expect(await unreviewed(github, 'a', 'b')).toBe('a');
  });

  test('is an error if the review came first, or there was no pull request', async () => {
    const github = await GitHub.start();
    github.review('writer', 'APPROVED', '');
    stored(github, 'a');
    expect(await unreviewed(github, 'a')).toContain('No pull request brought');
    github.merge(github.pull);
    expect(await unreviewed(github, 'a')).toContain('had finished before the approval of #7');
  });
});

describe('`others`', () => {
  const sized = (size) => plan([change('terraform_data.a', 'update', { size: 0 }, { size })]);
  const run = (github) => runAction(github, { 'plan.json': sized(-1) }, { inputs: { others: 'workflow:plan.yml' } });

  test('of 200 pull requests it reads the newest 50, with three requests each, and says so', async () => {
    const github = await GitHub.start();
    const report = reportOf(sized(1));
    for (let number = 101; number <= 300; number++)
      planned(github, { 'plan-gate': report }, { pull: github.open(number) });
    const {
      status,
      report: { findings, notes },
    } = await run(github);
    expect([status, notes]).toEqual([0, [expect.stringContaining('the 50 most recently updated')]]);
    expect(findings).toMatchObject([
      { rule: 'overlap', pullRequests: Array.from({ length: 50 }, (_, at) => 251 + at) },
    ]);
    expect(github.requests.filter((line) => /\/actions\/|\/pulls$/.test(line))).toHaveLength(151);
  });

  test('stops at 250 requests for artifacts, and names the pull requests that it left out', async () => {
    const github = await GitHub.start();
    const report = reportOf(sized(1));
    const matrix = Object.fromEntries(Array.from({ length: 49 }, (_, job) => [`plan-gate-${job}`, report]));
    for (let number = 101; number <= 106; number++) planned(github, matrix, { pull: github.open(number) });
    const { status, report: result } = await run(github);
    expect([status, result.notes]).toEqual([0, [expect.stringMatching(/against #101: The limit of 250.*other: #102/)]]);
    expect(result.findings).toMatchObject([{ rule: 'overlap', pullRequests: [103, 104, 105, 106] }]);
    expect(github.requests.filter((line) => line.includes('/artifacts'))).toHaveLength(250);
  });

  test('what cannot be read is a note, and another base is not looked at', async () => {
    const github = await GitHub.start();
    github.repository.branches.release = github.repository.branches.main;
    planned(github, { 'plan-gate': reportOf(sized(1)) }, { pull: github.open(8, { baseBranch: 'release' }) });
    planned(github, { 'plan-gate': { 'report.json': '{' } }, { pull: github.open(9) });
    github.open(10);
    const { status, report } = await run(github);
    expect([status, report.findings, report.notes]).toEqual([
      0,
      [],
      [expect.stringMatching(/against #9: .*not valid JSON.*1 other: #10/)],
    ]);
  });
});
