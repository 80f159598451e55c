/** Terraform's functions on strings. */
import { posix } from 'node:path';
import type { RE2JS } from 're2js';
import { patternEngine } from '../../../../base/pattern-engine.js';
import type { Budget } from '../budget.js';
import { asInteger, asItems, asKnownText, asText } from '../conversion.js';
import { composed, fail, isAscii, Sequence, unsure, type Data } from '../data.js';
import { hasHoles, hasOnlyIds, holeInText, holesIn, isOneHole, knownPiecesOf, piecesOf } from '../holes.js';
import type { Functions } from './function.js';

const onKnown =
  (work: (...texts: [string, string, string]) => Data) =>
  (values: Data[]): Data => {
    const [first = '', second = '', third = ''] = values.map(asKnownText);
    return work(first, second, third);
  };

/** Go and JavaScript differ on other letters, and Terraform counts what a reader sees as one character. */
export const ascii = (text: string): string => (isAscii(text) && !text.includes('\r') ? text : unsure());

const listOf = (texts: string[]): Sequence => new Sequence(texts, 'list');

function compiled(pattern: string, text: string, budget: Budget): RE2JS {
  // A counted repetition may make a program a thousand times as long as its pattern.
  budget.spend(100 + pattern.length * (pattern.includes('{') ? 200 : 1) * (1 + (text.length >> 4)));
  try {
    return patternEngine()?.compile(pattern) ?? unsure();
  } catch {
    return unsure();
  }
}

