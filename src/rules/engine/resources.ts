/** How checks go through a plan's resources. */
import type { Truth } from '../../base/truth.js';
import { priorViewOf, reaches, reachesNowOrBefore, viewOf, type View } from './selector.js';
import type { Change } from '../../terraform/plan/change.js';
import { addressOf, listing, say, type Message, type Part } from '../../terraform/plan/message.js';
import { unknown, type Context, type Outcome, type Verdict } from './check.js';
import { isDeclared } from './subjects.js';

export function inScope({ plan, subject, subjects, scope }: Context): Change[] {
  if (scope === 'all' || isDeclared(subject)) return subjects(subject);
  return subject === 'resource' ? plan.changes : subjects(subject).filter(({ changed }) => changed);
}

/** A failure is only unknown while it is unknown whether the rule applies. */
export function qualified(verdict: Verdict, applies: Truth, doubt?: Part): Verdict {
  if (applies === 'yes' || verdict.result !== 'failed') return verdict;
  const why = doubt ?? 'Whether the rule applies is known only after apply.';
  return { ...verdict, ...unknown(say`${verdict.message} ${why}`, verdict.fix) };
}

/** A plain move changes no value, so it is judged only if it brings the resource under the rule. */
function merelyMoves(change: Change, context: Context): boolean {
  if (context.scope === 'all' || change.action.kind !== 'no-op' || change.importing || !change.changed) return false;
  return reaches(context, { ...priorViewOf(change), actions: [] }, context.plan) === 'yes';
}

/** Judges each resource that the rule reaches. `judge` returns nothing for one that the check has no view on. */
export function judgeEach(
  context: Context,
  judge: (change: Change) => Verdict | undefined,
  changes = inScope(context),
  side?: View['side'],
): Outcome[] {
  const outcomes: Outcome[] = [];
  for (const change of changes) {
    const applies = reachesNowOrBefore(context, viewOf(change, side), context.plan);
    const verdict = applies === 'no' || merelyMoves(change, context) ? undefined : judge(change);
    if (verdict) outcomes.push({ ...qualified(verdict, applies, context.doubts?.get(change)), change });
  }
  return outcomes;
}

/** The same for the values that resources will have, so deleted and forgotten ones are left out. */
export function judgeRemaining(context: Context, judge: (change: Change) => Verdict | undefined): Outcome[] {
  return judgeEach(
    context,
    judge,
    inScope(context).filter(({ remains }) => remains || context.subject === 'provisioner'),
  );
}

/** For a check whose findings name a block, and whose approvals are bound to their words. */
export const judgeBlocks = (...judging: Parameters<typeof judgeEach>): Outcome[] =>
  judgeEach(...judging).map(({ change, ...outcome }) => ({ ...outcome, address: change?.address }));

export interface Selection {
  certain: Change[];
  /** The certain ones too. */
  possible: Change[];
}

export function select(changes: Change[], applies: (view: View) => Truth): Selection {
  const selection: Selection = { certain: [], possible: [] };
  for (const change of changes) {
    const result = applies(viewOf(change));
    if (result === 'yes') selection.certain.push(change);
    if (result !== 'no') selection.possible.push(change);
  }
  return selection;
}

export const selectReached = (context: Context, changes = inScope(context)): Selection =>
  select(changes, (view) => reachesNowOrBefore(context, view, context.plan));

export const naming = (instances: readonly { address: string }[]): Message =>
  listing(
    instances.map(({ address }) => addressOf(address)),
    'and',
    3,
  );
