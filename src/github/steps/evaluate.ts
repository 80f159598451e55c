/** Makes a step's report, from plans or from other reports, and then holds it against the reviews. */
import { GateError } from '../../base/errors.js';
import { backticked } from '../../base/words.js';
import { findRoots } from '../../io/repository/root-changes.js';
import { checkPlans, mergeShards, readReports, reportOnRoots, type Reviewed, type RunOptions } from '../../io/run.js';
import { withoutReviewApprovals } from '../../report/approval/approve.js';
import { mergeReports } from '../../report/model/merge.js';
import type { Others } from '../../report/model/others.js';
import { relocated } from '../../report/model/relocated.js';
import { hasChanges, type Report } from '../../report/model/report.js';
import { withChangesSinceApproval, withoutChangesSinceApproval } from '../../report/model/reviewed/since-approval.js';
import type { RunFacts } from '../../rules/engine/facts.js';
import { explainFailure, RequestFailure } from '../api/failure.js';
import { workflowIn } from '../api/runs.js';
import { policyOf } from '../policy/policies.js';
import { otherPlans, sharedOthers } from '../reviews/others.js';
import { reviewedIn } from '../reviews/reviewed-reports.js';
import { applyReviews } from '../reviews/reviews.js';
import { latestReports, type Reports } from '../reviews/run-reports.js';
import { ownComment, type Run } from '../run.js';
import type { RunEvent } from '../runner/event.js';
import { onlyWorkflow } from '../runner/inputs.js';
import { requireTurn } from './apply-order.js';
import { publishStatus } from './publish.js';
import { checkOutOf, rootChangesOf } from './roots-step.js';

/** If this fails, so will the final status, which reports it. */
async function markPending(run: Run): Promise<void> {
  if (run.inputs.status !== undefined) await publishStatus(run, run.inputs.status).catch(() => undefined);
}

function runFactsOf({ name, pullRequest, queue, push, branch }: RunEvent): RunFacts {
  const base = pullRequest?.baseBranch ?? queue?.baseBranch ?? (push && branch);
  return { event: name, actor: process.env.GITHUB_ACTOR, author: pullRequest?.author, base };
}

/** Whether `reviewed` is compared with the finished report, as before a merge, and not with the plan. */
const comparesReports = ({ inputs, event }: Run): boolean =>
  workflowIn(inputs.reviewed ?? '') !== undefined &&
  (event.name.startsWith('pull_request') || (event.isUnmerged && inputs.reports !== undefined));

async function reviewedFor(run: Run): Promise<Reviewed | undefined> {
  const { inputs, api, event } = run;
  const workflow = workflowIn(inputs.reviewed ?? '');
  if (workflow === undefined) return undefined;
  const pulls = await run.pullRequests().catch((error: unknown) => {
    if (!(error instanceof RequestFailure)) throw error;
    throw new GateError(`The reviews could not be read: ${explainFailure(error, 'pull-requests: read')}.`);
  });
  if (pulls.length > 0) {
    const isInReview =
      comparesReports(run) && event.pullRequest !== undefined && event.pullRequest.mergedAt === undefined;
    return reviewedIn(api, pulls, workflow, isInReview ? 'in review' : 'merging');
  }
  const gap = `No pull request brought commit ${event.head.slice(0, 7)}, so no plan was reviewed. Make the change in a pull request, or apply it by hand.`;
  return { reports: [], gaps: [gap] };
}

async function othersFor({ inputs, api, event }: Run): Promise<Others | undefined> {
  const workflow = onlyWorkflow(inputs.others);
  if (workflow === undefined) return undefined;
  return (inputs.store === 'part' ? await sharedOthers() : undefined) ?? otherPlans(api, event, workflow);
}

async function checkedPlans(run: Run): Promise<Report> {
  const { inputs, workspace } = run;
  const { plan: plans = [], 'in-order': listed } = inputs;
  const checkout = await checkOutOf(run, plans);
  await markPending(run);
  // The file may have been committed, or left by an earlier run.
  if (inputs.store && /^(failure|cancelled)$/.test(inputs['job-status'] ?? ''))
    throw new GateError(
      `An earlier step failed, so there is no plan to check${plans.length === 1 ? ` in ${plans.join()}` : ''}. Look at this job’s log.`,
    );

  const policy = await policyOf(run, workspace, checkout);
  const options: RunOptions = {
    ...inputs,
    reviewed: comparesReports(run) ? undefined : inputs.reviewed,
    run: runFactsOf(run.event),
    checkout: checkout.folder,
    rootChanges: inputs['expect-plans'] === 'changed' ? await rootChangesOf(run, checkout, policy) : undefined,
    stored: { reviewed: comparesReports(run) ? undefined : await reviewedFor(run), others: await othersFor(run) },
  };
  const report = await checkPlans(workspace, plans, policy, options);
  if (listed) await requireTurn(report, listed, findRoots(workspace, policy.roots, checkout.folder));
  return { ...relocated(report, checkout.folder), commits: [run.event.head] };
}

