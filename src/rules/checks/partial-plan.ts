import type { JsonObject } from '../../base/json.js';
import { plural } from '../../base/words.js';
import { within } from '../../terraform/plan/address.js';
import { blockAddress } from '../../terraform/plan/change.js';
import type { ConfigModule } from '../../terraform/plan/configuration/configuration.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, unknown, type Context, type Outcome } from '../engine/check.js';
import { naming } from '../engine/resources.js';
import { selectsPlan } from '../engine/selector.js';

const UNTARGET = 'Plan without `-target` or `-exclude`, so that the gate sees everything that the code changes.';

/** Terraform has written `complete` since 1.8, so a later version without it is OpenTofu. */
function openTofuMinor({ complete, terraformVersion = '' }: Plan): number {
  const [major, minor = 0] = terraformVersion.split('.').map(Number);
  return complete === undefined && major === 1 && minor > 8 ? minor : 0;
}

const WHOLE = passed('The plan covers the whole state.');

const FIRST_WITH_EXCLUDE = 9;
const FIRST_WITH_ENABLED = 11;

const isRepeated = (block: JsonObject | undefined): boolean =>
  block?.count_expression !== undefined || block?.for_each_expression !== undefined;

/** The resource blocks that must have an instance, and have none. `isSure` is false if one may be disabled. */
function unplannedBlocks({ plan, source }: Context): { address: string; isSure: boolean }[] {
  const planned = new Set(plan.entries.map(blockAddress));
  const mayDisable = openTofuMinor(plan) >= FIRST_WITH_ENABLED;
  const inModule = (module: ConfigModule, isModuleSure: boolean): { address: string; isSure: boolean }[] => {
    const written = source.modules.get(module.address)?.blocks;
    const isSure = (name: string): boolean => isModuleSure && (!mayDisable || written?.has(name) === true);
    const isOptional = (name: string, block: JsonObject | undefined): boolean =>
      isRepeated(block) || written?.get(name)?.hasEnabled === true;

    const own = module.blockNames
      .filter((name) => !/^(data|ephemeral)\./.test(name) && !planned.has(within(module.address, name)))
      .filter((name) => !isOptional(name, module.block(name)))
      .map((name) => ({ address: within(module.address, name), isSure: isSure(name) }));
    const calls = [...module.children].filter(([name, { call }]) => !isOptional(`module.${name}`, call));
    return [...own, ...calls.flatMap(([name, child]) => inModule(child, isSure(`module.${name}`)))];
  };
  return inModule(plan.configuration.root, true);
}

/** For a plan that does not say whether it is complete. */
function infer(context: Context): Outcome {
  const { plan } = context;
  const leftOut = plan.onlyInState.filter(({ managed }) => managed);
  if (plan.entries.length === 0) {
    // A refresh-only plan mentions no resource either, and leaves nothing out.
    if (leftOut.length === 0 || plan.drift.length > 0 || openTofuMinor(plan) < FIRST_WITH_EXCLUDE) return WHOLE;
    const message = say`The plan mentions nothing in the state, not even ${naming(leftOut)}. It is refresh-only, or excludes everything.`;
    return unknown(message, UNTARGET);
  }
  if (leftOut.length > 0)
    return failed(
      say`The plan leaves out ${plural(leftOut.length, 'resource')} in the state: ${naming(leftOut)}.`,
      UNTARGET,
    );

  const destroysAll = plan.resources.every(({ action }) => action.kind === 'delete');
  const unplanned = destroysAll || openTofuMinor(plan) < FIRST_WITH_EXCLUDE ? [] : unplannedBlocks(context);
  if (unplanned.length === 0) return WHOLE;
  const message = say`The plan does not create ${naming(unplanned)}, which the configuration has.`;
  if (unplanned.some(({ isSure }) => isSure)) return failed(message, UNTARGET);
  return unknown(say`${message} Only the source shows whether that is disabled.`, UNTARGET, 'source');
}

function checkCompleteness(context: Context): Outcome {
  const { deferred, complete } = context.plan;
  if (deferred > 0) {
    const message = `The plan defers ${plural(deferred, 'change')}, which no rule could check.`;
    return failed(message, 'After the apply, plan and run the gate again.');
  }
  if (complete === undefined) return infer(context);
  return complete ? WHOLE : failed('The plan is incomplete, as a plan made with `-target` is.', UNTARGET);
}

export const partialPlan = defineCheck({
  finds: 'a plan made with `-target` or `-exclude`, or with deferred changes',
  options: () => ({}),
  reports: 'plan',
  run(_, context) {
    const { plan } = context;
    // An errored plan is incomplete too, and `plan-integrity` says so.
    return !plan.errored && selectsPlan(context, plan, plan.resources) ? [checkCompleteness(context)] : [];
  },
});
