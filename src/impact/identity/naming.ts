/** The attributes that say what a resource is called, and where it is. */
import { memoize } from '../../base/collections.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Catalog } from '../catalog/catalog.js';

export interface Naming {
  /** The first that it has is its name. */
  names: PathPattern[];
  ids: PathPattern[];
  /** What holds its account, project or subscription: on the resource, and in the provider's block. */
  account: PathPattern[];
  'signs-in': PathPattern[];
  /** Such as its region or its namespace. */
  places: PathPattern[];
  /** The places that it has even where its type has no such attribute. */
  implied: string[];
}

/** For a provider of which the catalog says nothing. */
const USUAL: Naming = {
  names: [['name']],
  ids: [['id']],
  account: [['project'], ['project_id'], ['account_id']],
  'signs-in': [],
  places: [['region'], ['location'], ['zone'], ['namespace']],
  implied: [],
};

/** For each key, the first of a type's rows that has it counts. */
export const namingIn = (catalog: Catalog): ((type: string) => Naming) =>
  memoize((type) => catalog.rows('identities', type).reduceRight<Naming>((all, row) => ({ ...all, ...row }), USUAL));
