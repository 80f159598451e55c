import { listing, say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed } from '../engine/check.js';
import { selectsBlock } from '../engine/selector.js';

export const failedChecks = defineCheck({
  finds: 'a Terraform `check` block or condition that failed while planning',
  options: () => ({}),
  reports: 'blocks',
  selectsOn: ['plan', 'address'],
  run: (_, context) =>
    context.plan.failedChecks
      .filter(({ address }) => selectsBlock(context, context.plan, address))
      .map(({ address, problems }) => ({
        ...failed(
          say`Terraform’s own check failed${problems.length > 0 ? say`: ${listing(problems)}` : ''}.`,
          'Mend what it asserts.',
        ),
        address,
      })),
});
