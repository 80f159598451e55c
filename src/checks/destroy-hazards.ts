import { destroys } from '../plan/action.js';
import type { Change } from '../plan/change.js';
import { pathOf, say, sentences, type Message } from '../plan/message.js';
import { parsePath } from '../plan/path.js';
import type { HazardRow } from '../providers/hazard-rows.js';
import { EFFECTS, hazardsOf, isDangerous } from '../providers/hazards.js';
import { defineCheck, failed, passed } from '../judging/check.js';
import { judgeEach } from '../judging/resources.js';

function turnedOn(row: HazardRow, change: Change): Message[] {
  return change.after.select(parsePath(row.path) ?? []).flatMap((after) => {
    const before = change.before.at(after.path);
    // A new resource has not chosen what is only the default, nor has one whose provider just gained the attribute.
    const isDefault = row.byDefault || (row.unset && before.kind === 'absent');
    const isNew = before.missing;
    if (isDangerous(row, after) && !isDangerous(row, before) && !(isNew && isDefault)) {
      const fact = isNew ? say`is ${after}` : say`changes from ${before} to ${after}`;
      return say`${pathOf(after)} ${fact}, so ${EFFECTS[row.effect]}.`;
    }
    const isCut = row.retention && (after.number ?? NaN) < (before.number ?? NaN);
    return isCut ? say`${pathOf(after)} is cut from ${before} to ${after}, so older backups are deleted.` : [];
  });
}

/** A delete obeys the values from before the change. */
function inEffect(row: HazardRow, { before }: Change): Message[] {
  return before
    .select(parsePath(row.path) ?? [])
    .filter((value) => isDangerous(row, value))
    .map((value) => say`It is destroyed while ${pathOf(value)} is ${value}, so ${EFFECTS[row.effect]}.`);
}

export const destroyHazards = defineCheck({
  finds:
    'a setting that makes a delete lose more, when it is turned on or when a delete would obey it; and a cut in backup retention',
  options: () => ({}),
  run: (_, context) =>
    judgeEach(context, (change) => {
      const rows = hazardsOf(change.type);
      if (rows.length === 0) return undefined;
      const obeyed = destroys(change.action) ? rows.flatMap((row) => inEffect(row, change)) : [];
      const problems = [...obeyed, ...rows.flatMap((row) => turnedOn(row, change))];
      if (problems.length === 0) return passed('No hazard is turned on.');
      const fix =
        obeyed.length > 0
          ? 'Take a backup first, or apply the safe setting before the delete.'
          : 'Keep the safe setting, unless the data is disposable.';
      return failed(sentences(problems), fix);
    }),
});
