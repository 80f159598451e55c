import { compareAddresses, coveringAddresses, withoutKeys } from '../plan/address.js';
import { Change, type Instance } from '../plan/change.js';
import type { Graph } from './build.js';
import type { GraphNode } from './nodes.js';
import { allEdges, directEdges, reachableFrom } from './walk.js';

const isManaged = ({ instances }: GraphNode): boolean => instances.some(({ managed }) => managed);

/** The resources that use a block, directly or through variables, locals, outputs and data sources. */
export function usersOf(graph: Graph, block: string): Change[] {
  const starts = graph.nodes.filter((node) => block.endsWith(node.name) && node.block === block);
  const users = [...reachableFrom(starts, directEdges, (node) => !isManaged(node))].filter(isManaged);
  return users.flatMap(({ instances }) => instances.filter((instance) => instance instanceof Change));
}

/** All that depends on an instance, a resource or a module; undefined if the plan has no such address. */
export function dependentsOf(graph: Graph, address: string): Instance[] | undefined {
  const named = (instance: Instance): boolean =>
    coveringAddresses(instance.address).includes(address) || withoutKeys(instance.address) === address;
  const starts = new Set(graph.nodes.filter(({ instances }) => instances.some(named)));
  if (starts.size === 0) return undefined;
  return [...reachableFrom(starts, allEdges)]
    .flatMap((node) => (starts.has(node) ? [] : node.instances))
    .sort((left, right) => compareAddresses(left.address, right.address));
}
