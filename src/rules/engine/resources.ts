/** How checks go through a plan's resources. */
import type { Truth } from '../../base/truth.js';
import type { Change } from '../../terraform/plan/change.js';
import { addressOf, listing, say, type Message, type Part } from '../../terraform/plan/values/message.js';
import { unknown, type Context, type Outcome, type Unknown } from './check.js';
import { priorViewOf, selects, selectsNowOrBefore, viewOf, type ResourceView } from './selector.js';
import { isDeclared } from './subjects.js';

export function inScope({ plan, subject, subjects, scope }: Context): Change[] {
  if (scope === 'all' || isDeclared(subject)) return subjects(subject);
  return subject === 'resource' ? plan.changes : subjects(subject).filter(({ changed }) => changed);
}

/** A failure is only unknown while it is unknown whether the rule applies. */
export function qualified<O extends Outcome>(outcome: O, applies: Truth, doubt?: Part): O | Unknown {
  if (applies === 'yes' || outcome.result !== 'failed') return outcome;
  const why = doubt ?? 'Whether the rule applies is known only after apply.';
  return { ...outcome, ...unknown(say`${outcome.message} ${why}`, outcome.fix) };
}

/** A plain move changes no value, so it is judged only if it brings the resource under the rule. */
function merelyMoves(change: Change, context: Context): boolean {
  if (context.scope === 'all' || change.action.kind !== 'no-op' || change.importing || !change.changed) return false;
  return selects(context, { ...priorViewOf(change), actions: [] }, context.plan) === 'yes';
}

/** Checks each resource that the rule selects. `check` returns undefined for one that it has nothing to say about. */
export function checkEach<O extends Outcome>(
  context: Context,
  check: (change: Change) => O | undefined,
  changes = inScope(context),
  side?: ResourceView['side'],
): (O | Unknown)[] {
  const outcomes: (O | Unknown)[] = [];
  for (const change of changes) {
    const applies = selectsNowOrBefore(context, viewOf(change, side), context.plan);
    const outcome = applies === 'no' || merelyMoves(change, context) ? undefined : check(change);
    if (outcome) outcomes.push({ ...qualified(outcome, applies, context.doubts?.get(change)), change });
  }
  return outcomes;
}

/** The same for the values that resources will have, so deleted and forgotten ones are left out. */
export function checkRemaining(context: Context, check: (change: Change) => Outcome | undefined): Outcome[] {
  return checkEach(
    context,
    check,
    inScope(context).filter(({ remains }) => remains || context.subject === 'provisioner'),
  );
}

/** For a check whose findings name a block, and whose approvals are bound to their words. */
export const checkBlocks = (...parameters: Parameters<typeof checkEach>): Outcome[] =>
  checkEach(...parameters).map(({ change, ...outcome }) => ({ ...outcome, address: change?.address }));

export interface Selection {
  certain: Change[];
  /** The certain ones too. */
  possible: Change[];
}

export function select(changes: Change[], applies: (view: ResourceView) => Truth): Selection {
  const selection: Selection = { certain: [], possible: [] };
  for (const change of changes) {
    const result = applies(viewOf(change));
    if (result === 'yes') selection.certain.push(change);
    if (result !== 'no') selection.possible.push(change);
  }
  return selection;
}

export const selectedByRule = (context: Context, changes = inScope(context)): Selection =>
  select(changes, (view) => selectsNowOrBefore(context, view, context.plan));

export const naming = (instances: readonly { address: string }[]): Message =>
  listing(
    instances.map(({ address }) => addressOf(address)),
    'and',
    3,
  );
