import * as z from 'zod/mini';
import { GateError } from '../../base/errors.js';
import { suggest } from '../../base/words.js';
import { factsOf } from '../../gate/facts.js';
import { eachPlan } from '../../io/plans/plans.js';
import { runOptions } from '../../io/run.js';
import { text } from '../../language/schema.js';
import { GRAPH_FORMATS, renderGraph } from '../../report/render/graph.js';
import { blockGraph } from '../../terraform/graph/blocks.js';
import { dependentsOf } from '../../terraform/graph/dependents.js';
import { EXIT, parseArguments, print, type Command } from './command.js';

const flags = {
  format: z._default(z.enum(GRAPH_FORMATS), 'mermaid'),
  dependents: z.optional(text),
  source: runOptions.source,
};

/** Comparing a mistyped address with more than this many would take long and help little. */
const MOST_SUGGESTED = 2000;

export const graph: Command = async (args, workspace) => {
  const { positionals, options } = parseArguments(args, flags, { name: 'PLAN', least: 1, most: 1 });
  const reading = { source: options.source, ignoresOtherStates: true } as const;
  await eachPlan(workspace, positionals, reading, (plan, source, isLast) => {
    if (!isLast)
      throw new GateError(`${positionals.join()} holds several plans, and each has a graph of its own. Name one.`);
    const { graph: built, masker } = factsOf(plan, source, { values: 'hide' });
    if (options.dependents === undefined) {
      workspace.host.streams.write('stdout', renderGraph(blockGraph(built()), options.format, masker));
      return;
    }
    const dependents = dependentsOf(built(), options.dependents);
    if (dependents)
      return print(
        workspace,
        dependents.map(({ address }) => masker.address(address)),
      );
    const addresses = plan.entries.slice(0, MOST_SUGGESTED).map(({ address }) => masker.address(address));
    throw new GateError(
      `${plan.name} has no resource or module ${options.dependents}. ${suggest(options.dependents, addresses)}`,
    );
  });
  return EXIT.passed;
};
