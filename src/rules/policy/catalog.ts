import { member, objectOf, type Json } from '../../base/json.js';
import { backticked } from '../../base/words.js';
import { BUILT_IN, Catalog } from '../../impact/catalog/catalog.js';
import { providerSchema, type Provider } from '../../impact/catalog/format.js';
import { providerOfType } from '../../impact/catalog/known-types.js';
import { validate, type Complain, type Document } from './document.js';

function typesIn({ classes = {}, ticking = {}, ...sections }: Provider): string[] {
  const rows = Object.values(sections).flatMap<{ type: string[] }>((section) => section ?? []);
  return [
    ...Object.values(classes).flatMap((types) => types ?? []),
    ...Object.keys(ticking),
    ...rows.flatMap(({ type }) => type),
  ];
}

/** The built-in catalog, with what every file of a policy adds to it. */
export function collectCatalog(documents: Document[], complain: Complain): Catalog {
  const additions: [string, Provider][] = [];
  const written: Json[] = [];
  for (const document of documents) {
    for (const [name, entry] of Object.entries(objectOf(member(document.data, 'catalog')))) {
      const { value, problems } = validate(providerSchema(), entry ?? {});
      for (const type of value ? typesIn(value) : []) {
        if (type === '*' || providerOfType(type) === name) continue;
        const text = `has the type ${backticked(type)}, which belongs under ${backticked(providerOfType(type))}: a provider’s key is its types’ first word.`;
        problems.push({ path: [], text });
      }
      for (const { path, text } of problems) complain(document, { path: ['catalog', name, ...path], text });
      if (value) additions.push([name, value]);
      written.push([name, entry ?? {}]);
    }
  }
  return additions.length > 0 ? new Catalog(additions, written) : BUILT_IN;
}
