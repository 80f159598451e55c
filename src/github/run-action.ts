import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { GateError, problemsOf } from '../base/errors.js';
import { loadPolicy } from '../io/policy.js';
import { checkPlans, mergeShards, readReports, type RunOptions } from '../io/run.js';
import { Workspace } from '../io/workspace.js';
import { withoutReviewApprovals } from '../report/approval/approve.js';
import { relocated } from '../report/model/relocated.js';
import { errorReport, type Report } from '../report/model/report.js';
import type { RunLinks } from '../report/render/markdown/markdown.js';
import type { RunFacts } from '../rules/engine/facts.js';
import { enforcing, type Enforced } from '../rules/policy/both-versions.js';
import { Api } from './api.js';
import { policyWithBase } from './base-policy.js';
import { findCheckout, type Checkout } from './checkout.js';
import { remoteReader } from './contents.js';
import { readEvent, type RunEvent } from './event.js';
import { keyOf, matrixWords, readInputs, type Inputs } from './inputs.js';
import { asPlanned } from './planned-commit.js';
import { publish, publishStatus, writeFailure, type Run } from './publish.js';
import { applyReviews } from './reviews.js';
import { Runner } from './runner.js';
import { findReports, workflowIn } from './runs.js';
import { otherPlans, reviewedReports } from './workflow-inputs.js';

async function policyOf({ inputs, event, api }: Run, workspace: Workspace, checkout: Checkout): Promise<Enforced> {
  if (inputs['policy-source'] === 'checkout' || !event.isUnmerged)
    return enforcing(await loadPolicy(workspace, inputs.policy, checkout.folder));
  if (event.base !== undefined) return policyWithBase(api, event.base, workspace, checkout, inputs.policy);
  throw new GateError(
    'The event names no base commit, so its policy cannot be read. Set `policy-source: checkout` to trust the checkout.',
  );
}

/** If this fails, so will the final status, which reports it. */
async function markPending(run: Run): Promise<void> {
  if (run.inputs.status !== undefined) await publishStatus(run, run.inputs.status).catch(() => undefined);
}

function runFactsOf({ name, pullRequest, queue, push, branch }: RunEvent): RunFacts {
  const base = pullRequest?.baseBranch ?? queue?.baseBranch ?? (push && branch);
  return { event: name, actor: process.env.GITHUB_ACTOR, author: pullRequest?.author, base };
}

const onlyWorkflow = (lines: string[] = []): string | undefined =>
  lines.length === 1 ? workflowIn(lines[0] ?? '') : undefined;

async function storedFor({ inputs, api, event }: Run): Promise<RunOptions['stored']> {
  const reviewed = workflowIn(inputs.reviewed ?? '');
  const others = onlyWorkflow(inputs.others);
  return {
    reviewed: reviewed === undefined ? undefined : await reviewedReports(api, event, reviewed),
    others: others === undefined ? undefined : await otherPlans(api, event, others),
  };
}

const ownComment = (inputs: Inputs): Run['comment'] => ({
  key: keyOf(inputs),
  title: inputs.id ?? matrixWords(inputs),
});

/** Gives the run the comment of the run that planned, unless it has an `id`. */
async function latestReports(run: Run, workflow: string): Promise<Map<string, Report>> {
  const { api, event, inputs } = run;
  const reports = await findReports(api, { workflow, commit: event.head, pullRequest: event.pullRequest?.number });
  const [first, ...others] = [...reports.values()].flatMap(({ origin }) => origin?.comment ?? []);
  run.comment ??= first && others.length === 0 ? first : ownComment(inputs);
  return reports;
}

/** Corrects `run.event` to what was checked out, so that the result goes to that commit. */
async function checkedPlans(run: Run, workspace: Workspace): Promise<Report> {
  const { inputs, api } = run;
  const { plan: plans = [], policy } = inputs;
  const checkout = findCheckout(workspace, run.event, policy === undefined ? plans : [...plans, policy]);
  run.event = await asPlanned(api, run.event, checkout);
  await markPending(run);
  const report = await checkPlans(workspace, plans, await policyOf(run, workspace, checkout), {
    ...inputs,
    run: runFactsOf(run.event),
    stored: await storedFor(run),
  });
  return { ...relocated(report, checkout.folder), commits: [run.event.head] };
}

