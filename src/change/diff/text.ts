/** An ordered diff of two texts, with context. */
import { diffArrays } from 'diff';
import type { Line } from '../secrets/masked-text.js';
import type { DiffLine } from './line.js';

const CONTEXT = 2;
/** The cost grows with the square of this. Past it, what is left is shown as removed and added. */
const MOST_EDITS = 1000;

type TextLine = Omit<DiffLine, 'path'>;

/** The positions of the lines that stay, in the old text and the new. */
function keptLines(before: string[], after: string[]): [number, number][] {
  // Lines that only one side has cannot stay, and leaving them out makes a rewrite cheap.
  const shared = (own: string[], other: Set<string>): number[] =>
    own.flatMap((line, at) => (other.has(line) ? at : []));
  const olds = shared(before, new Set(after));
  const news = shared(after, new Set(before));
  const comparator = (was: number, now: number): boolean => before[was] === after[now];
  const parts = diffArrays(olds, news, { comparator, maxEditLength: MOST_EDITS }) ?? [];
  const kept: [number, number][] = [];
  let was = 0;
  let now = 0;
  for (const { added, removed, count } of parts) {
    if (!added && !removed) for (let at = 0; at < count; at++) kept.push([olds[was + at] ?? 0, news[now + at] ?? 0]);
    if (!added) was += count;
    if (!removed) now += count;
  }
  return kept;
}

/** A final newline is a line only where one side lacks it. */
function withoutFinalNewline(sides: Line[][]): Line[][] {
  const allEndInOne = sides.every((lines) => lines.length === 0 || (lines.length > 1 && lines.at(-1)?.raw === ''));
  return allEndInOne ? sides.map((lines) => lines.slice(0, -1)) : sides;
}

export function diffText(oldLines: Line[], newLines: Line[]): TextLine[] {
  const [before = [], after = []] = withoutFinalNewline([oldLines, newLines]);
  const kept = keptLines(
    before.map(({ raw }) => raw),
    after.map(({ raw }) => raw),
  );
  const result: TextLine[] = [];
  let unchanged: string[] = [];
  const closeHunk = (): void => {
    const last = result.at(-1);
    if (!last) return;
    const below = unchanged.splice(0, CONTEXT);
    if (below.length > 0) last.below = below;
  };
  let was = 0;
  let now = 0;
  for (const [oldAt, newAt] of [...kept, [before.length, after.length] as const]) {
    const hunk = [
      ...before
        .slice(was, oldAt)
        .map(({ shown }, at): TextLine => ({ op: 'remove', before: shown, line: was + at + 1 })),
      ...after.slice(now, newAt).map(({ shown }, at): TextLine => ({ op: 'add', after: shown, line: now + at + 1 })),
    ];
    const [first] = hunk;
    if (first) {
      closeHunk();
      if (unchanged.length > 0) first.above = unchanged.slice(-CONTEXT);
      if (unchanged.length > CONTEXT) first.gap = true;
      for (const line of hunk) result.push(line);
      unchanged = [];
    }
    // A line may hide a secret on one side only, and the side that hides more is the one to show.
    const sides = [before[oldAt], after[newAt]];
    const context = sides.find((side) => side?.shown !== side?.raw) ?? sides[0];
    if (context) unchanged.push(context.shown);
    [was, now] = [oldAt + 1, newAt + 1];
  }
  closeHunk();
  return result;
}
