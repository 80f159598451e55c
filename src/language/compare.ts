/** How conditions and expressions compare two values. Both use this file, so that they cannot disagree. */
import { numberOf, type Scalar } from '../base/json.js';
import { every, truth, type Truth } from '../base/truth.js';
import { pathOf, say, type Message, type Part } from '../terraform/plan/values/message.js';
import type { Value } from '../terraform/plan/values/value.js';
import { hasFreeKeys } from './lookups.js';
import { quantityOf } from './quantity.js';

/** How a test reads a list: what is required must hold for every element, and what is looked for, for some. */
export type Quantifier = 'every' | 'some';

export const opposite = (quantifier: Quantifier): Quantifier => (quantifier === 'every' ? 'some' : 'every');

/** Providers write null, an empty text or an empty list for what is not set. In a document, `{}` is set. */
export const isSet = (value: Value): boolean => !value.blank || (value.isEmptyObject && value.origin.nesting > 0);

const isWholeNumber = (scalar: Scalar): boolean => /^-?\d+$/.test(String(scalar));

/**
 * Below zero if a value is less than a bound, and above zero if it is more. Undefined if they cannot be compared: a bare
 * number may mean any unit, so it is no bound for `10Gi`.
 */
export function order(value: Scalar, bound: Scalar): number | undefined {
  // The plan holds an integer beyond 2^53 as text, and a double would round it.
  if (isWholeNumber(value) && isWholeNumber(bound)) return Number(BigInt(value) - BigInt(bound));
  const amount = typeof bound === 'string' ? quantityOf(value) : numberOf(value);
  const limit = quantityOf(bound);
  if (amount === undefined || limit === undefined || Number.isNaN(limit)) return undefined;
  return amount === limit ? 0 : amount - limit;
}

/** Terraform converts between strings, numbers and booleans, so `22` equals `"22"`. */
export function sameScalar(left: Scalar, right: Scalar): boolean {
  if (typeof right === 'number') return order(left, right) === 0;
  return typeof left === 'number' ? order(right, left) === 0 : String(left) === String(right);
}

export function equality(left: Value, right: Value): Truth {
  if (left.kind === 'unknown' || right.kind === 'unknown') return 'unknown';
  if (left.scalar !== undefined && right.scalar !== undefined) return truth(sameScalar(left.scalar, right.scalar));
  if (left.kind !== right.kind || left.missing) return truth(left.blank && right.blank);

  const steps = new Set([...left.steps(), ...right.steps()]);
  if (left.kind === 'list' && left.steps().length !== right.steps().length) return 'no';
  return every(steps, (step) => equality(left.get(step), right.get(step)));
}

/** IAM writes everyone as `"*"` and anyone else as a map, so a rule has to try both forms. */
const hasTwoForms = ({ step, origin }: Value): boolean =>
  origin.nesting > 0 && (step === 'Principal' || step === 'NotPrincipal');

const isBoolean = (scalar: Scalar): boolean => /^(true|false)$/.test(String(scalar));

/** Whether a value is of a type that could never equal the other, whatever the configuration said. */
export function cannotEqual(value: Value, other: Value): boolean {
  if ([value, other].some((side) => side.blank || side.kind === 'unknown' || hasTwoForms(side))) return false;
  const [own, theirs] = [value.scalar, other.scalar];
  if (own === undefined || theirs === undefined) return value.kind !== other.kind;
  if (typeof own === 'boolean') return !isBoolean(theirs);
  if (typeof own === 'number') return numberOf(theirs) === undefined;
  // A tag can hold any text, `true` included.
  return typeof theirs === 'boolean' && !isBoolean(own) && !(value.parent && hasFreeKeys(value.parent));
}

const TYPE_WORDS = { list: 'a list', object: 'a map or a block' };

export function cannotCompare(value: Value, other: Part): Message {
  const what = value.kind === 'list' || value.kind === 'object' ? TYPE_WORDS[value.kind] : value;
  return say`${pathOf(value)} is ${what}, which cannot be compared with ${other}.`;
}

/** Says so if a value is absent only because its path asks for a name in a text, or for a position in a map. */
export function wrongPath(value: Value): Message | undefined {
  const { kind, parent, step } = value;
  if (kind !== 'absent' || !parent) return undefined;
  if (parent.kind === 'absent') return wrongPath(parent);
  if (parent.blank || hasTwoForms(parent) || /^\s*(\{\s*\}|\[\s*\])\s*$/.test(parent.string ?? '')) return undefined;
  if (parent.kind === 'scalar') return say`${pathOf(parent)} is a single value, so there is no ${pathOf(value)}.`;
  if (parent.kind === 'object' && typeof step === 'number')
    return say`${pathOf(parent)} is not a list, so there is no ${pathOf(value)}.`;
  return undefined;
}
