/** A step with `applied`, after the apply. It tells the merged pull requests what happened. */
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { GateError } from '../../base/errors.js';
import { digestOf } from '../../base/hash.js';
import { backticked } from '../../base/words.js';
import { writeText } from '../../io/system/whole-files.js';
import { blocks, hasChanges, type Report } from '../../report/model/report.js';
import { renderApplyNote, type ApplyOutcome } from '../../report/render/markdown/apply-note.js';
import { markerOf, upsertComment } from '../api/comment.js';
import type { Run } from '../run.js';
import { matrixWords } from '../runner/inputs.js';
import { markApplied } from './apply-order.js';
import { writeFailure } from './publish.js';

/** What the gate's step leaves for this one. */
interface Verdict {
  passed: boolean;
  hasChanges: boolean;
  reasons: string[];
  roots: string[];
  /** Undefined if the gate's step had no need to ask. */
  pullRequests: number[] | undefined;
}

function verdictFile({ inputs }: Run): string {
  const { RUNNER_TEMP: temp = tmpdir(), GITHUB_RUN_ID: id, GITHUB_RUN_ATTEMPT: attempt, GITHUB_JOB: job } = process.env;
  return join(temp, 'plan-gate', `verdict-${digestOf(id, attempt, job, inputs.matrix)}.json`);
}

export function leaveVerdict(run: Run, report: Report, pullRequests: number[] | undefined): void {
  const blocking = report.findings.filter((finding) => blocks(finding, report.failOn));
  const verdict: Verdict = {
    passed: report.verdict === 'pass',
    hasChanges: report.plans.some(hasChanges),
    reasons: report.error ?? blocking.map(({ address, plan, message }) => `${backticked(address ?? plan)}: ${message}`),
    roots: report.plans.flatMap(({ root }) => root ?? []),
    pullRequests,
  };
  writeText(verdictFile(run), JSON.stringify(verdict));
}

function resultOf(verdict: Verdict | undefined, jobStatus: string | undefined): ApplyOutcome['result'] {
  if (verdict && !verdict.passed) return 'refused';
  if (jobStatus === 'success') return verdict?.hasChanges === false ? 'unchanged' : 'applied';
  return verdict ? 'failed' : 'not planned';
}

/** Nothing here fails the job: a red run would say that the apply has to be tried again. */
export async function tellApplied(run: Run): Promise<void> {
  const { inputs, event, api, runner } = run;
  const file = verdictFile(run);
  const verdict = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Verdict) : undefined;
  const result = resultOf(verdict, inputs['job-status']);
  const root = inputs.id ?? matrixWords(inputs);
  const outcome = { root, result, reasons: verdict?.reasons ?? [], runUrl: event.runUrl };

  for (const applied of root !== undefined && (result === 'applied' || result === 'unchanged')
    ? (verdict?.roots ?? [])
    : [])
    await markApplied(applied).catch((error: unknown) => runner.warn((error as GateError).message));
  try {
    const marker = markerOf(digestOf('applied', process.env.GITHUB_WORKFLOW));
    const markdown = (previous: string | undefined): string => renderApplyNote(outcome, event.branch, previous);
    for (const pull of verdict?.pullRequests ?? (await run.pullRequests()).map(({ number }) => number))
      await upsertComment(api, { pull, marker, markdown, start: true });
  } catch (error) {
    runner.warn(writeFailure('tell the pull request', 'pull-requests: write', error));
  }
}
