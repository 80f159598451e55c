import { sum } from '../base/collections.js';
import { printable } from '../base/printable.js';
import { count, times } from '../base/words.js';
import type { BlockGraph } from '../graph/blocks.js';
import type { Masker } from '../mask/masker.js';
import { Change } from '../plan/change.js';
import type { ChangeReport } from '../report/report.js';
import { renderJson } from './json.js';

const DESTROYED_STYLE = 'classDef destroyed fill:#cf222e,stroke:#a40e26,color:#fff';

/** Entities keep a label from closing its quotes or becoming HTML, Markdown or a directive. */
function mermaidNode(id: string, text: string, instances = 1): string {
  const cut = text.length > 70 ? `…${text.slice(-69)}` : text;
  const label = printable(cut).replace(/[^\w .…-]/gu, (character) => `#${character.codePointAt(0) ?? 32};`);
  return `${id}["${label}${times(instances)}"]`;
}

/** At most 18 nodes and as many edges, far below Mermaid's limits of 500 edges and 50,000 characters. */
export function blastDiagram(
  label: string,
  { blastRadius = [], dependents = 0, readers = [] }: ChangeReport,
): string[] {
  const nodes = blastRadius.slice(0, 12);
  const rest = dependents - sum(nodes, ({ instances }) => instances);
  return [
    'flowchart LR',
    `  ${mermaidNode('n0', label)}:::destroyed`,
    ...nodes.map(
      ({ address, instances, parent }, at) =>
        `  n${Math.max(parent + 1, 0)} --> ${mermaidNode(`n${at + 1}`, address, instances)}`,
    ),
    ...(rest > 0 ? [`  n0 -.-> more["and ${count(rest)} more"]`] : []),
    ...readers.slice(0, 4).map(({ state }, at) => `  n0 -.-> ${mermaidNode(`s${at}`, `state ${state}`)}`),
    `  ${DESTROYED_STYLE}`,
  ];
}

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
