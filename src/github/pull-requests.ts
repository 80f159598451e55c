import { isDenied, type Api } from './api.js';
import type { PullRequest, RunEvent } from './event.js';

/** The pull requests whose reviews can approve this run's plan. */
export async function pullRequestsOf(api: Api, event: RunEvent): Promise<PullRequest[]> {
  const withAuthor = async (number: number): Promise<PullRequest[]> => {
    const { data } = await api.call(({ rest }) => rest.pulls.get({ ...api.repo, pull_number: number }));
    return [{ number, author: data.user.login }];
  };
  const { pullRequest, queued, name, head, branch } = event;
  if (pullRequest) return pullRequest.author === undefined ? withAuthor(pullRequest.number) : [pullRequest];
  if (!['push', 'merge_group', 'workflow_dispatch'].includes(name)) return [];
  try {
    if (queued !== undefined) return await withAuthor(queued);
  } catch (error) {
    // The name of a merge group's branch is no contract, so its commit is asked about too.
    if (!isDenied(error)) throw error;
  }
  const pulls = await api.call(({ rest, paginate }) =>
    paginate(rest.repos.listPullRequestsAssociatedWithCommit, { ...api.repo, commit_sha: head, per_page: 100 }),
  );
  // Anyone can open a pull request that contains this commit, and get it approved.
  const own = pulls.filter(
    (pull) => pull.merged_at ?? (pull.state === 'open' && (name === 'merge_group' || pull.head.ref === branch)),
  );
  return own.map(({ number, user }) => ({ number, author: user?.login }));
}
