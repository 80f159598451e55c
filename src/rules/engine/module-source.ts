/** The selector `module-source`. A plan has only today's source of each module, and not the one that it had before. */
import { truth, type Truth } from '../../base/truth.js';
import { matchesAny } from '../../language/wildcard.js';
import { withoutKeys } from '../../terraform/plan/address.js';
import type { ConfigModule } from '../../terraform/plan/configuration/configuration.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { Source } from '../../terraform/source/source.js';

function callsAround(module: ConfigModule): ConfigModule[] {
  return module.parent ? [...callsAround(module.parent), module] : [];
}

/** Of the calls that a module lies in, outermost first. Undefined if the module has left the configuration. */
export function moduleSourcesOf(address: string, plan: Plan): string[] | undefined {
  const module = plan.configuration.modules.get(withoutKeys(address));
  return module && callsAround(module).map(({ source }) => source);
}

export function comesFrom(patterns: string[], address: string, plan: Plan): Truth {
  const sources = moduleSourcesOf(address, plan);
  return sources ? truth(matchesAny(patterns, ...sources)) : 'unknown';
}

/** These words are in the sources of unrelated modules. */
const GENERAL = new Set(
  'aws azure azurerm com git github gitlab google https module modules ref registry ssh terraform tf'.split(' '),
);

/** The last word that says what a module is: `rds` in `terraform-aws-modules/rds/aws`. */
function nameIn(source: string): string | undefined {
  return wordsIn(source.replace(/\?.*/, '')).at(-1);
}

const wordsIn = (text: string): string[] =>
  (text.toLowerCase().match(/[a-z][a-z\d]+/g) ?? []).filter((word) => !GENERAL.has(word));

/**
 * Whether there is a sign that a module had one of these sources until it was renamed or forked. The pattern must match
 * no call of the plan. The module must then have a name like it, or the pattern be a local path that nothing calls.
 */
export function mayHaveComeFrom(patterns: string[], address: string, plan: Plan, source?: Source): boolean {
  const module = plan.configuration.modules.get(withoutKeys(address));
  if (!module?.parent) return false;
  const called = [...plan.configuration.modules.values()].flatMap((each) => (each.parent ? each.source : []));
  const ownWords = callsAround(module).flatMap((call) => wordsIn(`${call.address} ${call.source}`));

  return patterns.some((pattern) => {
    if (called.some((each) => matchesAny([pattern], each))) return false;
    if (ownWords.includes(nameIn(pattern) ?? '')) return true;
    const inRepository = pattern.startsWith('.') && !plan.isSketch ? source?.moduleSources?.() : undefined;
    return inRepository?.every((each) => !matchesAny([pattern], each)) ?? false;
  });
}
