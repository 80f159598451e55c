import { append } from '../../base/collections.js';
import type { GraphNode } from './nodes.js';

export type Edges = (node: GraphNode) => readonly GraphNode[];

export const directEdges: Edges = (node) => node.dependents;
export const allEdges: Edges = (node) =>
  node.storedDependents.length === 0 ? node.dependents : node.dependents.concat(node.storedDependents);

/** Only for the nodes that `isWanted` picks, if that is given. */
export function reversed(nodes: GraphNode[], edges: Edges, isWanted?: (node: GraphNode) => boolean): Edges {
  const back = new Map<GraphNode, GraphNode[]>();
  for (const node of nodes) for (const next of edges(node)) if (isWanted?.(next) ?? true) append(back, next, node);
  return (node) => back.get(node) ?? [];
}

/** What the edges reach from `starts`, nearest first, going on only through nodes that `passes`. */
export function reachableFrom(
  starts: Iterable<GraphNode>,
  edges: Edges,
  passes: (node: GraphNode) => boolean = () => true,
): Set<GraphNode> {
  const reached = new Set<GraphNode>();
  const queue = [...starts];
  for (const node of queue) {
    for (const next of edges(node)) {
      if (reached.has(next)) continue;
      reached.add(next);
      if (passes(next)) queue.push(next);
    }
  }
  return reached;
}

/** The resources one edge away, looking through variables, locals and outputs. */
export const adjacent = (starts: Iterable<GraphNode>, edges: Edges): GraphNode[] =>
  [...reachableFrom(starts, edges, ({ isResource }) => !isResource)].filter(({ isResource }) => isResource);
