import { compareAddresses } from '../plan/address.js';
import type { GraphNode } from './nodes.js';
import { adjacent, allEdges, directEdges } from './walk.js';

export interface BlastNode {
  node: GraphNode;
  /** The position of the node that it depends on; -1 for the destroyed resource. */
  parent: number;
}

/** Enough to tell direct dependents from indirect ones in the usual case, at a bounded cost. */
const MOST_COMPARED = 50;

/** The nearest dependents of a node, as a tree of at most `most` nodes. */
export function nearestDependents(start: GraphNode, most: number): BlastNode[] {
  const tree: BlastNode[] = [];
  const placed = new Set([start]);
  for (let parent = -1, from: GraphNode | undefined = start; from && tree.length < most; from = tree[++parent]?.node) {
    const next = adjacent([from], allEdges)
      .filter((node) => !placed.has(node))
      .sort((left, right) => compareAddresses(left.address, right.address));
    if (next.length === 0) continue;
    const direct = new Set(adjacent([from], directEdges));
    // The state lists indirect dependents too. They belong further down, under the one that they go through.
    const indirect = new Set(adjacent(next.slice(0, MOST_COMPARED), allEdges));
    const nearest = next.filter((node) => direct.has(node) || !indirect.has(node));
    for (const node of (nearest.length > 0 ? nearest : next).slice(0, most - tree.length)) {
      placed.add(node);
      tree.push({ node, parent });
    }
  }
  return tree;
}
