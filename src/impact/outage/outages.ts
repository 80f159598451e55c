/** Changes that restart, stop or remove something that serves users. */
import type { Truth } from '../../base/truth.js';
import { evaluateCondition, explain } from '../../language/evaluate.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { editOf } from '../../terraform/plan/reason.js';
import { areEqual } from '../../terraform/plan/values/comparison.js';
import { listing, pathOf, say, type Part } from '../../terraform/plan/values/message.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { mayBeSet } from '../../terraform/source/left-to-provider.js';
import type { Row } from '../catalog/format.js';
import { holds } from '../catalog/rows.js';
import type { Identified } from '../identity/identities.js';
import { removed } from '../loss/harms.js';
import { attachmentsIn } from './attachments.js';
import type { Outage } from './outage.js';
import { overwritesIn } from './owners.js';
import { removalsIn } from './removals.js';

type OutageRow = Row<'outages'>;

const UNDO = 'Undo that part of the change, unless the stop is meant.';

/** The values that were set and now differ. One that the platform merely computes again is no edit. */
function editedAt(paths: PathPattern[], change: Change, plan: Plan): Value[] {
  const isEdited = (before: Value): boolean => {
    const after = change.after.at(before.path);
    if (after.kind === 'unknown') return mayBeSet(change, after, { plan });
    return !before.blank && !after.blank && areEqual(before.decoded(), after.decoded()) === 'no';
  };
  return paths.flatMap((path) => change.before.select(path)).filter(isEdited);
}

const majorVersionOf = ({ scalar }: Value): string | undefined => /\d+/.exec(String(scalar))?.[0];

function restart(row: OutageRow, paths: PathPattern[], change: Change, plan: Plan): Outage[] {
  const edited = editedAt(paths, change, plan);
  if (edited.length === 0) return [];
  const known = edited.filter(({ path }) => change.after.at(path).kind !== 'unknown');
  const isMajorUpgrade = known.some(
    (old) => /version$/.test(String(old.step)) && majorVersionOf(old) !== majorVersionOf(change.after.at(old.path)),
  );
  const waits = row.window && holds(row.window, change.after, change, plan);
  const when = {
    yes: 'in its next maintenance window',
    no: 'at once',
    unknown: 'at once or in its maintenance window',
  };
  const edits = listing((known.length > 0 ? known : edited).map(({ path }) => editOf(change, path)));
  return [
    {
      holds: known.length > 0 ? 'yes' : 'unknown',
      words: say`${edits}, so ${row.stops}. That happens ${when[waits ?? 'no']}.${isMajorUpgrade ? ' A major upgrade cannot be undone.' : ''}`,
      fix:
        row.fix ??
        `${isMajorUpgrade ? 'Take a snapshot first, and make' : 'Make'} sure that a stop is acceptable then.`,
    },
  ];
}

/** Where no number is known to fall to zero, those that may. */
function fallsToZero(paths: PathPattern[], change: Change, plan: Plan): { holds: Truth; falls: Part[] } {
  const running = paths.flatMap((path) => change.before.select(path)).filter(({ scalar }) => Number(scalar) > 0);
  const zero = running.filter(({ path }) => String(change.after.at(path).scalar) === '0');
  const falling =
    zero.length > 0 ? zero : running.filter(({ path }) => mayBeSet(change, change.after.at(path), { plan }));
  const otherwise = falling.length > 0 ? 'unknown' : 'no';
  return {
    holds: zero.length > 0 ? 'yes' : otherwise,
    falls: falling.map((old) => say`${pathOf(old)} falls from ${old} to 0`),
  };
}

function byUpdate(row: OutageRow, change: Change, plan: Plan): Outage[] {
  if (holds(row.was, change.before, change, plan) !== 'yes') return [];
  const condition = row.where && evaluateCondition(row.where, change.after, { change, plan }, 'some');
  if (condition?.holds === 'no') return [];
  if (row.restarts) return restart(row, row.restarts, change, plan);

  const stop = (certainty: Truth, words: Part): Outage[] =>
    certainty === 'no' ? [] : [{ holds: certainty, words, fix: row.fix ?? UNDO }];
  if (row.capacity) {
    const { holds: isZero, falls } = fallsToZero(row.capacity, change, plan);
    return stop(isZero, say`${listing(falls)}, so ${row.stops}. That happens at once.`);
  }
  if (row.removes) {
    const gone = removed(row.removes, change);
    return stop(
      gone.holds,
      say`The update removes ${listing(gone.names ?? [])}, so ${row.stops}. That happens at once.`,
    );
  }
  if (!condition) return [];
  return stop(
    condition.holds,
    say`${explain(condition, { change, plan }, false)} So ${row.stops}. That happens at once.`,
  );
}

/** Returns the outages of a change. */
export function outagesIn(identified: Identified): (change: Change) => Outage[] {
  const { plan, catalog } = identified;
  const overwritesOf = overwritesIn(identified);
  const others = [removalsIn, attachmentsIn].map((finder) => finder(identified));
  return (change) => {
    const rows = change.action.kind === 'update' ? catalog.rows('outages', change.type) : [];
    const overwrites = overwritesOf(change);
    // An entry that another resource owns is told of once.
    const aboutUpdates = rows.filter(({ serves, takes, removes }) => !serves && !takes && !(removes && overwrites[0]));
    return [
      ...overwrites,
      ...aboutUpdates.flatMap((row) => byUpdate(row, change, plan)),
      ...others.flatMap((outagesOf) => outagesOf(change)),
    ];
  };
}
