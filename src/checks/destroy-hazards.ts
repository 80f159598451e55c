import { defineCheck, failed, passed } from '../judging/check.js';
import { judgeEach } from '../judging/resources.js';
import { destroys } from '../plan/action.js';
import type { Change } from '../plan/change.js';
import { listing, pathOf, say, sentences, type Message } from '../plan/message.js';
import { EFFECTS, type Row } from '../providers/format.js';
import { isDangerous, safeSetting } from '../providers/hazards.js';

interface Hazard {
  problem: Message;
  remedy: Message;
}

function turnedOn(row: Row<'hazards'>, change: Change): Hazard[] {
  return change.after.select(row.path).flatMap((after) => {
    const before = change.before.at(after.path);
    const isNew = before.missing;
    // A new resource has not chosen what is only the default, nor has one whose provider just gained the attribute.
    const isDefault = row['by-default'] ?? (row.unset && before.kind === 'absent');
    // Any window that the platform allows is a fair choice for a new resource.
    const isFair = isNew && (isDefault === true || row.below !== undefined);
    if (isDangerous(row, after) && !isDangerous(row, before) && !isFair) {
      const fact = isNew ? say`is ${after}` : say`changes from ${before} to ${after}`;
      return { problem: say`${pathOf(after)} ${fact}, so ${EFFECTS[row.effect]}.`, remedy: safeSetting(row, after) };
    }
    if (!row.retention || !((after.number ?? NaN) < (before.number ?? NaN))) return [];
    return {
      problem: say`${pathOf(after)} is cut from ${before} to ${after}, so older backups are deleted.`,
      remedy: say`keep ${pathOf(after)} at ${before}`,
    };
  });
}

/** A delete obeys the values from before the change. */
function inEffect(row: Row<'hazards'>, { before }: Change): Hazard[] {
  return before
    .select(row.path)
    .filter((value) => isDangerous(row, value))
    .map((value) => ({
      problem: say`It is destroyed while ${pathOf(value)} is ${value}, so ${EFFECTS[row.effect]}.`,
      remedy: safeSetting(row, value),
    }));
}

export const destroyHazards = defineCheck({
  finds:
    'a setting that makes a delete lose more, when it is turned on or when a delete would obey it; and a cut in backup retention',
  options: () => ({}),
  run: (_, context) =>
    judgeEach(context, (change) => {
      const rows = context.catalog.rows('hazards', change.type);
      if (rows.length === 0) return undefined;
      const obeyed = destroys(change.action) ? rows.flatMap((row) => inEffect(row, change)) : [];
      const hazards = [...obeyed, ...rows.flatMap((row) => turnedOn(row, change))];
      if (hazards.length === 0) return passed('No hazard is turned on.');
      const remedies = listing((obeyed.length > 0 ? obeyed : hazards).map(({ remedy }) => remedy));
      const fix =
        obeyed.length > 0
          ? say`Take a backup first, or ${remedies} in an apply before the delete.`
          : say`Unless the data is disposable, ${remedies}.`;
      return failed(sentences(hazards.map(({ problem }) => problem)), fix);
    }),
});
