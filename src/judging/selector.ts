import * as z from 'zod/mini';
import { and, every, not, some, truth, type Truth } from '../base/truth.js';
import { parseAddress } from '../plan/address.js';
import type { Change } from '../plan/change.js';
import type { ConfigModule } from '../plan/configuration.js';
import type { Plan } from '../plan/plan.js';
import type { Catalog } from '../providers/catalog.js';
import { classOf } from '../providers/classes.js';
import { CLASSES } from '../providers/format.js';
import type { Catalogued } from '../providers/rows.js';
import { tagsOf } from '../providers/tags.js';
import { conditions } from '../language/conditions.js';
import { judge } from '../language/evaluate.js';
import type { Lookups } from '../language/lookups.js';
import { convert, oneOrMore, text } from '../language/schema.js';
import { meets, tagRequirements } from './tag-requirement.js';
import { matchesAddress, matchesAny, matchesPlan } from '../language/wildcard.js';

export const actions = oneOrMore(z.enum(['create', 'update', 'replace', 'delete', 'forget', 'import', 'move']));
export type ActionName = z.output<typeof actions>[number];

/** A pattern with a stray space, comma or curly quote would silently match nothing. */
const patterns = (syntax: RegExp, example: string): z.ZodMiniType<string[]> =>
  oneOrMore(text.check(z.regex(syntax, `can never match. Write it like \`${example}\`, and several as a list.`)));

export const addresses = patterns(/^[^\s"'‘’“”,[]+(?:\[[^“”]*)?$/, 'module.db.aws_db_instance.main');

const selector = z.strictObject({
  type: z.optional(patterns(/^[\w*-]+$/, 'aws_db_*')),
  provider: z.optional(patterns(/^[\w*./:-]+$/, 'aws')),
  plan: z.optional(oneOrMore(text)),
  address: z.optional(addresses),
  'module-source': z.optional(oneOrMore(text)),
  action: z.optional(actions),
  class: z.optional(oneOrMore(z.enum([...CLASSES, 'none']))),
  tags: z.optional(tagRequirements),
  where: z.optional(conditions),
});

export type Selector = z.output<typeof selector>;

export const selectors = oneOrMore(
  convert(selector, (value, refuse) =>
    Object.keys(value).length > 0 ? value : refuse('is empty. Add a field, such as `type`.'),
  ),
);

/** A resource as a selector sees it. `protect` also asks about its old address and about deletes to come. */
export interface View {
  change: Change;
  address: string;
  type: string;
  side: 'before' | 'after';
  actions: readonly ActionName[];
}

export const REPLACE: ActionName[] = ['replace', 'delete', 'create'];

export function actionsOf({ action, importing, previousAddress }: Change): ActionName[] {
  const names: ActionName[] = [];
  if (action.kind === 'replace') names.push(...REPLACE, ...(action.old === 'forget' ? [action.old] : []));
  else if (
    action.kind === 'create' ||
    action.kind === 'update' ||
    action.kind === 'delete' ||
    action.kind === 'forget'
  ) {
    names.push(action.kind);
  }
  if (importing) names.push('import');
  if (previousAddress !== undefined) names.push('move');
  return names;
}

export function viewOf(
  change: Change,
  side: View['side'] = change.remains || change.before.missing ? 'after' : 'before',
): View {
  return { change, address: change.address, type: change.type, side, actions: actionsOf(change) };
}

/** The resource before this plan: its old values under its old address. A move can change the type. */
export function priorViewOf(change: Change): View {
  const address = change.previousAddress ?? change.address;
  const type = (change.previousAddress && parseAddress(address)?.type) ?? change.type;
  return { ...viewOf(change, 'before'), address, type };
}

/** The full source address, the same without its host, and the bare name. */
export function providerNames(provider: string): string[] {
  const parts = provider.split('/');
  return [provider, parts.slice(-2).join('/'), (parts.at(-1) ?? '').replace(/^provider\.|\..*/g, '')];
}

/** Of the calls that it lies in, outermost first. Undefined in a module that has left the configuration. */
export function moduleSourcesOf(change: Change, plan: Plan): string[] | undefined {
  const sourcesOf = ({ parent, source }: ConfigModule): string[] => (parent ? [...sourcesOf(parent), source] : []);
  const module = plan.configuration.moduleOf(change);
  return module && sourcesOf(module);
}

function matchesOne(selector: Selector, view: View, catalogued: Catalogued, lookups?: Lookups): Truth {
  const { change, type, side } = view;
  const { plan } = catalogued;
  if (selector.type && !matchesAny(selector.type, type)) return 'no';
  if (selector.action && !selector.action.some((action) => view.actions.includes(action))) return 'no';
  if (selector.class && !selector.class.includes(classOf(change, catalogued, side, type) ?? 'none')) return 'no';
  if (selector.provider && !matchesAny(selector.provider, ...providerNames(change.provider))) return 'no';
  if (selector.plan && !matchesPlan(selector.plan, plan)) return 'no';
  if (selector.address && !matchesAddress(selector.address, view.address)) return 'no';
  let result: Truth = 'yes';
  if (selector['module-source']) {
    const sources = moduleSourcesOf(change, plan);
    result = sources ? truth(matchesAny(selector['module-source'], ...sources)) : 'unknown';
  }
  if (selector.tags) {
    const tags = tagsOf(change, side, catalogued, type);
    result = and(result, tags ? every(selector.tags, ([key, requirement]) => meets(tags, key, requirement)) : 'no');
  }
  return selector.where
    ? and(result, judge(selector.where, change[side], { change, plan, lookups }, 'some').holds)
    : result;
}

export const matches = (list: Selector[], view: View, catalogued: Catalogued, lookups?: Lookups): Truth =>
  some(list, (each) => matchesOne(each, view, catalogued, lookups));

export interface Reach {
  match?: Selector[] | undefined;
  except?: Selector[] | undefined;
  /** Of the names in `match`, where a typing error would select nothing. */
  matchLookups?: Lookups | undefined;
}

/** `match` minus `except`. */
export function reaches(
  { match, except, matchLookups, catalog }: Reach & { catalog: Catalog },
  view: View,
  plan: Plan,
): Truth {
  const matched = match ? matches(match, view, { plan, catalog }, matchLookups) : 'yes';
  return matched === 'no' || !except ? matched : and(matched, not(matches(except, view, { plan, catalog })));
}

/** For what is not a resource: a module call, a provider or the plan itself. Other fields match none of those. */
export function reachesBlock({ match, except }: Reach, plan: Plan, address?: string, provider?: string): boolean {
  const matchesBlock = ({ plan: plans, address: patterns, provider: providers, ...others }: Selector): boolean =>
    Object.keys(others).length === 0 &&
    (!plans || matchesPlan(plans, plan)) &&
    (!patterns || (address !== undefined && matchesAddress(patterns, address))) &&
    (!providers || (provider !== undefined && matchesAny(providers, ...providerNames(provider))));
  return (match?.some(matchesBlock) ?? true) && !except?.some(matchesBlock);
}
