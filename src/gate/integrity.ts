/** The built-in rule `plan-integrity`: planning succeeded, and the gate knows every action. */
import { failed, type Outcome } from '../rules/engine/check.js';
import type { Plan } from '../terraform/plan/plan.js';
import { code, say } from '../terraform/plan/values/message.js';

function unrecognised(actions: string[]): Outcome {
  const message = say`The gate does not know the action ${code(JSON.stringify(actions))}, so it cannot tell what will happen.`;
  return failed(message, 'Update Plan Gate.');
}

export function integrityOf({ errored, entries, outputs }: Plan): Outcome[] {
  const outcomes: Outcome[] = [];
  for (const change of entries)
    if (change.action.kind === 'unrecognised') outcomes.push({ ...unrecognised(change.action.actions), change });
  for (const [name, { action }] of outputs)
    if (action.kind === 'unrecognised') outcomes.push({ ...unrecognised(action.actions), address: `output.${name}` });
  const broken = failed(
    'Planning failed, so this plan shows only part of the changes.',
    'Mend the error that `terraform plan` printed, and plan again.',
  );
  return errored ? [broken, ...outcomes] : outcomes;
}
