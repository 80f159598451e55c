/** Mermaid, and the comment's diagram of what depends on a destroyed resource. */
import { sum } from '../../base/collections.js';
import { printable } from '../../base/printable.js';
import { count, times } from '../../base/words.js';
import type { ChangeReport } from '../model/report.js';

export const DESTROYED_STYLE = 'classDef destroyed fill:#cf222e,stroke:#a40e26,color:#fff';

/** Entities keep a label from closing its quotes or becoming HTML, Markdown or a directive. */
export function mermaidNode(id: string, text: string, instances = 1): string {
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
