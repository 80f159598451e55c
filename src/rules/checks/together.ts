import { say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed } from '../engine/check.js';
import { naming, qualified, select, selectedByRule } from '../engine/resources.js';
import { matches, selectors } from '../engine/selector.js';

export const together = defineCheck({
  finds: 'one plan that has both a matching resource and one that matches `with`',
  options: () => ({ with: selectors }),
  reports: 'plan',
  run(options, context) {
    const { plan, scope } = context;
    // Either side may be the one that changes.
    const first = selectedByRule(context, plan.resources);
    if (first.possible.length === 0) return [];
    const second = select(plan.resources, (view) => matches(options.with, view, context));
    const both = [...first.possible, ...second.possible];
    const covers = both.filter(({ changed }) => changed);
    const examined = first.possible.length;
    if (second.possible.length === 0 || (covers.length === 0 && scope === 'changed')) {
      return [{ ...passed('No change brings it together with a resource that matches `with`.'), examined }];
    }
    const outcome = failed(
      say`One plan covers both ${naming(first.possible)} and ${naming(second.possible)}.`,
      'Keep them in separate plans.',
    );
    const certain = first.certain.length > 0 && second.certain.length > 0;
    return [{ ...qualified(outcome, certain ? 'yes' : 'unknown'), covers, examined }];
  },
});
