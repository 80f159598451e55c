import * as z from 'zod/mini';
import { oneOrMore, text } from '../../language/schema.js';
import { exemptsPlan, matchesAddress } from '../../language/wildcard.js';
import type { Change } from '../../terraform/plan/change.js';
import type { PlanName } from '../../terraform/plan/plan.js';
import type { Problem } from '../engine/check.js';
import { actions, actionsOf, addresses, type ActionName } from '../engine/selector.js';

export const isoDate = z.iso.date('must be a date written as YYYY-MM-DD.');

export const waiverSchema = z.strictObject({
  rule: text,
  address: z.optional(addresses),
  plan: z.optional(oneOrMore(text)),
  action: z.optional(actions),
  reason: z.string().check(z.regex(/\S/, 'must say why the finding is acceptable.')),
  expires: z.optional(isoDate),
});

export type Waiver = z.output<typeof waiverSchema> & { where: string };

/** A waiver holds through its last day, in UTC. */
export const isExpired = ({ expires }: Waiver, today: string): boolean => expires !== undefined && expires < today;

/**
 * The actions that a waiver may name to cover a finding. A move or an import counts only where it is all that happens,
 * or all that the finding is about. A replacement deletes, so a waiver for a create does not cover it.
 */
function waivableActions(change: Change, isAboutMove = false): ActionName[] {
  if (isAboutMove) return ['move'];
  const names = actionsOf(change);
  if (change.action.kind === 'no-op') return names;
  const incidental = ['move', 'import', ...(change.action.kind === 'replace' ? ['create'] : [])];
  return names.filter((name) => !incidental.includes(name));
}

/** Without an address a waiver covers only findings about a whole plan, so leaving it out never waives everything. */
export function covers(waiver: Waiver, plan: PlanName, outcome: Problem): boolean {
  const { address: patterns, action } = waiver;
  const { change, waivedAs } = outcome;
  if (waivedAs?.kind === 'one-of')
    return waivedAs.changes.every((each) => covers(waiver, plan, { ...outcome, change: each, waivedAs: undefined }));
  const [isAboutRun, isAboutMove] = [waivedAs?.kind === 'run', waivedAs?.kind === 'move'];
  if (waiver.plan && (isAboutRun ? !waiver.plan.includes('*') : !exemptsPlan(waiver.plan, plan))) return false;
  if (action && !(change && waivableActions(change, isAboutMove).some((name) => action.includes(name)))) return false;

  const address = change?.address ?? outcome.address;
  if (address === undefined) return !patterns || patterns.includes('*');
  return patterns !== undefined && matchesAddress(patterns, address);
}
