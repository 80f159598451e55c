/** What each platform's reader is given, and what it returns. */
import type { References } from '../../terraform/graph/references.js';
import type { Change, Side } from '../../terraform/plan/change.js';
import { addressOf, pathOf, say } from '../../terraform/plan/values/message.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Predictions } from '../../terraform/predict/predictions.js';
import { isLeftToProvider } from '../../terraform/source/left-to-provider.js';
import type { Source } from '../../terraform/source/source.js';
import type { Concern } from '../catalog/access-format.js';
import { valuesAt } from '../catalog/rows.js';
import type { Identified } from '../identity/identities.js';
import type { Statement } from './model/statement.js';
import type { Owner, Owners } from './owners.js';

export interface Reading extends Identified {
  owners: Owners;
  references: () => References;
  predictions: Predictions | undefined;
  source: Source;
}

/** The statements that one attribute makes about one subject, on one side of the plan. */
export interface Said {
  /** Statements with the same subject are compared together. */
  subject: string;
  /** What the subject is named after. Its key ends the subject. */
  owner?: Owner;
  /** The subject's own resource. What a deleted one loses is not worth telling. */
  resource?: Change | undefined;
  statements: Statement[];
  /** What holds on both sides, even where the resource does not exist. The statements then deny a part of it. */
  always?: Statement;
  /** The attribute also shows what other resources set, and lags behind them. */
  isMirror?: boolean | undefined;
  /** The plan does not show all that it will say, so what it said before may stay. */
  isUnknown?: boolean;
}

export type Reader = (change: Change, side: Side, reading: Reading) => Said[];

/** An unknown value that nobody has set is the provider's to compute, and grants nothing. */
export function isUnset(change: Change, value: Value, reading: Reading): boolean {
  if (value.parent?.kind === 'unknown') return isUnset(change, value.parent, reading);
  const isSetToNull = value.kind === 'unknown' && reading.predictions?.at(change, value)?.data === null;
  return isSetToNull || isLeftToProvider(change, value, reading) === 'yes';
}

/** The objects that a row's `of` names, or else the resource itself. */
export function ownersOf(
  { of, noun, owner }: { of?: PathPattern[] | undefined; noun: string; owner?: string[] | undefined },
  change: Change,
  side: Side,
  { owners }: Reading,
): Owner[] {
  const named = valuesAt(change[side], of);
  return named.length > 0
    ? named.map((value) => owners.namedBy(change, side, value, noun, owner))
    : [owners.own(change, side, noun)];
}

/** Stands for whatever an attribute may turn out to allow. */
export function unseen(
  change: Change,
  value: Value,
  concerns: readonly Concern[],
  why = 'is known only after apply',
): Statement {
  const doubt = say`${pathOf(value)} ${why}, so the gate cannot tell what it allows.`;
  return {
    effect: 'allow',
    rank: 0,
    tests: [],
    text: `unseen ${change.address} ${value.path.join()} ${value.string ?? ''}`,
    origins: [change],
    values: [],
    doubt,
    describe: () => ({ who: addressOf(change.address), what: 'access', example: () => '', gravity: 0 }),
    concerns: () => Object.fromEntries(concerns.map((concern) => [concern, 'unknown'])),
  };
}

/** Works something out once for each plan, and lets it go with the plan. */
export function perPlan<T>(compute: (reading: Reading) => T): (reading: Reading) => T {
  const known = new WeakMap<Reading, T>();
  return (reading) => {
    if (!known.has(reading)) known.set(reading, compute(reading));
    return known.get(reading) as T;
  };
}
