import * as z from 'zod/mini';
import { and, every, not, some, type Truth } from '../../base/truth.js';
import type { Catalog } from '../../impact/catalog/catalog.js';
import { classOf } from '../../impact/catalog/classes.js';
import { CLASSES } from '../../impact/catalog/format.js';
import type { Catalogued } from '../../impact/catalog/rows.js';
import { tagsOf } from '../../impact/catalog/tags.js';
import { conditions, type Condition } from '../../language/conditions.js';
import { evaluateCondition, lossesIn, mismatchesIn } from '../../language/evaluate.js';
import type { Lookups } from '../../language/lookups.js';
import { convert, oneOrMore, text } from '../../language/schema.js';
import { exemptsPlan, matchesAddress, matchesAny, matchesPlan } from '../../language/wildcard.js';
import { removes } from '../../terraform/plan/action.js';
import { formatModule, parseAddress } from '../../terraform/plan/address.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { addressOf, code, listing, say, type Part } from '../../terraform/plan/values/message.js';
import type { Source } from '../../terraform/source/source.js';
import { comesFrom, mayHaveComeFrom } from './module-source.js';
import { meets, tagRequirements } from './tag-requirement.js';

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
export interface ResourceView {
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
  side: ResourceView['side'] = change.remains || change.before.missing ? 'after' : 'before',
): ResourceView {
  return { change, address: change.address, type: change.type, side, actions: actionsOf(change) };
}

/** The resource before this plan: its old values under its old address. A move can change the type. */
export function priorViewOf(change: Change): ResourceView {
  const address = change.previousAddress ?? change.address;
  const type = (change.previousAddress && parseAddress(address)?.type) ?? change.type;
  return { ...viewOf(change, 'before'), address, type };
}

/** The full source address, the same without its host, and the bare name. */
export function providerNames(provider: string): string[] {
  const parts = provider.split('/');
  return [provider, parts.slice(-2).join('/'), (parts.at(-1) ?? '').replace(/^provider\.|\..*/g, '')];
}

/** What selectors read beside the resource, and where they note what they could not decide. */
interface Surroundings extends Catalogued, Pick<RuleSelectors, 'doubts' | 'source'> {
  lookups?: Lookups | undefined;
  isExcept?: true;
}

function moduleOf({ change, address }: ResourceView): string {
  const parsed = address === change.address ? undefined : parseAddress(address);
  return parsed ? formatModule(parsed.module) : change.module;
}

function matchesSource(patterns: string[], view: ResourceView, { plan, source, doubts }: Surroundings): Truth {
  const { change } = view;
  const module = moduleOf(view);
  const today = comesFrom(patterns, module, plan);
  const isInDoubt =
    today === 'unknown' ||
    (today === 'no' && removes(change.action) && mayHaveComeFrom(patterns, module, plan, source));
  if (!isInDoubt) return today;
  const named = listing(patterns.map(code), 'or');
  doubts?.set(change, say`The plan does not say whether ${addressOf(module)} came from ${named} before this change.`);
  return 'unknown';
}

function matchesWhere(
  where: Condition,
  { change, side }: ResourceView,
  { plan, lookups, doubts }: Surroundings,
): Truth {
  const evaluation = evaluateCondition(where, change.judged(side), { change, plan, lookups }, 'some');
  const [mismatch] = mismatchesIn(evaluation);
  if (mismatch !== undefined) doubts?.set(change, say`Whether the rule applies is not known: ${mismatch}`);
  return evaluation.holds;
}

