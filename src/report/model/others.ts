/** Other pull requests' reports, cut down for `overlap`. */
import type { OtherPlan } from '../../rules/engine/facts.js';
import type { Report } from './report.js';

/** A plan of another pull request, cut down to what `overlap` compares. */
export interface StoredPlan extends Omit<OtherPlan, 'signedFieldsOf'> {
  planName: string;
  keyed: string | undefined;
}

export interface Others {
  plans: StoredPlan[];
  /** On the reports that could not be read. */
  notes: string[];
}

export const otherPlansIn = (report: Report, name: string, pullRequest = report.origin?.pullRequest): StoredPlan[] =>
  report.plans.map((plan) => ({
    name,
    pullRequest,
    planName: plan.name,
    keyed: plan.keyed,
    changes: plan.changes.map((change) => ({ ...change, diff: undefined, blastRadius: undefined })),
  }));
