/** The types that providers really have, as of the lists in `policies/providers/types/`. */
import { builtIn } from '../../base/built-in.js';
import { memoize, once } from '../../base/collections.js';
import { stringsOf } from '../../base/json.js';

export const providerOfType = (type: string): string => type.split('_', 1)[0] ?? type;

export const listedProviders = once(() => stringsOf(builtIn('types/index')));

/** Data sources are `data.TYPE`. Undefined for a provider without a list. */
export const typesOf = memoize((provider: string) =>
  listedProviders().includes(provider) ? new Set(stringsOf(builtIn(`types/${provider}`))) : undefined,
);
