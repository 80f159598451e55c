/** Attributes that only show what another resource sets, and so are no drift. */
import { append, memoize, sum } from '../../base/collections.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { canonicalText } from '../../terraform/plan/values/comparison.js';
import { WILDCARD } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Row } from './format.js';
import type { Catalogued } from './rows.js';

/** Returns a row's sources, by the name of the object that each is about. */
export function sourcesIn(plan: Plan): (row: Row<'mirrors'>) => Map<string, Change[]> {
  return memoize(({ source, link }: Row<'mirrors'>) => {
    const byTarget = new Map<string, Change[]>();
    for (const change of plan.resources) {
      const targets = change.type === source ? change.before.get(link).select([WILDCARD]) : [];
      for (const { scalar } of targets) append(byTarget, String(scalar), change);
    }
    return byTarget;
  });
}

/**
 * A refresh shows on one resource what Terraform itself did through another, which is not drift. A single source
 * reports its own drift. A list is excused only while it has no more elements than there are sources, and loses none,
 * so a rule that is added or removed by hand is still found.
 */
export function mirrorsIn({ plan, catalog }: Catalogued): (drift: Change, attribute: Value) => boolean {
  const sourcesOf = sourcesIn(plan);
  return ({ type, before }, attribute) => {
    const rows = catalog.rows('mirrors', type).filter((row) => row.attribute === attribute.step);
    const sources = sum(rows, (row) => sourcesOf(row).get(String(before.get(row.by).scalar))?.length ?? 0);
    if (sources === 0 || rows[0]?.holds === 'one') return sources > 0;
    const now = new Set(attribute.children().map(canonicalText));
    const onlyGrows = before
      .at(attribute.path)
      .children()
      .every((element) => now.has(canonicalText(element)));
    return onlyGrows && attribute.steps().length <= sources;
  };
}
