/** Two resources own the same thing, and a change of one removes what the other set. */
import { groupBy, memoize, unique } from '../../base/collections.js';
import { some } from '../../base/truth.js';
import type { Change } from '../../terraform/plan/change.js';
import { areEqual, canonicalText } from '../../terraform/plan/values/comparison.js';
import { addressOf, code, listing, say, type Part } from '../../terraform/plan/values/message.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { mayBeSet } from '../../terraform/source/left-to-provider.js';
import type { Row } from '../catalog/format.js';
import { reallyDestroys } from '../catalog/kept.js';
import { valuesAt } from '../catalog/rows.js';
import { sourcesIn, type MirroredSource } from '../drift/mirrors.js';
import type { Identified } from '../identity/identities.js';
import type { Outage } from './outage.js';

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

const outage = (what: Part, candidates: MirroredSource[]): Outage[] => {
  const holds = some(candidates, ({ isOwn }) => isOwn);
  const owners = unique(candidates.filter(({ isOwn }) => isOwn === holds).map(({ source }) => source));
  const names = listing(owners.map(({ address }) => addressOf(address)));
  const words = say`${what} what ${names} ${owners.length > 1 ? 'own' : 'owns'}, and this plan does not put it back. What relies on it stops at once, until another apply.`;
  const fix =
    'Let one resource own it. Take the other out of the code, with a `removed` block if it is a whole resource.';
  return holds === 'no' ? [] : [{ holds, words, fix }];
};

export function overwritesIn(identified: Identified): (change: Change) => Outage[] {
  const { plan, catalog, identities } = identified;
  const sourcesOf = sourcesIn(identified);

  function overwritten(row: Row<'mirrors'>, change: Change): MirroredSource[] {
    const [before, after] = [change.before.get(row.attribute), change.after.get(row.attribute)];
    const isKept =
      after.kind === 'unknown'
        ? !mayBeSet(change, after, identified)
        : areEqual(before.decoded(), after.decoded()) === 'yes';
    if (before.blank || isKept) return [];
    const isIn = (list: Value, source: Change): boolean => list.children().some((entry) => isEntryOf(entry, source));
    return sourcesOf(row, change)
      .filter(
        ({ source }) => isUnchanged(source) && (row.holds === 'one' || (isIn(before, source) && !isIn(after, source))),
      )
      .map(({ source, isOwn }) => ({ source, isOwn: after.hasUnknown ? 'unknown' : isOwn }));
  }

  const keyOf = ({ same }: Row<'outages'>, { before }: Change): string =>
    valuesAt(before, same).map(canonicalText).join();
  const unchangedByKey = memoize((row: Row<'outages'>) =>
    groupBy(
      plan.resources.filter((each) => isUnchanged(each) && catalog.rows('outages', each.type).includes(row)),
      (each) => keyOf(row, each),
    ),
  );
  const twinsOf = (row: Row<'outages'>, change: Change): MirroredSource[] => {
    const key = keyOf(row, change);
    // A replacement that sets the same again puts it back.
    if (key === '' || (change.remains && valuesAt(change.after, row.same).map(canonicalText).join() === key)) return [];
    const twins = unchangedByKey(row).get(key) ?? [];
    return twins
      .filter((twin) => twin.type === change.type)
      .map((source) => ({ source, isOwn: identities.inOnePlace([change, 'before'], [source, 'before']) }));
  };

  return (change) => {
    if (change.action.kind === 'update') {
      const byAttribute = groupBy(catalog.rows('mirrors', change.type), ({ attribute }) => attribute);
      return [...byAttribute].flatMap(([attribute, rows]) =>
        outage(
          say`The new ${code(attribute)} removes`,
          rows.flatMap((row) => overwritten(row, change)),
        ),
      );
    }
    const rows = reallyDestroys(change) ? catalog.rows('outages', change.type).filter(({ same }) => same) : [];
    return outage(
      'Deleting it also removes',
      rows.flatMap((row) => twinsOf(row, change)),
    );
  };
}
