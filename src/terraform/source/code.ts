/** A module's blocks and locals as they are written, with its override files merged in. */
import type { Block, Body, Expression } from '../hcl/tree.js';

export interface Code {
  /** By name in the module, as in `SourceModule`. */
  blocks: Map<string, Body>;
  locals: Map<string, Expression>;
}

/** A `dynamic` block counts as the blocks that it makes. */
export const nameOfBlock = ({ type, labels }: Block): string => (type === 'dynamic' ? (labels[0] ?? '') : type);

/** An override's argument replaces the original's, and its nested blocks replace all those of their type. */
export function overridden(original: Body | undefined, override: Body): Body {
  if (!original) return override;
  const replaced = new Set([...override.blocks.map(nameOfBlock), ...override.attributes.keys()]);
  return {
    attributes: new Map([...[...original.attributes].filter(([name]) => !replaced.has(name)), ...override.attributes]),
    blocks: [...original.blocks.filter((block) => !replaced.has(nameOfBlock(block))), ...override.blocks],
  };
}
