/** An expiry that deletes what no earlier one did: a new rule, a shorter age or a wider prefix. */
import type { Truth } from '../../base/truth.js';
import type { Change } from '../../terraform/plan/change.js';
import { canonicalText } from '../../terraform/plan/comparison.js';
import type { Loss } from '../../terraform/plan/loss.js';
import { pathOf, say, type Part } from '../../terraform/plan/message.js';
import type { PathPattern } from '../../terraform/plan/path.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { Value } from '../../terraform/plan/value.js';
import type { Row } from '../catalog/format.js';
import { holds, valuesAt } from '../catalog/rows.js';

type Shape = NonNullable<Row<'harms'>['expiry']>;

interface Expiry {
  path: PathPattern;
  age: Value;
  /** Undefined for everything. */
  prefix: Value | undefined;
  filters: Value[];
}

/** Days, "86400s" or a date. Providers write "never" as 0 or -1. */
function amountOf({ scalar }: Value): number {
  const text = String(scalar);
  return /^-?[\d.]+s?$/.test(text) ? parseFloat(text) : Date.parse(text);
}

function expiriesOf(shape: Shape, object: Value, change: Change, plan: Plan): Expiry[] {
  const rules = shape.rules ? valuesAt(object, [shape.rules]) : [object];
  const isSet = (value: Value): boolean => value.kind !== 'unknown' && value.scalar !== 0;
  return rules
    .filter((rule) => holds(shape.where, rule, change, plan) !== 'no')
    .flatMap((rule) => {
      const prefixes = valuesAt(rule, shape.prefix).filter(isSet);
      const filters = valuesAt(rule, shape.filters).filter(isSet);
      const isAge = (age: Value): boolean =>
        age.kind === 'unknown' ? plan.configuration.isSetByReference(change, age.path) : amountOf(age) > 0;
      return shape.age.flatMap((path) =>
        valuesAt(rule, [path])
          .filter(isAge)
          .flatMap((age) =>
            (prefixes.length > 0 ? prefixes : [undefined]).map((prefix) => ({ path, age, prefix, filters })),
          ),
      );
    });
}

const filterText = ({ filters }: Expiry): string => filters.map(canonicalText).join();

const covers = (old: Expiry, fresh: Expiry): boolean =>
  old.path === fresh.path &&
  amountOf(old.age) <= amountOf(fresh.age) &&
  (fresh.prefix?.string ?? '').startsWith(old.prefix?.string ?? '') &&
  (old.filters.length === 0 || filterText(old) === filterText(fresh));

export function newExpiries(shape: Shape, change: Change, plan: Plan): { holds: Truth; facts: Part[]; lost?: Loss[] } {
  const earlier = expiriesOf(shape, change.before, change, plan);
  const fresh = expiriesOf(shape, change.after, change, plan).filter(
    (each) => !earlier.some((old) => covers(old, each)),
  );
  const facts = fresh.map((expiry) => {
    const { path, age, prefix, filters } = expiry;
    const old = earlier.find(
      (each) => each.path === path && each.prefix?.string === prefix?.string && filterText(each) === filterText(expiry),
    );
    const everything = shape.prefix && filters.length === 0 ? ', for everything' : '';
    const extent = prefix ? say`, for the prefix ${prefix}` : everything;
    return old
      ? say`${pathOf(age)} is cut from ${old.age} to ${age}${extent}.`
      : say`A new expiry sets ${pathOf(age)} to ${age}${extent}.`;
  });
  if (fresh.length === 0) return { holds: 'no', facts };
  // How much a new expiry deletes depends on all those that came before it.
  const valuesOf = ({ age, prefix, filters }: Expiry): Value[] => [age, ...(prefix ? [prefix] : []), ...filters];
  const lost = fresh.map((each) => [...valuesOf(each), ...earlier.flatMap(valuesOf)]);
  return { holds: fresh.every(({ age }) => age.kind === 'unknown') ? 'unknown' : 'yes', facts, lost };
}
