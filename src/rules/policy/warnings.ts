/** What loads but can check nothing. Released policies must keep loading, so these are warnings and not errors. */
import { isObject, member, stringsOf, type Json } from '../../base/json.js';
import { backticked, nearest } from '../../base/words.js';
import { looksLikePattern, matchesAny } from '../../language/wildcard.js';
import { parseAddress, withoutKeys } from '../../terraform/plan/address.js';
import { listedProviders, providerOfType, typesOf } from '../../impact/catalog/known-types.js';
import type { Rule } from './rule.js';
import type { Waiver } from './waiver.js';
import { whatNeverRuns } from './never-runs.js';

export interface Warning {
  text: string;
  /** The warning is void if a plan has this type, with `data.` before a data source's: the lists may be older than the provider. */
  type?: string;
}

function aboutType(type: string, isData: boolean): Warning[] {
  const provider = providerOfType(type);
  const known = typesOf(provider);
  const inPlan = isData ? `data.${type}` : type;
  if (!known) {
    const guess = nearest(provider, listedProviders(), 1);
    const meant = guess === undefined ? '' : guess + type.slice(provider.length);
    return guess !== undefined && typesOf(guess)?.has(meant)
      ? [{ type: inPlan, text: `no provider has the type ${backticked(type)}. Did you mean ${backticked(meant)}?` }]
      : [];
  }
  const own = [...known].flatMap((name) => (name.startsWith('data.') === isData ? name.replace('data.', '') : []));
  if (own.some((name) => matchesAny([type], name))) return [];
  if (!isData && known.has(`data.${type}`))
    return [{ type, text: `${backticked(type)} is a data source’s type. Add \`subject: data\`.` }];
  const guess = nearest(type, own, Infinity);
  const advice = guess === undefined ? '' : ` Did you mean ${backticked(guess)}?`;
  return [
    {
      type: inPlan,
      text: `${backticked(type)} matches no ${isData ? 'data source' : 'resource type'} that ${provider} is known to have.${advice}`,
    },
  ];
}

const SUBJECT_OF_PREFIX = new Map([
  ['output', 'output'],
  ['data', 'data'],
  ['var', 'variable'],
]);

function aboutAddress(pattern: string, { subject, check }: Rule): Warning[] {
  const local = withoutKeys(pattern).replace(/^(module\.[^.]+\.)+/, '');
  const needed = SUBJECT_OF_PREFIX.get(local.split('.', 1)[0] ?? '');
  if (needed !== undefined && subject === 'resource' && check.reports === undefined)
    return [{ text: `${backticked(pattern)} is no resource’s address. Add \`subject: ${needed}\`.` }];
  if (subject === 'resource' && !/[.*]/.test(pattern))
    return [{ text: `${backticked(pattern)} is no address. Write it like \`aws_s3_bucket.logs\`.` }];
  const type = parseAddress(local)?.type;
  return type?.includes('_') && subject === 'resource' ? aboutType(type, false) : [];
}

/** Each `in` list in a rule as it was written. */
function choicesIn(written: Json | undefined): string[] {
  if (typeof written !== 'object' || written === null) return [];
  return [...(isObject(written) ? stringsOf(member(written, 'in')) : []), ...Object.values(written).flatMap(choicesIn)];
}

function aboutGuards({ checkName, catalog, options, match = [] }: Rule): Warning[] {
  if (checkName !== 'deletion-protection') return [];
  const isGuarded = (type: string): boolean =>
    options.require === 'kept'
      ? catalog.rows('guards', type).length + catalog.rows('locks', type).length > 0
      : catalog.rows('guards', type).some(({ optional }) => !optional);
  const isReal = (type: string): boolean => typesOf(providerOfType(type))?.has(type) ?? !type.includes('*');
  return match
    .flatMap(({ type = [] }) => type)
    .filter((type) => isReal(type) && !isGuarded(type))
    .map((type) => ({
      text: `${backticked(type)} has no deletion guard that the catalog knows, so nothing is checked on it. Use \`protect\` or \`prevent-destroy\`, or add its guard under \`catalog\`.`,
    }));
}

export function warningsOn(rule: Rule): Warning[] {
  const { match = [], except = [], subject } = rule;
  const selectors = [...match, ...except];
  const types = subject === 'resource' || subject === 'data' ? selectors.flatMap(({ type = [] }) => type) : [];
  const stars = choicesIn(rule.written).filter(looksLikePattern);
  return [
    ...types
      .filter((type) => !providerOfType(type).includes('*'))
      .flatMap((type) => aboutType(type, subject === 'data')),
    ...selectors.flatMap(({ address = [] }) => address).flatMap((pattern) => aboutAddress(pattern, rule)),
    ...aboutGuards(rule),
    ...whatNeverRuns(rule).map((text) => ({ text })),
    ...stars.map((item) => ({
      text: `in an \`in\` list, the star of ${backticked(item)} is only a star. For a pattern, use \`like\`.`,
    })),
  ];
}

/** `rule` is undefined if it is off. */
export function warningsOnWaiver({ address, action }: Waiver, rule: Rule | undefined): Warning[] {
  if (!rule) return [];
  const reports = rule.subject === 'plan' ? 'plan' : rule.check.reports;
  const never = (why: string): Warning[] => [{ text: `it can match nothing, as ${why}` }];
  if (reports === 'plan') {
    const isNarrowed = action !== undefined || (address !== undefined && !address.includes('*'));
    return isNarrowed ? never('the rule’s findings are about a whole plan. Take out `address` and `action`.') : [];
  }
  if (!address)
    return reports === 'both' ? [] : never('each finding of the rule has an address. Add `address`, or `"*"` for all.');
  const mistyped = address.flatMap((pattern) => aboutAddress(pattern, rule));
  const types =
    rule.subject === 'resource' && rule.match?.every(({ type }) => type)
      ? rule.match.flatMap(({ type = [] }) => type)
      : ['*'];
  const isOutside = (pattern: string): boolean => {
    const type = parseAddress(pattern)?.type;
    return type !== undefined && !type.includes('*') && !matchesAny(types, type);
  };
  return mistyped.length === 0 && reports === undefined && address.every(isOutside)
    ? never('the rule does not select that type.')
    : mistyped;
}
