import * as z from 'zod/mini';
import { every, some } from '../../base/truth.js';
import { applies } from '../../impact/catalog/rows.js';
import { guardsOf, guardsRemoved, type Guard } from '../../impact/loss/guards.js';
import { evaluateCondition, explain, lossesIn } from '../../language/evaluate.js';
import type { Change } from '../../terraform/plan/change.js';
import { code, listing, pathOf, say, sentences, type Part } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, isProblem, passed, unknown, type Context, type Outcome } from '../engine/check.js';
import { checkEach, inScope } from '../engine/resources.js';

const setting = ({ value, row }: Guard): Part => say`${pathOf(value)} to ${code(String(row.on))}`;

/** An optional guard is asked for only where its group has no other. */
const isRequired = (guard: Guard, group: Guard[]): boolean => !guard.row.optional || group.length === 1;

/** Each group needs one guard that is on. */
function checkGroups(groups: Guard[][], problem: string, fix: (settings: Part) => Part): Outcome {
  const isOn = (group: Guard[]) => some(group, ({ on }) => on);
  const holds = every(groups, isOn);
  if (holds === 'yes') return passed('Its deletion protection is on.');
  // The finding names the guards that decided the answer: those that are off, or else those that are unknown.
  const lacking = groups
    .filter((group) => isOn(group) === holds)
    .map((group) => group.filter((guard) => guard.on === holds && isRequired(guard, group)));
  const facts = lacking
    .flat()
    .map(({ value }) => say`${pathOf(value)} is ${value.kind === 'unknown' && holds === 'no' ? 'not set' : value}`);
  if (holds === 'unknown') return unknown(say`Deletion protection cannot be checked: ${listing(facts)}.`);
  const settings = listing(lacking.map((group) => listing(group.map(setting), 'or')));
  return failed(say`${problem}: ${listing(facts)}.`, fix(settings));
}

function checkOneIsOn(guards: Guard[]): Outcome | undefined {
  if (guards.every(({ row }) => row.optional)) return undefined;
  const own = guards.filter(({ row }) => row.each === undefined);
  const parts = guards.filter(({ row }) => row.each !== undefined).map((guard) => [guard]);
  return checkGroups(
    own.length > 0 ? [own, ...parts] : parts,
    'Deletion protection is off',
    (settings) => say`Set ${settings}.`,
  );
}

function checkBothAreOn(guards: Guard[]): Outcome | undefined {
  const sides = [guards.filter(({ row }) => row['terraform-only']), guards.filter(({ row }) => !row['terraform-only'])];
  if (!sides.every((side) => side.some(({ row }) => !row.optional))) return undefined;
  const problem = 'It needs one guard against Terraform and one against the console and the API';
  return checkGroups(sides, problem, (settings) => say`Set ${settings}.`);
}

function checkKeptOn(before: Guard[], after: Guard[]): Outcome | undefined {
  const wasOn = new Set(before.filter(({ on }) => on === 'yes').map(({ id }) => id));
  if (wasOn.size === 0) return before.some(({ row }) => !row.optional) ? passed('It had no guard on.') : undefined;
  // One Terraform-side guard can take over from another, but not from the cloud's own.
  const standIns = after.filter(({ row, on }) => row['terraform-only'] && on === 'yes');
  const groups = after
    .filter(({ id }) => wasOn.has(id))
    .map((guard) => (guard.row['terraform-only'] ? [guard, ...standIns] : [guard]));
  return checkGroups(groups, 'This change turns deletion protection off', (settings) => say`Set ${settings} again.`);
}

/** A lock is a guard that is a resource, or a block, of its own. */
function checkLockKept(change: Change, { plan, catalog, moves }: Context): Outcome | undefined {
  const rows = catalog
    .rows('locks', change.type)
    .filter((row) => applies(row, ['update', 'replace', 'delete'], change, plan));
  if (rows.length === 0) return undefined;
  const fix = 'Keep the lock. If it has to go, have that approved in a pull request of its own.';
  if (!change.remains) {
    const fixForRename = moves().has(change) && 'It looks renamed. Add the suggested `moved` block to keep it.';
    return failed('This lock is deleted, so what it guards can be deleted too.', fixForRename || fix);
  }
  const reading = { change, plan };
  const evaluations = rows.flatMap(({ weakened }) =>
    weakened ? evaluateCondition(weakened, change.after, reading, 'some') : [],
  );
  const weakens = some(evaluations, ({ holds }) => holds);
  if (weakens === 'no') return passed('The lock is kept.');
  const facts = sentences(
    evaluations.filter(({ holds }) => holds === weakens).map((each) => explain(each, reading, false)),
  );
  const outcome =
    weakens === 'yes'
      ? failed(say`This change weakens the lock. ${facts}`, fix)
      : unknown(say`This change may weaken the lock. ${facts}`);
  return { ...outcome, lost: evaluations.flatMap((each) => lossesIn(each, change)) };
}

export const deletionProtection = defineCheck({
  finds: 'a deletion guard that is off, or that this change turns off; and a lock that it deletes or weakens',
  options: () => ({ require: z.optional(z.enum(['always', 'kept', 'both'])) }),
  stake: ({ require }) => (require === 'kept' ? 'data' : undefined),
  strict: ({ require }) => require === 'kept',
  run: ({ require }, context) =>
    checkEach(
      context,
      (change) => {
        const unlocked = require === 'kept' ? checkLockKept(change, context) : undefined;
        if (!change.remains || (unlocked && unlocked.result !== 'passed')) return unlocked;
        const after = guardsOf(change, 'after', context);
        const name = `${change.action.kind === 'create' ? 'new' : 'unguarded'} ${change.address}`;
        if (require === 'kept') {
          const before = guardsOf(change, 'before', context);
          const outcome = checkKeptOn(before, [...after, ...guardsRemoved(change, before, after)]) ?? unlocked;
          const serves = context.catalog.rows('outages', change.type).some((row) => row.serves);
          if (!outcome || !isProblem(outcome)) return outcome;
          return { ...outcome, fault: { role: 'origin', name }, stake: serves ? 'service' : undefined };
        }
        const outcome = require === 'both' ? checkBothAreOn(after) : checkOneIsOn(after);
        return outcome && isProblem(outcome) ? { ...outcome, fault: { role: 'echo', name } } : outcome;
      },
      inScope(context),
      // Otherwise one change could drop both the guard and the tag that the rule selects on.
      require === 'kept' ? 'before' : 'after',
    ),
});
