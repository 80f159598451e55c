/** Questions about a plan's JSON and its masks that need no Value, and so are quick. */
import { isObject, member, type Json } from '../../../base/json.js';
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
