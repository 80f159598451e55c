/** Attributes that stop a delete, and whether each is on. */
import { truth, type Truth } from '../../base/truth.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { canonicalText } from '../../terraform/plan/values/comparison.js';
import { formatPath } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isLeftToProvider } from '../../terraform/source/left-to-provider.js';
import type { Row } from '../catalog/format.js';
import type { Catalogued } from '../catalog/rows.js';

export interface Guard {
  row: Row<'guards'>;
  /** The same on both sides of a change for the same guard. */
  id: string;
  value: Value;
  on: Truth;
}

function isOn(row: Row<'guards'>, value: Value, change: Change, plan: Plan): Truth {
  // A guard that is on at `false` is also on when it is not set.
  if (value.kind !== 'unknown') return truth(String(value.scalar ?? false) === String(row.on));
  // Some guards are unknown on create merely because nobody set them.
  const unset = isLeftToProvider(change, value, { plan }) === 'yes';
  return unset ? truth(row['on-by-default'] === true) : 'unknown';
}

/** Some resources have a guard on each of their parts, such as each replica. */
const partNameOf = ({ each }: Row<'guards'>, { parent }: Value): string =>
  each === undefined || !parent ? '' : canonicalText(parent.get(each));

/** The guards on one side of a change. One that this provider version lacks is left out. */
export function guardsOf(change: Change, side: 'before' | 'after', { plan, catalog }: Catalogued): Guard[] {
  const rows = catalog.rows('guards', change.type);
  // A type's own row comes before one for a whole provider.
  const isFirst = (row: Row<'guards'>): boolean =>
    rows.find(({ path }) => formatPath(path) === formatPath(row.path)) === row;
  return (rows.length > 1 ? rows.filter(isFirst) : rows).flatMap((row) =>
    change[side]
      .select(row.path)
      .filter(({ kind }) => kind !== 'absent')
      .map((value) => ({
        row,
        id: formatPath(row.path) + partNameOf(row, value),
        value,
        on: isOn(row, value, change, plan),
      })),
  );
}

/** The guards that go with the block, the list element or the key of a document that held them. */
export function guardsRemoved(change: Change, before: Guard[], after: Guard[]): Guard[] {
  const remaining = new Set(after.map(({ id }) => id));
  return before.flatMap((guard): Guard[] => {
    const { row, id, value: old } = guard;
    const value = change.after.at(old.path);
    // An attribute that a newer provider lacks is absent from a block that is still there. A part goes as a whole.
    const isInBlock = typeof old.parent?.step === 'number' && old.origin.nesting === 0;
    const isGone = old.path.length > 1 && !(isInBlock && !value.parent?.missing) && row.each === undefined;
    const isOnUnset = row['on-by-default'] === true || row.on === false;
    return remaining.has(id) || !isGone ? [] : [{ ...guard, value, on: truth(isOnUnset) }];
  });
}
