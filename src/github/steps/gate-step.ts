/** A step with `plan` or `reports`: it evaluates, stores, and publishes the result. */
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { problemsOf, type GateError } from '../../base/errors.js';
import { errorReport, type Report } from '../../report/model/report.js';
import { FORMATS, inPieces } from '../../report/render/formats.js';
import type { RunLinks } from '../../report/render/markdown/markdown.js';
import { workflowIn } from '../api/runs.js';
import { StillRunning } from '../reviews/run-reports.js';
import type { Run } from '../run.js';
import { keyOf } from '../runner/inputs.js';
import { forThisAttempt, store } from '../runner/store.js';
import { leaveVerdict } from './applied-step.js';
import { evaluate, withReviews } from './evaluate.js';
import { publish } from './publish.js';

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

function withOrigin(report: Report, { event: { pullRequest }, inputs, comment }: Run): Report {
  if (!pullRequest) return report;
  const keepsComment = inputs.comment !== 'never' && inputs.store !== 'part';
  return {
    ...report,
    origin: {
      pullRequest: pullRequest.number,
      base: pullRequest.baseBranch,
      comment: keepsComment ? comment : undefined,
    },
  };
}

const failedWith = (error: unknown, { error: earlier = [] }: Partial<Report> = {}): Report =>
  errorReport([...earlier, ...problemsOf(error)]);

/** Resolves to the problem, if it could not be stored. */
async function storeReport(run: Run, report: Report): Promise<unknown> {
  const { inputs } = run;
  const name = forThisAttempt(`plan-gate-${inputs.store ?? ''}-${keyOf(inputs).slice(0, 12)}`);
  return store('the report', 'report.json', inPieces('json', withOrigin(report, run)), name).then(
    () => undefined,
    (error: unknown) => error,
  );
}

/** Resolves to its address. */
async function storePage({ inputs, event, runner }: Run, report: Report): Promise<string | undefined> {
  const file = `${forThisAttempt(`review-${keyOf(inputs).slice(0, 12)}`)}.html`;
  const id = await store('the page', file, FORMATS.html(report)).catch((error: unknown) =>
    problemsOf(error).forEach(runner.warn),
  );
  return typeof id === 'number' ? `${event.runUrl}/artifacts/${id}` : undefined;
}

async function tellNextStep(run: Run, report: Report): Promise<void> {
  const hasAsked = workflowIn(run.inputs.reviewed ?? '') !== undefined;
  const pulls = hasAsked ? await run.pullRequests().catch(() => undefined) : undefined;
  try {
    leaveVerdict(
      run,
      report,
      pulls?.map(({ number }) => number),
    );
  } catch (error) {
    problemsOf(error).forEach(run.runner.warn);
  }
}

/** Resolves to whether the step passes. `invalid` is a fault in its inputs, which it has to publish like any other. */
export async function gateStep(run: Run, invalid: GateError | undefined): Promise<boolean> {
  const { inputs, runner } = run;
  let report: Report;
  try {
    report = await (invalid ? Promise.reject(invalid) : evaluate(run));
  } catch (error) {
    if (error instanceof StillRunning && inputs['blocks-by'] === 'status') {
      runner.notice(error.message);
      return true;
    }
    report = failedWith(error);
  }

  // The reviews are read after this, so a review that comes later finds the report, and none falls between the two.
  const notStored = inputs.store ? await storeReport(run, report) : undefined;
  const isNeededLater = inputs.store === 'part' || inputs['blocks-by'] === 'status' || inputs.reviewed !== undefined;
  if (notStored && isNeededLater) report = failedWith(notStored, report);
  else if (notStored) problemsOf(notStored).forEach(runner.warn);
  if (!report.error && inputs.store !== 'part') report = await withReviews(run, report).catch(failedWith);
  report = withOrigin(report, run);

  const pageUrl = inputs.store === 'report' && !notStored && !report.error ? await storePage(run, report) : undefined;
  const links = { ...linksOf(run), pageUrl };
  const folder = inputs['report-dir'] ?? join(process.env.RUNNER_TEMP ?? tmpdir(), 'plan-gate', keyOf(inputs));
  let reportPath = '';
  try {
    reportPath = runner.writeFiles(report, resolve(run.workspace.root, folder), links);
  } catch (error) {
    report = failedWith(error, report);
  }
  runner.setOutputs(report, reportPath);
  runner.writeSummary(report, links);
  if (!run.event.isUnmerged) await tellNextStep(run, report);

  // The job that joins the parts gives their verdict.
  const isCarried = inputs.store === 'part' ? !report.error : await publish(run, report, links);
  runner.log(report);
  return inputs.store === 'part' || inputs['blocks-by'] === 'status' ? isCarried : report.verdict === 'pass';
}
