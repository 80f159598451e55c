import * as z from 'zod/mini';
import { oneOrMore, text } from '../language/schema.js';
import { actions, actionsOf, addresses } from '../judging/selector.js';
import { matchesAddress, matchesPlan } from '../language/wildcard.js';
import type { Change } from '../plan/change.js';
import type { PlanName } from '../plan/plan.js';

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

/** Without an address a waiver covers only findings about a whole plan, so leaving it out never waives everything. */
export function covers(
  waiver: Waiver,
  plan: PlanName,
  address: string | undefined,
  change: Change | undefined,
): boolean {
  const { address: patterns, action } = waiver;
  if (waiver.plan && !matchesPlan(waiver.plan, plan)) return false;
  if (action && !(change && actionsOf(change).some((name) => action.includes(name)))) return false;
  if (address === undefined) return !patterns || patterns.includes('*');
  return patterns !== undefined && matchesAddress(patterns, address);
}
