/** Something that serves is deleted, or is replaced with a gap between the old and the new. */
import { groupBy, memoize, once } from '../../base/collections.js';
import { matchesAny } from '../../language/wildcard.js';
import type { Change } from '../../terraform/plan/change.js';
import { canonicalText } from '../../terraform/plan/values/comparison.js';
import { addressOf, listing, say } from '../../terraform/plan/values/message.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Row } from '../catalog/format.js';
import { reallyDestroys } from '../catalog/kept.js';
import { holds, valuesAt } from '../catalog/rows.js';
import type { Identified } from '../identity/identities.js';
import { placeInId } from '../identity/place.js';
import { staysInPlace } from '../identity/renames.js';
import type { Outage } from './outage.js';

type OutageRow = Row<'outages'>;

const leavesGap = (change: Change): boolean =>
  reallyDestroys(change) &&
  change.deposed === undefined &&
  !(change.action.kind === 'replace' && change.action.createFirst);

/** DNS names are the same with a last dot, and in any case. */
const keyAt = (object: Value, paths: PathPattern[] = []): string =>
  valuesAt(object, paths)
    .map((value) => value.string?.replace(/\.$/, '').toLowerCase() ?? canonicalText(value))
    .join();

export function removalsIn({ plan, catalog, identities }: Identified): (change: Change) => Outage[] {
  const servingRows = ({ type }: Change): OutageRow[] => catalog.rows('outages', type).filter(({ serves }) => serves);
  const ofRow = memoize((row: OutageRow) => plan.resources.filter((change) => servingRows(change).includes(row)));
  const createdByName = memoize((row: OutageRow) =>
    groupBy(
      ofRow(row).filter(({ action }) => action.kind === 'create'),
      ({ after }) => keyAt(after, row.named),
    ),
  );
  const existingByParent = memoize((row: OutageRow) =>
    groupBy(
      ofRow(row).filter(({ before }) => !before.missing),
      ({ before }) => keyAt(before, row.of),
    ),
  );
  // What goes with its parent needs no finding beside the parent's own.
  const toldOf = once(() => {
    const isTold = (change: Change): boolean =>
      catalog.classOfType(change.type) !== undefined || servingRows(change).length > 0;
    const parents = plan.changes.filter((change) => leavesGap(change) && isTold(change));
    return groupBy(
      parents.flatMap((parent) => identities.textsOf([parent, 'before']).map((name) => ({ name, parent }))),
      ({ name }) => name,
    );
  });
  const goesWithParent = ({ of, owner }: OutageRow, change: Change): boolean =>
    valuesAt(change.before, of).some((value) =>
      toldOf()
        .get(value.string ?? '')
        ?.filter(({ parent }) => parent.type !== change.type && (!owner || matchesAny(owner, parent.type)))
        .some(({ parent }) => identities.names([change, 'before'], value, [parent, 'before'], !!owner) === 'yes'),
    );
  const siblingsOf = (row: OutageRow, change: Change): Change[] => {
    const namesakes: Change[] = existingByParent(row).get(keyAt(change.before, row.of)) ?? [];
    const isByFullId = valuesAt(change.before, row.of).some(({ string }) => placeInId(string));
    const isSibling = (other: Change): boolean =>
      other.type === change.type && identities.inOnePlace([change, 'before'], [other, 'before']) === 'yes';
    return isByFullId ? namesakes : namesakes.filter((other) => other === change || isSibling(other));
  };
  const isLast = (row: OutageRow, change: Change): boolean => {
    const siblings = siblingsOf(row, change);
    return siblings.at(-1) === change && siblings.every(leavesGap);
  };

  function outageOf(row: OutageRow, change: Change): Outage {
    const names = valuesAt(change.before, row.named?.slice(0, 1));
    const subject = names.length > 0 ? listing(names) : 'It';
    const namesakes = row.named && createdByName(row).get(keyAt(change.before, row.named));
    const successor = namesakes?.find((created) => staysInPlace(change, created, identities) === 'yes');
    const among = row.last ? ', and no other is left' : '';
    if (change.remains)
      return {
        holds: 'yes',
        words: say`${subject} is deleted before it is created again${among}. In between, ${row.stops}.`,
        fix:
          row.fix ?? 'Undo the change that forces the replacement, or create the new one first and move users to it.',
      };
    if (successor)
      return {
        holds: 'yes',
        words: say`${subject} is deleted before it is created again as ${addressOf(successor.address)}${among}. In between, ${row.stops}.`,
        fix: say`If it only moved, add a \`moved\` block. Otherwise apply this when a stop is acceptable.`,
      };
    return {
      holds: 'yes',
      words: say`${subject} is deleted${among}, so ${row.stops}. That happens at once.`,
      fix: row.fix ?? 'Make sure that nothing still uses it.',
    };
  }

  return (change) =>
    (leavesGap(change) ? servingRows(change) : [])
      .filter((row) => holds(row.was, change.before, change, plan) === 'yes' && !goesWithParent(row, change))
      .filter((row) => !row.last || isLast(row, change))
      .map((row) => outageOf(row, change));
}