/** What `regex` gives for each match. An empty match is left alone, as libraries differ on what follows one. */
function matchesOf([written, given]: Data[], budget: Budget, most: number): Data[] {
  const [pattern, text] = [asKnownText(written), asKnownText(given)];
  if (/\(\?P?</.test(pattern)) return unsure();
  const matcher = compiled(pattern, text, budget).matcher(text);
  const matches: Data[] = [];
  while (matches.length < most && matcher.find()) {
    budget.spend(1 + (text.length >> 4));
    const groups = Array.from({ length: matcher.groupCount() }, (_, at) => matcher.group(at + 1) ?? null);
    if (matcher.group() === '' && most > 1) return unsure();
    matches.push(groups.length > 0 ? new Sequence(groups) : (matcher.group() ?? ''));
  }
  return matches;
}

function replaceByPattern(text: string, pattern: string, by: string, budget: Budget): string {
  if (/\$(?!\{\d\}|\d(?!\w))/.test(by)) return unsure();
  const matcher = compiled(pattern, text, budget).matcher(text);
  const groupAt = (at: number): string => (at > matcher.groupCount() ? '' : (matcher.group(at) ?? ''));
  let [result, end] = ['', 0];
  while (matcher.find()) {
    budget.spend((by.length + 1) * (1 + (text.length >> 4)));
    if (matcher.group() === '') return unsure();
    result +=
      text.slice(end, matcher.start()) + by.replace(/\$\{(\d)\}|\$(\d)/g, (whole) => groupAt(Number(/\d/.exec(whole))));
    end = matcher.end();
  }
  return result + text.slice(end);
}

/** Modules put words such as `_S3_BUCKET_ARN_` into a policy, and replace them. No id has one, and nor has JSON's layout. */
const MARKER = /^_[A-Z\d_]+_$/;

function replace([given, search, replacement]: Data[], budget: Budget): string {
  const [text, old, by] = [asText(given), asKnownText(search), asText(replacement)];
  if (/^\/.*\/$/s.test(old))
    return composed(replaceByPattern(asKnownText(text), old.slice(1, -1), asKnownText(by), budget));
  const mayBeInHole = !MARKER.test(old) || holesIn(text).some(({ kind }) => kind !== 'id' && kind !== 'layout');
  if (old === '' || (hasHoles(text) && mayBeInHole)) return unsure();
  const replaced = piecesOf(text).map((piece) => {
    if (typeof piece !== 'string') return holeInText(piece.kind, piece.name);
    const parts = piece.split(old);
    budget.spend((parts.length * by.length) >> 4);
    return parts.join(by);
  });
  return composed(replaced.join(''));
}

function formatOne(verb: string, value: Data | undefined): string {
  if (value === undefined) return fail();
  if (value === null || (typeof value === 'object' && verb === '%v')) return unsure();
  if (verb === '%s' || (verb === '%v' && typeof value !== 'number')) return asText(value);
  const [, width] = /^%(?:0([1-9]))?[dv]$/.exec(verb) ?? unsure();
  const number = asInteger(value);
  return number < 0 || (verb.endsWith('v') && number > 99_999)
    ? unsure()
    : String(number).padStart(Number(width ?? 0), '0');
}

function format([pattern, ...values]: Data[]): string {
  let taken = 0;
  // With holes in the pattern, only an id is sure to hold no verb.
  const text = hasOnlyIds(asText(pattern)) ? asText(pattern) : unsure();
  if (/%(?![%sdv]|0[1-9]d)/.test(text.replaceAll('%%', ''))) return unsure();
  const result = text.replace(/%(%|\d*[sdv])/g, (verb) => (verb === '%%' ? '%' : formatOne(verb, values[taken++])));
  return taken < values.length ? fail() : composed(result);
}

function formatList([pattern = null, ...values]: Data[], budget: Budget): Sequence {
  if (values.some((value) => typeof value === 'object' && !(value instanceof Sequence))) return unsure();
  const lists = values.map((value) => (value instanceof Sequence ? asItems(value) : undefined));
  const [length = 1, ...others] = lists.flatMap((list) => list?.length ?? []);
  if (others.some((other) => other !== length)) return fail();
  const rowAt = (row: number): string => {
    const text = format([pattern, ...values.map((value, at) => (lists[at] ? (lists[at][row] ?? null) : value))]);
    budget.spend(1 + (text.length >> 4));
    return text;
  };
  return listOf(Array.from({ length }, (_, row) => rowAt(row)));
}

function join([separator, ...lists]: Data[], budget: Budget): string {
  const [between, texts] = [asText(separator), lists.flatMap(asItems).map(asText)];
  budget.spend((between.length * texts.length) >> 4);
  return composed(texts.join(between));
}

function indent([count, given]: Data[], budget: Budget): string {
  const [width, lines] = [asInteger(count), asKnownText(given).split('\n')];
  budget.spend(Math.abs(width) * lines.length);
  return width < 0 ? unsure() : lines.join(`\n${' '.repeat(width)}`);
}

function substring([given, start, count]: Data[]): string {
  const [text, offset, length] = [ascii(asKnownText(given)), asInteger(start), asInteger(count)];
  if (offset < -text.length || (offset < 0 && length === 0)) return unsure();
  return length < 0 ? text.slice(offset) : text.slice(offset).slice(0, length);
}

function trimmed(text: string, characters: string): string {
  let [start, end] = [0, text.length];
  const cut = new Set(ascii(characters));
  while (start < end && cut.has(text.charAt(start))) start++;
  while (start < end && cut.has(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** An id has no space, so a text that ends in one is trimmed like any other. */
function trimSpace([given]: Data[]): string {
  const text = asText(given);
  const isSure = hasOnlyIds(text) && isAscii(knownPiecesOf(text).join(''));
  return isSure ? text.trim() : unsure();
}

/** As Go cleans a path. */
const folderOf = (path: string): string =>
  posix.normalize(path.slice(0, path.lastIndexOf('/') + 1)).replace(/(?<=.)\/$/, '');

/** An id with a plain text replaced or cut off is still an id, but another one. Issuers' URLs are cut like that. */
const orOnId =
  (name: string, work: Functions[string]): Functions[string] =>
  (values, budget) => {
    const [first, ...rest] = values;
    const [hole] = typeof first === 'string' && isOneHole(first) ? holesIn(first) : [];
    const isPlain = rest.every((each) => typeof each === 'string' && /^(?!\/)[\w./:-]*$/.test(each));
    if (hole?.kind !== 'id' || !isPlain || rest[0] === '' || MARKER.test(asText(rest[0] ?? '')))
      return work(values, budget);
    return holeInText('id', `${name}(${[hole.name, ...rest.map((each) => JSON.stringify(each))].join(', ')})`);
  };

export const ON_STRINGS: Functions = {
  basename: onKnown((path) => posix.basename(path) || (path === '' ? '.' : '/')),
  chomp: onKnown((text) => text.slice(0, trimmed(`.${ascii(text)}`, '\n').length - 1)),
  dirname: onKnown(folderOf),
  endswith: onKnown((text, end) => text.endsWith(end)),
  format,
  formatlist: formatList,
  indent,
  join,
  lower: orOnId(
    'lower',
    onKnown((text) => ascii(text).toLowerCase()),
  ),
  regex: (values, budget) => matchesOf(values, budget, 1)[0] ?? fail(),
  regexall: (values, budget) => new Sequence(matchesOf(values, budget, Infinity), 'list'),
  replace: orOnId('replace', replace),
  split: onKnown((separator, text) => listOf((separator === '' ? ascii(text) : text).split(separator))),
  startswith: onKnown((text, start) => text.startsWith(start)),
  strcontains: onKnown((text, part) => text.includes(part)),
  strrev: onKnown((text) => ascii(text).split('').reverse().join('')),
  substr: substring,
  title: onKnown((text) => ascii(text).replace(/\b[a-z]/g, (letter) => letter.toUpperCase())),
  trim: onKnown(trimmed),
  trimprefix: orOnId(
    'trimprefix',
    onKnown((text, start) => (text.startsWith(start) ? text.slice(start.length) : text)),
  ),
  trimspace: trimSpace,
  trimsuffix: orOnId(
    'trimsuffix',
    onKnown((text, end) => (text.endsWith(end) ? text.slice(0, text.length - end.length) : text)),
  ),
  upper: onKnown((text) => ascii(text).toUpperCase()),
};
