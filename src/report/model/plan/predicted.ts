/** What a report keeps of the predictions for a change. */
import { shapeOf, type Shape } from '../../../change/contract/predicted.js';
import type { Masker } from '../../../change/secrets/masker.js';
import { Budget } from '../../../terraform/hcl/evaluation/budget.js';
import { Mapping, Sequence, type Data } from '../../../terraform/hcl/evaluation/data.js';
import { Hole, knownPiecesOf } from '../../../terraform/hcl/evaluation/holes.js';
import { orHole } from '../../../terraform/hcl/evaluation/or-hole.js';
import type { Change } from '../../../terraform/plan/change.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { haveSameMeaning, meaningOf } from '../../../terraform/predict/meaning.js';
import { dataOf } from '../../../terraform/predict/planned-data.js';
import type { Prediction } from '../../../terraform/predict/predictions.js';
import { shownOf } from '../../../terraform/predict/values.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport } from '../report.js';

export const knownData = (value: Value): Data => orHole(() => dataOf(value, new Budget(1_000_000)));

/** Whether it says more than the plan does. The name of a hole alone is not worth a line. */
function addsTo(value: Value, data: Data | undefined): boolean {
  if (!value.hasUnknown || data === undefined || data instanceof Hole) return false;
  if (data instanceof Sequence) {
    const isKnownAlready = (item: Data): boolean => value.children().some(({ scalar }) => scalar === item);
    return data.items.some(
      (item, at) => !isKnownAlready(item) && addsTo(typeof item === 'object' ? value.get(at) : value.asUnknown(), item),
    );
  }
  if (data instanceof Mapping) return data.entries.some(([key, member]) => addsTo(value.get(key), member));
  return data !== null && (typeof data !== 'string' || knownPiecesOf(data).join('') !== '');
}

export function tellingPredictions(
  change: Change,
  { predictions }: Pick<ReportFacts, 'predictions'>,
): Map<string, Prediction> {
  const all = predictions.of(change);
  return all.size === 0 ? all : new Map([...all].filter(([name, { data }]) => addsTo(change.after.get(name), data)));
}

/** The attributes that are predicted to mean what they mean now. */
export const stayingTheSame = (change: Change, predictions: Map<string, Prediction>): string[] =>
  [...predictions].flatMap(([name, { data, isSensitive }]) => {
    const old = change.before.get(name);
    return !isSensitive && !old.missing && orHole(() => haveSameMeaning(knownData(old), data)) === true ? name : [];
  });

/** Whether the masker takes any part of a text out, where the text stands in this value. */
function hiddenIn(value: Value, masker: Masker): (text: string) => boolean {
  if (!masker.holdsSecret(value)) return () => false;
  const shown = masker.text(value);
  return (text) => knownPiecesOf(text).some((piece) => !shown.includes(JSON.stringify(piece).slice(1, -1)));
}

/** A sensitive prediction is kept only as a keyed hash, and without a key as a hole. */
export function predictedShapes(change: Change, facts: ReportFacts): ChangeReport['predicted'] {
  const predictions = tellingPredictions(change, facts);
  if (predictions.size === 0) return undefined;
  const shown = shownOf(change, predictions);
  const shapeFor = (attribute: string, { data, isSensitive }: Prediction): Shape => {
    const meaning = orHole(() => meaningOf(data));
    if (isSensitive) return facts.contract.key?.digestOf(shapeOf(meaning, () => false)) ?? null;
    return shapeOf(meaning, hiddenIn(shown.get(attribute), facts.masker));
  };
  return [...predictions].map(([attribute, prediction]) => ({
    attribute,
    shape: shapeFor(attribute, prediction),
    isHidden: prediction.isSensitive || undefined,
  }));
}
