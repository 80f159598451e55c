/** Indented JSON that is safe to log. It comes in pieces, so that a large report is never one string. */
import { escaped } from '../../base/printable.js';

/** The items of a longer list are written this many at a time. */
const BATCH = 100;
/** A report's long lists lie no deeper: `plans[0].changes`. */
const DEEPEST_LIST = 3;

const lineBreak = (depth: number): string => `\n${'  '.repeat(depth)}`;

const isLong = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > BATCH;

const holdsLong = (value: unknown, depth: number): value is object =>
  typeof value === 'object' &&
  value !== null &&
  depth < DEEPEST_LIST &&
  Object.values(value).some((child) => isLong(child) || holdsLong(child, depth + 1));

/** A line break inside a string is escaped, so every real one starts a line that needs indenting. */
const textAt = (value: unknown, depth: number): string =>
  JSON.stringify(value, null, 2).replaceAll('\n', lineBreak(depth));

function* piecesOf(value: unknown, depth: number): Generator<string> {
  const [open, close] = Array.isArray(value) ? ['[', `${lineBreak(depth)}]`] : ['{', `${lineBreak(depth)}}`];
  if (isLong(value)) {
    for (let at = 0; at < value.length; at += BATCH) {
      yield at === 0 ? open : ',';
      yield textAt(value.slice(at, at + BATCH), depth).slice(open.length, -close.length);
    }
    yield close;
  } else if (holdsLong(value, depth)) {
    const members = Object.entries(value).filter(([, child]) => child !== undefined);
    for (const [at, [key, child]] of members.entries()) {
      yield (at === 0 ? open : ',') + lineBreak(depth + 1) + (Array.isArray(value) ? '' : `${JSON.stringify(key)}: `);
      yield* piecesOf(child, depth + 1);
    }
    yield close;
  } else yield textAt(value, depth);
}

export function* jsonPieces(value: unknown): Generator<string> {
  // JSON.stringify has already escaped ASCII controls.
  for (const piece of piecesOf(value, 0))
    yield piece.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped).replaceAll('##[', '##\\u005b');
  yield '\n';
}

export const renderJson = (value: unknown): string => [...jsonPieces(value)].join('');
