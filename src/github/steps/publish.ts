/** Writes a run's result to GitHub. The verdict never depends on GitHub taking a write. */
import { once } from '../../base/collections.js';
import { hasChanges, type Report } from '../../report/model/report.js';
import { COMMENT, renderMarkdown, type RunLinks } from '../../report/render/markdown/markdown.js';
import { markerOf, upsertComment } from '../api/comment.js';
import { explainFailure, isDenied, unlessDenied } from '../api/failure.js';
import { syncLabels } from '../api/labels.js';
import { currentPullRequest } from '../api/pull-requests.js';
import { setStatus, type State } from '../api/status.js';
import type { Run } from '../run.js';

/** What has happened to the pull request since the event. Runs finish in any order, and a re-run keeps its payload. */
async function overtakenBy({
  api,
  event,
}: Run): Promise<'a change of base' | 'a newer commit' | 'the closing of the pull request' | undefined> {
  const { pullRequest, head } = event;
  const current = pullRequest && (await currentPullRequest(api, pullRequest.number).catch(unlessDenied));
  if (!current) return undefined;
  // `edited` fires after the merge too. A workflow that runs on `closed` means to write then.
  if (current.isClosed && event.name.startsWith('pull_request') && event.action !== 'closed')
    return 'the closing of the pull request';
  if (current.baseBranch !== (pullRequest.baseBranch ?? current.baseBranch)) return 'a change of base';
  return current.head === head ? undefined : 'a newer commit';
}

/** Resolves to the state that was written, if one was. */
export async function publishStatus(
  run: Run,
  context: string,
  report?: Report,
): Promise<State | 'not needed' | undefined> {
  const { api, event, runner } = run;
  if (event.name === 'issue_comment' && event.head === event.sha) {
    if (report)
      runner.warn('No commit status was set: on `issue_comment`, check out the pull request’s head or merge.');
    return undefined;
  }
  // Only a green status does harm if it is out of date, so the others are written even when that cannot be asked.
  const overtaken = await overtakenBy(run).catch((error: unknown) => {
    if (report?.verdict === 'pass') throw error;
  });
  if (overtaken === 'the closing of the pull request') return 'not needed';
  return overtaken === 'a change of base' ? undefined : setStatus(api, event, context, report);
}

export const writeFailure = (what: string, permission: string, error: unknown): string =>
  `Could not ${what}: ${explainFailure(error, permission)}.${isDenied(error) ? ' Runs from forks and Dependabot get a read-only token.' : ''}`;

/** Resolves to whether the status carries the verdict, or nothing waits for one. */
export async function publish(run: Run, report: Report, links: RunLinks): Promise<boolean> {
  const { inputs, event, api, runner } = run;
  const { status, comment, labels } = inputs;
  const attempt = <T>(what: string, permission: string, write: () => Promise<T>): Promise<T | void> =>
    write().catch((error: unknown) =>
      runner.warn(`${writeFailure(what, permission, error)} The verdict stands; see the job summary.`),
    );
  const state =
    status && (await attempt('set the commit status', 'statuses: write', () => publishStatus(run, status, report)));
  runner.setStatusOutput(state === 'not needed' ? undefined : (state ?? undefined));

  const pull = event.pullRequest?.number;
  if (pull === undefined) return Boolean(state);
  const isLatest = once(async () => {
    const cause = await overtakenBy(run);
    if (cause) runner.notice(`This run was overtaken by ${cause}, so it leaves the comment and labels alone.`);
    return cause === undefined;
  });
  if (comment !== 'never' && run.comment) {
    const hasNews =
      report.verdict === 'fail' ||
      report.plans.some(hasChanges) ||
      report.findings.length + report.unchecked.length + report.notes.length > 0;
    const markdown = (): string => renderMarkdown(report, COMMENT, links);
    const wanted = { pull, marker: markerOf(run.comment.key), markdown, start: comment === 'always' || hasNews };
    await attempt('comment', 'pull-requests: write', async () => (await isLatest()) && upsertComment(api, wanted));
  }
  if (labels)
    await attempt(
      'set labels',
      'pull-requests: write',
      async () => (await isLatest()) && syncLabels(api, pull, report),
    );
  return Boolean(state);
}
