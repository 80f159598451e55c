import { addressOf, say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed } from '../engine/check.js';
import { selectsBlock } from '../engine/selector.js';

export const actionInvocations = defineCheck({
  finds: 'a provider action that the apply will run',
  options: () => ({}),
  reports: 'blocks',
  selectsOn: ['plan', 'address'],
  run: (_, context) =>
    context.plan.invocations
      .filter(({ address }) => selectsBlock(context, context.plan, address))
      .map(({ address, trigger }) => ({
        ...failed(
          say`The apply will run this action${trigger === undefined ? '' : say`, triggered by ${addressOf(trigger)}`}.`,
          'Check what it does: its effects are not among the resource changes.',
        ),
        address,
      })),
});
