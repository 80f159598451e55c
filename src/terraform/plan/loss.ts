import type { Transition } from './change.js';
import { areEqual, canonicalText } from './values/comparison.js';
import type { Step } from './values/path.js';
import type { Value } from './values/value.js';

/**
 * One thing that a change takes away, such as a column, a member or an old retention. The first value is the thing
 * itself. Any others tell it from its namesakes, as a member's role does.
 */
export type Loss = Value[];

/** What is at a path now and will be gone afterwards. A list or a map loses only the parts that do not stay. */
export function overwrittenAt({ before, after }: Transition, path: readonly Step[]): Loss[] {
  const old = before.at(path).decoded();
  const planned = after.at(path).decoded();
  if (old.blank || areEqual(old, planned) === 'yes') return [];
  if (old.kind === 'scalar' || old.sensitive) return [[old]];

  const kept = new Set(planned.children().map(canonicalText));
  const isGone = (part: Value): boolean =>
    old.kind === 'list' ? !kept.has(canonicalText(part)) : areEqual(part, planned.get(part.step ?? '')) !== 'yes';
  const gone = old.children().filter((part) => !part.blank && isGone(part));
  return gone.map((part) => [part]);
}
