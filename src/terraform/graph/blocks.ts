import { append, groupBy } from '../../base/collections.js';
import { compareAddresses } from '../plan/address.js';
import type { Instance } from '../plan/change.js';
import type { Graph } from './build.js';
import { adjacent, allEdges, directEdges } from './walk.js';

export interface BlockGraph {
  blocks: { address: string; instances: Instance[] }[];
  /** `from` depends on `to`. */
  edges: { from: string; to: string }[];
}

/** The graph as people read it: one node a block, without the stored edges that other edges already imply. */
export function blockGraph(graph: Graph): BlockGraph {
  const resources = graph.nodes.filter(({ isResource }) => isResource);
  const groups = [...groupBy(resources, ({ block }) => block)].sort(([left], [right]) => compareAddresses(left, right));
  const dependencies = new Map<string, string[]>();
  const dependents = new Map<string, Set<string>>();
  for (const [address, nodes] of groups) {
    const blocks = new Set(adjacent(nodes, allEdges).map(({ block }) => block));
    blocks.delete(address);
    dependents.set(address, blocks);
    for (const block of blocks) append(dependencies, block, address);
  }
  const edges = groups.flatMap(([to, nodes]) => {
    const direct = new Set(adjacent(nodes, directEdges).map(({ block }) => block));
    const all = dependents.get(to) ?? new Set<string>();
    const between = (from: string, via: string): boolean => all.has(via) && !dependents.get(from)?.has(via);
    const implied = (from: string): boolean => (dependencies.get(from) ?? []).some((via) => between(from, via));
    const kept = [...all].filter((from) => direct.has(from) || !implied(from));
    return kept.sort(compareAddresses).map((from) => ({ from, to }));
  });
  return {
    blocks: groups.map(([address, nodes]) => ({ address, instances: nodes.flatMap(({ instances }) => instances) })),
    edges,
  };
}
