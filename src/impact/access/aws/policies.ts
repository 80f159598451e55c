/** Reads IAM policies wherever the catalog says that they lie, and what is attached to whom. */
import { listOf, member, stringOf } from '../../../base/json.js';
import type { Change, Side } from '../../../terraform/plan/change.js';
import { code, say } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import type { Concern } from '../../catalog/access-format.js';
import type { Row } from '../../catalog/format.js';
import { holds, valuesAt } from '../../catalog/rows.js';
import type { Statement } from '../model/statement.js';
import { lastPart, type Owner } from '../owners.js';
import { isUnset, ownersOf, perPlan, unseen, type Reader, type Reading, type Said } from '../reader.js';
import { statementsIn } from './documents.js';
import { predictedPolicy } from './predicted.js';
import { impliedStatement, toStatement } from './statements.js';
import type { Holder } from './words.js';

/** The accounts that the plan's own resources are in, and those that its providers sign in to. */
function accountsOf({ plan, identities }: Reading): Set<string> {
  const isOwn = ({ managed, type }: Change): boolean => managed || type === 'aws_caller_identity';
  // A few of each type are enough to find every account.
  const resources = identities.types
    .filter((type) => type.startsWith('aws_'))
    .flatMap((type) => identities.ofType(type).slice(0, 20));
  const arns = resources.filter(isOwn).flatMap((resource) => resource.beforeUncached().get('arn').string ?? []);
  const configured = [...plan.configuration.providers.values()].flatMap(({ expressions }) => [
    member(member(member(expressions.assume_role, 0), 'role_arn'), 'constant_value'),
    ...listOf(member(expressions.allowed_account_ids, 'constant_value')),
  ]);
  return new Set(
    [...arns, ...configured].flatMap(
      (text) => /(?:^|^arn:(?:[^:]*:){3})(\d{12})\b/.exec(stringOf(text) ?? '')?.[1] ?? [],
    ),
  );
}

export const ownAccounts = perPlan(accountsOf);

export const holderOf = (owner: Owner, kind: Holder['kind'], reading: Reading, isPrivate = false): Holder => ({
  owner,
  kind,
  isPrivate,
  ownAccounts: () => ownAccounts(reading),
});

const MAY_RAISE: Record<Holder['kind'], Concern[]> = {
  identity: ['admin'],
  resource: ['public', 'outside'],
  trust: ['public', 'outside'],
  limit: [],
};

/** `origins` start with the resource that has the document. */
export function documentAt(
  value: Value,
  holder: Holder,
  origins: [Change, ...Change[]],
  reading: Reading,
): Pick<Said, 'statements' | 'isUnknown'> {
  const policy = value.kind === 'unknown' ? predictedPolicy(origins[0], value, reading) : value;
  const written = policy && statementsIn(policy);
  if (written) {
    const known = written.filter((statement) => statement.value.kind !== 'unknown');
    const statements = known.map((statement) => toStatement(statement, holder, origins));
    if (known.length === written.length) return { statements };
    const rest = unseen(
      origins[0],
      value,
      MAY_RAISE[holder.kind],
      known.length > 0 ? 'has statements that are known only after apply' : undefined,
    );
    return { statements: [...statements, { ...rest, origins }], isUnknown: true };
  }
  const why = value.kind === 'unknown' ? undefined : 'is not a policy in JSON';
  return { statements: [{ ...unseen(origins[0], value, MAY_RAISE[holder.kind], why), origins }], isUnknown: true };
}

/** A limit takes away from what is allowed otherwise. Without an Allow of its own, it leaves all the rest. */
function asLimit(statements: Statement[], holder: Holder, value: Value): Statement[] {
  if (statements.some(({ effect, doubt }) => effect === 'allow' && !doubt)) return statements;
  const rest = impliedStatement(['Allow', ['*']], 'what that denied', holder, [], value);
  return [...statements, { ...rest, values: holder.owner.values }];
}

const isMirror = (change: Change, { path }: Value, { catalog }: Reading): boolean =>
  catalog.rows('mirrors', change.type).some(({ attribute }) => attribute === path[0]);

export const POLICY_TYPES = ['aws_iam_policy'];

function policyNamed(
  change: Change,
  side: Side,
  value: Value,
  { identities, predictions }: Reading,
): Change | undefined {
  const predicted = value.kind === 'unknown' ? predictions?.resourceAt(change, value) : undefined;
  return predicted && POLICY_TYPES.includes(predicted.type)
    ? predicted
    : identities.named([change, side], value, POLICY_TYPES).resource;
}

/** The managed policies of the plan that it also attaches to someone. */
const attachedIn = perPlan((reading: Reading): Set<Change | undefined> => {
  const { identities, catalog } = reading;
  const attached = identities.types.flatMap((type) =>
    catalog
      .rows('attachments', type)
      .filter(({ limits }) => !limits)
      .flatMap(({ policy }) =>
        identities
          .ofType(type)
          .flatMap((change) =>
            (['before', 'after'] as const).flatMap((side) =>
              valuesAt(change[side], policy).map((value) => policyNamed(change, side, value, reading)),
            ),
          ),
      ),
  );
  return new Set(attached);
});

