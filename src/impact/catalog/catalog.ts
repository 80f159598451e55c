/** What is known of providers. A provider's file is read when one of its types is first asked about. */
import { builtIn } from '../../base/built-in.js';
import { memoize, once } from '../../base/collections.js';
import { objectOf, stringsOf, type Json } from '../../base/json.js';
import { matchesAny } from '../../language/wildcard.js';
import { CLASSES, providerSchema, type Provider, type ResourceClass, type Row, type Section } from './format.js';
import { providerOfType } from './known-types.js';

export const cataloguedProviders = once(() => stringsOf(builtIn('providers/index')));
export const harmlessProviders = once(() => stringsOf(builtIn('harmless')));

/** Each section is parsed when it is first read, as most runs need few of them. */
export const builtInProvider = memoize((name: string): Provider | undefined => {
  if (!cataloguedProviders().includes(name)) return undefined;
  const sections = Object.entries(objectOf(builtIn(`providers/${name}`))).map(([key, written]) => {
    const get = once(() => providerSchema().parse({ [key]: written }, { jitless: true })[key as keyof Provider]);
    return [key, { get, enumerable: true }] as const;
  });
  return Object.defineProperties({}, Object.fromEntries(sections));
});

export class Catalog {
  /** `additions` are a policy's own, by the word that the provider's types start with. */
  constructor(
    private readonly additions: [name: string, provider: Provider][] = [],
    /** The additions as they were written, for telling two catalogs apart. */
    readonly written: Json[] = [],
  ) {}

  /** The built-in part comes first, so an addition cannot replace a class or a tag shape. */
  private readonly partsOf = memoize((type: string): Provider[] => {
    const name = providerOfType(type);
    const added = this.additions.flatMap(([each, provider]) => (each === name ? [provider] : []));
    const own = builtInProvider(name);
    return own ? [own, ...added] : added;
  });

  private readonly sections = memoize((section: Section) =>
    memoize((type: string) =>
      this.partsOf(type)
        .flatMap<Row<Section>>((provider) => provider[section] ?? [])
        .filter((row) => matchesAny(row.type, type) && !('except' in row && matchesAny(row.except ?? [], type))),
    ),
  );

  knows(type: string): boolean {
    return this.partsOf(type).length > 0 || harmlessProviders().includes(providerOfType(type));
  }

  rows<S extends Section>(section: S, type: string): Row<S>[] {
    return this.sections(section)(type);
  }

  readonly classOfType = memoize((type: string): ResourceClass | undefined =>
    this.partsOf(type)
      .flatMap(({ classes = {} }) => CLASSES.filter((name) => matchesAny(classes[name] ?? [], type)))
      .at(0),
  );

  readonly tickingOf = memoize((type: string): string[] =>
    this.partsOf(type).flatMap(({ ticking = {} }) => (Object.hasOwn(ticking, type) ? (ticking[type] ?? []) : [])),
  );
}

export const BUILT_IN = new Catalog();
