import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { withoutReviewApprovals } from '../approval/approve.js';
import { GateError, problemsOf } from '../base/errors.js';
import { digestOf } from '../base/hash.js';
import { loadPolicy } from '../files/policy.js';
import { Workspace } from '../files/workspace.js';
import { enforcing, type Enforced } from '../policy/both-versions.js';
import { COMMENT, renderMarkdown, type RunLinks } from '../render/markdown.js';
import { errorReport, hasChanges, type Report } from '../report/report.js';
import { checkPlans, mergeShards } from '../run.js';
import { Api, explainFailure, isDenied } from './api.js';
import { policyWithBase } from './base-policy.js';
import { markerOf, upsertComment } from './comment.js';
import { readEvent, type RunEvent } from './event.js';
import { readInputs, type Inputs } from './inputs.js';
import { syncLabels } from './labels.js';
import { applyReviews } from './reviews.js';
import { Runner } from './runner.js';
import { setStatus } from './status.js';

interface Run {
  inputs: Inputs;
  event: RunEvent;
  api: Api;
  runner: Runner;
  workspace: Workspace;
}

async function policyOf({ inputs, event, api, workspace }: Run): Promise<Enforced> {
  if (inputs['policy-source'] === 'checkout' || !event.isUnmerged)
    return enforcing(await loadPolicy(workspace, inputs.policy));
  if (event.base !== undefined) return policyWithBase(api, event.base, workspace, inputs.policy);
  throw new GateError(
    'The event names no base commit, so its policy cannot be read. Set `policy-source: checkout` to trust the checkout.',
  );
}

async function evaluate(run: Run): Promise<Report> {
  const { inputs, event, api, runner, workspace } = run;
  if (inputs.approve && event.isUnmerged) {
    throw new GateError(
      'The input `approve` is refused on pull request events, where the author controls the workflow. Approve with a review.',
    );
  }
  const report = inputs.reports
    ? withoutReviewApprovals(await mergeShards(workspace, inputs.reports, inputs))
    : await checkPlans(workspace, inputs.plan ?? [], await policyOf(run), inputs);
  return applyReviews(api, event, report, runner.warn);
}

/** What keeps one step's comment and files apart from another's. Stored comments are found by it: do not change it. */
function keyOf({ id, matrix, plan, reports }: Inputs): string {
  const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env;
  return id === undefined
    ? digestOf(workflow, job, matrix === 'null' ? undefined : matrix, plan ?? reports)
    : digestOf(id);
}

/** The verdict never depends on GitHub taking a write. */
async function attempt({ runner }: Run, what: string, permission: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (error) {
    const forks = isDenied(error) ? ' Runs from forks and Dependabot get a read-only token.' : '';
    runner.warn(
      `Could not ${what}: ${explainFailure(error, permission)}.${forks} The verdict stands; see the job summary.`,
    );
  }
}

async function publishToGitHub(run: Run, report: Report, links: RunLinks): Promise<void> {
  const { inputs, event, api } = run;
  const { status, comment, labels } = inputs;
  if (status !== undefined)
    await attempt(run, 'set the commit status', 'statuses: write', () => setStatus(api, event, status, report));
  const pull = event.pullRequest?.number;
  if (pull === undefined) return;
  if (comment !== 'never') {
    const hasNews =
      report.verdict === 'fail' || report.plans.some(hasChanges) || report.findings.length + report.notes.length > 0;
    const markdown = renderMarkdown(report, COMMENT, links);
    const start = comment === 'always' || hasNews;
    await attempt(run, 'comment', 'pull-requests: write', () =>
      upsertComment(api, { pull, marker: markerOf(keyOf(inputs)), markdown, start }),
    );
  }
  if (labels) await attempt(run, 'set labels', 'pull-requests: write', () => syncLabels(api, pull, report));
}

/** Resolves to whether the check passed. */
export async function runAction(): Promise<boolean> {
  const { env } = process;
  const { inputs, invalid } = readInputs();
  const event = readEvent();
  const [api, runner, workspace] = [
    new Api(inputs['github-token'], event.repo),
    new Runner(),
    new Workspace(env.GITHUB_WORKSPACE ?? process.cwd()),
  ];
  const run = { inputs, event, api, runner, workspace };
  const { head: commit, repositoryUrl, runUrl } = event;
  const links = {
    commit,
    commitUrl: `${repositoryUrl}/commit/${commit}`,
    filesUrl: `${repositoryUrl}/blob/${commit}`,
    runUrl,
    id: inputs.id,
  };
  const folder = resolve(
    workspace.root,
    inputs['report-dir'] ?? join(env.RUNNER_TEMP ?? tmpdir(), 'plan-gate', keyOf(inputs)),
  );

  // If this fails, so will the final status, which reports it.
  if (inputs.status !== undefined) await setStatus(api, event, inputs.status).catch(() => undefined);
  let report = await (invalid ? Promise.reject(invalid) : evaluate(run)).catch((error: unknown) =>
    errorReport(problemsOf(error)),
  );
  let reportPath = '';
  try {
    reportPath = runner.writeFiles(report, folder, links);
  } catch (error) {
    report = errorReport([...(report.error ?? []), ...problemsOf(error)]);
  }
  runner.setOutputs(report, reportPath);
  runner.writeSummary(report, links);
  await publishToGitHub(run, report, links);
  runner.log(report);
  return report.verdict === 'pass';
}
