import { groupBy } from '../base/collections.js';
import { shorten } from '../base/words.js';
import { UNKNOWN_TEXT, type Masker } from '../mask/masker.js';
import type { Transition } from '../plan/change.js';
import { overlaps, type Step } from '../plan/path.js';
import type { Value } from '../plan/value.js';
import type { ChangeReport, DiffLine } from '../report/report.js';

const MOST_LINES = 30;
const LONGEST_VALUE = 120;

/** Attributes that tell the elements of a list apart. */
const IDENTIFYING = ['Sid', 'name', 'Name', 'key', 'device_name', 'region_name', 'id'];

/** A provider's merged copies of the tags, which would repeat each edit. */
const MERGED_TAGS = /^(tags_all|terraform_labels|effective_labels)\b/;

/** One changed value. A side is undefined where an element has no counterpart. */
interface Edit {
  at: Value;
  before?: Value;
  after?: Value;
}

/** What each side has that the other lacks, counting repeats. */
function unmatched<T>(before: T[], after: T[], keyOf: (item: T) => string): [removed: T[], added: T[]] {
  const waiting = groupBy(before.toReversed(), keyOf);
  const matched = new Set<T | undefined>();
  const added = after.filter((item) => {
    const twin = waiting.get(keyOf(item))?.pop();
    matched.add(twin);
    return twin === undefined;
  });
  return [before.filter((item) => !matched.has(item)), added];
}

/** Positions mean nothing in a set, so elements are matched by content, then by name, then in order. */
function listEdits(before: Value, after: Value, masker: Masker): Edit[] {
  const [olds, news] = [before.children(), after.children()];
  // A list of one object is a nested block.
  if ([olds, news].every((items) => items.length === 1 && items[0]?.kind === 'object'))
    return editsBetween(before.get(0), after.get(0), masker);
  const [removed, added] = unmatched(olds, news, (item) => item.canonical());
  const nameOf = (item: Value): string | undefined =>
    IDENTIFYING.map((key) => item.get(key).string).find((name) => name !== undefined && name !== '');
  // Nameless objects and unknown values stand for the removed elements in order, if the numbers agree.
  const inOrder = (item: Value): boolean => removed.length === added.length && item.kind !== 'scalar';
  const byName = groupBy(removed.toReversed(), nameOf);
  const paired = new Set<Value | undefined>();
  const rest = added.flatMap((item) => {
    const name = nameOf(item);
    const twin = name !== undefined || inOrder(item) ? byName.get(name)?.pop() : undefined;
    paired.add(twin);
    return twin ? editsBetween(twin, item, masker) : [{ at: item, after: item }];
  });
  return [...removed.filter((item) => !paired.has(item)).map((item) => ({ at: item, before: item })), ...rest];
}

function editsBetween(was: Value, is: Value, masker: Masker): Edit[] {
  const whole = [{ at: is, before: was, after: is }];
  if (was.sensitive || is.sensitive) return whole;
  const opened = (side: Value): Value =>
    side.string !== undefined && masker.contentOf(side).kind === 'json' ? side.decoded() : side;
  const [before, after] = [opened(was), opened(is)];
  const both = (kind: string): boolean => [before, after].every((side) => side.kind === kind || side.blank);
  const parts = both('list')
    ? listEdits(before, after, masker)
    : both('object')
      ? memberEdits(before, after, masker)
      : [];
  // With no part to point at, only the order or the layout changed.
  return parts.length > 0 ? parts : whole;
}

const memberEdits = (before: Value, after: Value, masker: Masker): Edit[] =>
  before
    .differingSteps(after)
    .sort()
    .flatMap((step) => editsBetween(before.get(step), after.get(step), masker));

/** Cuts two long texts so that the place where they first differ stays in view. */
function cutAtDifference(before: string, after: string): [string, string] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const skip = Math.max(before.length, after.length) > LONGEST_VALUE && same > 40 ? same - 20 : 0;
  const cut = (text: string): string => shorten(skip > 0 ? `…${text.slice(skip)}` : text, LONGEST_VALUE);
  return [cut(before), cut(after)];
}

function linesOf({ at, before, after }: Edit, masker: Masker): DiffLine[] {
  const path = shorten(masker.path(at), 200);
  const op = !before || before.missing ? 'add' : !after || after.missing ? 'remove' : 'change';
  if (masker.values === 'hide') return [{ path, op, after: after?.kind === 'unknown' ? UNKNOWN_TEXT : undefined }];
  const show = (value: Value | undefined): string => (value ? masker.text(value) : '');
  const [was, is] = [show(before), show(after)];
  if (op === 'add') return [{ path, op, after: shorten(is, LONGEST_VALUE) }];
  if (op === 'remove') return [{ path, op, before: shorten(was, LONGEST_VALUE) }];
  const [oldLines = [], newLines = []] = [before, after].map((side) => {
    const text = side?.string?.includes('\n') ? masker.scalar(side) : undefined;
    return typeof text === 'string' ? text.split('\n').map((line) => ({ line })) : undefined;
  });
  const [removed, added] =
    oldLines.length > 1 && newLines.length > 1 ? unmatched(oldLines, newLines, ({ line }) => line) : [[], []];
  if (removed.length + added.length === 0) {
    const [left, right] = cutAtDifference(was, is);
    return [{ path, op, before: left, after: right }];
  }
  return [
    ...removed.map(({ line }): DiffLine => ({ path, op: 'remove', before: shorten(line, LONGEST_VALUE) })),
    ...added.map(({ line }): DiffLine => ({ path, op: 'add', after: shorten(line, LONGEST_VALUE) })),
  ];
}

function withoutMergedTags(lines: DiffLine[]): DiffLine[] {
  const own = lines.filter(({ path }) => /^(tags|labels|resource_labels)\b/.test(path));
  if (own.length === 0) return lines;
  const keys = new Set(own.map(({ path }) => path.replace(/^\w+/, '')));
  return lines.filter(({ path }) => !MERGED_TAGS.test(path) || !keys.has(path.replace(MERGED_TAGS, '')));
}

/** What changes, from masked values: what forces a replacement first, and what is merely unknown last. */
export function diffOf(
  { before, after }: Transition,
  masker: Masker,
  forcing: Step[][] = [],
  shows: (path: Step[]) => boolean = () => true,
): Pick<ChangeReport, 'diff' | 'diffOmitted'> {
  const lines = memberEdits(before, after, masker).flatMap((edit) => {
    const { path } = edit.at;
    const forces = forcing.some((each) => overlaps(each, path));
    return shows(path)
      ? linesOf(edit, masker).map((line): DiffLine => (forces ? { ...line, forcesReplacement: true } : line))
      : [];
  });
  const rank = (line: DiffLine): number => (line.forcesReplacement ? 0 : line.after === UNKNOWN_TEXT ? 2 : 1);
  const diff = withoutMergedTags(lines).sort((left, right) => rank(left) - rank(right));
  return {
    diff: diff.slice(0, MOST_LINES),
    diffOmitted: diff.length > MOST_LINES ? diff.length - MOST_LINES : undefined,
  };
}
