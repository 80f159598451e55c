import type { Change } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import { harmsIn } from './harms.js';
import { hazardsOf, lostTo } from './hazards.js';
import type { Catalogued } from '../catalog/rows.js';

/** Returns all that the catalog says a change loses. It does not depend on which rules are on. */
export function cataloguedLosses(catalogued: Catalogued): (change: Change) => Loss[] {
  const harmsOf = harmsIn(catalogued);
  return (change) => {
    const { obeyed, turnedOn } = hazardsOf(change, catalogued.catalog);
    return [...harmsOf(change).flatMap(({ lost }) => lost), ...lostTo(obeyed), ...lostTo(turnedOn)];
  };
}
