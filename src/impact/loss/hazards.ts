/** Settings that make a delete lose more. */
import { groupBy } from '../../base/collections.js';
import { durationOf } from '../../language/duration.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { code, listing, pathOf, say, type Message } from '../../terraform/plan/values/message.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { mayBeSet } from '../../terraform/source/left-to-provider.js';
import { EFFECTS, type Row } from '../catalog/format.js';
import { reallyDestroys } from '../catalog/kept.js';
import type { Catalogued } from '../catalog/rows.js';

function isDangerous(row: Row<'hazards'>, value: Value): boolean {
  if (value.kind === 'unknown' || value.kind === 'absent') return false;
  if (row.unset) return value.blank || value.scalar === false;
  if (row.below !== undefined) return durationOf(value.scalar) < row.below;
  return [value, ...value.children()].some(({ scalar }) => scalar === row.value);
}

/** Completes "To be safe, …". */
function safeSetting({ safe, value: dangerous, below, unset }: Row<'hazards'>, value: Value): Message {
  const plain = safe ?? (typeof dangerous === 'boolean' ? !dangerous : undefined);
  if (plain !== undefined) return say`set ${pathOf(value)} to ${code(String(plain))}`;
  if (unset) return say`give ${pathOf(value)} a value`;
  if (below !== undefined)
    return say`set ${pathOf(value)} to ${value.string?.endsWith('s') ? code(`${below}s`) : below} or more`;
  return typeof dangerous === 'number'
    ? say`set ${pathOf(value)} above ${dangerous}`
    : say`take ${code(String(dangerous))} out of ${pathOf(value)}`;
}

type Effect = keyof typeof EFFECTS;

export interface Hazard {
  /** A sentence. For a hazard that a delete obeys, only the setting. */
  problem: Message;
  effect?: Effect;
  remedy: Message;
  /** The old value that a delete obeys, or the retention that is cut. */
  lost?: Loss;
  isUnknown?: true;
}

function turnedOn(row: Row<'hazards'>, change: Change, plan: Plan): Hazard[] {
  return change.after.select(row.path).flatMap((after): Hazard | Hazard[] => {
    const before = change.before.at(after.path);
    const isNew = before.missing;
    // A new resource has not chosen what is only the default, nor has one whose provider just gained the attribute.
    const isDefault = row['by-default'] ?? (row.unset && before.kind === 'absent');
    // Any window that the platform allows is a fair choice for a new resource.
    const isFair = isNew && (isDefault === true || row.below !== undefined);
    const mayTurnOn = !isDangerous(row, before) && !isFair;
    if (after.kind === 'unknown') {
      if (!mayTurnOn || !mayBeSet(change, after, { plan })) return [];
      const mayBeCut = row.retention === true && !isNew;
      return {
        problem: say`${pathOf(after)} is known only after apply. It may turn out so that ${mayBeCut ? 'older backups are deleted' : EFFECTS[row.effect]}.`,
        remedy: safeSetting(row, after),
        isUnknown: true,
      };
    }
    const isCut = durationOf(after.scalar) < durationOf(before.scalar);
    if (isDangerous(row, after) && mayTurnOn) {
      const fact = isNew ? say`is ${after}` : say`changes from ${before} to ${after}`;
      return {
        problem: say`${pathOf(after)} ${fact}, so ${EFFECTS[row.effect]}.`,
        remedy: safeSetting(row, after),
        lost: isCut ? [before] : undefined,
      };
    }
    if (!row.retention || !isCut) return [];
    return {
      problem: say`${pathOf(after)} is cut from ${before} to ${after}, so older backups are deleted.`,
      remedy: say`keep ${pathOf(after)} at ${before}`,
      lost: [before],
    };
  });
}

/** A delete obeys the values from before the change. */
function inEffect(row: Row<'hazards'>, { before }: Change): Hazard[] {
  return before
    .select(row.path)
    .filter((value) => isDangerous(row, value))
    .map((value) => ({
      problem: say`${pathOf(value)} is ${value}`,
      effect: row.effect,
      remedy: safeSetting(row, value),
      lost: [value],
    }));
}

/** The hazards that this change's delete would obey, and those that it turns on for a later one. */
export function hazardsOf(change: Change, { plan, catalog }: Catalogued): { obeyed: Hazard[]; turnedOn: Hazard[] } {
  const rows = catalog.rows('hazards', change.type);
  return {
    obeyed: reallyDestroys(change) ? rows.flatMap((row) => inEffect(row, change)) : [],
    turnedOn: rows.flatMap((row) => turnedOn(row, change, plan)),
  };
}

export const lostTo = (hazards: Hazard[]): Loss[] => hazards.flatMap(({ lost }) => (lost ? [lost] : []));

const OBEYED: Record<Effect, string> = {
  contents: 'Its contents are deleted with it',
  backups: 'No automated backup will be left',
  'no-final-backup': 'No final backup will be taken',
  'short-recovery': 'There will be little or no time to undo the delete',
  'overrides-guard': 'Its protection will not stop the delete',
  'real-delete': 'It will really be deleted',
};

/** One sentence for each consequence, with the settings that bring it about. */
export function obeyedWords(hazards: Hazard[]): Message[] {
  const has = (wanted: Effect): boolean => hazards.some(({ effect }) => effect === wanted);
  const consequenceOf = ({ effect = 'real-delete' }: Hazard): string =>
    has('backups') && has('no-final-backup') && effect.includes('backup') ? 'No backup will be left' : OBEYED[effect];
  return [...groupBy(hazards, consequenceOf)].map(
    ([consequence, own]) => say`${consequence}: ${listing(own.map(({ problem }) => problem))}.`,
  );
}
