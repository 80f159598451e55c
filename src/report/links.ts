/** What ties a plan to the world outside it: other states that read its outputs, and what its new resources use. */
import { append } from '../base/collections.js';
import { reach, reversed } from '../graph/walk.js';
import type { GraphNode } from '../graph/scope.js';
import { destroys } from '../plan/action.js';
import { Change, type Instance } from '../plan/change.js';
import type { ReportFacts } from './changes.js';
import type { ChangeReport } from './report.js';

type Readers = NonNullable<ChangeReport['readers']>;

const MOST_READERS = 50;
const [MOST_USED, MOST_VISITED] = [20, 200];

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
  const outputNodes = new Map(graph().nodes.flatMap((node) => (node.scope.parent ? [] : [[node.name, node] as const])));
  const fed = new Map<GraphNode | string | undefined, string[]>();
  for (const output of read) {
    const node = outputNodes.get(`output.${output}`);
    for (const feeder of node ? reach([node], back) : []) append(fed, feeder, output);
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

const isCreated = (instance: Instance): boolean => instance instanceof Change && instance.action.kind === 'create';

/** Another pull request's graph lacks what this one creates, so the report says which existing blocks that uses. */
export function addDependencies(reports: Map<Change, ChangeReport>, { plan, graph, masker }: ReportFacts): void {
  const created = [...reports].filter(([{ action }]) => action.kind === 'create');
  if (created.length === 0 || created.length === plan.resources.length) return;
  const starts = new Set(created.map(([change]) => graph().nodeOf(change)));
  const back = reversed(graph().nodes, (node) =>
    node.dependents.filter((next) => starts.has(next) || !next.isResource),
  );
  for (const [change, report] of created) {
    let visits = 0;
    const near = reach(
      [graph().nodeOf(change)],
      (node) => back(node).slice(0, MOST_VISITED),
      (node) => !node.isResource && visits++ < MOST_USED,
    );
    const existing = [...near].filter(({ instances: [first] }) => first?.managed && !isCreated(first));
    if (existing.length > 0)
      report.dependsOn = existing.slice(0, MOST_USED).map(({ address }) => masker.address(address));
  }
}
