import { shorten } from '../base/words.js';
import { verdictWords } from '../render/wording.js';
import type { Report } from '../report/report.js';
import type { Api } from './api.js';
import type { RunEvent } from './event.js';

/** Without a report the status is `pending`, so that a run which is killed leaves nothing green. */
export async function setStatus(api: Api, { head, runUrl }: RunEvent, context: string, report?: Report): Promise<void> {
  const state = !report ? 'pending' : report.error ? 'error' : report.verdict === 'pass' ? 'success' : 'failure';
  const description = shorten(`Plan Gate ${report ? verdictWords(report) : 'is checking the plan'}`, 140);
  await api.call(({ rest }) =>
    rest.repos.createCommitStatus({ ...api.repo, sha: head, context, state, description, target_url: runUrl }),
  );
}
