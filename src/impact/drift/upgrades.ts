/** What a newer provider writes into the state on its first refresh. Nobody changed it, so it is no drift. */
import { hash } from 'node:crypto';
import { memoize, once } from '../../base/collections.js';
import type { Change } from '../../terraform/plan/change.js';
import { areEqual } from '../../terraform/plan/values/comparison.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Catalogued } from '../catalog/rows.js';
import { isInUserMap } from '../catalog/ticking.js';

/** Version 5 of the AWS provider stored a hash of `user_data`, and version 6 stores the text. */
const isHashOf = (old: Value, { string }: Value): boolean =>
  old.string?.length === 40 && string !== undefined && hash('sha1', string) === old.string;

/** A key of a map is absent until someone adds it, while an attribute that the old version lacked is null. */
const isNewAttribute = (old: Value): boolean => old.kind === 'null' || (old.missing && old.path.length === 1);

export function upgradesIn({ plan, catalog }: Catalogued): (drift: Change, value: Value) => boolean {
  const planned = once(() => new Map(plan.resources.map((change) => [change.address, change])));
  const gainsAttribute = memoize(({ before, after }: Change) =>
    after.children().some((value) => value.kind === 'scalar' && before.at(value.path).missing),
  );
  return (drift, value) => {
    const old = drift.before.at(value.path);
    const holdsNothing = (each: Value): boolean =>
      each.blank || (each.kind !== 'scalar' && each.children().every(holdsNothing));
    if (isHashOf(old, value) || (holdsNothing(old) && holdsNothing(value) && gainsAttribute(drift))) return true;
    if (!old.blank || isInUserMap(value.path) || value.kind === 'object') return false;
    // If the plan undoes it, the configuration disagrees, and so someone set it.
    const change = planned().get(drift.address);
    const isUndone = change?.action.kind === 'update' && areEqual(value, change.after.at(value.path)) === 'no';
    if (isUndone) return false;
    if (value.kind === 'scalar') return isNewAttribute(old);
    // A new kind of block looks like a first rule that was added by hand, so it takes a second sign.
    const isOwnedElsewhere = catalog.rows('mirrors', drift.type).some(({ attribute }) => attribute === value.path[0]);
    return gainsAttribute(drift) && !isOwnedElsewhere;
  };
}
