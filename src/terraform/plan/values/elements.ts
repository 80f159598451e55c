/** Which element of a list became which. A plan does not say whether a list is a set, so positions prove nothing. */
import { groupBy } from '../../../base/collections.js';
import { canonicalText, differingSteps } from './comparison.js';
import type { Value } from './value.js';

/** Attributes that tell the elements of a list apart, best first. */
const NAMES = (
  'Sid sid name Name key Key device_name region_name path_pattern rolearn userarn rule_name rule_no ' +
  'attribute_name origin_id containerPort mountPath id'
).split(' ');

/** Comparing every leftover with every other is quadratic. */
const MOST_COMPARED = 60;

/** The member that names an element, if it has one. */
export function nameOf(element: Value): Value | undefined {
  if (element.kind !== 'object') return undefined;
  const key = NAMES.find((name) => element.has(name));
  if (key !== undefined) return element.get(key);
  const inManifest = element.get('metadata').get('name');
  return inManifest.string === undefined ? undefined : inManifest;
}

export function nameText(element: Value): string | undefined {
  const name = nameOf(element);
  return name && canonicalText(name);
}

export interface Pairing {
  /** From each element of `after` to the one of `before` that it was. */
  twins: Map<Value, Value>;
  /** Those of `after` that equal their twins. */
  unchanged: Set<Value>;
  removed: Value[];
  added: Value[];
}

/** The share of two objects' set members that are equal. */
function likeness(left: Value, right: Value): number {
  const members = new Set(
    [left, right].flatMap((side) => side.children().flatMap((each) => (each.blank ? [] : [each.step]))),
  );
  return 1 - differingSteps(left, right).length / Math.max(members.size, 1);
}

/** By content, then by name, then by likeness, then in order. Plain scalars are only ever added or removed. */
export function pairElements(before: Value[], after: Value[]): Pairing {
  const twins = new Map<Value, Value>();
  const left = new Set(before);
  const pair = (now: Value, was: Value | undefined): void => {
    if (was && left.delete(was)) twins.set(now, was);
  };
  const unpaired = (): Value[] => after.filter((element) => !twins.has(element));
  const pairBy = (keyOf: (element: Value) => string | undefined): void => {
    const waiting = groupBy([...left].reverse(), keyOf);
    waiting.delete(undefined);
    for (const element of unpaired()) pair(element, waiting.get(keyOf(element))?.pop());
  };
  pairBy(canonicalText);
  const unchanged = new Set(twins.keys());
  pairBy(nameText);

  // An element whose name is not yet known may be any of the others.
  const mayBe = (now: Value, was: Value): boolean =>
    now.kind === 'object' && was.kind === 'object' && (!nameOf(now) || !nameOf(was));
  if (left.size <= MOST_COMPARED && after.length - twins.size <= MOST_COMPARED) {
    const scored = unpaired().flatMap((now) =>
      [...left].filter((was) => mayBe(now, was)).map((was) => ({ now, was, score: likeness(was, now) })),
    );
    for (const { now, was, score } of scored.sort((first, second) => second.score - first.score))
      if (score >= 0.5 && !twins.has(now)) pair(now, was);
  }

  const hasParts = ({ kind, sensitive, string = '' }: Value): boolean =>
    sensitive || /^[[{]/.test(string) || kind !== 'scalar' || string.length > 60 || string.includes('\n');
  const olds = [...left];
  const news = unpaired();
  for (const [at, now] of olds.length === news.length ? news.entries() : []) {
    const was = olds[at] as Value;
    if (now.kind === 'object' ? mayBe(now, was) : hasParts(now) || hasParts(was)) pair(now, was);
  }
  return { twins, unchanged, removed: [...left], added: unpaired() };
}

/** A nested block is a list of one object, which is the same block whatever changes in it. */
export const isBlock = (list: Value): boolean =>
  list.kind === 'list' && list.steps().length === 1 && list.get(0).kind === 'object';
