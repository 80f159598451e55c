import { groupBy } from '../base/collections.js';
import type { Value } from '../plan/value.js';
import { HAZARD_ROWS, type HazardRow } from './hazard-rows.js';

const ROWS = groupBy(HAZARD_ROWS, ({ type }) => type);

export const hazardsOf = (type: string): HazardRow[] => ROWS.get(type) ?? [];

export const EFFECTS: Record<HazardRow['effect'], string> = {
  contents: 'a delete takes its contents with it',
  backups: 'its backups are off, or are lost with it',
  'no-final-backup': 'a delete takes no final backup',
  'short-recovery': 'there is less time, or none, to undo a delete',
  'overrides-guard': 'a delete overrides its protection',
  'real-delete': 'a delete really deletes it',
};

export function isDangerous(row: HazardRow, value: Value): boolean {
  if (value.kind === 'unknown' || value.kind === 'absent') return false;
  if (row.unset) return value.blank || value.scalar === false;
  // Durations are strings such as "86400s".
  if (row.below !== undefined) return parseFloat(String(value.scalar)) < row.below;
  return [value, ...value.children()].some(({ scalar }) => scalar === row.value);
}
