/** What a check is given, and what it returns. */
import type * as z from 'zod/mini';
import type { JsonObject } from '../../base/json.js';
import type { Lookups } from '../../language/lookups.js';
import type { Location } from '../../terraform/hcl/file.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Part } from '../../terraform/plan/values/message.js';
import type { Expressions } from './expressions.js';
import type { Facts } from './facts.js';
import type { ActionName, RuleSelectors, Selector } from './selector.js';
import type { Subject } from './subjects.js';

export interface Context extends Facts, Omit<RuleSelectors, 'source'> {
  subject: Subject;
  scope: 'changed' | 'all';
  params: JsonObject;
  lookups: Lookups | undefined;
  expressions: () => Expressions;
}

/** What an outcome is about: one resource (`change`), a block of the configuration (`address`), or else the plan. */
interface About {
  message: Part;
  change?: Change | undefined;
  address?: string | undefined;
  location?: Location | undefined;
  /** The changes that an approval is bound to, where they are not just `change`. */
  covers?: Change[];
  /** How many resources stand behind the outcome, if not one. */
  examined?: number;
}

/** One mistake may show in several rules. A finding that only `echoes` another is left out. */
export type Fault =
  | { role: 'origin' | 'echo'; name: string }
  /** The gate guesses at the mistake, as at a rename. To approve is to deny the guess, so the fix has the echoes too. */
  | { role: 'guess'; name: string };

/** What a waiver has to name, where that is not simply the outcome's change. */
export type WaivedAs =
  /** The move alone is at fault, whatever else the change does. */
  | { kind: 'move' }
  /** It belongs to no plan in particular, so a waiver for some plans does not cover it. */
  | { kind: 'run' }
  /** It is about one or more of these, and which is not known. A waiver has to cover them all. */
  | { kind: 'one-of'; changes: Change[] };

/** What an outcome needs to become a finding. */
interface Reported extends About {
  fix: Part;
  /** The fix is about this very plan, so the rule's own `fix` does not replace it. */
  specificFix?: true;
  /** What the check found to be lost. An approval covers exactly this, and a reviewed report no more than this. */
  lost?: Loss[] | undefined;
  fault?: Fault;
  waivedAs?: WaivedAs | undefined;
  /** Where the check's own `stake` does not say. */
  stake?: Stake;
  /** Tells it from the rule's other findings on the same change. */
  key?: Part | undefined;
  /** The `key` that releases without predictions gave it. */
  unpredictedKey?: Part | undefined;
  /** The findings that earlier releases reported in its place, for the approval codes that they gave out. */
  formerly?: Problem[];
  pullRequests?: number[] | undefined;
}

export interface Passed extends About {
  result: 'passed';
}

export interface Failed extends Reported {
  result: 'failed';
  /** The rule's own `message`, which is shown in place of the check's. */
  ownMessage?: Part | undefined;
}

export interface Unknown extends Reported {
  result: 'unknown';
  /** What stands in the way. A `rule` that went wrong weighs as a failure, whatever `on-unknown` says. */
  obstacle: 'value' | 'source' | 'rule';
  /** It weighs no more than this, whatever `on-unknown` says. */
  atMost?: 'warning' | 'ignore' | undefined;
}

export type Problem = Failed | Unknown;
export type Outcome = Passed | Problem;

export const isProblem = (outcome: Outcome): outcome is Problem => outcome.result !== 'passed';

export const isStoppedBy = (obstacle: Unknown['obstacle'], outcome: Outcome): boolean =>
  outcome.result === 'unknown' && outcome.obstacle === obstacle;

export const STAKES = ['data', 'access', 'service'] as const;
export type Stake = (typeof STAKES)[number];

type Shape = Record<string, z.ZodMiniType>;
type Options<S extends Shape> = z.output<z.ZodMiniObject<S>>;

export interface Check<S extends Shape = Shape> {
  /** Completes "Finds …". */
  finds: string;
  /** A function, so that a run builds only the schemas that its policy uses. */
  options(): S;
  /** What it can go through, its default first. Without this, resources. */
  subjects?: readonly Subject[];
  /** What its findings are about, if not each of its subjects. */
  reports?: 'plan' | 'blocks' | 'both';
  /** The actions that it has nothing to say about. */
  skips?: readonly ActionName[];
  /** The fields of a selector that can match its findings, if not all. */
  selectsOn?: readonly (keyof Selector)[];
  /** At least one of these options must be given. */
  needsOneOf?: string[];
  /** It is about the whole run, so it is judged on the first plan that the rule selects and no other. */
  once?: true;
  /** It is run for a root that the change deletes. No other check is, since there is no plan. */
  isAboutDeletedRoots?: true;
  /** Why a rule with this check cannot have `approval`. */
  unapprovable?: string;
  /** Loads libraries that the options need before they can be validated. */
  prepare?(): Promise<void>;
  /** Whether an unknown result is an error unless the rule says otherwise. */
  strict?(options: Options<S>): boolean;
  /** What its findings put at stake, which says where the review's summary has them. */
  stake?(options: Options<S>): Stake | undefined;
  run(options: Options<S>, context: Context): Outcome[];
}

export const defineCheck = <S extends Shape>(check: Check<S>): Check => check;

export const passed = (message: Part): Passed => ({ result: 'passed', message });
export const failed = (message: Part, fix: Part): Failed => ({ result: 'failed', message, fix });

export const MEND_TYPES = 'Mend the rule, or narrow its `match` to the types that it fits.';

const MAKE_KNOWN = 'Use a value that is known at plan time, or apply what it depends on first.';

export const unknown = (message: Part, fix: Part = MAKE_KNOWN, obstacle: Unknown['obstacle'] = 'value'): Unknown => ({
  result: 'unknown',
  message,
  fix,
  obstacle,
});

export const sourceMissing = (about: string): Unknown =>
  unknown(
    `The plan does not show ${about}, and the source could not be read.`,
    'Point `source` (`--source`) at the root module’s folder, and see that its files parse.',
    'source',
  );
