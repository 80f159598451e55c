import type { Shift } from '../../terraform/plan/shifts.js';
import { say, type Part } from '../../terraform/plan/values/message.js';

const MOST_COMMANDS = 8;

/** Terraform refuses a `moved` block onto an index that is in use, so the moves have to be made in the state. */
export function shiftAdvice({ moves }: Shift): Part {
  const keepOrder = 'Keep each item at its index, or use `for_each` with stable keys.';
  if (moves.length === 0 || moves.length > MOST_COMMANDS) return keepOrder;
  const commands = moves.map(([address, to]): Part => ({ address, to, command: 'terraform state mv' }));
  const inOrder = commands.reduce((all, command) => say`${all}, then ${command}`);
  return say`${keepOrder} To keep this order, run ${inOrder} just before you merge.`;
}
