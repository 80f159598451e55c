import { memoizeRecent } from './collections.js';

export type Scalar = boolean | number | string;
export type Json = null | Scalar | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Own members only, so that `constructor` and `__proto__` are ordinary keys. */
export function member(value: Json | undefined, step: string | number): Json | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return typeof step === 'number' ? value[step] : undefined;
  return Object.hasOwn(value, step) ? value[step] : undefined;
}

const NO_MEMBERS: JsonObject = Object.freeze({});

// Plans omit empty members, so these read an absent one as empty.
export const objectOf = (value: Json | undefined): JsonObject => (isObject(value) ? value : NO_MEMBERS);
export const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);
export const stringOf = (value: Json | undefined): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;
export const stringsOf = (value: Json | undefined): string[] =>
  listOf(value).filter((item) => typeof item === 'string');

export const MAX_DOCUMENT_DEPTH = 50;

export function isDeeperThan(value: Json | undefined, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((child) => isDeeperThan(child, levels - 1));
}

/** As doubles, two long integers could compare equal and hide a change. */
const quoteLongIntegers = (json: string): string =>
  json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );

const MAX_DOCUMENT_LENGTH = 2 ** 20;

const parseDocument = memoizeRecent(3 * MAX_DOCUMENT_LENGTH, (text) => {
  const parsed = parsedJson(/\d{16}/.test(text) ? quoteLongIntegers(text) : text);
  return isDeeperThan(parsed, MAX_DOCUMENT_DEPTH) ? undefined : parsed;
});

/** The document inside a string such as an IAM policy, if there is one of a sane depth. */
export function embeddedJson(text: string): Json | undefined {
  if (text.length > MAX_DOCUMENT_LENGTH || !/^\s*[[{]\s*["[{]/.test(text)) return undefined;
  return parseDocument(text);
}

/** Undefined if the text is not JSON. */
export function parsedJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** Whether a mapping at any depth has this key. */
export function hasKey(value: Json | undefined, key: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.hasOwn(value, key) || Object.values(value).some((child) => hasKey(child, key));
}

/** A number, or its text. */
export function numberOf(written: unknown): number | undefined {
  if (typeof written === 'string') return /^-?\d+(\.\d+)?$/.test(written) ? Number(written) : undefined;
  return typeof written === 'number' ? written : undefined;
}
