import { append } from '../../base/collections.js';
import { compareAddresses, coveringAddresses, withoutKeys } from '../plan/address.js';
import type { Instance } from '../plan/change.js';
import type { Graph } from './build.js';
import type { GraphNode } from './scope.js';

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
export function reach(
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
  [...reach(starts, edges, ({ isResource }) => !isResource)].filter(({ isResource }) => isResource);

/** All that depends on an instance, a resource or a module; undefined if the plan has no such address. */
export function dependentsOf(graph: Graph, address: string): Instance[] | undefined {
  const named = (instance: Instance): boolean =>
    coveringAddresses(instance.address).includes(address) || withoutKeys(instance.address) === address;
  const starts = new Set(graph.nodes.filter(({ instances }) => instances.some(named)));
  if (starts.size === 0) return undefined;
  return [...reach(starts, allEdges)]
    .flatMap((node) => (starts.has(node) ? [] : node.instances))
    .sort((left, right) => compareAddresses(left.address, right.address));
}
