import type * as z from 'zod/mini';
import { sum } from '../../base/collections.js';
import { destroysObject } from '../../change/contract/contract.js';
import { RESERVED_RULES } from '../../rules/policy/rule.js';
import type { reportSchema } from './schema.js';

export type Report = z.output<typeof reportSchema>;
export type FailOn = Report['failOn'];
export type Finding = Report['findings'][number];
export type Unchecked = Report['unchecked'][number];
export type PlanReport = Report['plans'][number];
export type Counts = PlanReport['counts'];
export type ChangeReport = PlanReport['changes'][number];

export type AccessReport = NonNullable<PlanReport['access']>[number];

export const isOpen = ({ status }: Finding): boolean => status === 'failed' || status === 'unknown';

export function blocks(finding: Finding, failOn: FailOn): boolean {
  if (RESERVED_RULES.has(finding.rule)) return true;
  return isOpen(finding) && failOn !== 'never' && (finding.severity === 'error' || failOn === 'warning');
}

export const hasChanges = ({ changes, outputs, invocations }: PlanReport): boolean =>
  changes.length + outputs.length + invocations.length > 0;

export const isDestructive = ({ plans }: Report): boolean => plans.some(({ changes }) => changes.some(destroysObject));

export function totalCounts(plans: PlanReport[]): Counts {
  const total = (key: keyof Counts): number => sum(plans, ({ counts }) => counts[key]);
  return {
    create: total('create'),
    update: total('update'),
    replace: total('replace'),
    delete: total('delete'),
    forget: total('forget'),
    import: total('import'),
    move: total('move'),
    drift: total('drift'),
  };
}

/** Fails until something is put into it. The keys are in the order that the JSON has them. */
export function emptyReport(failOn: FailOn, values: Report['values']): Report {
  const lists = {
    policies: [],
    plans: [],
    findings: [],
    unchecked: [],
    rules: [],
    costs: [],
    refusedApprovals: [],
    notes: [],
  };
  return { version: 1, verdict: 'fail', failOn, values, ...lists };
}

/** Stands in for a report when the gate could not evaluate, so that nothing downstream takes the run for a pass. */
export const errorReport = (error: string[]): Report => ({ ...emptyReport('error', 'hide'), error });

/** What stood for a finding in the approval codes of earlier releases. */
export const formerFingerprintsOf = ({ fingerprint, formerFingerprints = [fingerprint] }: Finding): string[] =>
  formerFingerprints;
