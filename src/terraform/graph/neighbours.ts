import type { Instance } from '../plan/change.js';
import type { Graph } from './build.js';
import type { GraphNode } from './nodes.js';
import { adjacent, allEdges, directEdges, reversed } from './walk.js';

/** The resources that refer to a local which no source defines. */
export const vagueNodes = (graph: Graph): Set<GraphNode> => new Set(adjacent(graph.undefinedLocals(), directEdges));

/**
 * The blocks that refer to one of the instances, or that one of them refers to. The state's edges include indirect
 * ones, so they count only for the dependents that `trustsState` picks.
 */
export function neighboursOf(
  graph: Graph,
  instances: Instance[],
  trustsState: (node: GraphNode) => boolean,
): Set<GraphNode> {
  const starts = new Set(instances.map(graph.nodeOf));
  if (starts.size === 0) return starts;
  const trusted = [...starts].filter(trustsState);
  return new Set([
    ...adjacent(starts, directEdges),
    ...adjacent(starts, allEdges).filter(trustsState),
    ...adjacent(starts, reversed(graph.nodes, directEdges)),
    ...(trusted.length > 0 ? adjacent(trusted, graph.dependencies()) : []),
  ]);
}
