import { parse } from 'yaml';
import { cataloguedProviders } from '../../src/impact/catalog/catalog.js';
import { parsePath } from '../../src/terraform/plan/values/path.js';
import { read } from '../support/files.js';

const files = cataloguedProviders().map((name) => parse(read(`policies/providers/${name}.yml`)));

/** As they are written. */
export const rowsOf = (section: string) => files.flatMap((file) => file[section] ?? []);

export const typesIn = ({ type }) =>
  [type].flat().map((each) => each.replace('*', each.includes('logging') ? 'project' : 'pubsub_topic'));

/** An object with the value at the path, and one element in each list. */
export const nested = (path: string, value) =>
  parsePath(path).reduceRight((inner, step) => (typeof step === 'string' ? { [step]: inner } : [inner]), value);
