import { providerOfType } from '../../impact/catalog/known-types.js';
import { destroys } from '../../terraform/plan/action.js';
import { code, say } from '../../terraform/plan/message.js';
import { defineCheck, failed } from '../engine/check.js';
import { checkEach, inScope } from '../engine/resources.js';

export const unknownProvider = defineCheck({
  finds: 'a delete or replace on a provider that the catalog does not know',
  options: () => ({}),
  run: (_, context) =>
    checkEach(
      context,
      ({ type }) => {
        const provider = providerOfType(type);
        const entry = code(`catalog: { ${provider}: { classes: { database: [${type}] } } }`);
        return failed(
          say`The catalog does not know the provider ${code(provider)}, so the gate cannot tell whether destroying this loses data.`,
          say`If it holds data, give it a class in the policy, as in ${entry}. If nothing of the provider does, add ${code(`catalog: { ${provider}: {} }`)}.`,
        );
      },
      inScope(context).filter(({ action, type }) => destroys(action) && !context.catalog.knows(type)),
    ),
});