/** Gives the run the comment of the run that planned, unless it has one of its own. */
async function storedShards(run: Run, workflow: string): Promise<Reports> {
  const { api, event, inputs } = run;
  const mayBeEmpty = inputs['expect-plans'] === 'changed';
  const reports = await latestReports(api, {
    workflow,
    commit: event.head,
    pullRequest: event.pullRequest?.number,
    mayBeEmpty,
  });
  const [first, ...others] = [...reports.values()].flatMap(({ origin }) => origin?.comment ?? []);
  run.comment ??= first && others.length === 0 ? first : ownComment(inputs);
  return reports;
}

/** A workflow that a ruleset requires does not run when the base changes. */
function refuseOtherBase(shards: Reports, { pullRequest }: RunEvent): void {
  const planned = [...shards.values()].flatMap(({ origin }) => origin?.base ?? []);
  const other = planned.find((base) => base !== (pullRequest?.baseBranch ?? base));
  if (other === undefined) return;
  throw new GateError(
    `The plan was made for a merge into ${backticked(other)}, and the pull request now goes into ${backticked(pullRequest?.baseBranch ?? '')}. Push a commit, or close and reopen the pull request.`,
  );
}

async function mergedReports(run: Run, patterns: string[]): Promise<Report> {
  const { inputs, workspace } = run;
  const checkout = inputs['expect-plans'] === 'changed' ? await checkOutOf(run) : undefined;
  const workflow = onlyWorkflow(patterns);
  // While the plan still runs, the status is that run's to write.
  if (inputs['blocks-by'] === 'step') await markPending(run);
  const shards = await (workflow === undefined
    ? readReports(workspace, patterns, checkout !== undefined)
    : storedShards(run, workflow));
  if (inputs['blocks-by'] === 'status') await markPending(run);
  refuseOtherBase(shards, run.event);
  for (const [name, shard] of shards) shards.set(name, withoutChangesSinceApproval(shard));

  const options: RunOptions = { ...inputs, reviewed: comparesReports(run) ? undefined : inputs.reviewed };
  if (checkout) {
    const policy = await policyOf(run, workspace, checkout);
    options.rootChanges = await rootChangesOf(run, checkout, policy);
    shards.set('the roots', {
      ...(await reportOnRoots(options.rootChanges, policy, options)),
      commits: [run.event.head],
    });
  }
  const report: Report = { ...withoutReviewApprovals(mergeShards(shards, options)), merged: true };
  const other = report.commits?.find((commit) => commit !== run.event.head);
  if (other === undefined || inputs.status === undefined) return report;
  throw new GateError(
    `A report is about commit ${other.slice(0, 7)}, so it cannot set the status of ${run.event.head.slice(0, 7)}. Plan that commit.`,
  );
}

/** Without what the reviews say, since every reader of a stored report asks GitHub afresh. */
export function evaluate(run: Run): Promise<Report> {
  const { inputs, event } = run;
  if (!inputs.approve || !event.isUnmerged)
    return inputs.reports ? mergedReports(run, inputs.reports) : checkedPlans(run);
  return Promise.reject(
    new GateError(
      'The input `approve` is refused on pull request events, where the author controls the workflow. Approve with a review.',
    ),
  );
}

/** With the approvals that reviews give, and with whatever has changed since the last of them. */
export async function withReviews(run: Run, report: Report): Promise<Report> {
  const approved = await applyReviews(run, report);
  const reviewed = comparesReports(run) && report.plans.some(hasChanges) ? await reviewedFor(run) : undefined;
  if (!reviewed) return approved;
  const earlier = reviewed.reports.map((shards) => mergeReports(shards, 'error', 'show'));
  return withChangesSinceApproval(approved, earlier, reviewed.gaps);
}
