/** Two resources own the same thing, and a change of one removes what the other set. */
import { groupBy, memoize } from '../../base/collections.js';
import { stringOf } from '../../base/json.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { areEqual, canonicalText } from '../../terraform/plan/values/comparison.js';
import { addressOf, code, listing, say, type Part } from '../../terraform/plan/values/message.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Row } from '../catalog/format.js';
import { reallyDestroys } from '../catalog/kept.js';
import { sourcesIn } from '../catalog/mirrors.js';
import { valuesAt, type Catalogued } from '../catalog/rows.js';
import type { Outage } from './outage.js';

const PLACES = ['region', 'project', 'location', 'zone'];

/** Objects of one name in two accounts, regions or clusters have nothing to do with each other. */
export function mayBeInOnePlace(left: Change, right: Change, { configuration }: Plan): boolean {
  const providerOf = (change: Change): string | undefined =>
    stringOf(configuration.blockOf(change)?.provider_config_key)?.replace(/.*:/, '');
  const pairs = [
    [providerOf(left), providerOf(right)],
    ...PLACES.map((name) => [left.before.get(name).string, right.before.get(name).string]),
  ];
  return pairs.every(([own, other]) => !own || !other || own === other);
}

const isUnchanged = ({ action }: Change): boolean => action.kind === 'no-op';

/** Zeros and flags are often only defaults, and say nothing of which entry it is. */
function marksOf(value: Value): string[] {
  if (value.kind !== 'scalar') return value.children().flatMap(marksOf);
  return value.blank || value.scalar === 0 || typeof value.scalar === 'boolean' ? [] : [canonicalText(value.decoded())];
}

/** The platform may merge several resources' ranges into one entry, so one mark of each attribute is enough. */
function isEntryOf(entry: Value, source: Change): boolean {
  const known = new Set(marksOf(source.before));
  const attributes = (entry.kind === 'object' ? entry.children() : [entry]).map(marksOf).filter(({ length }) => length);
  const isOwn = (mark: string): boolean => known.has(mark);
  return attributes.length > 0 && attributes.every((marks) => marks.some(isOwn));
}

const outage = (what: Part, owners: Change[]): Outage[] => {
  const names = listing(owners.map(({ address }) => addressOf(address)));
  const words = say`${what} what ${names} ${owners.length > 1 ? 'own' : 'owns'}, and this plan does not put it back. What relies on it stops at once, until another apply.`;
  const fix =
    'Let one resource own it. Take the other out of the code, with a `removed` block if it is a whole resource.';
  return owners.length > 0 ? [{ holds: 'yes', words, fix }] : [];
};

export function overwritesIn(catalogued: Catalogued): (change: Change) => Outage[] {
  const { plan, catalog } = catalogued;
  const sourcesOf = sourcesIn(plan);

  function overwritten(row: Row<'mirrors'>, change: Change): Change[] {
    const [before, after] = [change.before.get(row.attribute), change.after.get(row.attribute)];
    if (before.blank || after.kind === 'unknown' || areEqual(before.decoded(), after.decoded()) !== 'no') return [];
    const sources = (sourcesOf(row).get(String(change.before.get(row.by).scalar)) ?? []).filter(isUnchanged);
    if (row.holds === 'one') return sources;
    const isIn = (list: Value, source: Change): boolean => list.children().some((entry) => isEntryOf(entry, source));
    return after.hasUnknown ? [] : sources.filter((source) => isIn(before, source) && !isIn(after, source));
  }

  const keyOf = ({ same }: Row<'outages'>, { before }: Change): string =>
    valuesAt(before, same).map(canonicalText).join();
  const unchangedByKey = memoize((row: Row<'outages'>) =>
    groupBy(
      plan.resources.filter((each) => isUnchanged(each) && catalog.rows('outages', each.type).includes(row)),
      (each) => keyOf(row, each),
    ),
  );
  const twinsOf = (row: Row<'outages'>, change: Change): Change[] => {
    const key = keyOf(row, change);
    // A replacement that sets the same again puts it back.
    if (key === '' || (change.remains && valuesAt(change.after, row.same).map(canonicalText).join() === key)) return [];
    const twins = unchangedByKey(row).get(key) ?? [];
    return twins.filter((twin) => twin.type === change.type && mayBeInOnePlace(change, twin, plan));
  };

  return (change) => {
    if (change.action.kind === 'update') {
      const byAttribute = groupBy(catalog.rows('mirrors', change.type), ({ attribute }) => attribute);
      return [...byAttribute].flatMap(([attribute, rows]) =>
        outage(say`The new ${code(attribute)} removes`, [...new Set(rows.flatMap((row) => overwritten(row, change)))]),
      );
    }
    const rows = reallyDestroys(change) ? catalog.rows('outages', change.type).filter(({ same }) => same) : [];
    return outage(
      'Deleting it also removes',
      rows.flatMap((row) => twinsOf(row, change)),
    );
  };
}
