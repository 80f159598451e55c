/** Sets up the search for each statement against the other side of a change. */
import { memoize, once } from '../../../base/collections.js';
import type { Budget } from './budget.js';
import { Comparison, type Search } from './compare.js';
import { lieApart, type Statement, type Test } from './statement.js';

/** An Allow that cannot be read proves nothing, while such a Deny may still stand in the way. */
const isRead = ({ effect, doubt }: Statement): boolean => effect === 'deny' || !doubt;

/** One side's statements, with their bounds in columns, since every statement of the other side goes through them all. */
class Side {
  constructor(readonly statements: Statement[]) {}

  private readonly columnsAt = memoize((position: number) => {
    const bounds = this.statements.map(({ tests }) => tests[position]?.bounds);
    const numeric = bounds.map((each) => (each?.names.length === 0 ? each : { first: -Infinity, last: Infinity }));
    return {
      firsts: Float64Array.from(numeric, ({ first }) => first),
      lasts: Float64Array.from(numeric, ({ last }) => last),
    };
  });

  /** Those that a request may pass together with these tests. */
  near(tests: Test[]): Statement[] {
    const isApart = new Uint8Array(this.statements.length);
    for (const [position, { bounds }] of tests.entries()) {
      if (!bounds) continue;
      const { firsts, lasts } = this.columnsAt(position);
      for (let at = 0; at < isApart.length; at++)
        if (bounds.last < (firsts[at] ?? 0) || (lasts[at] ?? 0) < bounds.first) isApart[at] = 1;
    }
    const near: Statement[] = [];
    for (let at = isApart.indexOf(0); at >= 0; at = isApart.indexOf(0, at + 1))
      near.push(this.statements[at] as Statement);
    return near.filter((other) => !tests.some((test, position) => lieApart(test, other.tests[position])));
  }
}

export class Searches {
  private readonly earlier: Side;
  private readonly later: Side;

  constructor(
    earlier: Statement[],
    later: Statement[],
    readonly budget: Budget,
    private readonly depth?: 'quick',
  ) {
    this.earlier = new Side(earlier.filter(isRead));
    this.later = new Side(later.filter(isRead));
  }

  private readonly ofAll = once(
    () => new Comparison(this.earlier.statements, this.later.statements, this.budget, this.depth),
  );

  /** A firewall's rule is compared only with those that it may touch, by its first `keys` tests. */
  for(statement: Statement, keys = Infinity): Search {
    const { tests } = statement;
    if (!tests[0]?.bounds) return this.ofAll().searchFor(statement);
    const deciding = tests.slice(0, keys);
    const comparison = new Comparison(this.earlier.near(deciding), this.later.near(deciding), this.budget, this.depth);
    return comparison.searchFor(statement);
  }
}
