import { Change } from '../plan/change.js';
import type { Graph } from './build.js';
import type { GraphNode } from './scope.js';
import { directEdges, reach } from './walk.js';

const isManaged = ({ instances }: GraphNode): boolean => instances.some(({ managed }) => managed);

/** The resources that use a block, directly or through variables, locals, outputs and data sources. */
export function usersOf(graph: Graph, block: string): Change[] {
  const starts = graph.nodes.filter((node) => block.endsWith(node.name) && node.block === block);
  const users = [...reach(starts, directEdges, (node) => !isManaged(node))].filter(isManaged);
  return users.flatMap(({ instances }) => instances.filter((instance) => instance instanceof Change));
}
