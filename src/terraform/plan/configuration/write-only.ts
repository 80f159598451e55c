/** A write-only attribute is null in every plan. Only the configuration shows whether it is set. */
import { member, type Json } from '../../../base/json.js';
import type { Truth } from '../../../base/truth.js';
import type { Change } from '../change.js';
import type { Plan } from '../plan.js';
import type { Step } from '../values/path.js';
import type { Value } from '../values/value.js';
import type { ConfigModule } from './configuration.js';
import { referents } from './expression.js';

/** A plan has no schema, so this goes by the suffix that providers give such attributes. */
export const isWriteOnly = (step: Step | undefined): boolean => typeof step === 'string' && step.endsWith('_wo');

function variableIsSet(name: string, module: ConfigModule): Truth {
  const hasNullDefault = member(member(module.variables, name), 'default') === null;
  // The plan does not keep what was given for an ephemeral variable.
  if (!module.parent) return hasNullDefault ? 'unknown' : 'yes';
  const argument = member(module.call.expressions, name);
  if (argument !== undefined) return givesValue(argument, module.parent);
  return hasNullDefault ? 'no' : 'yes';
}

function givesValue(expression: Json | undefined, module: ConfigModule): Truth {
  if (expression === undefined || member(expression, 'constant_value') === null) return 'no';
  const answers = referents(expression).map((name): Truth => {
    if (name.startsWith('var.')) return variableIsSet(name.slice('var.'.length), module);
    return name.startsWith('local.') ? 'unknown' : 'yes';
  });
  const [first = 'yes'] = answers;
  return answers.every((answer) => answer === first) ? first : 'unknown';
}

/** Whether the configuration sets this write-only attribute. */
export function isWritten({ path }: Value, change: Change, { configuration }: Plan): Truth {
  const module = configuration.moduleOf(change);
  const expression = path.reduce(member, configuration.blockOf(change)?.expressions);
  return module ? givesValue(expression, module) : 'no';
}

/** The value as a rule must see it: a write-only attribute that may be set is unknown, and not null. */
export function withWriteOnly(value: Value, change: Change, plan: Plan): Value {
  const isWithheld = value.kind === 'null' && isWriteOnly(value.step) && value.top === change.after;
  return isWithheld && isWritten(value, change, plan) !== 'no' ? value.asUnknown() : value;
}
