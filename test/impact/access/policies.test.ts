import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { change, judge, plan, policyOf } from '../../support/plans.js';
import { share } from '../../support/property.js';

const policy = await policyOf(
  `rules:\n${['public', 'admin', 'outside'].map((finds) => `  ${finds}: { check: access, finds: ${finds}, on-unknown: ignore }\n`).join('')}  wider: { check: access, approval: true }`,
);
const allow = (Action, Resource = '*', more = {}) => ({ Effect: 'Allow', Action, Resource, ...more });
const deny = (...args) => ({ ...allow(...args), Effect: 'Deny' });
const document = (Statement) => ({
  policy: JSON.stringify({ Version: '2012-10-17', Statement }),
  arn: 'arn:aws:iam::111111111111:policy/a',
});
const edit = (before, after, type = 'aws_iam_policy', more = {}) =>
  plan([change(`${type}.a`, 'update', document(before), document(after), more)]);

/** The rules that fire, with `?` where the answer is unknown. */
const answerOf = (content) =>
  judge(content, policy)
    .findings.map(({ rule, status }) => rule + (status === 'unknown' ? '?' : ''))
    .join(' ');

const when = (operator, key, values) => ({ Condition: { [operator]: { [key]: values } } });
const READ = allow('s3:GetObject', 'arn:aws:s3:::a/*');

test.each([
  ['reordered and respelled', [READ, allow(['sqs:A', 'sqs:B'])], [allow('SQS:b'), allow('sqs:A'), READ], ''],
  ['a wildcard that another covers', [allow('s3:*')], [allow('s3:Get*'), READ], ''],
  ['a new NotAction', [READ], [READ, { Effect: 'Allow', NotAction: 'iam:*', Resource: '*' }], 'wider'],
  ['a Deny that shrinks', [allow('s3:*'), deny('s3:Delete*')], [allow('s3:*'), deny('s3:DeleteBucket')], 'wider'],
  ['an Allow that a Deny cancels', [deny('ec2:*')], [deny('ec2:*'), allow('ec2:RunInstances')], ''],
  [
    'a star that cannot cross a colon',
    [allow('a:b', 'arn:aws:s3:*:*:x/*')],
    [allow('a:b', 'arn:aws:s3:::y:x/1')],
    'wider',
  ],
  [
    'a condition that goes',
    [allow('s3:*', '*', when('Bool', 'aws:MultiFactorAuthPresent', true))],
    [allow('s3:*')],
    'wider',
  ],
  [
    'IfExists',
    [allow('a:b', '*', when('StringEquals', 'k', 'v'))],
    [allow('a:b', '*', when('StringEqualsIfExists', 'k', 'v'))],
    'wider',
  ],
  [
    'a smaller range',
    [allow('a:b', '*', when('IpAddress', 'aws:SourceIp', '10.0.0.0/8'))],
    [allow('a:b', '*', when('IpAddress', 'aws:SourceIp', '10.1.0.0/16'))],
    '',
  ],
  [
    'a later date',
    [allow('a:b', '*', when('DateLessThan', 'aws:CurrentTime', '2030-01-01T00:00:00Z'))],
    [allow('a:b', '*', when('DateLessThan', 'aws:CurrentTime', '2031-01-01T00:00:00Z'))],
    'wider',
  ],
  ['an operator that is not known', [], [allow('a:b', '*', when('Fuzzy', 'k', 'v'))], 'wider?'],
  ['editing any role', [], [allow('iam:PutRolePolicy', 'arn:aws:iam::*:role/*')], 'admin wider'],
  ['editing one’s own policies', [], [allow('iam:Put*', 'arn:aws:iam::*:user/${aws:username}')], 'admin wider'],
  ['one’s own access keys', [], [allow('iam:CreateAccessKey', 'arn:aws:iam::*:user/${aws:username}')], 'wider'],
  [
    'delegation under a boundary',
    [],
    [allow('iam:AttachRolePolicy', '*', when('StringEquals', 'iam:PermissionsBoundary', 'b'))],
    'wider',
  ],
  ['passing any role', [], [allow('iam:PassRole')], 'wider'],
  [
    'passing any role to one’s own code',
    [allow('iam:PassRole')],
    [allow(['iam:PassRole', 'lambda:CreateFunction'])],
    'admin wider',
  ],
  ['all actions on one bucket', [], [allow('*', 'arn:aws:s3:::a')], 'wider'],
])('an identity policy: %s', (_, before, after, expected) => {
  expect(answerOf(edit(before, after))).toBe(expected);
});

