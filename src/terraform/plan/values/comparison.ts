/** Compares two values of a plan, usually the two sides of a change. */
import { isObject, member, type Json } from '../../../base/json.js';
import { every, truth, type Truth } from '../../../base/truth.js';
import type { Step } from './path.js';
import { hasMark, inside, isBlank, isEmptyObject, type Maybe } from './raw.js';
import { Value } from './value.js';

const { rawOf, unknownMaskOf } = Value;

/** Providers flip between null and an empty value without any real change, so the two count as equal. */
function isSameJson(left: Maybe, right: Maybe): boolean {
  if (left === right) return true;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, at) => isSameJson(item, right[at]));
  }
  if (!isObject(left) || !isObject(right)) return isBlank(left) && isBlank(right);
  for (const key in left) if (!isSameJson(left[key], member(right, key))) return false;
  for (const key in right) if (!Object.hasOwn(left, key) && !isBlank(right[key])) return false;
  return true;
}

function stepsOfEither(left: Value, right: Value): Step[] {
  const own = left.steps();
  const added = right.steps().filter((step) => member(rawOf(left), step) === undefined);
  return added.length === 0 ? own : [...new Set([...own, ...added])];
}

const isUnknownAt = (value: Value, step: Step): boolean => hasMark(inside(unknownMaskOf(value), step));

function differAt(left: Value, right: Value, step: Step): boolean {
  if (isUnknownAt(left, step) || isUnknownAt(right, step)) return true;
  return !isSameJson(member(rawOf(left), step), member(rawOf(right), step));
}

/** The keys or positions at which the two values are not known to be equal. */
export const differingSteps = (left: Value, right: Value): Step[] =>
  stepsOfEither(left, right).filter((step) => differAt(left, right, step));

/** Whether one side has a key that the other lacks, at any depth, with an empty value that `counts`. */
function differInKeys(left: Maybe, right: Maybe, counts: (empty: Json) => boolean): boolean {
  if (left === undefined) return right !== undefined && counts(right);
  if (right === undefined) return counts(left);
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null) return false;
  if (Array.isArray(left)) return left.some((item, at) => differInKeys(item, member(right, at), counts));
  for (const key in left) if (differInKeys(left[key], member(right, key), counts)) return true;
  if (!isObject(right)) return false;
  for (const key in right)
    if (!Object.hasOwn(left, key) && differInKeys(undefined, member(right, key), counts)) return true;
  return false;
}

/** Like `differingSteps`, but a key that comes or goes with an empty value is an edit too. */
export function editedSteps(before: Value, after: Value): Step[] {
  const steps = stepsOfEither(before, after);
  const differing = steps.filter((step) => differAt(before, after, step));
  if (before.kind !== 'object' || after.kind !== 'object') return differing;
  // An empty list does not count, because APIs add those by themselves.
  const isInDocument = before.origin.nesting > 0;
  const counts = (empty: Json): boolean => empty === '' || isEmptyObject(empty) || (empty === null && isInDocument);
  const isEdited = (step: Step): boolean => {
    const old = member(rawOf(before), step);
    const planned = member(rawOf(after), step);
    // A resource's own attributes come and go with the provider's version.
    if (before.parent === undefined && (old === undefined || planned === undefined)) return false;
    return differInKeys(old, planned, counts);
  };
  const edited = steps.filter(isEdited);
  return edited.length === 0 ? differing : [...new Set([...differing, ...edited])];
}

/** Unlike `areEqual`, this tells null from empty. */
export const areIdentical = (left: Value, right: Value): boolean =>
  JSON.stringify(rawOf(left)) === JSON.stringify(rawOf(right));

export function areEqual(left: Value, right: Value): Truth {
  if (!left.hasUnknown && !right.hasUnknown) return truth(isSameJson(rawOf(left), rawOf(right)));
  if (left.kind === 'unknown' || right.kind === 'unknown') return 'unknown';
  if (left.kind !== right.kind) return 'no';
  if (left.kind === 'list' && left.steps().length !== right.steps().length) return 'no';
  return every(differingSteps(left, right), (step) => areEqual(left.get(step), right.get(step)));
}

/** Equal values have the same text, so it serves as a map's key. It holds secrets: never show it. */
export function canonicalText(value: Value): string {
  if (value.kind === 'unknown') return '?';
  if (value.blank) return 'null';
  if (value.kind === 'scalar') return JSON.stringify(value.scalar);
  if (value.kind === 'list') return `[${value.children().map(canonicalText).join()}]`;
  const members = value.children().filter((child) => !child.blank);
  const pairs = members.map((child) => `${JSON.stringify(child.step)}:${canonicalText(child)}`);
  return `{${pairs.sort().join()}}`;
}
