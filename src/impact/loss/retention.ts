/** A retention that is cut, or that is removed and so falls to its default. */
import { durationOf } from '../../language/duration.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { pathOf, say, type Part } from '../../terraform/plan/values/message.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { mayBeSet } from '../../terraform/source/left-to-provider.js';
import type { Row } from '../catalog/format.js';
import type { Evidence } from './evidence.js';

type Shape = NonNullable<Row<'harms'>['retention']>;

interface Kept {
  value: Value;
  amount: number;
}

function amountOf(value: Value, unset: number): number {
  const amount = value.blank ? 0 : durationOf(value.scalar);
  // A state has 0 for a number that nobody set, and providers write "for ever" as -1.
  if (amount < 0) return Infinity;
  return amount === 0 ? unset : amount;
}

/** Longest first, so that rules are compared by what they keep and not by their order or their names. */
const keptBy = (object: Value, path: PathPattern, unset: number): Kept[] =>
  object
    .select(path)
    .map((value) => ({ value, amount: amountOf(value, unset) }))
    .sort((left, right) => Number(right.amount > left.amount) - Number(right.amount < left.amount));

function wordsFor(old: Kept, fresh: Kept | undefined): Part {
  if (!fresh || fresh.value.blank) return say`${pathOf(old.value)} was ${old.value}, and is no longer set.`;
  const from = old.amount === Infinity ? 'no limit' : old.value;
  return say`${pathOf(fresh.value)} is cut from ${old.value.blank && old.amount < Infinity ? 'its default' : from} to ${fresh.value}.`;
}

export function retentionCuts(shape: Shape, change: Change, plan: Plan): Evidence {
  const unset = durationOf(shape.default ?? 0);
  const cuts = shape.path.flatMap((path) => {
    const planned = change.remains ? keptBy(change.after, path, unset) : [];
    // The platform fills in what nobody sets, and that is no cut.
    const isLeftOpen = ({ value }: Kept): boolean => value.kind === 'unknown' && !mayBeSet(change, value, { plan });
    if (planned.some(isLeftOpen)) return [];
    const earlier = keptBy(change.before, path, unset);
    return earlier.flatMap((old, at) => {
      const fresh = planned[at];
      // Of several rules, one that goes keeps nothing.
      const amount = fresh?.amount ?? (planned.length > 0 ? 0 : unset);
      const isSame = old.value.blank ? (fresh?.value.blank ?? true) : old.value.scalar === fresh?.value.scalar;
      if (isSame || amount >= old.amount || old.amount === 0) return [];
      return { old, fresh, isKnown: amount < old.amount };
    });
  });
  if (cuts.length === 0) return { holds: 'no' };
  return {
    holds: cuts.some(({ isKnown }) => isKnown) ? 'yes' : 'unknown',
    facts: cuts.map(({ old, fresh }) => wordsFor(old, fresh)),
    lost: cuts.map(({ old }) => [old.value]),
  };
}