const to = (Principal, more = {}) => allow('s3:GetObject', 'arn:aws:s3:::a/*', { Principal, ...more });

test.each([
  ['everyone', [], [to('*')], 'public wider'],
  ['everyone, as before', [to('*')], [to({ AWS: '*' })], ''],
  ['everyone in the organisation', [], [to('*', when('StringEquals', 'aws:PrincipalOrgID', 'o-1'))], 'wider'],
  ['everyone at an office', [], [to('*', when('IpAddress', 'aws:SourceIp', '203.0.113.0/24'))], 'wider'],
  ['everyone at any address', [], [to('*', when('IpAddress', 'aws:SourceIp', '0.0.0.0/0'))], 'public wider'],
  ['everyone over TLS', [], [to('*', when('Bool', 'aws:SecureTransport', 'true'))], 'public wider'],
  [
    'everyone, behind a Deny',
    [],
    [to('*'), { ...to('*', when('StringNotEquals', 'aws:SourceVpce', 'vpce-1')), Effect: 'Deny' }],
    'wider',
  ],
  [
    'a role of any account',
    [],
    [to('*', when('ArnLike', 'aws:PrincipalArn', 'arn:aws:iam::*:role/a'))],
    'public wider',
  ],
  ['another account', [], [to({ AWS: '222222222222' })], 'outside wider'],
  [
    'a role of an account that is trusted',
    [to({ AWS: 'arn:aws:iam::222222222222:root' })],
    [to({ AWS: 'arn:aws:iam::222222222222:role/a' })],
    '',
  ],
  ['its own account', [], [to({ AWS: '111111111111' })], 'wider'],
  ['a service', [], [to({ Service: 'cloudfront.amazonaws.com' })], 'wider'],
])('a bucket policy for %s', (_, before, after, expected) => {
  expect(answerOf(edit(before, after, 'aws_s3_bucket_policy'))).toBe(expected);
});

test('a service control policy widens by going or by denying less, and not by coming', () => {
  const content = (...actions) => ({ id: 'p-1', content: JSON.stringify({ Statement: [deny(actions)] }) });
  const attachment = { policy_id: 'p-1', target_id: 'ou-1' };
  const kept = change('aws_organizations_policy.a', 'no-op', content('a:b'), content('a:b'));
  const answers = [
    [change('aws_organizations_policy_attachment.a', 'delete', attachment, null)],
    [kept, change('aws_organizations_policy_attachment.a', 'delete', attachment, null)],
    [change('aws_organizations_policy.a', 'update', content('a:b', 'a:c'), content('a:b'))],
    [kept, change('aws_organizations_policy_attachment.a', 'create', null, attachment)],
    [change('aws_organizations_policy.a', 'update', content('a:b'), content('a:*'))],
  ].map((changes) => answerOf(plan(changes)));
  expect(answers).toEqual(['wider', 'wider', 'wider', '', '']);
});

test('a Deny that is removed counts, though the role’s own copy of its policies still shows it', () => {
  const inline = [document([allow('s3:*')]), document([deny('s3:DeleteBucket')])];
  const role = { name: 'r', inline_policy: inline };
  const changes = [
    change('aws_iam_role.r', 'no-op', role, role),
    change('aws_iam_role_policy.allows', 'no-op', { role: 'r', ...inline[0] }, { role: 'r', ...inline[0] }),
    change('aws_iam_role_policy.denies', 'delete', { role: 'r', ...inline[1] }, null),
  ];
  expect(judge(plan(changes), policy).findings).toMatchObject([
    { address: 'aws_iam_role_policy.denies', message: expect.stringContaining('s3:DeleteBucket') },
  ]);
});

test('what is worked out from a secret is hidden', () => {
  const secret = edit([], [allow('s3:GetObject', 'arn:aws:s3:::merger-codename/*')], 'aws_iam_policy', {
    after_sensitive: { policy: true },
  });
  const report = judge(secret, policy);
  expect([report.findings.length, JSON.stringify(report)]).toEqual([1, expect.not.stringContaining('codename')]);
});