async function mergedReports(run: Run, workspace: Workspace, patterns: string[]): Promise<Report> {
  const { inputs, event } = run;
  await markPending(run);
  const workflow = onlyWorkflow(patterns);
  const shards = await (workflow === undefined ? readReports(workspace, patterns) : latestReports(run, workflow));
  const report: Report = { ...withoutReviewApprovals(mergeShards(shards, inputs)), merged: true };
  const other = report.commits?.find((commit) => commit !== event.head);
  if (other === undefined || inputs.status === undefined) return report;
  throw new GateError(
    `A report is about commit ${other.slice(0, 7)}, so it cannot set the status of ${event.head.slice(0, 7)}. Plan that commit.`,
  );
}

async function evaluate(run: Run, workspace: Workspace): Promise<Report> {
  const { inputs, api, runner } = run;
  if (inputs.approve && run.event.isUnmerged) {
    throw new GateError(
      'The input `approve` is refused on pull request events, where the author controls the workflow. Approve with a review.',
    );
  }
  const report = await (inputs.reports ? mergedReports(run, workspace, inputs.reports) : checkedPlans(run, workspace));
  return applyReviews(api, run.event, report, runner.warn);
}

function linksOf({ inputs, comment, event: { head: commit, repositoryUrl, runUrl } }: Run): RunLinks {
  const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env;
  return {
    commit,
    commitUrl: `${repositoryUrl}/commit/${commit}`,
    filesUrl: `${repositoryUrl}/blob/${commit}`,
    runUrl,
    repositoryUrl,
    id: comment?.title,
    job: `${workflow} / ${job}`,
    plans: inputs.plan ?? [],
  };
}

/** A step before the plan. Here the write is the whole job, so its failure fails the step. */
async function announce(run: Run, context: string): Promise<void> {
  const state = await publishStatus(run, context).catch((error: unknown) => {
    throw new GateError(writeFailure('set the commit status', 'statuses: write', error));
  });
  run.runner.setStatusOutput(state);
}

/** Resolves to whether the check passed. */
export async function runAction(): Promise<boolean> {
  const { env } = process;
  const { inputs, invalid } = readInputs();
  const event = readEvent();
  const runner = new Runner();
  if (inputs.key !== undefined) runner.mask(inputs.key);
  const comment =
    inputs.id === undefined && onlyWorkflow(inputs.reports) !== undefined ? undefined : ownComment(inputs);
  const run: Run = { inputs, event, api: new Api(inputs['github-token'], event.repo), runner, comment };
  if (!invalid && inputs.pending && inputs.status !== undefined) return announce(run, inputs.status).then(() => true);

  const workspace = new Workspace(env.GITHUB_WORKSPACE ?? process.cwd(), remoteReader(run.api));
  let report = await (invalid ? Promise.reject(invalid) : evaluate(run, workspace)).catch((error: unknown) =>
    errorReport(problemsOf(error)),
  );
  const pullRequest = run.event.pullRequest?.number;
  if (pullRequest !== undefined)
    report.origin = { pullRequest, comment: inputs.comment === 'never' ? undefined : run.comment };
  const links = linksOf(run);
  const folder = inputs['report-dir'] ?? join(env.RUNNER_TEMP ?? tmpdir(), 'plan-gate', keyOf(inputs));
  let reportPath = '';
  try {
    reportPath = runner.writeFiles(report, resolve(workspace.root, folder), links);
  } catch (error) {
    report = errorReport([...(report.error ?? []), ...problemsOf(error)]);
  }
  runner.setOutputs(report, reportPath);
  runner.writeSummary(report, links);
  await publish(run, report, links);
  runner.log(report);
  return report.verdict === 'pass';
}
