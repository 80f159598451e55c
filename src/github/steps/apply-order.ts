/** GitHub need not start a matrix's jobs in the order of its list, so each job checks that its turn has come. */
import { GateError } from '../../base/errors.js';
import { digestOf } from '../../base/hash.js';
import { backticked, series } from '../../base/words.js';
import type { Report } from '../../report/model/report.js';
import { upstreamIn, withUpstream } from '../../terraform/roots/order.js';
import type { Roots } from '../../terraform/roots/roots.js';
import { forThisAttempt, store, storedInRun } from '../runner/store.js';

const markOf = (root: string): string => `applied-${digestOf(root).slice(0, 16)}`;

/** `root` starts at the repository's top. */
export async function markApplied(root: string): Promise<void> {
  await store('the note that this root was applied', 'root.txt', root, forThisAttempt(markOf(root)));
}

/** `listed` are the roots of this run, in their order. Only an earlier one is waited for, which also cuts a circle. */
export async function requireTurn({ plans }: Report, listed: string[], roots: Roots): Promise<void> {
  const planned = new Set(plans.map(({ root }) => root));
  const own = listed.filter((root) => planned.has(roots.fromTop(root)));
  const upstream = new Set(withUpstream(own, upstreamIn(roots)));
  const earlier = listed.slice(0, Math.max(0, listed.indexOf(own[0] ?? ''))).filter((root) => upstream.has(root));
  if (earlier.length === 0) return;

  const marks = await storedInRun();
  const waiting = earlier.filter((root) => !marks.has(markOf(roots.fromTop(root))));
  if (waiting.length === 0) return;
  throw new GateError(
    `This root reads the outputs of ${series(waiting.map(backticked), 'and', 5)}, which this run has not applied. Once that is applied, choose “Re-run failed jobs”.`,
  );
}