test('an approval is bound to what is gained, and not to the rest of the policy’s past', () => {
  const codeOf = (before) => judge(edit(before, [allow('s3:*')]), policy).plans[0].approvalCode;
  expect(codeOf([allow('s3:Get*')])).not.toBe(codeOf([READ]));
  expect(codeOf([READ, allow('sqs:SendMessage')])).toBe(codeOf([READ]));
});

test('a pair that exhausts the budget is unknown', () => {
  const resources = Array.from({ length: 40 }, (_, at) => `arn:aws:s3:::*${String.fromCharCode(65 + at)}*`);
  expect(
    answerOf(
      edit(
        resources.map((NotResource) => ({ Effect: 'Allow', Action: 's3:*', NotResource })),
        [allow('s3:*')],
      ),
    ),
  ).toBe('wider?');
});

describe('against brute force', () => {
  const textsUpTo = (length: number): string[] =>
    length === 0 ? [''] : ['', ...textsUpTo(length - 1).flatMap((text) => [...'abx'].map((letter) => letter + text))];
  const fits = (pattern: string, text: string) =>
    new RegExp(`^${pattern.replaceAll('*', '.*').replaceAll('?', '.')}$`).test(text);
  const some = (...choices) => fc.uniqueArray(fc.constantFrom(...choices), { minLength: 1, maxLength: 2 });
  const statement = fc.record({
    isAllow: fc.constantFrom(true, true, false),
    actions: some('*', 'q:*', 'q:a', 'q:b', 'q:a*'),
    resources: some('*', 'a', 'ab', 'a*', '*b', 'a*b', '?', 'b?', '*a*'),
    negates: fc.constantFrom('', '', '', 'Action', 'Resource'),
    operator: fc.constantFrom(
      '',
      '',
      'StringEquals',
      'StringNotEquals',
      'StringLikeIfExists',
      'ForAllValues:StringEquals',
      'ForAnyValue:StringNotEquals',
      'Null',
    ),
    values: some('a', 'b'),
  });
  const written = ({ isAllow, actions, resources, negates, operator, values }) => ({
    Effect: isAllow ? 'Allow' : 'Deny',
    [negates === 'Action' ? 'NotAction' : 'Action']: actions,
    [negates === 'Resource' ? 'NotResource' : 'Resource']: resources.map((name) => `arn:aws:q:::${name}`),
    ...(operator && when(operator, 'k', operator === 'Null' ? 'true' : values)),
  });
  const meets = ({ operator, values }, given: string[]) =>
    ({
      '': true,
      StringEquals: given.some((each) => values.includes(each)),
      StringNotEquals: !given.some((each) => values.includes(each)),
      StringLikeIfExists: given.length === 0 || given.some((each) => values.includes(each)),
      'ForAllValues:StringEquals': given.every((each) => values.includes(each)),
      'ForAnyValue:StringNotEquals': given.some((each) => !values.includes(each)),
      Null: given.length === 0,
    })[operator];
  const RESOURCES = [...textsUpTo(4), undefined];
  const SETS = [[], ['a'], ['b'], ['x'], ['a', 'b'], ['a', 'x'], ['b', 'x'], ['a', 'b', 'x']];

  function isWider(before, after) {
    const takesSets = [...before, ...after].some(({ operator }) => operator.startsWith('For'));
    const passing = (statements, name, value) =>
      statements.filter(
        (each) =>
          each[`${name.toLowerCase()}s`].some((pattern) => value !== undefined && fits(pattern, value)) !==
          (each.negates === name),
      );
    return ['q:a', 'q:b', 'q:ax', 'q:x', 'r:x'].some((action) =>
      RESOURCES.some((resource) => {
        const sides = [before, after].map((side) => passing(passing(side, 'Action', action), 'Resource', resource));
        return SETS.slice(0, takesSets ? undefined : 4).some((given) => {
          const [was, is] = sides
            .map((side) => side.filter((each) => meets(each, given)))
            .map((met) => met.length > 0 && met.every(({ isAllow }) => isAllow));
          return is && !was;
        });
      }),
    );
  }

  test('the answer is the same', () => {
    const statements = fc.array(statement, { maxLength: 3 });
    fc.assert(
      fc.property(statements, statements, statements, (shared, removed, added) => {
        const [before, after] = [removed, added].map((own) => [...shared, ...own]);
        const answer = answerOf(edit(before.map(written), after.map(written))).replace('admin ', '');
        expect(answer).toBe(isWider(before, after) ? 'wider' : '');
      }),
      { seed: 23, numRuns: share(300) },
    );
  });
});
