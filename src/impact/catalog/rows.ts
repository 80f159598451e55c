/** Whether a row of the catalog applies to a change. */
import type { Truth } from '../../base/truth.js';
import type { Condition } from '../../language/conditions.js';
import { evaluateCondition } from '../../language/evaluate.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Catalog } from './catalog.js';

/** A plan, and the catalog to read it by. */
export interface Catalogued {
  plan: Plan;
  catalog: Catalog;
}

export const holds = (condition: Condition | undefined, value: Value, change: Change, plan: Plan): Truth =>
  condition ? evaluateCondition(condition, value, { change, plan }, 'some').holds : 'yes';

/** `usually` are the actions of a row that names none. */
export function applies(
  row: { action?: string[] | undefined; was?: Condition | undefined },
  usually: string[],
  change: Change,
  plan: Plan,
): boolean {
  return (row.action ?? usually).includes(change.action.kind) && holds(row.was, change.before, change, plan) === 'yes';
}

export const valuesAt = (value: Value, paths: PathPattern[] = []): Value[] =>
  paths.flatMap((path) => value.select(path)).filter(({ blank }) => !blank);
