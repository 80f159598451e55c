import { groupBy, memoize } from '../base/collections.js';
import { truth, type Truth } from '../base/truth.js';
import type { Change } from '../plan/change.js';
import { parsePath } from '../plan/path.js';
import type { Plan } from '../plan/plan.js';
import type { Value } from '../plan/value.js';
import { GUARD_ROWS, type GuardRow } from './guard-rows.js';

export interface Guard {
  row: GuardRow;
  /** The same on both sides of a change for the same guard. */
  id: string;
  value: Value;
  on: Truth;
}

const ROWS = groupBy(GUARD_ROWS, ({ type }) => type);

/** Google added this to most types. It counts as protection, but is never demanded. */
export const GENERIC_GUARD: GuardRow = {
  type: 'google_*',
  path: 'deletion_policy',
  on: 'PREVENT',
  terraformOnly: true,
};
/** This type accepts `deletion_policy` and ignores it. */
const IGNORES_GENERIC_GUARD = 'google_compute_instance_group_manager';

const rowsOf = memoize((type: string): GuardRow[] => {
  const rows: GuardRow[] = ROWS.get(type) ?? [];
  const generic = type.startsWith('google_') && type !== IGNORES_GENERIC_GUARD;
  return generic && !rows.some(({ path }) => path === GENERIC_GUARD.path) ? [...rows, GENERIC_GUARD] : rows;
});

function isOn(row: GuardRow, value: Value, change: Change, plan: Plan): Truth {
  if (value.kind !== 'unknown') return truth(String(value.scalar) === (row.on ?? 'true'));
  // Some guards are unknown on create merely because nobody set them.
  const unset = plan.configuration().wiringOf(change, value.path) === 'unset';
  return unset ? truth(row.onByDefault === true) : 'unknown';
}

/** The guards on one side of a change. One that this provider version lacks is left out. */
export function guardsOf(change: Change, side: 'before' | 'after', plan: Plan): Guard[] {
  return rowsOf(change.type).flatMap((row) =>
    change[side]
      .select(parsePath(row.path) ?? [])
      .filter(({ kind }) => kind !== 'absent')
      .map((value) => ({
        row,
        id: row.path + (row.each === undefined ? '' : (value.parent?.get(row.each).canonical() ?? '')),
        value,
        on: isOn(row, value, change, plan),
      })),
  );
}
