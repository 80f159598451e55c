/** Terraform's functions that encode, decode and hash. */
import { createHash } from 'node:crypto';
import { isDeeperThan, type Json } from '../../../../base/json.js';
import { asEntries, asKnownText, asText } from '../conversion.js';
import { fail, fromNumber, fromText, Mapping, Sequence, unsure, type Data } from '../data.js';
import { hasHoles, hasOnlyIds, Hole, holeInText, holesIn, posesAsHole, replaceHoles } from '../holes.js';
import type { Functions } from './function.js';
import { decodeYaml } from './yaml.js';

const escapeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function quoted(text: string): string {
  // How Go writes these two depends on its version.
  if (text.includes('\b') || text.includes('\f')) return unsure();
  const isNested = holesIn(text).some(({ kind }) => kind !== 'id' && kind !== 'text');
  if (isNested) return `"${holeInText('escaped')}"`;
  const escaped = replaceHoles(text, ({ kind, name }) => holeInText(kind === 'id' ? kind : 'escaped', name));
  return JSON.stringify(escaped).replace(/[<>&\u2028\u2029]/g, escapeOf);
}

/** With `isLoose`, only its meaning is known from the start. */
export function toJson(data: Data, isLoose = false): string {
  let hasLayout = !isLoose;
  const encode = (each: Data): string => {
    if (each instanceof Hole) return `"${holeInText('value', each.name)}"`;
    if (each instanceof Sequence) {
      hasLayout &&= !each.isLoose;
      return `[${each.items.map(encode).join()}]`;
    }
    if (!(each instanceof Mapping)) return typeof each === 'string' ? quoted(each) : String(each);
    if (each.isOpen) return encode(new Hole());
    hasLayout &&= !each.keys.some(hasHoles);
    return `{${asEntries(each)
      .map(([key, member]) => `${quoted(key)}:${encode(member)}`)
      .join()}}`;
  };
  const text = encode(data);
  return hasLayout ? text : holeInText('layout') + text;
}

/** `text` turns each string into a value, and `key` each key into a name. */
export function fromJson(json: Json, text = fromText, key = (name: string) => asKnownText(fromText(name))): Data {
  const inner = (each: Json): Data => fromJson(each, text, key);
  if (Array.isArray(json)) return new Sequence(json.map(inner));
  if (typeof json === 'string') return text(json);
  if (typeof json === 'number') return fromNumber(json);
  if (json === null || typeof json === 'boolean') return json;
  return new Mapping(new Map(Object.entries(json).map(([name, member]) => [key(name), inner(member ?? null)])));
}

/** Deeper than any policy. */
const DEEPEST = 100;

/** The document in a JSON text with holes. With `needsLayout`, the order of its lists has to be known too. */
export function decodeJson(text: string, needsLayout: boolean): Data {
  const kinds = holesIn(text).map(({ kind }) => kind);
  const hasForeignMark = /\\ue00/i.test(text) || posesAsHole(replaceHoles(text, () => ''));
  const isInexact = /\d[\d.]{15}|\d[eE][+-]?\d{3}/.test(text.replace(/"(?:[^"\\]|\\.)*"/g, ''));
  if (kinds.includes('text') || (needsLayout && kinds.includes('layout')) || hasForeignMark || isInexact)
    return unsure();
  let json: Json;
  try {
    json = JSON.parse(
      replaceHoles(text, ({ kind, name }) => (kind === 'layout' ? '' : holeInText(kind, name))),
    ) as Json;
  } catch {
    return hasHoles(text) || /^\s*[[{"\dtfn-]/.test(text) ? unsure() : fail();
  }
  const stringOf = (own: string): Data => {
    const value = holesIn(own).find(({ kind }) => kind === 'value');
    if (value) return own === holeInText('value', value.name) ? new Hole(value.name) : unsure();
    return replaceHoles(own, ({ kind, name }) => holeInText(kind === 'id' ? kind : 'text', name)).normalize();
  };
  const keyOf = (name: string): string => (hasOnlyIds(name) ? name.normalize() : unsure());
  return isDeeperThan(json, DEEPEST) ? unsure() : fromJson(json, stringOf, keyOf);
}

function fromBase64([data]: Data[]): Data {
  const text = asKnownText(data);
  const decoded = Buffer.from(text, 'base64').toString();
  return Buffer.from(decoded).toString('base64') === text ? fromText(decoded) : unsure();
}

const hash =
  (algorithm: string, encoding: 'hex' | 'base64' = 'hex') =>
  ([data]: Data[]): string =>
    createHash(algorithm).update(asKnownText(data)).digest(encoding);

const urlEncode = ([data]: Data[]): string =>
  encodeURIComponent(asKnownText(data))
    .replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%20', '+');

export const ENCODINGS: Functions = {
  base64decode: fromBase64,
  base64encode: ([data]) => Buffer.from(asKnownText(data)).toString('base64'),
  base64sha256: hash('sha256', 'base64'),
  jsondecode: ([data]) => decodeJson(asText(data), true),
  jsonencode: ([data = null]) => toJson(data),
  md5: hash('md5'),
  sha1: hash('sha1'),
  sha256: hash('sha256'),
  sha512: hash('sha512'),
  urlencode: urlEncode,
  yamldecode: decodeYaml,
};
