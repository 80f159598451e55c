/** An expiry is a set of objects and an age. This finds those that delete what no earlier one did. */
import { durationOf } from '../../language/duration.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { canonicalText } from '../../terraform/plan/values/comparison.js';
import { listing, pathOf, say, type Part } from '../../terraform/plan/values/message.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { mayBeSet } from '../../terraform/source/left-to-provider.js';
import type { Row } from '../catalog/format.js';
import { holds, valuesAt } from '../catalog/rows.js';
import type { Evidence } from './evidence.js';

type Shape = NonNullable<Row<'harms'>['expiry']>;

interface Age {
  path: PathPattern;
  value: Value;
  /** The lower, the more is deleted. NaN if it is not known. */
  amount: number;
}

interface Expiry {
  rule: Value;
  /** An object has to reach all of them. */
  ages: Age[];
  /** Undefined for everything. */
  prefix: Value | undefined;
  /** One entry for each of the shape's filters. */
  filters: Value[][];
}

const amountOf = ({ scalar }: Value): number => durationOf(scalar) || Date.parse(String(scalar));

function agesOf(shape: Shape, rule: Value, change: Change, plan: Plan): Age[] {
  const agesAt = (paths: PathPattern[], sign: number): Age[] =>
    paths.flatMap((path) =>
      valuesAt(rule, [path]).flatMap((value): Age[] => {
        if (value.kind === 'unknown') return mayBeSet(change, value, { plan }) ? [{ path, value, amount: NaN }] : [];
        const duration = durationOf(value.scalar);
        // Providers write "never" as 0 or -1. Google has a second attribute for a zero that is meant.
        if (duration === 0 && value.parent?.get(`send_${String(value.step)}_if_zero`).scalar === true)
          return [{ path, value, amount: 0 }];
        return duration <= 0 || duration === Infinity ? [] : [{ path, value, amount: sign * amountOf(value) }];
      }),
    );
  return [...agesAt(shape.age, 1), ...agesAt(shape.cutoff ?? [], -1)];
}

const narrows = ({ kind, scalar }: Value): boolean =>
  kind !== 'unknown' && scalar !== 0 && String(scalar).toLowerCase() !== 'any';

function expiriesOf(shape: Shape, object: Value, change: Change, plan: Plan): Expiry[] {
  if (object.missing || holds(shape.while, object, change, plan) === 'no') return [];
  const rules = shape.rules ? valuesAt(object, [shape.rules]) : [object];
  return rules
    .filter((rule) => holds(shape.where, rule, change, plan) !== 'no')
    .flatMap((rule) => {
      const prefixes = valuesAt(rule, shape.prefix).filter(narrows);
      const filters = (shape.filters ?? []).map((path) => valuesAt(rule, [path]).filter(narrows));
      const ages = agesOf(shape, rule, change, plan);
      return (shape.together ? [ages] : ages.map((age) => [age])).flatMap((each) =>
        (prefixes.length > 0 ? prefixes : [undefined]).map((prefix) => ({ rule, ages: each, prefix, filters })),
      );
    });
}

function isAsWide(old: Value, fresh: Value): boolean {
  if (old.number !== undefined && fresh.number !== undefined)
    return String(old.step).includes('less_than') ? old.number >= fresh.number : old.number <= fresh.number;
  if (old.kind === 'scalar') return canonicalText(old).toLowerCase() === canonicalText(fresh).toLowerCase();
  const partsOf = (value: Value): string[] =>
    value.children().map((part) => (value.kind === 'list' ? '' : String(part.step)) + canonicalText(part));
  // An object needs one of a list of names, but all of a set of tags.
  const [fewer, more] = old.get(0).kind === 'scalar' ? [fresh, old] : [old, fresh];
  return partsOf(fewer).every((part) => partsOf(more).includes(part));
}

