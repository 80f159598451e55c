import { loadPolicy } from '../../io/policy.js';
import { mergeShards, readReports, reportOnRoots, runOptions } from '../../io/run.js';
import { enforcing } from '../../rules/policy/both-versions.js';
import { parseArguments, type Command } from './command.js';
import { rootChangesSince, sinceFlag, sinceOf } from './expected.js';
import { outputFlags, publish, refuseOverwriting } from './publish.js';

export const merge: Command = (args, workspace) => {
  const { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans } = runOptions;
  const flags = { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans, ...sinceFlag, ...outputFlags };
  const { positionals, options } = parseArguments(args, flags, { name: 'REPORT', least: 0, most: Infinity });
  const since = sinceOf(options, positionals, 'REPORT');
  refuseOverwriting(positionals, options.output, workspace);
  return publish(
    workspace.host,
    async () => {
      const shards = await readReports(workspace, positionals, since !== undefined);
      if (since === undefined) return mergeShards(shards, options);
      const policy = enforcing(await loadPolicy(workspace, undefined));
      const rootChanges = rootChangesSince(workspace, since, policy);
      shards.set('the roots', await reportOnRoots(rootChanges, policy, options));
      return mergeShards(shards, { ...options, rootChanges });
    },
    options,
  );
};
