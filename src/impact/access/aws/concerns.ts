/** Whether what an IAM statement newly allows is public, makes an administrator, or trusts an outsider. */
import type { Budget } from '../model/budget.js';
import { Comparison } from '../model/compare.js';
import { ANYTHING, matchesEverything, partsOfArn } from '../model/patterns.js';
import { PLACEHOLDER, type Concerns, type Gain, type Probe, type Request, type Statement } from '../model/statement.js';
import { isStrangers } from '../network/addresses.js';
import { CONDITION } from './conditions.js';
import type { PolicyStatement } from './documents.js';
import { OURS } from './predicted.js';
import type { Holder } from './words.js';

/** A stranger cannot choose the values of these keys. */
const NOT_A_STRANGERS =
  /^(aws:(principal(org\w+|account|arn|isawsservice|servicenames?(list)?)|source(account|arn|owner|org\w+|vpc\w*)|vpce\w+|vpcsourceip|userid|username|(via|calledvia)\w*)|kms:(calleraccount|grantisforawsresource)|s3:dataaccesspoint(account|arn)|s3:accesspointnetworkorigin|elasticfilesystem:\w+|sns:endpoint)$/;

const isArbitrary = (value: string): boolean => value.replaceAll(ANYTHING, '').replace(/^arn:aws|:/g, '') === '';

function byStranger({ later, earlier }: Gain): Probe {
  const tests = [...later, ...earlier].flatMap((statement) => statement.tests);
  return (key, values) => {
    if (key === 'principal') return values.every((value) => partsOfArn(value)[4] === ANYTHING);
    if (key === `${CONDITION}aws:sourceip`)
      return values.length > 0 && values.every((value) => isStrangers(value, tests));
    return (
      !NOT_A_STRANGERS.test(key.slice(CONDITION.length)) ||
      values.every((value) => isArbitrary(value) || value === 'false')
    );
  };
}

/** These change what an identity may do. */
const GRANTS =
  /^iam:(attach(user|role|group)policy|put(user|role|group)policy|createpolicyversion|setdefaultpolicyversion|addusertogroup|(put|delete)(user|role)permissionsboundary)$/;
/** These take another identity over. On one's own, they give nothing more. */
const TAKES_OVER = /^iam:(createaccesskey|(create|update)loginprofile|updateassumerolepolicy)$/;
/** With `iam:PassRole`, these run one's own code as any role. */
const RUNS_CODE = [
  'lambda:createfunction',
  'ec2:runinstances',
  'cloudformation:createstack',
  'glue:createdevendpoint',
  'codebuild:createproject',
];

