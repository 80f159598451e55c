import { groupBy, unique } from '../../base/collections.js';
import { code, say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, unknown, type Outcome } from '../engine/check.js';
import { checkBlocks } from '../engine/resources.js';
import { providerNames } from '../engine/selector.js';

const FIX = 'Give it a constraint with an upper bound, such as `~> 5.0`, in the root module’s `required_providers`.';

/** Terraform intersects the constraints of all modules, so one bound is enough. */
function checkConstraints(constraints: string[]): Outcome {
  if (constraints.length === 0) return failed('The provider has no version constraint.', FIX);
  const terms = constraints.flatMap((constraint) => constraint.split(','));
  if (terms.some((term) => /^\s*(~>|<|=|v?\d)/.test(term))) return passed('Its version has an upper bound.');
  return failed(
    say`The constraint ${code(unique(constraints).join(', '))} has no upper bound, so a new major version may be installed.`,
    FIX,
  );
}

export const pinnedProviders = defineCheck({
  finds: 'a provider with no version constraint, or one with no upper bound',
  options: () => ({}),
  subjects: ['provider'],
  run(_, context) {
    const byProvider = groupBy(context.subjects('provider'), ({ provider }) => providerNames(provider).at(-1));
    // The built-in provider has no version.
    byProvider.delete('terraform');
    const { root, providers } = context.plan.configuration;
    const hasConfiguration = providers.size + root.blockNames.length + root.children.size > 0;
    return [...byProvider.values()].flatMap((configurations) => {
      const outcome = hasConfiguration
        ? checkConstraints(configurations.flatMap(({ after }) => after.get('version').string ?? []))
        : unknown(
            'The plan has no configuration, so it shows no version constraint.',
            'Pass the whole output of `terraform show -json`.',
          );
      // One finding for the provider, whatever its aliases and modules.
      const [first] = checkBlocks(context, () => outcome, configurations);
      return first ? { ...first, address: `provider.${configurations[0].type}` } : [];
    });
  },
});
