/** A setting of an object that is new, or that goes in the same plan, has nothing more to lose. */
import { groupBy, memoize, once } from '../../base/collections.js';
import { some, truth, type Truth } from '../../base/truth.js';
import { matchesAny } from '../../language/wildcard.js';
import type { Change, Side } from '../../terraform/plan/change.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Row } from '../catalog/format.js';
import { reallyDestroys } from '../catalog/kept.js';
import { valuesAt } from '../catalog/rows.js';
import type { Identified } from '../identity/identities.js';

/** A replacement that keeps the real object brings it back with all that it holds. */
const isNew = (change: Change): boolean =>
  change.action.kind === 'create' || (change.action.kind === 'replace' && reallyDestroys(change));

/** Returns whether the object that a row's `of` names comes or goes. It is unknown only where the name is. */
export function parentsIn({ plan, catalog, identities }: Identified): (row: Row<'harms'>, change: Change) => Truth {
  const created = once(() => plan.changes.filter(isNew));
  const byText = memoize((side: Side) => {
    // A stateful object's own loss is a finding, which speaks for its settings too.
    const goes = (change: Change): boolean =>
      reallyDestroys(change) && change.deposed === undefined && catalog.classOfType(change.type) !== undefined;
    const parents = side === 'after' ? created() : plan.changes.filter(goes);
    const entries = parents.flatMap((parent) => identities.textsOf([parent, side]).map((text) => ({ text, parent })));
    return groupBy(entries, ({ text }) => text);
  });
  const isOwner = ({ owner }: Row<'harms'>, { type }: Change): boolean =>
    owner ? matchesAny(owner, type) : catalog.classOfType(type) !== undefined;
  /** The new objects that a row can be about, and what their unknown names are set from. */
  const newFor = memoize((row: Row<'harms'>) => {
    const parents = created().filter((parent) => isOwner(row, parent));
    return new Set(parents.flatMap((parent) => [parent, identities.sourceOfName(parent) ?? []].flat()));
  });

  function isNamed(row: Row<'harms'>, change: Change, side: Side, value: Value): Truth {
    if (value.kind === 'unknown') {
      const sources = identities.sourcesOf(change, value);
      if (!sources) return newFor(row).size > 0 ? 'unknown' : 'no';
      return truth(sources.length > 0 && sources.every((source) => newFor(row).has(source)));
    }
    const parents = (byText(side).get(value.string ?? '') ?? []).map(({ parent }) => parent);
    const isParent = (parent: Change): boolean =>
      isOwner(row, parent) &&
      identities.names([change, side], value, [parent, side], row.owner !== undefined) === 'yes';
    return truth(parents.some(isParent));
  }

  return (row, change) => {
    const side = change.remains ? 'after' : 'before';
    return some(valuesAt(change[side], row.of), (value) => isNamed(row, change, side, value));
  };
}
