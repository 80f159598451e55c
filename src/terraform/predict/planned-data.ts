/** Takes the plan's values into the evaluator, and completes them with what it has worked out. */
import type { Budget } from '../hcl/evaluation/budget.js';
import { fromNumber, fromText, isKnown, Mapping, Sequence, type Data } from '../hcl/evaluation/data.js';
import { HOLE, Hole, posesAsHole } from '../hcl/evaluation/holes.js';
import type { Value } from '../plan/values/value.js';

/** `holeAt` gives what stands for an unknown part. */
export function dataOf(value: Value, budget: Budget, holeAt: (unknown: Value) => Data = () => HOLE): Data {
  const inner = (child: Value): Data => budget.nested(() => dataOf(child, budget, holeAt));
  const { kind, scalar = null } = value;
  if (kind === 'unknown') return holeAt(value);
  // In a set, an unknown element may turn out to equal another.
  if (kind === 'list')
    return new Sequence(value.children().map(inner), 'list or set', value.hasUnknown && value.steps().length > 1);
  if (kind === 'object') {
    const members = value.children().map((child) => [String(child.step), inner(child)] as const);
    return members.some(([key]) => posesAsHole(key)) ? HOLE : new Mapping(new Map(members), 'map or object');
  }
  if (typeof scalar === 'number') return fromNumber(scalar);
  return typeof scalar === 'string' ? fromText(scalar) : scalar;
}

/** False if the plan knows something else than the source gives. What the source leaves unset may have a default. */
export function agrees(value: Value, data: Data | undefined, budget: Budget): boolean {
  budget.spend(1);
  if (value.kind === 'unknown' || data === undefined || data === null || data instanceof Hole) return true;
  if (data instanceof Mapping)
    return value.kind !== 'scalar' && data.entries.every(([key, each]) => agrees(value.get(key), each, budget));
  if (!(data instanceof Sequence)) return !isKnown(data) || String(data) === String(value.scalar ?? '');
  if (value.kind === 'object') return agrees(value, data.items[0], budget);
  const children = value.children();
  if (children.length === data.items.length && children.every((child, at) => agrees(child, data.items[at], budget)))
    return true;
  const hasTwin = (item: Data): boolean =>
    item instanceof Hole || children.some((child) => agrees(child, item, budget));
  return data.items.every(hasTwin) && children.every((child) => data.items.some((item) => agrees(child, item, budget)));
}

/** The item that each planned element is made from. A set is in another order than its blocks were written in. */
function twinsOf(children: Value[], items: Data[], budget: Budget): Data[] | undefined {
  const left = [...items];
  const twins = children.flatMap((child) => {
    const at = left.findIndex((item) => item instanceof Mapping && agrees(child, item, budget));
    return at < 0 ? [] : left.splice(at, 1);
  });
  return twins.length === children.length && left.length === 0 ? twins : undefined;
}

/** What the plan knows, with `data` in the places that it does not. The two must agree. */
export function completed(value: Value, data: Data | undefined, budget: Budget): Data {
  const planned = (): Data => dataOf(value, budget);
  // A provider fills in what is null, and an older one also what is empty.
  if (!value.hasUnknown || data === undefined || data === null || data === '') return planned();
  if (value.kind === 'unknown') return data;
  const children = value.children();
  if (value.kind === 'object') {
    if (!(data instanceof Mapping)) return planned();
    const members = children.map(
      (child) => [String(child.step), completed(child, data.get(String(child.step)), budget)] as const,
    );
    return members.some(([key]) => posesAsHole(key)) ? HOLE : new Mapping(new Map(members));
  }
  if (!(data instanceof Sequence) || data.items.some((item) => item instanceof Hole)) return planned();
  if (children.every(({ kind }) => kind !== 'object')) return data;
  const twins = twinsOf(children, data.items, budget);
  return twins
    ? new Sequence(
        children.map((child, at) => completed(child, twins[at], budget)),
        'list',
      )
    : planned();
}