function saidBy(row: Row<'policies'>, change: Change, side: Side, value: Value, reading: Reading): Said[] {
  const isPrivate = row.private !== undefined && holds(row.private, change[side], change, reading.plan) !== 'no';
  return ownersOf(row, change, side, reading).map((owner) => {
    const isUnattached = POLICY_TYPES.includes(change.type);
    const holder = holderOf(
      isUnattached ? { ...owner, words: say`whoever has ${owner.words}` } : owner,
      row.kind,
      reading,
      isPrivate,
    );
    const { statements, isUnknown } = documentAt(value, holder, [change], reading);
    return {
      subject: `${row.kind} ${owner.key}`,
      owner,
      resource: owner.resource,
      statements: row.kind === 'limit' ? asLimit(statements, holder, value) : statements,
      isUnknown,
      isMirror: isMirror(change, value, reading),
    };
  });
}

export const readPolicies: Reader = (change, side, reading) => {
  // An attached policy is read with each of those who have it.
  if (POLICY_TYPES.includes(change.type) && attachedIn(reading).has(change)) return [];
  return reading.catalog.rows('policies', change.type).flatMap((row) => {
    // A new or a deleted limit takes effect only where it is attached.
    if (row.kind === 'limit' && (change.before.missing || !change.remains)) return [];
    const values = change[side].select(row.path).filter((value) => value.kind !== 'absent');
    const isSet = (value: Value): boolean => !isUnset(change, value, reading);
    const isForeign = holds(row.where, change[side], change, reading.plan) === 'no';
    return isForeign ? [] : values.filter(isSet).flatMap((value) => saidBy(row, change, side, value, reading));
  });
};

/** The AWS-managed policies whose content decides a concern. Of the others, the gate knows only the name. */
const MANAGED = new Map<string, [effect: string, actions: string[], isNegated?: boolean]>([
  ['AdministratorAccess', ['Allow', ['*']]],
  ['IAMFullAccess', ['Allow', ['iam:*']]],
  ['PowerUserAccess', ['Allow', ['iam:*', 'organizations:*', 'account:*'], true]],
  ['AWSDenyAll', ['Deny', ['*']]],
]);

export function attachedPolicy(
  value: Value,
  holder: Holder,
  change: Change,
  side: Side,
  reading: Reading,
): Pick<Said, 'statements' | 'isUnknown'> {
  const name = /^arn:[\w-]+:iam::aws:policy\//.test(value.string ?? '') ? lastPart(value.string ?? '') : undefined;
  if (name !== undefined) {
    const content = MANAGED.get(name) ?? ['Allow', [`managed-policy:${name}`]];
    const statement = impliedStatement(content, say`the AWS-managed policy ${code(name)}`, holder, [change], value);
    const example = (): string => 'whatever that policy allows';
    return {
      statements: [
        MANAGED.has(name)
          ? statement
          : {
              ...statement,
              describe: (gain) => ({
                ...statement.describe(gain),
                example,
                gravity: /ReadOnly|View/.test(name) ? 4 : 5,
              }),
            },
      ],
    };
  }
  const policyOn = (each: Side): Change | undefined => policyNamed(change, each, value, reading);
  // A role's own list lags behind, and still has the ARN of a policy that this plan deletes or replaces.
  const policy = policyOn(side) ?? (value.string === undefined ? undefined : policyOn('before'));
  if (policy && side === 'after' && policy.action.kind === 'delete') return { statements: [] };
  if (policy) return documentAt(policy[side].get('policy'), holder, [policy, change], reading);
  const why = value.kind === 'unknown' ? undefined : 'names a policy that is not in this plan';
  const statement = unseen(change, value, MAY_RAISE.identity, why);
  // The same policy may be attached by another resource afterwards.
  return {
    statements: [
      value.string === undefined ? statement : { ...statement, text: `policy ${value.string}`, isOutsidePlan: true },
    ],
    isUnknown: value.kind === 'unknown',
  };
}

export const readAttachments: Reader = (change, side, reading) =>
  reading.catalog.rows('attachments', change.type).flatMap((row) => {
    if (row.limits || (row.of && valuesAt(change[side], row.of).length === 0)) return [];
    const values = valuesAt(change[side], row.policy).filter((value) => !isUnset(change, value, reading));
    return ownersOf(row, change, side, reading).flatMap((owner) =>
      values.map((value) => ({
        subject: `identity ${owner.key}`,
        owner,
        resource: owner.resource,
        isMirror: isMirror(change, value, reading),
        ...attachedPolicy(value, holderOf(owner, 'identity', reading), change, side, reading),
      })),
    );
  });
