import type { Change } from '../plan/change.js';
import { overlaps, type PathPattern } from '../plan/path.js';
import type { Value } from '../plan/value.js';
import { isTicking } from './ticking.js';

/** The refreshed values that really differ from the stored ones: not ticking, ignored, emptied or reformatted. */
export function driftedValues(change: Change, ignore: PathPattern[] = []): Value[] {
  const within = (before: Value, after: Value): Value[] =>
    before.differingSteps(after).flatMap((step) => {
      const [was, is] = [before.get(step), after.get(step)];
      const { path } = is;
      const ignored = ignore.some((pattern) => pattern.length <= path.length && overlaps(pattern, path));
      if (ignored || isTicking(change.type, path) || was.decoded().equals(is.decoded()) === 'yes') return [];
      const bothMaps = [was, is].every((side) => side.kind === 'object' || side.blank);
      const likeLists = was.kind === 'list' && is.kind === 'list' && was.steps().length === is.steps().length;
      return bothMaps || likeLists ? within(was, is) : [is];
    });
  return within(change.before, change.after);
}
