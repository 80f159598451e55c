/** What `workflow:FILE` means for `reviewed` and for `others`. */
import { GateError, problemsOf } from '../base/errors.js';
import { count, plural } from '../base/words.js';
import { otherPlansIn, type Others } from '../report/model/others.js';
import type { Report } from '../report/model/report.js';
import type { Api } from './api.js';
import type { RunEvent } from './event.js';
import { explainFailure, RequestFailure } from './failure.js';
import { openPullRequestsInto, pullRequestsOf } from './pull-requests.js';
import { latestApproval } from './reviews.js';
import { findReports } from './runs.js';

const MOST_OTHERS = 50;
/** For artifacts and their lists, over all the other pull requests. */
const MOST_REQUESTS = 250;
const AT_ONCE = 4;
const MOST_NAMED = 10;

/** For each pull request in the push, the reports that its reviewers had before them. */
export async function reviewedReports(api: Api, event: RunEvent, workflow: string): Promise<Map<string, Report>[]> {
  const reviewed: Map<string, Report>[] = [];
  try {
    for (const pull of await pullRequestsOf(api, event)) {
      const { number, head = event.head, mergedAt = new Date().toISOString() } = pull;
      const approval = await latestApproval(api, number, mergedAt);
      const before = {
        time: approval?.time ?? mergedAt,
        words: `the ${approval ? 'approval' : 'merge'} of #${number}`,
      };
      reviewed.push(
        await findReports(api, { workflow, commit: approval?.commit ?? head, pullRequest: number, before }),
      );
    }
  } catch (error) {
    if (!(error instanceof RequestFailure)) throw error;
    throw new GateError(`The reviews could not be read: ${explainFailure(error, 'pull-requests: read')}.`);
  }
  if (reviewed.length > 0) return reviewed;
  throw new GateError(
    `No pull request brought commit ${event.head.slice(0, 7)}, so no plan was reviewed. Make the change in a pull request, or apply it by hand.`,
  );
}

/** What cannot be read is a note: another pull request's trouble must not block this one. */
export async function otherPlans(api: Api, { pullRequest }: RunEvent, workflow: string): Promise<Others> {
  const others: Others = { plans: [], notes: [] };
  if (pullRequest?.baseBranch === undefined) return others;
  const open = await openPullRequestsInto(api, pullRequest.baseBranch, MOST_OTHERS + 2).catch((error: unknown) => {
    others.notes.push(`Overlap was not checked: ${explainFailure(error, 'pull-requests: read')}.`);
    return [];
  });
  const rivals = open.filter(({ number }) => number !== pullRequest.number);
  if (rivals.length > MOST_OTHERS)
    others.notes.push(
      `Overlap was checked only against the ${count(MOST_OTHERS)} most recently updated open pull requests.`,
    );

  let requests = 0;
  const spend = (): void => {
    if (++requests > MOST_REQUESTS)
      throw new GateError(`The limit of ${MOST_REQUESTS} requests was reached. Store a matrix’s merged report too.`);
  };
  const waiting = rivals.slice(0, MOST_OTHERS);
  const failures = new Map<number, string>();
  const work = async (): Promise<void> => {
    for (let pull; (pull = waiting.shift());) {
      const { number, head: commit = '' } = pull;
      await findReports(api, { workflow, commit, pullRequest: number, spend }).then(
        (reports) => others.plans.push(...[...reports].flatMap(([name, report]) => otherPlansIn(report, name, number))),
        (error: unknown) => failures.set(number, problemsOf(error)[0] ?? ''),
      );
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  others.plans.sort((left, right) => (left.pullRequest ?? 0) - (right.pullRequest ?? 0));
  const [first, ...rest] = [...failures].sort(([left], [right]) => left - right);
  if (first) {
    const named = rest.slice(0, MOST_NAMED).map(([number]) => `#${number}`);
    const also = rest.length > 0 ? ` Nor against ${plural(rest.length, 'other')}: ${named.join(', ')}.` : '';
    others.notes.push(`Overlap was not checked against #${first[0]}: ${first[1]}${also}`);
  }
  return others;
}
