import * as z from 'zod/mini';
import { every, some } from '../base/truth.js';
import { code, listing, pathOf, say, type Part } from '../plan/message.js';
import { GENERIC_GUARD, guardsOf, type Guard } from '../providers/guards.js';
import { defineCheck, failed, passed, unknown, type Verdict } from '../judging/check.js';
import { inScope, judgeEach } from '../judging/resources.js';

const setting = ({ value, row }: Guard): Part => say`${pathOf(value)} to ${code(row.on ?? 'true')}`;

/** Each group needs one guard that is on. */
function needing(groups: Guard[][], problem: string, fix: (settings: Part) => Part): Verdict {
  const isOn = (group: Guard[]) => some(group, ({ on }) => on);
  const holds = every(groups, isOn);
  if (holds === 'yes') return passed('Its deletion protection is on.');
  const lacking = groups
    .filter((group) => isOn(group) === holds)
    .map((group) => group.filter((guard) => guard.on === holds && (guard.row !== GENERIC_GUARD || group.length === 1)));
  const facts = lacking
    .flat()
    .map(({ value }) => say`${pathOf(value)} is ${value.kind === 'unknown' && holds === 'no' ? 'not set' : value}`);
  if (holds === 'unknown') return unknown(say`Deletion protection cannot be checked: ${listing(facts)}.`);
  const settings = listing(lacking.map((group) => listing(group.map(setting), 'or')));
  return failed(say`${problem}: ${listing(facts)}.`, fix(settings));
}

function always(guards: Guard[]): Verdict | undefined {
  if (guards.every(({ row }) => row === GENERIC_GUARD)) return undefined;
  const own = guards.filter(({ row }) => row.each === undefined);
  const parts = guards.filter(({ row }) => row.each !== undefined).map((guard) => [guard]);
  return needing(
    own.length > 0 ? [own, ...parts] : parts,
    'Deletion protection is off',
    (settings) => say`Set ${settings}.`,
  );
}

function both(guards: Guard[]): Verdict | undefined {
  const sides = [guards.filter(({ row }) => row.terraformOnly), guards.filter(({ row }) => !row.terraformOnly)];
  if (!sides.every((side) => side.some(({ row }) => row !== GENERIC_GUARD))) return undefined;
  const problem = 'It needs one guard against Terraform and one against the console and the API';
  return needing(sides, problem, (settings) => say`Set ${settings}.`);
}

function kept(before: Guard[], after: Guard[]): Verdict | undefined {
  const wasOn = new Set(before.filter(({ on }) => on === 'yes').map(({ id }) => id));
  if (wasOn.size === 0)
    return before.some(({ row }) => row !== GENERIC_GUARD) ? passed('It had no guard on.') : undefined;
  // One Terraform-side guard can take over from another, but not from the cloud's own.
  const standIns = after.filter(({ row, on }) => row.terraformOnly && on === 'yes');
  const groups = after
    .filter(({ id }) => wasOn.has(id))
    .map((guard) => (guard.row.terraformOnly ? [guard, ...standIns] : [guard]));
  return needing(groups, 'This change turns deletion protection off', (settings) => say`Set ${settings} again.`);
}

export const deletionProtection = defineCheck({
  finds: 'a deletion guard that is off, or that this change turns off',
  options: () => ({ require: z.optional(z.enum(['always', 'kept', 'both'])) }),
  strict: ({ require }) => require === 'kept',
  run: ({ require }, context) =>
    judgeEach(
      context,
      (change) => {
        if (!change.remains) return undefined;
        const after = guardsOf(change, 'after', context.plan);
        if (require === 'kept') return kept(guardsOf(change, 'before', context.plan), after);
        return require === 'both' ? both(after) : always(after);
      },
      inScope(context),
      // Otherwise one change could drop both the guard and the tag that the rule selects on.
      require === 'kept' ? 'before' : 'after',
    ),
});
