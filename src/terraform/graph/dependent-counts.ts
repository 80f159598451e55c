import type { Instance } from '../plan/change.js';
import type { GraphNode } from './nodes.js';
import { allEdges } from './walk.js';

/** Sorted, disjoint ranges of component numbers: first, last, first, last... */
type Ranges = number[];

interface Visit {
  node: GraphNode;
  edges: readonly GraphNode[];
  next: number;
  low: number;
}

function unite(own: number, parts: Ranges[]): Ranges {
  const pairs: [number, number][] = [[own, own]];
  for (const part of parts) for (let at = 0; at < part.length; at += 2) pairs.push([part[at] ?? 0, part[at + 1] ?? 0]);
  pairs.sort((left, right) => left[0] - right[0]);
  const ranges: Ranges = [];
  for (const [first, last] of pairs) {
    const end = ranges.at(-1);
    if (end === undefined || first > end + 1) ranges.push(first, last);
    else if (last > end) ranges[ranges.length - 1] = last;
  }
  return ranges;
}

/**
 * Counts dependents for many nodes at once; a walk from each would be quadratic when a long chain is destroyed.
 * Tarjan's algorithm numbers components in the order it finishes them, so what a node reaches is a few ranges of
 * numbers, and a count is a few differences of running totals. Stored and current edges together can form cycles.
 */
export class DependentCounts {
  private readonly order: Int32Array;
  private readonly component: Int32Array;
  private readonly members: GraphNode[][] = [];
  private readonly ranges: Ranges[] = [];
  private visited = 0;

  constructor(starts: GraphNode[], nodeCount: number) {
    this.order = new Int32Array(nodeCount);
    this.component = new Int32Array(nodeCount).fill(-1);
    // Starting at the top of a chain keeps its numbers together.
    const below = new Uint8Array(nodeCount);
    for (const start of starts) for (const { id } of allEdges(start)) below[id] = 1;
    for (const start of starts) if (!below[start.id]) this.search(start);
    for (const start of starts) this.search(start);
  }

  private search(start: GraphNode): void {
    const { order, component } = this;
    if (order[start.id]) return;
    const open: GraphNode[] = [];
    const path: Visit[] = [];
    const enter = (node: GraphNode): void => {
      order[node.id] = ++this.visited;
      open.push(node);
      path.push({ node, edges: allEdges(node), next: 0, low: this.visited });
    };
    enter(start);
    for (let visit; (visit = path.at(-1));) {
      const target = visit.edges[visit.next++];
      if (target) {
        const seen = order[target.id];
        if (!seen) enter(target);
        else if (component[target.id] === -1) visit.low = Math.min(visit.low, seen);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low === order[visit.node.id]) this.finish(open.splice(open.lastIndexOf(visit.node)));
    }
  }

  private finish(members: GraphNode[]): void {
    const own = this.members.push(members) - 1;
    for (const { id } of members) this.component[id] = own;
    const parts = members.flatMap(allEdges).map((node) => this.rangesOf(node));
    this.ranges.push(parts.length === 0 ? [own, own] : unite(own, parts));
  }

  private rangesOf({ id }: GraphNode): Ranges {
    return this.ranges[this.component[id] ?? -1] ?? [];
  }

  /** For any start node, how many instances that `counts` depend on it, directly or not. */
  counter(counts: (instance: Instance) => boolean): (node: GraphNode) => number {
    const weights = new Int32Array(this.order.length);
    const totals = [0];
    let total = 0;
    for (const members of this.members) {
      for (const { id, instances } of members) {
        const weight = instances.filter(counts).length;
        weights[id] = weight;
        total += weight;
      }
      totals.push(total);
    }
    return (node) => {
      const ranges = this.rangesOf(node);
      let reached = -(weights[node.id] ?? 0);
      for (let at = 0; at < ranges.length; at += 2) {
        reached += (totals[(ranges[at + 1] ?? 0) + 1] ?? 0) - (totals[ranges[at] ?? 0] ?? 0);
      }
      return reached;
    };
  }
}
