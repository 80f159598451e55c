import type { Change } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Catalogued } from '../catalog/rows.js';
import type { Harm } from './harms.js';
import { hazardsOf, lostTo } from './hazards.js';

/** All that the catalog says a change loses. It does not depend on which rules are on. */
export function cataloguedLosses(change: Change, harms: Harm[], catalogued: Catalogued): Loss[] {
  const { obeyed, turnedOn } = hazardsOf(change, catalogued);
  return [...harms.flatMap(({ lost }) => lost), ...lostTo(obeyed), ...lostTo(turnedOn)];
}
