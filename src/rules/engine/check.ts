/** What a check is given, and what it returns. */
import type * as z from 'zod/mini';
import type { JsonObject } from '../../base/json.js';
import type { Lookups } from '../../language/lookups.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Part } from '../../terraform/plan/message.js';
import type { Location } from '../../terraform/hcl/file.js';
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

/** What a check says of one resource (`change`), of a block of the configuration (`address`), or else of the plan. */
export interface Outcome {
  result: 'passed' | 'failed' | 'unknown';
  message: Part;
  fix?: Part | undefined;
  /** The fix is about this very plan, so the rule's own `fix` does not replace it. */
  specificFix?: true;
  /** The rule itself went wrong, so this weighs as a failure whatever `on-unknown` says. */
  isFault?: true;
  /** What the check found to be lost. An approval covers exactly this, and a reviewed report no more than this. */
  lost?: Loss[] | undefined;
  /** Names what is wrong, so that a finding which only `echoes` it can be left out. */
  fault?: string | undefined;
  echoes?: string | undefined;
  /** The `fault` is a guess. Whoever approves it denies that guess, so the fix also says what its echoes found. */
  isGuess?: true;
  /** Where the check's own `stake` does not say. */
  stake?: Stake;
  /** The move alone is at fault, whatever else the change does. */
  isAboutMove?: boolean;
  change?: Change | undefined;
  /** The rule's own `message`, which is shown in place of the check's. */
  ownMessage?: Part | undefined;
  address?: string | undefined;
  location?: Location | undefined;
  /** The changes that an approval of this finding is bound to, where they are not just `change`. */
  covers?: Change[];
  /** How many resources stand behind the outcome, if not one. */
  examined?: number;
  needsSource?: true;
  pullRequests?: number[] | undefined;
  /** Tells it from the rule's other findings on the same change. */
  key?: Part | undefined;
  /** It is about one or more of these, and which is not known. A waiver has to cover them all. */
  oneOf?: Change[];
  /** It belongs to no plan in particular, so a waiver for some plans does not cover it. */
  isAboutRun?: true;
  /** The findings that earlier releases reported in its place, for the approval codes that they gave out. */
  formerly?: Outcome[];
}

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

export const passed = (message: Part): Outcome => ({ result: 'passed', message });
export const failed = (message: Part, fix: Part): Outcome => ({ result: 'failed', message, fix });

export const MEND_TYPES = 'Mend the rule, or narrow its `match` to the types that it fits.';

const MAKE_KNOWN = 'Use a value that is known at plan time, or apply what it depends on first.';

export const unknown = (message: Part, fix: Part = MAKE_KNOWN): Outcome => ({ result: 'unknown', message, fix });

export const sourceMissing = (about: string): Outcome => ({
  ...unknown(
    `The plan does not show ${about}, and the source could not be read.`,
    'Point `source` (`--source`) at the root module’s folder, and see that its files parse.',
  ),
  needsSource: true,
});
