import { code, say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed } from '../engine/check.js';
import { selectsPlan } from '../engine/selector.js';

export const deletedRoot = defineCheck({
  finds: 'a root whose folder is deleted, which leaves its resources running and unmanaged',
  options: () => ({}),
  reports: 'plan',
  isAboutDeletedRoots: true,
  run(_, context) {
    const { plan, source } = context;
    if (!source.isDeleted || !selectsPlan(context, plan)) return [];
    return [
      failed(
        say`The root ${code(plan.name)} is deleted. That destroys nothing: what its state holds keeps running, and no code manages it.`,
        'Keep the root with its backend, remove its resources and apply that. Delete the folder once its state is empty.',
      ),
    ];
  },
});
