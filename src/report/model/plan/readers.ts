/** Names the other states that read an output, or that a destroyed resource feeds. */
import { append } from '../../../base/collections.js';
import type { GraphNode } from '../../../terraform/graph/nodes.js';
import { reachableFrom } from '../../../terraform/graph/walk.js';
import { destroys } from '../../../terraform/plan/action.js';
import type { Change } from '../../../terraform/plan/change.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport } from '../report.js';

type Readers = NonNullable<ChangeReport['readers']>;

const MOST_READERS = 50;

/** One for each state, at its first read. */
function distinct(readers: Readers): Readers | undefined {
  const byState = new Map(readers.toReversed().map((reader) => [reader.state, reader]));
  return byState.size > 0 ? [...byState.values()].reverse().slice(0, MOST_READERS) : undefined;
}

export function readersOf(output: string, { source }: ReportFacts): Readers | undefined {
  const certain = source.consumers?.get(output)?.readers.filter(({ doubt }) => doubt === undefined) ?? [];
  return distinct(certain.map(({ state, location }) => ({ state, output, location })));
}

/** A destroyed resource reaches the states that read an output which it feeds. */
export function addReaders(reports: Map<Change, ChangeReport>, facts: ReportFacts): void {
  const { plan, graph, source } = facts;
  const read = [...(source.consumers?.keys() ?? [])].filter((output) => readersOf(output, facts));
  const destroyed = [...reports].filter(([{ action }]) => destroys(action));
  if (read.length === 0 || destroyed.length === 0) return;
  const back = graph().dependencies();
  const outputNodes = new Map(
    graph().nodes.flatMap((node) => (node.moduleInstance.parent ? [] : [[node.name, node] as const])),
  );
  const fed = new Map<GraphNode | string | undefined, string[]>();
  for (const output of read) {
    const node = outputNodes.get(`output.${output}`);
    for (const feeder of node ? reachableFrom([node], back) : []) append(fed, feeder, output);
    // An output that is removed has no expression left, but its old value may name the resource.
    const old = plan.outputs.get(output)?.before.get(output);
    for (const { string } of old ? [old, ...old.children()] : []) if (string) append(fed, string, output);
  }
  for (const [change, report] of destroyed) {
    const keys = [graph().nodeOf(change), change.before.get('id').string, change.before.get('arn').string];
    const outputs = new Set(keys.flatMap((key) => fed.get(key) ?? []));
    report.readers = distinct([...outputs].flatMap((output) => readersOf(output, facts) ?? []));
  }
}
