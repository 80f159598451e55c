import { loadPolicy } from '../../io/policy.js';
import { checkPlans, runOptions } from '../../io/run.js';
import { enforcing } from '../../rules/policy/both-versions.js';
import { parseArguments, type Command } from './command.js';
import { rootChangesSince, sinceFlag, sinceOf } from './expected.js';
import { outputFlags, progressOn, publish, refuseOverwriting } from './publish.js';

export const check: Command = (args, workspace) => {
  const { positionals, options } = parseArguments(
    args,
    { ...runOptions, ...sinceFlag, ...outputFlags },
    { name: 'PLAN', least: 0, most: Infinity },
  );
  const since = sinceOf(options, positionals, 'PLAN');
  const { policy, cost, sarif = [], others = [] } = options;
  // `reviewed` is not among them: a script may replace the last report with this run's.
  refuseOverwriting([...positionals, policy, cost, ...sarif, ...others], options.output, workspace);
  const settings = { ...options, key: workspace.host.env.PLAN_GATE_KEY?.trim() };
  return publish(
    workspace.host,
    async () => {
      const enforced = enforcing(await loadPolicy(workspace, policy));
      const rootChanges = since === undefined ? undefined : rootChangesSince(workspace, since, enforced);
      return checkPlans(workspace, positionals, enforced, { ...settings, rootChanges }, progressOn(workspace.host));
    },
    options,
  );
};
