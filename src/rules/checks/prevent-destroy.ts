import { isOverride } from '../../terraform/source/module.js';
import { defineCheck, failed, passed, sourceMissing, unknown } from '../engine/check.js';
import { checkRemaining } from '../engine/resources.js';

export const preventDestroy = defineCheck({
  finds: 'a resource whose block lacks `lifecycle { prevent_destroy = true }`',
  options: () => ({}),
  skips: ['delete', 'forget'],
  run: (_, context) =>
    checkRemaining(context, (change) => {
      const module = context.plan.configuration.moduleOf(change);
      if (module && !module.isLocal) {
        const fix = 'Rely on its deletion protection, and list the module under the rule’s `except`.';
        return unknown('It is in a remote module, whose source the gate does not read.', fix);
      }
      const source = context.source.modules.get(module?.address ?? '');
      const block = source?.blocks.get(change.local);
      if (!block || source?.unread.some(isOverride)) return sourceMissing('`prevent_destroy`');
      if (block.preventDestroy === 'unknown')
        return unknown('Its `prevent_destroy` is an expression.', 'Write `true`.');
      if (block.preventDestroy) return passed('It has `prevent_destroy`.');
      if (block.preventDestroy === false) return failed('Its `prevent_destroy` is false.', 'Write `true`.');
      return failed('Its block has no `prevent_destroy`.', 'Add `lifecycle { prevent_destroy = true }`.');
    }),
});
