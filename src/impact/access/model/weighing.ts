/** What one statement gains, and how grave that is. */
import { memoize } from '../../../base/collections.js';
import { CONCERNS, type Concern } from '../../catalog/access-format.js';
import { reserveFor, withinBudget } from './budget.js';
import type { Search } from './compare.js';
import { Searches } from './searches.js';
import type { Concerns, Gain, Statement } from './statement.js';

export function gainOf(search: Search): Gain {
  const { earlier, later, budget } = search.comparison;
  const valuesOf = memoize((key: string) => search.valuesOf(key));
  return { earlier, later, budget, valuesOf, request: (probe) => search.request('certain', probe) };
}

export const concernsIn = (concerns: Concerns): Concern[] => CONCERNS.filter((concern) => concerns[concern]);

/** Those that a statement of its kind can raise, whatever it says. */
export function concernsOfKind(statement: Statement): Concern[] {
  const anything: Gain = {
    earlier: [],
    later: [],
    budget: reserveFor(1),
    request: () => new Map(),
    valuesOf: () => [],
  };
  return withinBudget(
    () => concernsIn(statement.concerns(anything)),
    () => [...CONCERNS],
  );
}

/** How grave a statement is with nothing beside it. Zero if it then raises no concern. */
export function gravityAlone(statement: Statement): number {
  const weigh = (): number => {
    const gain = gainOf(new Searches([], [statement], reserveFor(1), 'quick').for(statement));
    const raises = Object.values(statement.concerns(gain)).some((shown) => shown instanceof Map);
    return raises ? 1 + statement.describe(gain).gravity : 0;
  };
  return statement.doubt ? 0 : withinBudget(weigh, () => 0);
}
