import { expect, test } from 'vitest';
import { read } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';

const recommended = await policyOf('extends: [recommended]');
const judged = (name: string) => judge(read(`test/cases/passes/${name}.json`), recommended);

const policyChange = (role: string, before, after) =>
  change(
    `aws_iam_role_policy.${role}`,
    'update',
    ...[before, after].map((Statement) => ({ role, policy: JSON.stringify({ Statement }) })),
  );

const reading = (name: string) => ({
  Effect: 'Allow',
  Action: 'secretsmanager:GetSecretValue',
  Resource: `arn:aws:secretsmanager:eu-west-1:111122223333:secret:${name}`,
});

test.each(['out-of-steps', 'admin-beside-question-marks'])('%s still finds the administrator', (name) => {
  expect(judged(name).findings).toContainEqual(
    expect.objectContaining({
      rule: 'admin-access',
      status: 'failed',
      address: 'aws_iam_role_policy_attachment.admin',
    }),
  );
});

test('a loss is told although the steps run out', () => {
  expect(judged('loss-vanishes').plans[0].access).toContainEqual(
    expect.objectContaining({ kind: 'loss', words: expect.stringContaining('AdministratorAccess') }),
  );
});

test('question marks are compared exactly, in few steps', () => {
  const kindsOf = (before, after) =>
    judge(plan([policyChange('app', [reading(before)], [reading(after)])]), recommended, {
      steps: 100_000,
    }).plans[0].access?.map(({ kind }) => kind) ?? [];
  expect(kindsOf('db-??????', 'db-*')).toEqual(['gain']);
  expect(kindsOf('db-*', 'db-??????')).toEqual(['loss']);
  expect(kindsOf('db-??????', 'db-AbC123')).toEqual(['loss']);
  expect(kindsOf('db-??????', 'db-???????')).toEqual(['gain', 'loss']);
});

test('with the whole plan’s steps spent, what is plain is found and the rest is not checked', () => {
  const everything = { Effect: 'Allow', Action: '*', Resource: '*' };
  const changes = [
    policyChange('app', [reading('a')], [reading('a'), reading('b')]),
    policyChange('ci', [reading('a')], [reading('b'), everything]),
  ];
  const { findings, unchecked } = judge(plan(changes), recommended, { steps: 0 });
  expect(findings).toMatchObject([{ rule: 'admin-access', status: 'failed', address: 'aws_iam_role_policy.ci' }]);
  expect(unchecked).toMatchObject([
    { address: 'aws_iam_role_policy.app', reason: expect.stringContaining('limit of steps') },
  ]);
});
