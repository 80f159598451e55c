/** The plans of the other open pull requests, for `others: workflow:FILE`. */
import { GateError, problemsOf } from '../../base/errors.js';
import { count, plural } from '../../base/words.js';
import { otherPlansIn, type Others } from '../../report/model/others.js';
import type { Api } from '../api/api.js';
import { explainFailure } from '../api/failure.js';
import { openPullRequestsInto } from '../api/pull-requests.js';
import type { RunEvent } from '../runner/event.js';
import { forThisAttempt, readStored, store, storedInRun } from '../runner/store.js';
import { latestReports } from './run-reports.js';

const MOST_OTHERS = 50;
/** For artifacts and their lists, over all the other pull requests. */
const MOST_REQUESTS = 250;
const AT_ONCE = 4;
const MOST_NAMED = 10;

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
      await latestReports(api, { workflow, commit, pullRequest: number, spend }).then(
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

const SHARED = 'other-pull-requests';
const WHAT = 'the other pull requests’ plans';

/** A matrix reads them once, in its first job. Each root's job would otherwise spend the same requests again. */
export async function shareOthers(others: Others): Promise<void> {
  await store(WHAT, `${forThisAttempt(SHARED)}.json`, JSON.stringify(others));
}

/** Undefined if no job of this run has shared them. */
export async function sharedOthers(): Promise<Others | undefined> {
  try {
    const id = (await storedInRun()).get(SHARED);
    return id === undefined ? undefined : (JSON.parse(await readStored(WHAT, id)) as Others);
  } catch (error) {
    return { plans: [], notes: [`Overlap was not checked: ${problemsOf(error)[0] ?? ''}`] };
  }
}
