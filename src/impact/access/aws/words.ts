/** Says what an IAM statement gives: "role `deploy` gains write on S3 `invoices/*`". */
import { unique } from '../../../base/collections.js';
import { series } from '../../../base/words.js';
import { code as asCode, listing, say, type Part } from '../../../terraform/plan/values/message.js';
import { ANYTHING, arnPattern, matcherOf, partsOfArn } from '../model/patterns.js';
import { eachOf, PLACEHOLDER, type Description, type Gain, type Request } from '../model/statement.js';
import type { Owner } from '../owners.js';
import { knownAction, LEVELS, serviceName, serviceOf } from './actions.js';
import { CONDITION } from './conditions.js';
import type { PolicyStatement } from './documents.js';
import { OURS, withoutStandIns } from './predicted.js';

/** What a policy belongs to: the identity that has it, or the resource that it guards. */
export interface Holder {
  owner: Owner;
  kind: 'identity' | 'resource' | 'trust' | 'limit';
  /** Only what is in its network can reach it, whatever the policy says. */
  isPrivate: boolean;
  /** The accounts that the plan manages. */
  ownAccounts: () => Set<string>;
}

const MOST_NAMED = 3;

const code = (text: string): Part => asCode(withoutStandIns(text));

function principalWords(principal: string): Part {
  if (principal === '*') return 'anyone';
  if (principal.includes(PLACEHOLDER)) return 'a principal that is known after apply';
  const name = principal.replace(/^\w+:/, '');
  if (name.includes(OURS)) {
    if (name.endsWith(':root') || name.endsWith('.account_id')) return 'its own account';
    return principal.startsWith('Federated:') ? say`whoever signs in through ${code(name)}` : code(name);
  }
  const account = /^(?:arn:[\w-]+:iam::)?(\d{12})(?::root)?$/.exec(name)?.[1];
  if (account !== undefined) return say`account ${code(account)}`;
  const [, owner, kind, own] =
    /^arn:[\w-]+:iam::(\d{12}):(role|user|oidc-provider|saml-provider)\/(.*)$/.exec(name) ?? [];
  if (owner === undefined || kind === undefined || own === undefined) return code(name);
  return kind.endsWith('provider')
    ? say`whoever signs in through ${code(own)}`
    : say`${kind} ${code(own)} of account ${code(owner)}`;
}

/** Those of a statement's items that match a value which is gained. */
function gainedAmong(items: string[], values: string[]): string[] {
  const gained = items.filter((item) =>
    values.some(item === PLACEHOLDER ? (value) => value === item : matcherOf(arnPattern(item))),
  );
  return gained.length > 0 ? gained : items;
}

function whoWords(
  { principals, conditions }: PolicyStatement,
  { owner, kind }: Holder,
  { earlier, valuesOf }: Gain,
): Part {
  if (kind === 'limit') return say`whoever ${owner.words} limits`;
  if (!principals) return owner.words;
  if (principals.isNegated) return say`anyone but ${listing(principals.items.map(principalWords), 'and', MOST_NAMED)}`;
  const gained = earlier.length > 0 ? valuesOf('principal') : [];
  const isGained = (principal: string): boolean =>
    gained.some((value) => value.includes(/\d{12}(?=:root$)/.exec(principal)?.[0] ?? principal.replace(/^\w+:/, '')));
  const named = principals.items.some(isGained) ? principals.items.filter(isGained) : principals.items;
  if (!principals.items.includes('*')) return eachOf(named.map(principalWords));
  return conditions.length > 0 ? 'anyone who meets the condition' : 'anyone';
}

function levelWords({ actions }: PolicyStatement, gained: string[]): { words: Part; gravity: number } {
  const { items = [], isNegated = false } = actions ?? {};
  if (isNegated) return { words: say`all actions but ${listing(items.map(code), 'and', MOST_NAMED)}`, gravity: 8 };
  const levels = new Set(gained.flatMap((action) => knownAction(action)?.level ?? []));
  const isWhole = gained.some((action) => action === ANYTHING);
  if (isWhole) return { words: 'all actions', gravity: 9 };
  if (gained.some((action) => action.endsWith(`:${ANYTHING}`))) return { words: 'full access', gravity: 7 };
  const named = [...LEVELS].filter(([level]) => levels.has(level));
  if (named.length === 0) return { words: listing(items.map(code), 'and', MOST_NAMED), gravity: 4 };
  return {
    words: series(named.map(([, word]) => word).reverse()),
    gravity: 6 - [...LEVELS.keys()].indexOf(named[0]?.[0] ?? ''),
  };
}

function serviceWords(services: string[]): Part {
  return listing(
    services.map((service) => serviceName(service) ?? code(service)),
    'and',
    MOST_NAMED,
  );
}

