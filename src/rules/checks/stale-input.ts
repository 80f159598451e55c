import { unique } from '../../base/collections.js';
import type { Change } from '../../terraform/plan/change.js';
import { areEqual } from '../../terraform/plan/values/comparison.js';
import { code, listing, say } from '../../terraform/plan/values/message.js';
import type { OutputUse } from '../../terraform/source/source.js';
import { defineCheck, failed, passed, type Context, type Outcome } from '../engine/check.js';
import { inScope } from '../engine/resources.js';
import { checkOutputs, placeOf, unsearched } from './state-consumers.js';

function checkReaders(use: OutputUse): Outcome {
  const readers = use.readers.filter(({ doubt }) => doubt === undefined);
  if (readers.length === 0)
    return unsearched(use, 'It changes') ?? passed('No other root in the repository is known to read it.');
  const roots = unique(readers.map(({ state }) => state));
  const [read, them] = roots.length > 1 ? ['read', 'them'] : ['reads', 'it'];
  return failed(
    say`It changes, and ${listing(roots.map(code))} ${read} it, at ${listing(readers.map(placeOf))}. Until this is applied, a plan of ${them} is made from the old value. So nobody has reviewed what the new value does there.`,
    'Once this is applied, plan the roots that read it again, and have those plans reviewed.',
  );
}

/** An output is also updated when it only becomes sensitive. */
function hasNewValue({ action, address }: Change, { plan }: Context): boolean {
  const output = plan.outputs.get(address.slice('output.'.length));
  return action.kind === 'update' && output !== undefined && areEqual(output.before, output.after) !== 'yes';
}

export const staleInput = defineCheck({
  finds: 'a root output that changes while another root reads it, so that the other’s plan was made from the old value',
  options: () => ({}),
  subjects: ['output'],
  run(_, context) {
    const changed = inScope(context).filter((change) => hasNewValue(change, context));
    return checkOutputs(context, changed, checkReaders);
  },
});
