import { plural } from '../base/words.js';
import { reachesBlock } from '../judging/selector.js';
import { say } from '../plan/message.js';
import type { Plan } from '../plan/plan.js';
import { defineCheck, failed, passed, type Verdict } from '../judging/check.js';
import { naming } from '../judging/resources.js';

const UNTARGET = 'Plan without `-target` or `-exclude`, so that the gate sees everything that the code changes.';

function judge(plan: Plan): Verdict {
  if (plan.deferred > 0) {
    const message = `The plan defers ${plural(plan.deferred, 'change')}, which no rule could check.`;
    return failed(message, 'After the apply, plan and run the gate again.');
  }
  if (plan.complete === false) return failed('The plan is incomplete, as a plan made with `-target` is.', UNTARGET);
  // Without the flag, infer it. A refresh-only plan mentions no resource at all, and leaves nothing out.
  const left = plan.complete || plan.entries.length === 0 ? [] : plan.unmentioned.filter(({ managed }) => managed);
  if (left.length === 0) return passed('The plan covers the whole state.');
  return failed(say`The plan leaves out ${plural(left.length, 'resource')} in the state: ${naming(left)}.`, UNTARGET);
}

export const partialPlan = defineCheck({
  finds: 'a plan made with `-target`, or with deferred changes',
  options: () => ({}),
  reports: 'plan',
  // An errored plan is incomplete too, and `plan-integrity` says so.
  run: (_, context) => (!context.plan.errored && reachesBlock(context, context.plan) ? [judge(context.plan)] : []),
});