/** S3 ignores a rule's own `prefix` beside a `filter` block, so moving it out of one that stays widens the rule. */
function isPrefixIgnored(old: Expiry, { rule, prefix }: Expiry): boolean {
  const block = old.prefix?.path[old.rule.path.length];
  const movesOut = prefix?.parent === rule && old.prefix?.parent !== old.rule && old.prefix?.string === prefix.string;
  return movesOut && block !== undefined && rule.get(block).steps().length > 0;
}

/** The old filters that no longer narrow the new expiry as much. */
const widenedFilters = (old: Expiry, fresh: Expiry): Value[] =>
  old.filters.flatMap((values, at) =>
    values.filter((value) => !fresh.filters[at]?.some((own) => isAsWide(value, own))),
  );

const coversObjects = (old: Expiry, fresh: Expiry): boolean =>
  !isPrefixIgnored(old, fresh) &&
  (fresh.prefix?.string ?? '').startsWith(old.prefix?.string ?? '') &&
  widenedFilters(old, fresh).length === 0;

const coversAges = (old: Expiry, fresh: Expiry): boolean =>
  old.ages.every(({ path, amount }) => fresh.ages.some((age) => age.path === path && amount <= age.amount));

const agePaths = ({ ages }: Expiry): string => JSON.stringify(ages.map(({ path }) => path));

function wordsFor(fresh: Expiry, earlier: Expiry[], shape: Shape): Part {
  const { ages, prefix, filters } = fresh;
  const everything = shape.prefix && filters.flat().length === 0 ? ', for everything' : '';
  const extent = prefix ? say`, for the prefix ${prefix}` : everything;
  const alike = earlier.filter((old) => agePaths(old) === agePaths(fresh));

  const moved = alike.find((old) => isPrefixIgnored(old, fresh))?.prefix;
  if (moved && prefix)
    return say`The prefix moves from ${pathOf(moved)} to ${pathOf(prefix)}, where it can be ignored, so that everything expires.`;

  const sooner = alike.find((old) => coversObjects(old, fresh));
  const cuts = ages.flatMap(({ path, value, amount }) => {
    const old = sooner?.ages.find((age) => age.path === path && !(age.amount <= amount));
    const verb = shape.cutoff?.includes(path) ? 'moves' : 'is cut';
    return old ? say`${pathOf(value)} ${verb} from ${old.value} to ${value}` : [];
  });
  if (cuts.length > 0) return say`${listing(cuts)}${extent}.`;

  const settings = listing(ages.map(({ value }) => say`${pathOf(value)} to ${value}`));
  const narrower = alike.find((old) => old.prefix?.string === prefix?.string);
  const dropped = narrower && widenedFilters(narrower, fresh);
  if (dropped?.length) {
    const limits = listing(dropped.map((value) => say`${pathOf(value)} is ${value}`));
    return say`An expiry is no longer limited to where ${limits}. It sets ${settings}${extent}.`;
  }
  return ages.length > 0
    ? say`A new expiry sets ${settings}${extent}.`
    : say`${pathOf(fresh.rule)} deletes at any age${extent}.`;
}

export function newExpiries(shape: Shape, change: Change, plan: Plan): Evidence {
  const earlier = expiriesOf(shape, change.before, change, plan);
  const fresh = expiriesOf(shape, change.after, change, plan).filter(
    (each) => !earlier.some((old) => coversObjects(old, each) && coversAges(old, each)),
  );
  if (fresh.length === 0) return { holds: 'no' };
  // How much a new expiry deletes depends on all those that came before it.
  const valuesOf = ({ rule, ages, prefix, filters }: Expiry): Value[] => [
    ...(ages.length > 0 ? ages.map(({ value }) => value) : [rule]),
    ...(prefix ? [prefix] : []),
    ...filters.flat(),
  ];
  return {
    holds: fresh.every(({ ages }) => ages.some(({ amount }) => Number.isNaN(amount))) ? 'unknown' : 'yes',
    facts: fresh.map((each) => wordsFor(each, earlier, shape)),
    lost: fresh.map((each) => [...valuesOf(each), ...earlier.flatMap(valuesOf)]),
  };
}
