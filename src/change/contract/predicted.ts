/** A prediction as hashes, so that a later plan can be held to it. A hole fits any value, and so does a secret. */
import * as z from 'zod/mini';
import { digestOf } from '../../base/hash.js';
import { isKnown, Mapping, Sequence, type Data } from '../../terraform/hcl/evaluation/data.js';
import { toJson } from '../../terraform/hcl/evaluation/functions/encodings.js';
import { Hole, knownPiecesOf } from '../../terraform/hcl/evaluation/holes.js';

/** A known piece of a text: its length, the sum of its characters to find it by, and its hash. */
type Piece = [length: number, sum: number, hash: string];

/** Null is a hole, and a string is the hash of a known value. Lists and objects are sets, of items or of members. */
export type Shape = null | string | { pieces: Piece[] } | { items: Shape[] } | { member: [key: Shape, value: Shape] };

const shape: z.ZodMiniType<Shape> = z.lazy(() =>
  z.union([
    z.null(),
    z.string(),
    z.object({ pieces: z.array(z.tuple([z.int().check(z.minimum(0)), z.int(), z.string()])) }),
    z.object({ items: z.array(shape) }),
    z.object({ member: z.tuple([shape, shape]) }),
  ]),
);

export const predictedSchema = z.lazy(() =>
  z.array(z.object({ attribute: z.string(), shape, isHidden: z.optional(z.literal(true)) })),
);

const SUMS = 251;

function sumOf(text: string): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += text.charCodeAt(at);
  return sum % SUMS;
}

const hashOf = (text: string): string => digestOf(text).slice(0, 24);

/** `isHidden` says whether a text has a secret in it. `data` is in the form that `meaningOf` gives. */
export function shapeOf(data: Data, isHidden: (text: string) => boolean): Shape {
  const inner = (each: Data): Shape => shapeOf(each, isHidden);
  if (data instanceof Hole) return null;
  if (data instanceof Sequence) return { items: data.items.map(inner) };
  if (data instanceof Mapping) {
    const members = data.entries.map(([key, value]): Shape => ({ member: [inner(key), inner(value)] }));
    return { items: data.isOpen ? [...members, null] : members };
  }
  const text = String(data);
  if (isHidden(text)) return null;
  return isKnown(text)
    ? hashOf(text)
    : { pieces: knownPiecesOf(text).map((piece) => [piece.length, sumOf(piece), hashOf(piece)]) };
}

/** Where a piece ends, at its first place from `start` on. */
function endOf([length, sum, hash]: Piece, text: string, start: number): number | undefined {
  let running = sumOf(text.slice(start, start + length));
  for (let at = start; at + length <= text.length; at++) {
    if (running === sum && hashOf(text.slice(at, at + length)) === hash) return at + length;
    running = (running + (text.charCodeAt(at + length) % SUMS) - (text.charCodeAt(at) % SUMS) + SUMS) % SUMS;
  }
  return undefined;
}

function fitsPieces(text: string, pieces: Piece[]): boolean {
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last || first[0] + last[0] > text.length) return false;
  const middle = text.slice(0, text.length - last[0]);
  if (hashOf(text.slice(0, first[0])) !== first[2] || hashOf(text.slice(middle.length)) !== last[2]) return false;
  const end = pieces
    .slice(1, -1)
    .reduce<number | undefined>((at, piece) => (at === undefined ? at : endOf(piece, middle, at)), first[0]);
  return end !== undefined;
}

type Item = Data | { key: string; value: Data };

function fitsItems(items: Item[], shapes: Shape[]): boolean {
  const needed = shapes.filter((each) => each !== null);
  const isOpen = needed.length < shapes.length;
  if (!isOpen && items.length > shapes.length) return false;
  // Most are still in their places, which saves trying each with each.
  const hasItem = (each: Shape, at: number): boolean =>
    (at < items.length && fits(items[at] ?? null, each)) || items.some((item) => fits(item, each));
  const hasShape = (item: Item, at: number): boolean =>
    (at < needed.length && fits(item, needed[at] ?? null)) || needed.some((each) => fits(item, each));
  return needed.every(hasItem) && (isOpen || items.every(hasShape));
}

/** A value that is now unknown does not fit one that the review saw. */
export function fits(item: Item, reviewed: Shape): boolean {
  if (reviewed === null) return true;
  if (typeof reviewed === 'string')
    return (item === null || typeof item === 'string') && hashOf(String(item)) === reviewed;
  if ('pieces' in reviewed) return fitsPieces(textOf(item), reviewed.pieces);
  if ('member' in reviewed) {
    const [key, value] = reviewed.member;
    return isMember(item) && fits(item.key, key) && fits(item.value, value);
  }
  if (item instanceof Sequence) return fitsItems(item.items, reviewed.items);
  if (!(item instanceof Mapping) || (item.isOpen && !reviewed.items.includes(null))) return false;
  // A member that was a hole may turn out empty, and is then left out.
  const isLeftOut = (each: Shape): boolean =>
    typeof each === 'object' &&
    each !== null &&
    'member' in each &&
    mayBeEmpty(each.member[1]) &&
    !item.keys.some((key) => fits(key, each.member[0]));
  return fitsItems(
    item.entries.map(([key, value]) => ({ key, value })),
    reviewed.items.filter((each) => !isLeftOut(each)),
  );
}

const isMember = (item: Item): item is { key: string; value: Data } =>
  typeof item === 'object' && item !== null && 'key' in item;

function textOf(item: Item): string {
  if (isMember(item)) return '';
  return typeof item === 'string' ? item : toJson(item);
}

function mayBeEmpty(each: Shape): boolean {
  if (each === null || typeof each === 'string') return each === null;
  if ('pieces' in each) return each.pieces.every(([length]) => length === 0);
  return 'items' in each && each.items.every((item) => item === null);
}
