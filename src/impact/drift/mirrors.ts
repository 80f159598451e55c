/** Attributes that only show what another resource sets, and so are no drift. */
import { groupBy, memoize, sum } from '../../base/collections.js';
import type { Truth } from '../../base/truth.js';
import type { Change } from '../../terraform/plan/change.js';
import { canonicalText } from '../../terraform/plan/values/comparison.js';
import { WILDCARD } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Row } from '../catalog/format.js';
import type { Identified } from '../identity/identities.js';

export interface MirroredSource {
  source: Change;
  /** Whether it is about this very object, and not a namesake. */
  isOwn: Truth;
}

/** Returns those of a row's sources that may be about a resource. */
export function sourcesIn({ plan, identities }: Identified): (row: Row<'mirrors'>, of: Change) => MirroredSource[] {
  const linksOf = memoize(({ source: type, link }: Row<'mirrors'>) => {
    const links = plan.resources
      .filter((change) => change.type === type)
      .flatMap((source) => source.before.select([link, WILDCARD]).map((value) => ({ source, value })));
    return groupBy(links, ({ value }) => String(value.scalar));
  });
  return (row, change) =>
    (linksOf(row).get(String(change.before.get(row.by).scalar)) ?? [])
      .map(({ source, value }) => ({
        source,
        isOwn: identities.names([source, 'before'], value, [change, 'before'], true),
      }))
      .filter(({ isOwn }) => isOwn !== 'no');
}

/**
 * A refresh shows on one resource what Terraform itself did through another, which is not drift. A single source
 * reports its own drift. A list is excused only while it has no more elements than there are sources, and loses none,
 * so a rule that is added or removed by hand is still found.
 */
export function mirrorsIn(identified: Identified): (drift: Change, attribute: Value) => boolean {
  const sourcesOf = sourcesIn(identified);
  return (drift, attribute) => {
    const { type, before } = drift;
    const rows = identified.catalog.rows('mirrors', type).filter((row) => row.attribute === attribute.step);
    const sources = sum(rows, (row) => sourcesOf(row, drift).filter(({ isOwn }) => isOwn === 'yes').length);
    if (sources === 0 || rows[0]?.holds === 'one') return sources > 0;
    const now = new Set(attribute.children().map(canonicalText));
    const onlyGrows = before
      .at(attribute.path)
      .children()
      .every((element) => now.has(canonicalText(element)));
    return onlyGrows && attribute.steps().length <= sources;
  };
}
