/** Names the plans of a file that holds several. */
import { compareText } from '../../base/collections.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { blocksOf, type PlanUnits } from '../repository/plan-units.js';
import { keyOfBlocks } from '../repository/repository.js';

const TERRAGRUNT_LOG = /^(\S{0,12}\d\d:\d\d:\d\d\.\d+\S* +\S{0,12}(INFO|STDOUT|WARN)|❯❯ Run Summary)/m;

/** What tells a unit's plan from another's, and stays when the unit is edited. */
const sortKeyOf = (plan: Plan): string =>
  JSON.stringify([
    keyOfBlocks(blocksOf(plan)),
    plan.variables,
    plan.resources.map(({ address }) => address),
    plan.stateOutputs,
  ]);

/**
 * What follows `#` in each name. That is its position, unless Terragrunt printed the plans in the order in which they
 * finished. A plan is then named after its unit, or else numbered by what it holds.
 */
export function suffixesOf(plans: (() => Plan)[], start: string, units: PlanUnits): string[] {
  if (!TERRAGRUNT_LOG.test(start) && units.isEmpty) return plans.map((_, at) => String(at + 1));
  const described = plans.map((read) => {
    const plan = read();
    return { unit: units.byContent(plan)?.folder, key: sortKeyOf(plan) };
  });
  const isOnly = (unit: string | undefined): boolean => described.filter((each) => each.unit === unit).length === 1;
  const nameless = described
    .filter(({ unit }) => unit === undefined || !isOnly(unit))
    .sort((left, right) => compareText(left.key, right.key));
  return described.map((each) => (nameless.includes(each) ? String(nameless.indexOf(each) + 1) : (each.unit ?? '')));
}
