/** Permissions boundaries and service control policies. They grant nothing, so it is their going that widens access. */
import type { Change, Side } from '../../../terraform/plan/change.js';
import { code, say } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { valuesAt } from '../../catalog/rows.js';
import type { Budget } from '../model/budget.js';
import type { Statement } from '../model/statement.js';
import { lastPart, type Owner } from '../owners.js';
import { ownersOf, unseen, type Reader, type Reading } from '../reader.js';
import { allowsAny, ESCALATES } from './concerns.js';
import { attachedPolicy, documentAt, holderOf, readAttachments, readPolicies } from './policies.js';
import { impliedStatement } from './statements.js';
import type { Holder } from './words.js';

/** Whether the policies that the plan shows for an identity would make it an administrator. */
function wouldEscalate(owner: Owner, reading: Reading, budget: Budget): boolean {
  const remaining = reading.identities.types
    .filter((type) => type.startsWith('aws_iam_'))
    .flatMap(reading.identities.ofType)
    .filter(({ managed, remains }) => managed && remains);
  const said = remaining.flatMap((change) =>
    [readPolicies, readAttachments].flatMap((read) => read(change, 'after', reading)),
  );
  const statements = said.flatMap((each) => (each.subject === `identity ${owner.key}` ? each.statements : []));
  return allowsAny(statements, ESCALATES, budget) !== undefined;
}

/** What a boundary lets through. Of one that the plan does not show, only that it is not everything is known. */
function boundary(change: Change, side: Side, value: Value | undefined, holder: Holder, reading: Reading): Statement[] {
  const everything = (): Statement => ({
    ...impliedStatement(
      ['Allow', ['*']],
      'all that its policies allow, since its permissions boundary goes',
      holder,
      [change],
      change[side].get('name'),
    ),
    concerns: (gain) => ({
      admin: wouldEscalate(holder.owner, reading, gain.budget) ? gain.request(ESCALATES) : undefined,
    }),
  });
  const statements = value ? attachedPolicy(value, holder, change, side, reading).statements : [everything()];
  return statements.map((statement) => ({
    ...statement,
    concerns: value ? () => ({}) : statement.concerns,
    describe(gain) {
      const described = statement.describe(gain);
      const what = value ? say`a permissions boundary that allows ${described.what}` : described.what;
      return { ...described, who: holder.owner.words, what, gravity: 8 };
    },
  }));
}

const CONTROL_POLICY_TYPES = ['aws_organizations_policy'];

/** What an attached service control policy denies. */
function denied(change: Change, side: Side, value: Value, holder: Holder, reading: Reading): Statement[] {
  const policy = reading.identities.named([change, side], value, CONTROL_POLICY_TYPES).resource;
  if (policy && !/_CONTROL_POLICY$/.test(policy[side].get('type').string ?? 'SERVICE_CONTROL_POLICY')) return [];
  // An edit of the policy itself is judged on its own resource, so both sides read the same version here.
  const content = policy && (policy.before.missing ? policy.after : policy.before).get('content');
  if (policy && content)
    return documentAt(content, holder, [policy, change], reading).statements.flatMap((each) =>
      each.effect === 'deny' ? { ...each, origins: [change] } : [],
    );
  if (value.string === undefined) return [unseen(change, value, [])];
  // AWS's own policy allows everything, so taking it away narrows.
  return value.string === 'p-FullAWSAccess'
    ? []
    : [impliedStatement(['Deny', [`denied-by:${value.string}`]], '', holder, [change], value)];
}

export const readLimits: Reader = (change, side, reading) =>
  reading.catalog.rows('attachments', change.type).flatMap((row) => {
    if (!row.limits) return [];
    const [value] = valuesAt(change[side], row.policy);
    return ownersOf(row, change, side, reading).flatMap((owner) => {
      const holder = holderOf(owner, 'limit', reading);
      const subject = `${row.limits ?? ''} ${owner.key}`;
      if (row.limits === 'boundary') {
        // A new or a deleted identity has no limit to lose.
        const staysOn = !change.before.missing && change.remains;
        return staysOn ? { subject, statements: boundary(change, side, value, holder, reading) } : [];
      }
      if (!value) return [];
      const what = say`what the service control policy ${code(lastPart(value.string ?? ''))} denied`;
      const rest = impliedStatement(['Allow', ['*']], what, holder, [], value);
      const always: Statement = {
        ...rest,
        describe: (gain) => ({ ...rest.describe(gain), who: say`everyone in ${owner.words}`, gravity: 8 }),
      };
      return {
        subject,
        owner,
        resource: owner.resource,
        always,
        statements: denied(change, side, value, holder, reading),
      };
    });
  });
