/** Turns a prediction into a plan's kind of value: for rules to judge, and for people to read. */
import { embeddedJson, type Json, type JsonObject } from '../../base/json.js';
import { Mapping, Sequence, type Data } from '../hcl/evaluation/data.js';
import { decodeJson } from '../hcl/evaluation/functions/encodings.js';
import { hasHoles, Hole, holesIn, knownPiecesOf, replaceHoles, type HoleInText } from '../hcl/evaluation/holes.js';
import { orHole } from '../hcl/evaluation/or-hole.js';
import type { Change } from '../plan/change.js';
import type { Step } from '../plan/values/path.js';
import { OTHER_KEYS, type Filling, type Masked, type Value } from '../plan/values/value.js';
import type { Prediction } from './predictions.js';

const UNKNOWN: Masked = { value: undefined, unknown: true };

/** The object or the list in a JSON text. Undefined if it is none, or if a hole could change its structure. */
export function documentIn(data: Data): Mapping | Sequence | undefined {
  const isDocument = typeof data === 'string' && /^\s*[[{]/.test(knownPiecesOf(data).join(''));
  const document = isDocument ? orHole(() => decodeJson(data, false)) : undefined;
  return document instanceof Mapping || document instanceof Sequence ? document : undefined;
}

/** `textOf` says what a text with holes counts as. By default it is unknown. */
export function masked(
  data: Data,
  textOf: (text: string, path: Step[]) => string | undefined = () => undefined,
  path: Step[] = [],
): Masked {
  const inner = (each: Data, step: Step): Masked => masked(each, textOf, [...path, step]);
  if (data instanceof Hole) return UNKNOWN;
  if (data instanceof Sequence) {
    const items = data.items.map(inner);
    return { value: items.map(({ value }) => value ?? null), unknown: items.map(({ unknown }) => unknown ?? false) };
  }
  if (data instanceof Mapping) {
    const members = data.entries.map(([key, each]): [string, Masked] => {
      const name = hasHoles(key) ? textOf(key, path) : key;
      return name === undefined ? [OTHER_KEYS, UNKNOWN] : [name, inner(each, name)];
    });
    if (data.isOpen) members.push([OTHER_KEYS, UNKNOWN]);
    const part = (key: keyof Masked): JsonObject =>
      Object.fromEntries(members.flatMap(([name, each]) => (each[key] === undefined ? [] : [[name, each[key]]])));
    return { value: part('value'), unknown: part('unknown') };
  }
  const value = typeof data === 'string' && hasHoles(data) ? textOf(data, path) : data;
  return value === undefined ? UNKNOWN : { value };
}

/** A hole may stand for many items, or for none, so such a list is unknown as a whole. */
function withoutLooseLists(data: Data): Data {
  if (data instanceof Mapping)
    return new Mapping(
      new Map(data.entries.map(([key, each]) => [key, withoutLooseLists(each)])),
      data.kind,
      data.isOpen,
    );
  if (!(data instanceof Sequence)) return data;
  return data.isLoose && data.kind !== 'set' && data.kind !== 'list or set'
    ? new Hole()
    : new Sequence(data.items.map(withoutLooseLists));
}

/** `after` with all that is predicted. A text with holes stays unknown, but rules can look into it if it is JSON. */
export function expectedOf({ after }: Change, predictions: Map<string, Prediction>): Value {
  const fillings = [...predictions].flatMap(([name, { data, isSensitive }]): Filling[] => {
    const documents: Filling['documents'] = [];
    const noteDocument = (text: string, path: Step[]): undefined => {
      const document = documentIn(text);
      if (document) documents.push({ path, ...masked(document) });
    };
    return data === null
      ? []
      : [{ name, ...masked(withoutLooseLists(data), noteDocument, [name]), isSensitive, documents }];
  });
  return fillings.length > 0 ? after.filledWith(fillings) : after;
}

const spelledHole = ({ kind, name }: Pick<HoleInText, 'kind' | 'name'>): string =>
  kind === 'layout' ? '' : `\${${name || '…'}}`;

function spelledDocument(data: Data): Json {
  if (data instanceof Hole) return spelledHole({ kind: 'value', name: data.name });
  if (data instanceof Sequence) return data.items.map(spelledDocument);
  if (data instanceof Mapping)
    return Object.fromEntries(
      data.entries.map(([key, each]) => [replaceHoles(key, spelledHole), spelledDocument(each)]),
    );
  return typeof data === 'string' ? replaceHoles(data, spelledHole) : data;
}

/** With `${aws_s3_bucket.reports.arn}` in the holes. Undefined for a text of which nothing is known. */
function spelledOut(text: string): string | undefined {
  if (knownPiecesOf(text).join('') === '' && holesIn(text).every(({ name }) => name === '')) return undefined;
  const document = documentIn(text);
  const spelled = replaceHoles(text, spelledHole);
  return document && embeddedJson(spelled) === undefined ? JSON.stringify(spelledDocument(document)) : spelled;
}

/** `after` for a diff. What is sensitive stays unknown. */
export function shownOf({ after }: Change, predictions: Map<string, Prediction>): Value {
  const fillings = [...predictions].flatMap(([name, { data, isSensitive }]): Filling[] =>
    data === null || isSensitive ? [] : [{ name, ...masked(data, spelledOut) }],
  );
  return fillings.length > 0 ? after.filledWith(fillings) : after;
}
