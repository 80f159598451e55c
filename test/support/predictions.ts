import { join, relative } from 'node:path';
import { factsOf } from '../../src/gate/facts.js';
import { eachPlan } from '../../src/io/plans/plans.js';
import { Workspace } from '../../src/io/system/workspace.js';
import { inProcess } from './host.js';

/** Every prediction for the `plan.json` in a folder. `top` is where the gate runs. */
export async function predictionsIn(folder: string, top = folder) {
  const all = [];
  const visit = (plan, source) => {
    const { predictions } = factsOf(plan, source, { values: 'show' });
    for (const change of plan.changes)
      for (const [name, prediction] of predictions.of(change))
        all.push({ address: change.address, name, planned: change.after.get(name), ...prediction });
  };
  const path = join(relative(top, folder), 'plan.json');
  await inProcess(
    (host) => eachPlan(new Workspace(host, undefined), [path], { ignoresOtherStates: true }, visit).then(() => 0),
    { folder: top, env: {} },
  );
  return all;
}
