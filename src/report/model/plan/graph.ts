/** The parts of the graph that a report keeps: each takes a walk, so only the most dangerous changes get one. */
import { groupBy, memoize } from '../../../base/collections.js';
import type { Masker } from '../../../change/secrets/masker.js';
import { nearestDependents } from '../../../terraform/graph/nearest.js';
import type { GraphNode } from '../../../terraform/graph/nodes.js';
import { destroys } from '../../../terraform/plan/action.js';
import { Change } from '../../../terraform/plan/change.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport, PlanReport } from '../report.js';

const MOST_BLAST_RADII = 25;
const MOST_BLAST_NODES = 12;
const MOST_PICTURED = 60;

const addressOf = ({ instances, address }: GraphNode, masker: Masker): string =>
  masker.address(instances.length === 1 ? (instances[0]?.address ?? address) : address);

const managedIn = ({ instances }: GraphNode): number => instances.filter(({ managed }) => managed).length;

const GRAVITY: ChangeReport['action'][] = ['delete', 'replace', 'forget', 'update', 'create'];

/** Gives the destroyed changes their blast radii, and returns the picture. `flagged` holds the changes with a finding. */
export function describeGraph(
  reports: Map<Change, ChangeReport>,
  flagged: Set<Change | undefined>,
  { graph, masker, catalog }: ReportFacts,
): PlanReport['graph'] {
  if (reports.size === 0) return undefined;
  const danger = memoize(
    (change: Change): number =>
      (destroys(change.action) ? 3 : 0) +
      (flagged.has(change) ? 2 : Number(catalog.classOfType(change.type) !== undefined)),
  );
  const treeOf = memoize((start: GraphNode) => nearestDependents(start, MOST_BLAST_NODES));
  const ranked = [...reports].sort(
    ([left, first], [right, second]) =>
      danger(right) - danger(left) || (second.dependents ?? 0) - (first.dependents ?? 0),
  );
  // The instances of a block share their dependents, so the first stands for all.
  const blocks = [...groupBy(ranked, ([change]) => graph().nodeOf(change))].map(([start, instances]) => {
    const [change, report] = instances[0];
    return { start, change, report };
  });
  const blasted = blocks.filter(({ change, report }) => destroys(change.action) && (report.dependents ?? 0) > 0);
  for (const { start, report } of blasted.slice(0, MOST_BLAST_RADII)) {
    report.blastRadius = treeOf(start).map(({ node, parent }) => ({
      address: addressOf(node, masker),
      instances: managedIn(node),
      parent,
    }));
  }

  const positions = new Map<GraphNode, number>();
  const place = (node: GraphNode): number | undefined => {
    if (!positions.has(node) && positions.size < MOST_PICTURED) positions.set(node, positions.size);
    return positions.get(node);
  };
  const edges = new Map<string, { from: number; to: number }>();
  for (const { start } of blocks) {
    if (positions.size === MOST_PICTURED) break;
    place(start);
    const tree = treeOf(start);
    for (const { node, parent } of tree) {
      const from = place(tree[parent]?.node ?? start);
      const to = place(node);
      if (from !== undefined && to !== undefined) edges.set(`${from} ${to}`, { from, to });
    }
  }
  const nodes = [...positions.keys()].map((node) => {
    const byAction = groupBy(node.instances, (each) => (each instanceof Change ? each.action.kind : 'no-op'));
    const action = GRAVITY.find((kind) => byAction.has(kind)) ?? 'no-op';
    return { address: addressOf(node, masker), instances: byAction.get(action)?.length ?? 0, action };
  });
  return { nodes, edges: [...edges.values()], omitted: blocks.filter(({ start }) => !positions.has(start)).length };
}