function matchesOne(selector: Selector, view: ResourceView, surroundings: Surroundings): Truth {
  const { change, type, side } = view;
  const { plan } = surroundings;
  const namesPlan = surroundings.isExcept ? exemptsPlan : matchesPlan;
  if (selector.type && !matchesAny(selector.type, type)) return 'no';
  if (selector.action && !selector.action.some((action) => view.actions.includes(action))) return 'no';
  if (selector.class && !selector.class.includes(classOf(change, surroundings, side, type) ?? 'none')) return 'no';
  if (selector.provider && !matchesAny(selector.provider, ...providerNames(change.provider))) return 'no';
  if (selector.plan && !namesPlan(selector.plan, plan)) return 'no';
  if (selector.address && !matchesAddress(selector.address, view.address)) return 'no';

  let result = selector['module-source'] ? matchesSource(selector['module-source'], view, surroundings) : 'yes';
  if (selector.tags) {
    const tags = tagsOf(change, side, surroundings, type);
    result = and(result, tags ? every(selector.tags, ([key, requirement]) => meets(tags, key, requirement)) : 'no');
  }
  return selector.where ? and(result, matchesWhere(selector.where, view, surroundings)) : result;
}

export const matches = (list: Selector[], view: ResourceView, { plan, catalog }: Catalogued): Truth =>
  some(list, (each) => matchesOne(each, view, { plan, catalog }));

export interface RuleSelectors {
  match?: Selector[] | undefined;
  except?: Selector[] | undefined;
  /** Of the names in `match`, where a typing error would select nothing. */
  matchLookups?: Lookups | undefined;
  /** Collects why it is unknown whether a change is selected, where no apply will tell. */
  doubts?: Map<Change, Part> | undefined;
  source?: Source | undefined;
}

/** `match` minus `except`. */
export function selects(rule: RuleSelectors & { catalog: Catalog }, view: ResourceView, plan: Plan): Truth {
  const { match, except, matchLookups: lookups, catalog, doubts, source } = rule;
  const anyOf = (list: Selector[], surroundings: Surroundings): Truth =>
    some(list, (each) => matchesOne(each, view, surroundings));
  const matched = match ? anyOf(match, { plan, catalog, doubts, source, lookups }) : 'yes';
  if (matched === 'no' || !except) return matched;
  return and(matched, not(anyOf(except, { plan, catalog, doubts, isExcept: true })));
}

/** A resource that moves out of a module is still under a rule for that module's source. */
export function selectsNowOrBefore(rule: RuleSelectors & { catalog: Catalog }, view: ResourceView, plan: Plan): Truth {
  const now = selects(rule, view, plan);
  if (now === 'yes' || view.change.previousAddress === undefined) return now;
  const bySource = rule.match?.filter((each) => each['module-source']) ?? [];
  if (bySource.length === 0) return now;
  const before = selects({ ...rule, match: bySource }, { ...view, address: view.change.previousAddress }, plan);
  return some([now, before], (answer) => answer);
}

/** For a block that is not a resource, such as a module call or a provider. Other fields match none of those. */
export function selectsBlock(
  { match, except }: RuleSelectors,
  plan: Plan,
  address?: string,
  provider?: string,
): boolean {
  const matchesBlock = (
    { plan: plans, address: patterns, provider: providers, ...others }: Selector,
    namesPlan: typeof matchesPlan,
  ): boolean =>
    Object.keys(others).length === 0 &&
    (!plans || namesPlan(plans, plan)) &&
    (!patterns || (address !== undefined && matchesAddress(patterns, address))) &&
    (!providers || (provider !== undefined && matchesAny(providers, ...providerNames(provider))));
  const isMatched = match?.some((each) => matchesBlock(each, matchesPlan)) ?? true;
  return isMatched && !except?.some((each) => matchesBlock(each, exemptsPlan));
}

/** For a check about the whole plan. A selector that names resources picks the plans that have one of them. */
export function selectsPlan(rule: RuleSelectors & { catalog: Catalog }, plan: Plan, resources = plan.changes): boolean {
  if (selectsBlock(rule, plan)) return true;
  return rule.match !== undefined && resources.some((change) => selects(rule, viewOf(change), plan) !== 'no');
}

/** The old values that the rule's `where` selects a change for, and that the change overwrites. */
export const lossesSelected = ({ match = [] }: RuleSelectors, change: Change, plan: Plan): Loss[] =>
  match.flatMap(({ where }) => {
    const evaluation = where && evaluateCondition(where, change.object, { change, plan }, 'some');
    return evaluation && evaluation.holds !== 'no' ? lossesIn(evaluation, change) : [];
  });