function resourceWords({ resources }: PolicyStatement, { owner, kind }: Holder, actions: string[], gain: Gain): Part {
  const items = resources?.items ?? ['*'];
  const services = actions.includes(ANYTHING)
    ? []
    : unique(actions.map(serviceOf)).filter((service) => !service.includes(ANYTHING));
  const shortName = (arn: string): Part =>
    arn === PLACEHOLDER ? 'a resource that is known after apply' : code(partsOfArn(arn)[5] || arn);
  if (resources?.isNegated) return say`everything but ${listing(items.map(shortName), 'and', MOST_NAMED)}`;
  if (
    kind === 'resource' &&
    (items.includes('*') || items.includes(PLACEHOLDER) || items.length > 1 || !items[0]?.includes('/'))
  )
    return owner.words;
  if (items.includes('*')) return services.length > 0 ? say`all of ${serviceWords(services)}` : 'everything';
  const gained = items.length > 1 ? gainedAmong(items, gain.valuesOf('resource')) : items;
  // The address of one of the plan's own resources says its service.
  const isOurs = (arn: string): boolean => partsOfArn(arn)[5]?.startsWith(OURS) === true;
  if (gained.every(isOurs)) return listing(gained.map(shortName), 'and', MOST_NAMED);
  const named = unique(gained.flatMap((arn) => partsOfArn(arn)[2] || [])).filter((service) => service !== '*');
  const start = named.length > 0 ? say`${serviceWords(named)} ` : '';
  const end = named.length === 0 && services.length > 0 ? say`, in ${serviceWords(services)}` : '';
  return say`${start}${listing(gained.map(shortName), 'and', MOST_NAMED)}${end}`;
}

/** What a wildcard stands for gets a name. */
const spelledOut = (text: string): string => text.replaceAll(new RegExp(`${ANYTHING}+`, 'g'), 'example');

function sampleArn(arn: string): string {
  const fillers = ['arn', 'aws', 'example', 'eu-west-1', '111122223333'];
  return partsOfArn(arn)
    .map((part, at) => (part === ANYTHING ? (fillers[at] ?? 'example') : spelledOut(part)))
    .join(':');
}

const isAnything = (arn: string): boolean =>
  partsOfArn(arn)
    .slice(2)
    .every((part) => part === ANYTHING);

function callerWords(principal: string): Part {
  const [kind, , , , account = '', name = ''] = partsOfArn(principal);
  if (principal === PLACEHOLDER) return 'that principal';
  if (isAnything(principal)) return 'a stranger';
  if (name === ANYTHING) return say`anyone in account ${code(spelledOut(account))}`;
  return code(kind === 'arn' ? sampleArn(principal) : spelledOut(name));
}

function exampleOf(request: Request, { conditions: written }: PolicyStatement, { owner, kind }: Holder): Part {
  const [action = '', resource = ANYTHING, principal] = ['action', 'resource', 'principal'].map(
    (key) => request.get(key)?.[0],
  );
  const conditions = [...request].flatMap(([key, values]) => {
    const lower = key.slice(CONDITION.length);
    const name = code(written.find((each) => each.key.toLowerCase() === lower)?.key ?? lower);
    if (!key.startsWith(CONDITION) || values.includes(PLACEHOLDER)) return [];
    return values.length === 0 ? [] : say`${name} set to ${listing(values.map((value) => code(spelledOut(value))))}`;
  });
  const anything = kind === 'resource' || kind === 'trust' ? owner.words : 'any resource';
  const on = resource === PLACEHOLDER || isAnything(resource) ? undefined : code(sampleArn(resource));
  const thing = on ?? (resource === PLACEHOLDER && kind !== 'resource' ? 'that resource' : anything);
  const by = principal === undefined ? '' : say` by ${callerWords(principal)}`;
  return say`${code(knownAction(action)?.name ?? spelledOut(action))} on ${thing}${by}${conditions.length > 0 ? say`, with ${listing(conditions)}` : ''}`;
}

export function describeStatement(statement: PolicyStatement, holder: Holder, gain: Gain): Description {
  const actions = gain.valuesOf('action');
  const { words, gravity } = levelWords(statement, actions);
  const keys = unique(statement.conditions.map(({ key }) => key));
  const limit = keys.length > 0 ? say`, under a condition on ${listing(keys.map(code), 'and', MOST_NAMED)}` : '';
  const what =
    holder.kind === 'trust'
      ? say`the right to assume ${holder.owner.words}`
      : say`${words} on ${resourceWords(statement, holder, actions, gain)}`;
  return {
    who: whoWords(statement, holder, gain),
    what: say`${what}${limit}`,
    example: (request) => exampleOf(request, statement, holder),
    gravity,
  };
}
