import { abridged, count } from '../../base/words.js';
import type { Transition } from '../../terraform/plan/change.js';
import { areIdentical } from '../../terraform/plan/values/comparison.js';
import { overlaps, type Step } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { UNKNOWN_TEXT, type Masker } from '../secrets/masker.js';
import { Comparison, type Difference } from './compare.js';
import type { DiffLine } from './line.js';

export const MOST_LINES = 10_000;
const LONGEST_VALUE = 100_000;

/** A provider's merged copies of the tags, which would repeat each edit. */
const MERGED_TAGS = /^(tags_all|terraform_labels|effective_labels)\b/;

export interface Diff {
  diff: DiffLine[];
  diffOmitted: number | undefined;
}

export interface DiffOptions {
  /** The paths that force a replacement. */
  forcing?: Step[][];
  shows?: (path: Step[]) => boolean;
  /** Whether the configuration sets an unknown value from something else. */
  isSetByReference?: (path: Step[]) => boolean;
  mostLines?: number;
  /** `after` with its predictions spelled out, and the attributes that are predicted to stay the same. */
  predicted?: { shown: Value; same: string[] } | undefined;
}

function withoutMergedTags(lines: DiffLine[]): DiffLine[] {
  const edit = ({ path, before, after }: DiffLine): string => JSON.stringify([path.replace(/^\w+/, ''), before, after]);
  const own = new Set(lines.filter(({ path }) => /^(tags|labels|resource_labels)\b/.test(path)).map(edit));
  return own.size === 0 ? lines : lines.filter((line) => !MERGED_TAGS.test(line.path) || !own.has(edit(line)));
}

function bounded(line: DiffLine): DiffLine {
  if (Math.max(line.before?.length ?? 0, line.after?.length ?? 0) <= LONGEST_VALUE) return line;
  const sides =
    line.before === undefined || line.after === undefined
      ? [line.before, line.after]
      : abridged(line.before, line.after);
  const [before, after] = sides.map((text = '') =>
    text.length > LONGEST_VALUE
      ? `${text.slice(0, LONGEST_VALUE)}… (${count(text.length - LONGEST_VALUE)} more characters)`
      : text,
  );
  return { ...line, before: line.before && before, after: line.after && after };
}

function withoutValues({ path, op, after, only, computed, predicted, forcesReplacement }: DiffLine): DiffLine {
  return { path, op, after: after === UNKNOWN_TEXT ? after : undefined, only, computed, predicted, forcesReplacement };
}

/** What changes, from masked values: what forces a replacement first, and what is merely computed last. */
export function diffOf({ before, after: planned }: Transition, masker: Masker, options: DiffOptions = {}): Diff {
  const { forcing = [], shows, isSetByReference, mostLines = MOST_LINES, predicted } = options;
  const { shown: after = planned, same = [] } = predicted ?? {};
  const comparison = new Comparison(masker);
  comparison.members(before, after);
  const differences = comparison.differences.filter(({ at }) => !same.includes(String(at.path[0])));
  for (const name of same)
    differences.push({ at: after.get(name), line: { path: name, op: 'change', only: 'prediction' } });
  // What forces a replacement is never noise.
  for (const path of forcing.filter((each) => !differences.some(({ at }) => overlaps(each, at.path)))) {
    const at = after.at(path);
    if (!areIdentical(before.at(path), at))
      differences.push({ at, line: { path: masker.path(at), op: 'change', only: 'emptiness' } });
  }
  const flagged = ({ at, line }: Difference): DiffLine => {
    if (forcing.some((each) => overlaps(each, at.path))) line.forcesReplacement = true;
    else if (at.kind === 'unknown' && isSetByReference && !isSetByReference(at.path)) line.computed = true;
    const [name = ''] = at.path;
    const isFilled = after !== planned && at.kind !== 'unknown' && planned.get(name).hasUnknown;
    if (isFilled && (planned.at(at.path).hasUnknown || (at.top === before && planned.get(name).kind === 'unknown')))
      line.predicted = true;
    return masker.values === 'hide' ? withoutValues(line) : bounded(line);
  };
  const lines = differences.filter(({ at }) => shows?.(at.path) ?? true).map(flagged);
  const rank = ({ forcesReplacement, computed }: DiffLine): number =>
    forcesReplacement ? 0 : 1 + Number(computed ?? 0);
  const diff = withoutMergedTags(lines).sort((left, right) => rank(left) - rank(right));
  return { diff: diff.slice(0, mostLines), diffOmitted: Math.max(diff.length - mostLines, 0) || undefined };
}
