/** Which provider configuration manages a resource, and what that configuration sets. */
import { memoize } from '../../base/collections.js';
import { isObject, listOf, member, stringOf, type Json } from '../../base/json.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';

export class Configurations {
  constructor(private readonly plan: Plan) {}

  /** The keys of a provider's configurations. A module that only inherits one has an entry too, and is left out. */
  readonly ofProvider = memoize((provider: string): string[] =>
    [...this.plan.configuration.providers].flatMap(([key, { name, source = name, module, expressions }]) => {
      const isOwn = `/${provider}`.endsWith(`/${source}`) || provider.startsWith(`${name}.`);
      return isOwn && (module === '' || Object.keys(expressions).length > 0) ? key : [];
    }),
  );

  /** Undefined if the provider has several, and the resource's block is gone. A state does not name the alias. */
  keyOf(change: Change): string | undefined {
    const written = stringOf(this.plan.configuration.blockOf(change)?.provider_config_key);
    const keys = this.ofProvider(change.provider);
    if (keys.length > 1) return written;
    // Before Terraform 1.2, an inherited configuration had a key of its own in each module.
    const inherited = written?.replace(/.*:/, '');
    return inherited?.includes('.') ? inherited : (keys[0] ?? '');
  }

  /** Of a list, only a sole element. A variable may be just a part of what is set, so it has to be asked for. */
  setting(key: string, path: PathPattern, takesVariable: boolean): string | undefined {
    const { expressions, module } = this.plan.configuration.providers.get(key) ?? {};
    const expression = path.reduce<Json | undefined>(
      (node, step) => (typeof step === 'symbol' ? undefined : member(node, step)),
      expressions,
    );
    if (!isObject(expression)) return undefined;
    const [reference, ...others] = listOf(expression.references);
    const variable =
      takesVariable && module === '' && others.length === 0 && /^var\.([\w-]+)$/.exec(stringOf(reference) ?? '')?.[1];
    const value = variable ? member(member(this.plan.variables, variable), 'value') : expression.constant_value;
    return stringOf(Array.isArray(value) && value.length === 1 ? value[0] : value);
  }
}