/** Any user, role, group or policy, and not only those with some prefix. */
const isAnyIdentity = (arn: string): boolean => {
  const [, , service, , , name = ''] = partsOfArn(arn);
  return (service === 'iam' || service === ANYTHING) && name.replace(/^(user|role|group|policy)\//, '') === ANYTHING;
};

const probeFor =
  (isAction: (action: string) => boolean, isResource: (arn: string) => boolean): Probe =>
  (key, values) => {
    if (key === 'action') return values.every(isAction);
    if (key === 'resource') return values.every(isResource);
    // These conditions are how delegation is kept from becoming escalation.
    return !/ iam:(permissionsboundary|policyarn|passedtoservice)$/.test(key) || values.every(isArbitrary);
  };

/** Whether some statement of a list allows a request that the probe accepts. */
export function allowsAny(statements: Statement[], probe: Probe, budget: Budget): Request | undefined {
  const comparison = new Comparison([], statements, budget);
  for (const statement of statements.filter(({ effect, doubt }) => effect === 'allow' && !doubt)) {
    const request = comparison.searchFor(statement).request('certain', probe);
    if (request) return request;
  }
  return undefined;
}

export const ESCALATES = probeFor((action) => GRANTS.test(action) || TAKES_OVER.test(action), isAnyIdentity);
const PASSES_ANY_ROLE = probeFor((action) => action === 'iam:passrole', isAnyIdentity);
const LAUNCHES = probeFor(
  (action) => RUNS_CODE.includes(action),
  () => true,
);

function escalation(statement: PolicyStatement, { owner }: Holder, gain: Gain): Request | undefined {
  const { actions, resources } = statement;
  const isAll = (list: typeof actions): boolean =>
    !list || (!list.isNegated && list.items.some((text) => matchesEverything({ text, isArn: false })));
  const isOneself = (arn: string): boolean => {
    const name = partsOfArn(arn)[5]?.split('/').at(-1);
    return name === '${aws:username}' || name === owner.name || name === `${OURS}${owner.resource?.address ?? ''}`;
  };
  const direct = gain.request(ESCALATES) ?? gain.request(probeFor((action) => GRANTS.test(action), isOneself));
  if (direct) return direct;
  if (isAll(actions) && isAll(resources) && gain.later.every(({ effect }) => effect === 'allow')) return gain.request();

  const half = gain.request(PASSES_ANY_ROLE) ?? gain.request(LAUNCHES);
  const hasBoth = (statements: Statement[]): boolean =>
    [PASSES_ANY_ROLE, LAUNCHES].every((probe) => allowsAny(statements, probe, gain.budget));
  return half && hasBoth(gain.later) && !hasBoth(gain.earlier) ? half : undefined;
}

/** AWS delivers load balancers' logs from these accounts, one for each of the older regions. */
const LOG_DELIVERY = new Set(
  '127311923021 033677994240 027434742980 797873946194 098369216593 985666609251 054676820928 156460612806 652711504416 635631232127 009996457667 897822967062 754344448648 582318560864 600734575887 383597477331 114774131450 783225319266 589379963580 718504428378 076674570225 507241528517'.split(
    ' ',
  ),
);

const accountOf = (arn: string): string | undefined => /^\d{12}$/.exec(partsOfArn(arn)[4] ?? '')?.[0];

function otherAccount({ resources }: PolicyStatement, holder: Holder, gain: Gain): Concerns['outside'] {
  const patterns = gain.earlier
    .filter(({ effect }) => effect === 'allow')
    .flatMap(({ tests }) =>
      tests.flatMap(({ key, isNegated, patterns = [] }) => (key === 'principal' && !isNegated ? patterns : [])),
    );
  const trusted = new Set(patterns.flatMap(({ text }) => accountOf(text) ?? []));
  // A resource policy names its own resource, and so its own account.
  const own = new Set([...holder.ownAccounts(), ...(resources?.items.flatMap((arn) => accountOf(arn) ?? []) ?? [])]);
  const isNew = (account: string | undefined): boolean =>
    account !== undefined && ![own, trusted, LOG_DELIVERY].some((known) => known.has(account));
  const request = gain.request(
    (key, values) => key !== 'principal' || values.every((value) => isNew(accountOf(value))),
  );
  // Where the plan shows no account of its own, this one may be it.
  return request && own.size + trusted.size === 0 ? 'unknown' : request;
}

/** `repo:*` limits nothing, as anyone can have a repository. */
const isAnySubject = (subject: string): boolean =>
  isArbitrary(
    subject
      .replace(/^(repo|project_path|organization|system:serviceaccount):/, '')
      .replace(/(:ref:.*|:environment:.*|\/)/g, ''),
  );

function anySubject({ principals, conditions }: PolicyStatement, gain: Gain): Request | undefined {
  const federated = principals?.items.filter((principal) => principal.startsWith('Federated:')) ?? [];
  const isSubject = (key: string): boolean => /:(sub|job_workflow_ref|repository(_owner)?(_id)?)$/.test(key);
  const hadLimit = gain.earlier.some(({ tests }) => tests.some(({ key }) => isSubject(key)));
  // SAML and Cognito admit only the account's own users, and seldom name a subject.
  const needsLimit = federated.some(
    (principal) => !/saml[-_]provider|cognito/.test(principal) && !principal.includes(PLACEHOLDER),
  );
  const isWebIdentity = conditions.some(({ key }) => /^token\.actions\./.test(key));
  if (federated.length === 0 || !(hadLimit || needsLimit || isWebIdentity)) return undefined;
  return gain.request((key, values) => {
    if (key === 'principal') return values.every((value) => value.startsWith('federated:') || value === PLACEHOLDER);
    return !isSubject(key) || values.every(isAnySubject);
  });
}

export function concernsOf(statement: PolicyStatement, holder: Holder, gain: Gain): Concerns {
  if (holder.kind === 'limit') return {};
  if (holder.kind === 'identity') return { admin: escalation(statement, holder, gain) };
  const isUnnamed = statement.principals?.items.some((principal) => principal === `AWS:${PLACEHOLDER}`) === true;
  const isByStranger = byStranger(gain);
  const mayBeAnyone = (): 'unknown' | undefined =>
    isUnnamed && gain.request((key, values) => key === 'principal' || isByStranger(key, values))
      ? 'unknown'
      : undefined;
  return {
    public: holder.isPrivate || !statement.principals ? undefined : (gain.request(isByStranger) ?? mayBeAnyone()),
    outside:
      anySubject(statement, gain) ?? otherAccount(statement, holder, gain) ?? (isUnnamed ? 'unknown' : undefined),
  };
}
