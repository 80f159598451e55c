import { addressOf, say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';
import { shiftAdvice } from '../engine/shift-advice.js';

export const indexShift = defineCheck({
  finds: 'a replacement that happens only because an item left or joined the middle of a `count` list',
  options: () => ({}),
  run: (_, context) =>
    checkEach(
      context,
      (change) => {
        const shift = context.shifts().get(change);
        if (!shift?.predecessor) return passed('It does not take over the values of another index.');
        return failed(
          say`It is replaced only because its \`count\` list shifted: it takes over the values of ${addressOf(shift.predecessor.address)}.`,
          shiftAdvice(shift),
        );
      },
      context.plan.changes.filter(({ action }) => action.kind === 'replace'),
    ),
});
