/** The output of the `graph` command. It is the one renderer that sees a plan, and so masks for itself. */
import { printable } from '../../base/printable.js';
import type { BlockGraph } from '../../terraform/graph/blocks.js';
import type { Masker } from '../../change/secrets/masker.js';
import { Change } from '../../terraform/plan/change.js';
import { DESTROYED_STYLE, mermaidNode } from './diagram.js';
import { renderJson } from './json.js';

export const GRAPH_FORMATS = ['mermaid', 'dot', 'json'] as const;

/** An arrow points from a block to what it depends on, as in `terraform graph`. */
export function renderGraph(
  { blocks, edges }: BlockGraph,
  format: (typeof GRAPH_FORMATS)[number],
  masker: Masker,
): string {
  const nodes = blocks.map(({ address, instances }) => ({
    address,
    instances: instances.map((instance) => ({
      address: masker.address(instance.address),
      action: instance instanceof Change ? instance.action.kind : 'no-op',
    })),
  }));
  if (format === 'json') return renderJson({ nodes, edges });
  const isDestroyed = ({ instances }: (typeof nodes)[number]): boolean =>
    instances.some(({ action }) => action === 'delete' || action === 'replace');
  if (format === 'dot') {
    const quoted = (text: string): string => `"${printable(text).replace(/["\\]/g, '\\$&')}"`;
    const declared = nodes.map(
      (node) => `  ${quoted(node.address)}${isDestroyed(node) ? ' [color=red, fontcolor=red]' : ''};`,
    );
    const arrows = edges.map(({ from, to }) => `  ${quoted(from)} -> ${quoted(to)};`);
    return ['digraph plan {', '  rankdir=RL;', '  node [shape=box];', ...declared, ...arrows, '}', ''].join('\n');
  }
  const ids = new Map(nodes.map(({ address }, at) => [address, `n${at}`]));
  const declared = nodes.map(
    (node, at) =>
      `  ${mermaidNode(`n${at}`, node.address, node.instances.length)}${isDestroyed(node) ? ':::destroyed' : ''}`,
  );
  const arrows = edges.map(({ from, to }) => `  ${ids.get(from) ?? ''} --> ${ids.get(to) ?? ''}`);
  return ['flowchart RL', ...declared, ...arrows, `  ${DESTROYED_STYLE}`, ''].join('\n');
}
