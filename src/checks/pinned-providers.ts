import { append, compareText, unique } from '../base/collections.js';
import { providerNames, reachesBlock } from '../language/selector.js';
import { code, say } from '../plan/message.js';
import { defineCheck, failed, passed, type Verdict } from '../judging/check.js';

const FIX = 'Give it a constraint with an upper bound, such as `~> 5.0`, in the root module’s `required_providers`.';

/** Terraform intersects the constraints of all modules, so one bound is enough. */
function judge(constraints: string[]): Verdict {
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
  run(_, context) {
    const { plan } = context;
    const configured = [...plan.configuration().providers.values()];
    const bare = (provider: string): string => providerNames(provider).at(-1) ?? provider;
    const constraints = new Map<string, (string | undefined)[]>();
    // A provider that is used but never declared has no entry in the configuration.
    for (const provider of unique(plan.entries.map((entry) => entry.provider)))
      append(constraints, bare(provider), undefined);
    for (const { source, name, versionConstraint } of configured)
      append(constraints, bare(source ?? name), versionConstraint);
    // The built-in provider has no version.
    constraints.delete('terraform');
    return [...constraints]
      .sort(([left], [right]) => compareText(left, right))
      .flatMap(([type, each]) => {
        const declared = configured.find(({ source, name }) => bare(source ?? name) === type);
        const address = `provider.${declared?.name ?? type}`;
        if (!reachesBlock(context, plan, address, declared?.source ?? type)) return [];
        return { ...judge(each.filter((constraint) => constraint !== undefined)), address };
      });
  },
});
