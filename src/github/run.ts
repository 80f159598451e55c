/** What every kind of step knows about its run. */
import { once } from '../base/collections.js';
import type { Host } from '../io/system/host.js';
import { Workspace } from '../io/system/workspace.js';
import { Api } from './api/api.js';
import { remoteReader } from './api/contents.js';
import { pullRequestsOf } from './api/pull-requests.js';
import { workflowIn } from './api/runs.js';
import { lastApplied } from './history/last-apply.js';
import { readEvent, type PullRequest, type RunEvent } from './runner/event.js';
import { keyOf, matrixWords, onlyWorkflow, type Inputs } from './runner/inputs.js';
import { Runner } from './runner/runner.js';

export interface CommentName {
  key: string;
  title?: string | undefined;
}

export const ownComment = (inputs: Inputs): CommentName => ({
  key: keyOf(inputs),
  title: inputs.id ?? matrixWords(inputs),
});

export class Run {
  /** It is corrected to what was checked out, so that the result goes to that commit. */
  event: RunEvent = readEvent();
  readonly api: Api;
  readonly runner = new Runner();
  readonly workspace: Workspace;
  /** The comment that the run keeps. A review's run learns it from the plan's report, and has none until then. */
  comment: CommentName | undefined;

  constructor(
    readonly inputs: Inputs,
    host: Host,
  ) {
    this.api = new Api(inputs['github-token'], this.event.repo, host.env);
    this.workspace = new Workspace(
      { ...host, folder: host.env.GITHUB_WORKSPACE ?? host.folder },
      remoteReader(this.api),
    );
    const isReviews =
      inputs.id === undefined && onlyWorkflow(inputs.reports) !== undefined && inputs['expect-plans'] !== 'changed';
    this.comment = isReviews ? undefined : ownComment(inputs);
  }

  readonly lastApplied = once(() => lastApplied(this.api, this.event));

  /** Those whose changes this run holds. For an apply, that is all that were merged since the last one. */
  readonly pullRequests = once(async (): Promise<PullRequest[]> => {
    const { inputs, event } = this;
    const isApply = !event.isUnmerged && (inputs.applied || workflowIn(inputs.reviewed ?? '') !== undefined);
    return pullRequestsOf(this.api, event, isApply ? await this.lastApplied() : undefined);
  });
}
