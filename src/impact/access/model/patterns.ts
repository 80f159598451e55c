/** IAM's patterns: `*` is any text and `?` any one character. In an ARN, neither runs across the first five colons. */
import { matchesIamPattern } from '../../../language/wildcard.js';

/** Stands for text that no pattern spells out. A value made of it matches as few patterns as it can. */
export const ANYTHING = '\ue000';

export interface Pattern {
  text: string;
  isArn: boolean;
}

export const hasWildcard = (text: string): boolean => text.includes('*') || text.includes('?');

/** Always six. A pattern that ends early in `*` takes in the parts that it leaves out. */
export function partsOfArn(arn: string): string[] {
  const parts = arn.split(':');
  if (parts.length >= 6) return [...parts.slice(0, 5), parts.slice(5).join(':')];
  return [...parts, ...Array<string>(6 - parts.length).fill(arn.endsWith('*') ? '*' : '')];
}

export const arnPattern = (text: string): Pattern => ({ text: partsOfArn(text).join(':'), isArn: true });

export const matchesEverything = ({ text }: Pattern): boolean => /^\*+$|^\*(:\*){5}$/.test(text);

let lastSplit = { value: '', parts: partsOfArn('') };

/** One value is tried on many patterns in a row. */
function partsOfValue(value: string): string[] {
  if (value !== lastSplit.value) lastSplit = { value, parts: partsOfArn(value) };
  return lastSplit.parts;
}

export function matcherOf({ text, isArn }: Pattern): (value: string) => boolean {
  // Whatever matches has this text in it. Looking for it rules most values out cheaply.
  const lastLiteral = text.split(/[*?:]/).findLast((piece) => piece !== '') ?? '';
  if (!isArn) return (value) => value.includes(lastLiteral) && matchesIamPattern(text, value);
  const parts = partsOfArn(text);
  return (value) => {
    if (!value.includes(lastLiteral)) return false;
    const own = partsOfValue(value);
    // ARNs differ most often in their last part.
    for (let at = own.length - 1; at >= 0; at--) if (!matchesIamPattern(parts[at] ?? '', own[at] ?? '')) return false;
    return true;
  };
}

/** Called for each step of work, and may throw. */
export type Spend = (steps: number) => void;

function canStartAlike(left: string, right: string): boolean {
  for (let at = 0; at < left.length && at < right.length; at++) {
    if (left[at] === '*' || right[at] === '*') return true;
    if (left[at] !== right[at] && left[at] !== '?' && right[at] !== '?') return false;
  }
  return true;
}

const NONE: string[] = [];

const after = (start: string, ends: string[]): string[] =>
  ends.map((end) => (start === '*' && end.startsWith('*') ? end : start + end));

/** Patterns that together match exactly what both of these do. */
function sharedByTexts(left: string, right: string, spend: Spend): string[] {
  if (!hasWildcard(left)) return matchesIamPattern(right, left) ? [left] : [];
  if (!hasWildcard(right)) return matchesIamPattern(left, right) ? [right] : [];
  if (left === right || right === '*') return [left];
  if (left === '*') return [right];
  // Each entry has the patterns for what is left of both texts from that pair of positions on.
  let below: string[][] = [];
  for (let i = left.length; i >= 0; i--) {
    const row = Array<string[]>(right.length + 2).fill(NONE);
    const own = left.charAt(i);
    for (let j = right.length; j >= 0; j--) {
      const other = right.charAt(j);
      const skipOwn = below[j] ?? NONE;
      const skipOther = row[j + 1] ?? NONE;
      const skipBoth = below[j + 1] ?? NONE;
      const isEnd = own === '' && other === '';
      if (!isEnd && skipOwn.length + skipOther.length + skipBoth.length === 0) continue;
      let found = NONE;
      if (isEnd) found = [''];
      else if (own === '*' && other === '*') found = after('*', [...skipOwn, ...skipOther]);
      else if (own === '*') found = [...skipOwn, ...after(other, skipOther)];
      else if (other === '*') found = [...skipOther, ...after(own, skipOwn)];
      else if (own === other || own === '?' || other === '?') found = after(own === '?' ? other : own, skipBoth);
      spend(found.length * 10);
      row[j] = found.length > 1 ? [...new Set(found)] : found;
    }
    spend(row.length);
    below = row;
  }
  return below[0] ?? [];
}

export function sharedBy(left: Pattern, right: Pattern, spend: Spend): Pattern[] {
  spend(1);
  if (!canStartAlike(left.text, right.text)) return [];
  if (!left.isArn || !right.isArn)
    return sharedByTexts(left.text, right.text, spend).map((text) => ({ text, isArn: false }));
  const [own, other] = [partsOfArn(left.text), partsOfArn(right.text)];
  if (!own.every((part, at) => canStartAlike(part, other[at] ?? ''))) return [];
  const texts = own.reduce(
    (starts, part, at) => {
      const ends = starts.length > 0 ? sharedByTexts(part, other[at] ?? '', spend) : [];
      return starts.flatMap((start) => ends.map((end) => (at === 0 ? end : `${start}:${end}`)));
    },
    [''],
  );
  return texts.map((text) => ({ text, isArn: true }));
}

const partsOf = ({ text, isArn }: Pattern): string[] => (isArn ? partsOfArn(text) : [text]);

/**
 * Values that stand for all that a pattern matches. One is enough, unless one of the `counting` patterns matches it with
 * a `?`. Each star that such a mark could fall on then takes every length that those patterns can tell apart.
 */
export function instancesOf(pattern: Pattern, counting: Pattern[], spend: Spend): string[] {
  const plain = pattern.text.replace(/[?*]/g, ANYTHING);
  const others = pattern.text.includes('*') ? counting.filter(({ text }) => text !== pattern.text) : [];
  spend(others.length);
  if (!others.some((other) => matcherOf(other)(plain))) return [plain];

  const near = others.filter((other) => canStartAlike(other.text, pattern.text));
  const marksIn = (part = ''): number => part.split('?').length - 1;
  const choices = partsOf(pattern).flatMap((part, at) => {
    const marksOf = (other: Pattern): number => marksIn(other.isArn && pattern.isArn ? partsOf(other)[at] : other.text);
    const marks = near.reduce((most, other) => Math.max(most, marksOf(other)), 0);
    const lengths = marks === 0 ? [1] : [1, 0, ...Array.from({ length: marks }, (_, more) => more + 2)];
    const [first = '', ...rest] = part.replaceAll('?', ANYTHING).split('*');
    const afterStars = rest.map((piece) => lengths.map((length) => ANYTHING.repeat(length) + piece));
    return [[at === 0 ? first : `:${first}`], ...afterStars];
  });
  return choices.reduce((starts, ends) => {
    spend(starts.length * ends.length * 10);
    return starts.flatMap((start) => ends.map((end) => start + end));
  });
}
