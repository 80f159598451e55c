import * as z from 'zod/mini';
import { shrunkenBlocks, signOfData } from '../../impact/catalog/data-words.js';
import { reallyDestroys } from '../../impact/catalog/kept.js';
import { providerOfType } from '../../impact/catalog/known-types.js';
import type { Change } from '../../terraform/plan/change.js';
import { code, listing, pathOf, say, type Part } from '../../terraform/plan/values/message.js';
import { defineCheck, failed } from '../engine/check.js';
import { checkEach, inScope } from '../engine/resources.js';

/** Undefined if nothing suggests that the change loses data. */
function signOfLoss(change: Change): Part | undefined {
  if (change.action.kind === 'update') {
    const blocks = shrunkenBlocks(change.before, change.after);
    return blocks.length > 0
      ? say`This removes a block of ${listing(blocks.map(pathOf))}, which seems to hold data.`
      : undefined;
  }
  const word = signOfData(change);
  return word === undefined
    ? undefined
    : say`It is destroyed, and seems to hold data, going by the word ${code(word)}.`;
}

export const unknownProvider = defineCheck({
  finds:
    'a delete or replace on a provider that the catalog does not know, and an update there that removes a block that seems to hold data',
  stake: () => 'data',
  options: () => ({ 'seems-to-hold-data': z.optional(z.boolean()) }),
  run: ({ 'seems-to-hold-data': wanted }, context) =>
    checkEach(
      context,
      (change) => {
        const { type, action } = change;
        const sign = signOfLoss(change);
        if ((!sign && action.kind === 'update') || wanted === !sign) return undefined;
        const provider = providerOfType(type);
        const entry = code(`catalog: { ${provider}: { classes: { database: [${type}] } } }`);
        return failed(
          sign
            ? say`${sign} The catalog does not know the provider ${code(provider)}.`
            : say`The catalog does not know the provider ${code(provider)}, so the gate cannot tell whether destroying this loses data.`,
          say`If it holds data, give it a class in the policy, as in ${entry}. If nothing of the provider does, add ${code(`catalog: { ${provider}: {} }`)}.`,
        );
      },
      inScope(context).filter(
        (change) => !context.catalog.knows(change.type) && (change.action.kind === 'update' || reallyDestroys(change)),
      ),
    ),
});
