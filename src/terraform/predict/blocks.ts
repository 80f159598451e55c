/** Works out a block's arguments and nested blocks, `dynamic` ones too. */
import { unique } from '../../base/collections.js';
import type { Budget } from '../hcl/evaluation/budget.js';
import { Failure, Mapping, objectFrom, Sequence, Unsure, type Data } from '../hcl/evaluation/data.js';
import { elementsOf, evaluateWithin, type Scope } from '../hcl/evaluation/evaluate.js';
import { HOLE } from '../hcl/evaluation/holes.js';
import { blocksOfType, valueOf, type Block, type Body } from '../hcl/tree.js';
import { nameOfBlock } from '../source/code.js';
import { referenceOf } from '../source/traversals.js';

/** The same scope with some more names. */
export const withNames = (scope: Scope, names: Map<string, Data>): Scope => ({
  valueOf: (name) => (names.has(name) ? names.get(name) : scope.valueOf(name)),
  call: (name, values) => scope.call?.(name, values),
});

export interface BlockReading {
  budget: Budget;
  /** The provider may add members to a nested block, such as defaults. */
  isOpen: boolean;
}

const UNKNOWN_BLOCKS = new Sequence([HOLE], 'list', true);

function expanded(block: Block, scope: Scope, reading: BlockReading): Sequence {
  if (block.type !== 'dynamic') return new Sequence([objectOf(block, scope, reading)]);
  const [collection, [content]] = [valueOf(block, 'for_each'), blocksOfType(block, 'content')];
  const iterator = block.attributes.has('iterator') ? referenceOf(valueOf(block, 'iterator')) : nameOfBlock(block);
  if (!collection || !content || iterator === undefined) return UNKNOWN_BLOCKS;
  try {
    const { pairs, isLoose } = elementsOf(evaluateWithin(collection, scope, reading.budget));
    const scopes = pairs.map(([key, value]) => withNames(scope, new Map([[iterator, objectFrom({ key, value })]])));
    return new Sequence(
      scopes.map((each) => objectOf(content, each, reading)),
      'list',
      isLoose,
    );
  } catch (error) {
    if (error instanceof Unsure || error instanceof Failure) return UNKNOWN_BLOCKS;
    throw error;
  }
}

/** Undefined if the block does not set it. */
export function argumentOf(body: Body, name: string, scope: Scope, reading: BlockReading): Data | undefined {
  const expression = valueOf(body, name);
  if (expression) return evaluateWithin(expression, scope, reading.budget);
  const parts = body.blocks
    .filter((block) => nameOfBlock(block) === name)
    .map((block) => expanded(block, scope, reading));
  if (parts.length === 0) return undefined;
  return new Sequence(
    parts.flatMap(({ items }) => items),
    'list',
    parts.some(({ isLoose }) => isLoose),
  );
}

function objectOf(body: Body, scope: Scope, reading: BlockReading): Mapping {
  const names = unique([...body.attributes.keys(), ...body.blocks.map(nameOfBlock)]);
  const members = reading.budget.nested(() =>
    names.map((name) => [name, argumentOf(body, name, scope, reading) ?? null] as const),
  );
  return new Mapping(new Map(members), 'object', reading.isOpen);
}
