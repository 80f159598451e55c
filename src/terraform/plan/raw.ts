/** Questions about a plan's JSON and its masks that need no Value, and so are quick. */
import { isObject, member, type Json } from '../../base/json.js';
import type { Step } from './path.js';

export type Maybe = Json | undefined;

/** Whether a mask marks anything. `{}` and `[]` mark nothing. */
export function hasMark(mask: Maybe): boolean {
  if (typeof mask !== 'object' || mask === null) return mask === true;
  if (Array.isArray(mask)) return mask.some(hasMark);
  for (const key in mask) if (hasMark(mask[key])) return true;
  return false;
}

export const inside = (mask: Maybe, step: Step): Maybe => (mask === true ? true : member(mask, step));

// Providers flip between null, "" and empty collections without anything changing.
export function isBlank(raw: Maybe): boolean {
  if (typeof raw !== 'object' || raw === null) return raw === undefined || raw === null || raw === '';
  return Array.isArray(raw) ? raw.length === 0 : Object.values(raw).every((child) => child === null);
}

export function sameKnown(left: Maybe, right: Maybe): boolean {
  if (left === right) return true;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, at) => sameKnown(item, right[at]));
  }
  if (!isObject(left) || !isObject(right)) return isBlank(left) && isBlank(right);
  for (const key in left) if (!sameKnown(left[key], member(right, key))) return false;
  for (const key in right) if (!Object.hasOwn(left, key) && !isBlank(right[key])) return false;
  return true;
}

/** Whether one side has an empty member where the other has no such key. A schema's objects always have all their keys. */
export function differInKeys(left: Maybe, right: Maybe, counts: (empty: Json) => boolean): boolean {
  if (left === undefined || right === undefined)
    return left !== right && counts((left === undefined ? right : left) ?? null);
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null) return false;
  if (Array.isArray(left)) return left.some((item, at) => differInKeys(item, member(right, at), counts));
  for (const key in left) if (differInKeys(left[key], member(right, key), counts)) return true;
  if (!isObject(right)) return false;
  for (const key in right)
    if (!Object.hasOwn(left, key) && differInKeys(undefined, member(right, key), counts)) return true;
  return false;
}

export const isEmptyObject = (raw: Maybe): boolean => isObject(raw) && Object.keys(raw).length === 0;

export type MemberTest = (key: string, text: string | undefined) => boolean;

export function hasSome(key: string, raw: Maybe, test: MemberTest): boolean {
  if (raw === null || typeof raw === 'boolean') return false;
  if (test(key, typeof raw === 'string' ? raw : undefined)) return true;
  if (Array.isArray(raw)) {
    for (const child of raw) if (hasSome('', child, test)) return true;
  } else if (typeof raw === 'object') for (const name in raw) if (hasSome(name, raw[name], test)) return true;
  return false;
}
