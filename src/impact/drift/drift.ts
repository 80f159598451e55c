/** Tells real drift from noise. */
import type { Change } from '../../terraform/plan/change.js';
import { areEqual, differingSteps } from '../../terraform/plan/values/comparison.js';
import { overlaps, type PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isTicking } from '../catalog/ticking.js';
import type { Identified } from '../identity/identities.js';
import { mirrorsIn } from './mirrors.js';
import { upgradesIn } from './upgrades.js';

export type DriftReader = (change: Change, ignore?: PathPattern[]) => Value[];

/** Reads the refreshed values that really differ from the stored ones: not ticking, mirrored, emptied, reformatted or new to the provider. */
export function driftReader(catalogued: Identified): DriftReader {
  const isMirrored = mirrorsIn(catalogued);
  const isFromUpgrade = upgradesIn(catalogued);
  return (change, ignore = []) =>
    differing(change, ignore, catalogued.catalog.tickingOf(change.type)).filter(
      (value) => !isMirrored(change, change.after.at(value.path.slice(0, 1))) && !isFromUpgrade(change, value),
    );
}

function differing(change: Change, ignore: PathPattern[], ticking: string[]): Value[] {
  const within = (before: Value, after: Value): Value[] =>
    differingSteps(before, after).flatMap((step) => {
      const was = before.get(step);
      const is = after.get(step);
      const { path } = is;
      const ignored = ignore.some((pattern) => pattern.length <= path.length && overlaps(pattern, path));
      if (ignored || isTicking(change.type, ticking, path) || areEqual(was.decoded(), is.decoded()) === 'yes')
        return [];
      const bothMaps = [was, is].every((side) => side.kind === 'object' || side.blank);
      const likeLists = was.kind === 'list' && is.kind === 'list' && was.steps().length === is.steps().length;
      return bothMaps || likeLists ? within(was, is) : [is];
    });
  return within(change.before, change.after);
}
