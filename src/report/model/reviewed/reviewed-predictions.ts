/** Holds a plan to what the review was told that its unknown values would be. */
import { fits } from '../../../change/contract/predicted.js';
import { orHole } from '../../../terraform/hcl/evaluation/or-hole.js';
import type { Change } from '../../../terraform/plan/change.js';
import { areEqual } from '../../../terraform/plan/values/comparison.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { meaningOf } from '../../../terraform/predict/meaning.js';
import type { ReportFacts } from '../facts.js';
import { knownData, predictedShapes } from '../plan/predicted.js';
import type { ChangeReport } from '../report.js';

export interface HeldToPredictions {
  /** The values that do not fit. */
  departed: Value[];
  /** Those that cannot be compared: this run has no prediction for them, or they are sensitive. */
  uncompared: Value[];
}

/** Before version 6, the AWS provider plans a hash in place of a machine's script. */
const isHashed = ({ step, string = '' }: Value): boolean => step === 'user_data' && /^[\da-f]{40}$/.test(string);

export function holdToPredictions(
  change: Change,
  { predicted = [] }: ChangeReport,
  facts: ReportFacts,
): HeldToPredictions {
  const held: HeldToPredictions = { departed: [], uncompared: [] };
  for (const { attribute, shape, isHidden } of change.remains ? predicted : []) {
    const value = change.after.get(attribute);
    // In an update, a part may just no longer be needed.
    if (change.action.kind !== 'replace' && areEqual(change.before.get(attribute), value) === 'yes') continue;
    const data = value.hasUnknown ? facts.predictions.of(change).get(attribute)?.data : knownData(value);
    if (isHidden) {
      const own = predictedShapes(change, facts)?.find((each) => each.attribute === attribute)?.shape;
      if (shape === null || own !== shape) held.uncompared.push(value);
    } else if (data === undefined || isHashed(value)) held.uncompared.push(value);
    else if (orHole(() => fits(meaningOf(data), shape)) !== true) held.departed.push(value);
  }
  return held;
}
