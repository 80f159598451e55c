import * as z from 'zod/mini';
import { memoize } from '../../base/collections.js';
import type { JsonObject } from '../../base/json.js';
import { convert, described, oneOrMore, text } from '../../language/schema.js';
import { CHECKS } from '../checks/registry.js';
import type { Check } from '../engine/check.js';
import type { RuleToRun } from '../engine/run-rule.js';
import { selectors } from '../engine/selector.js';
import { SUBJECTS } from '../engine/subjects.js';
import type { Waiver } from './waiver.js';

/** Findings under these ids come from the gate itself. No policy can change them, and they always block. */
export const PLAN_INTEGRITY = 'plan-integrity';
export const REVIEWED_PLAN = 'reviewed-plan';
export const RESERVED_RULES = new Map([
  [PLAN_INTEGRITY, 'Planning succeeded, and the gate knows every action in the plan.'],
  [REVIEWED_PLAN, 'The plan does nothing that was not in the reviewed report.'],
]);

export type Severity = 'error' | 'warning';

export interface Approvers {
  /** Logins and `org/team`; empty for anyone with write permission. */
  from: string[];
  count: number;
  allowAuthor: boolean;
}

export interface Rule extends RuleToRun {
  checkName: string;
  description: string;
  severity: Severity;
  onUnknown: Severity | 'ignore';
  approval: Approvers | undefined;
  waivers: Waiver[];
  /** A file of the user's own defines it, or makes it an error. */
  isRaised: boolean;
  /** The rule as written, with its overrides applied. */
  written: JsonObject;
}

const approver = text.check(z.regex(/^@?[\w-]+(\/[\w.-]+)?$/, 'must be a login or `org/team`.'));

const approval = convert(
  z.union([
    z.boolean(),
    z.strictObject({
      from: z.optional(oneOrMore(approver)),
      count: z.optional(z.int().check(z.minimum(1))),
      'allow-author': z.optional(z.boolean()),
    }),
  ]),
  (value, refuse): Approvers | undefined => {
    if (value === false) return undefined;
    const { from = [], count = 1, 'allow-author': allowAuthor = false } = value === true ? {} : value;
    if (from.length > 0 && from.length < count && !from.some((name) => name.includes('/'))) {
      refuse('is more than the number of people in `from`, so nobody could approve.', 'count');
    }
    return { from: from.map((name) => name.replace(/^@/, '')), count, allowAuthor };
  },
);

export const commonKeys = {
  check: described(
    'What the rule checks. An override of an inherited rule needs none.',
    z.optional(z.enum([...CHECKS.keys()])),
  ),
  description: described('What the rule is for.', z.optional(text)),
  message: described('Replaces the check’s own words in a failed finding. `{{ }}` holds CEL.', z.optional(text)),
  fix: described('What to do about a failed finding.', z.optional(text)),
  severity: described('`error` blocks, and is the default.', z.optional(z.enum(['error', 'warning', 'off']))),
  subject: described('What the rule goes through; resources by default.', z.optional(z.enum(SUBJECTS))),
  match: described('The resources that the rule is about; all by default.', z.optional(selectors)),
  except: described('Resources to leave out. Adds to an inherited rule’s.', z.optional(selectors)),
  'on-unknown': described(
    'The severity when the answer is known only after apply.',
    z.optional(z.enum(['error', 'warning', 'ignore'])),
  ),
  scope: described('`all` includes unchanged resources.', z.optional(z.enum(['changed', 'all']))),
  approval: described('Who can clear a finding with a review.', z.optional(approval)),
};

export const ruleSchema = memoize((check: Check) => z.strictObject({ ...check.options(), ...commonKeys }));
