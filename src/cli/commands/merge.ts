import { mergeShards, readReports, runOptions } from '../../io/run.js';
import { parseArguments, type Command } from './command.js';
import { outputFlags, publish, refuseOverwriting } from './publish.js';

export const merge: Command = (args, workspace) => {
  const { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans } = runOptions;
  const flags = { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans, ...outputFlags };
  const { positionals, options } = parseArguments(args, flags, { name: 'REPORT', least: 1, most: Infinity });
  refuseOverwriting(positionals, options.output, workspace);
  return publish(async () => mergeShards(await readReports(workspace, positionals), options), options);
};
