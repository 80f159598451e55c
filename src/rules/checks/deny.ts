import type { Change } from '../../terraform/plan/change.js';
import { code, say, type Part } from '../../terraform/plan/values/message.js';
import { defineCheck, failed } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';
import { SUBJECTS, type Subject } from '../engine/subjects.js';

function whatOf({ type, action }: Change, subject: Subject): Part {
  if (subject === 'resource')
    return say`${action.kind === 'no-op' ? 'a resource' : `this ${action.kind}`} of ${code(type)}`;
  if (subject === 'data' || subject === 'provisioner')
    return say`the ${subject === 'data' ? 'data source' : subject} ${code(type)}`;
  return `this ${subject}`;
}

export const deny = defineCheck({
  finds: 'each match',
  options: () => ({}),
  subjects: SUBJECTS,
  run: (_, context) =>
    checkEach(context, (change) => {
      // Banning a type must not keep anyone from removing it.
      const namesAction = context.match?.some(({ action }) => action);
      if (!change.remains && context.subject === 'resource' && context.match && !namesAction) return undefined;
      return failed(
        say`The policy does not allow ${whatOf(change, context.subject)}.`,
        'Take it out of the configuration.',
      );
    }),
});
