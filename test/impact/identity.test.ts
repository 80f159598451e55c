import { describe, expect, test } from 'vitest';
import { read } from '../support/files.js';
import { change, judge, plan, policyOf } from '../support/plans.js';

const recommended = await policyOf('extends: [recommended]');

const caseText = (name: string) => read(`test/cases/passes/${name}.json`);
const failedIn = (content) =>
  judge(content, recommended).findings.flatMap(({ rule, status }) => (status === 'failed' ? rule : []));

describe('a namesake is no excuse', () => {
  test.each([
    ['cluster-in-two-regions', 'outage'],
    ['namesake-queue', 'possible-loss'],
    ['network-in-two-projects', 'public-access'],
    ['role-in-two-accounts', 'admin-access'],
    ['deny-cancels-allow', 'admin-access'],
    ['unknown-bucket', 'possible-loss'],
    ['recreated-in-other-account', 'public-access'],
  ])('%s has %s', (name, rule) => {
    expect(failedIn(caseText(name))).toContain(rule);
  });

  test('an object in another account gets no moved block', () => {
    const { changes } = judge(caseText('recreated-in-other-account'), recommended).plans[0];
    expect(changes.filter(({ moved }) => moved)).toEqual([]);
  });
});

describe('a role that is an administrator already', () => {
  const ADMIN = { role: 'ci', policy_arn: 'arn:aws:iam::aws:policy/AdministratorAccess' };
  const signsIn = (account) => ({ allowed_account_ids: { constant_value: [account] } });
  const attachments = (keys, provider_config) =>
    plan(
      [
        change('aws_iam_role_policy_attachment.old', 'no-op', ADMIN, ADMIN),
        change('aws_iam_role_policy_attachment.new', 'create', null, ADMIN),
      ].map((entry) => ({ ...entry, provider_name: 'registry.terraform.io/hashicorp/aws' })),
      {
        configuration: {
          provider_config,
          root_module: {
            resources: ['old', 'new'].map((name, at) => ({
              address: `aws_iam_role_policy_attachment.${name}`,
              provider_config_key: keys[at],
              expressions: {},
            })),
          },
        },
      },
    );
  const twoConfigurations = (first, second) =>
    attachments(['aws', 'aws.other'], {
      aws: { name: 'aws', expressions: first },
      'aws.other': { name: 'aws', alias: 'other', expressions: second },
    });

  test('gains nothing under one provider configuration', () => {
    expect(failedIn(attachments(['aws', 'aws'], { aws: { name: 'aws' } }))).toEqual([]);
  });

  test('gains nothing under two that sign in to one account', () => {
    expect(failedIn(twoConfigurations(signsIn('111122223333'), signsIn('111122223333')))).toEqual([]);
  });

  test('is another role in another account', () => {
    expect(failedIn(twoConfigurations(signsIn('111122223333'), signsIn('444455556666')))).toEqual(['admin-access']);
  });

  test('may be another role where the plan does not show the accounts', () => {
    const profile = (name) => ({ profile: { constant_value: name } });
    expect(failedIn(twoConfigurations(profile('dev'), profile('prod')))).toEqual(['admin-access']);
  });
});

test.each([
  ['its ARN', (region) => [{ arn: `arn:aws:sqs:${region}::orders` }, {}]],
  ['the identity that the plan carries', (region) => [{}, { before_identity: { region, url: 'orders' } }]],
])('a removed block is placed by %s', (_, placedIn) => {
  const queue = { name: 'orders', kms_master_key_id: 'alias/orders' };
  const configuration = {
    provider_config: { aws: { name: 'aws', expressions: { region: { constant_value: 'eu-west-1' } } } },
    root_module: { resources: [{ address: 'aws_sqs_queue.new', provider_config_key: 'aws' }] },
  };
  const renamesFrom = (region) => {
    const [before, more] = placedIn(region);
    const changes = [
      change('aws_sqs_queue.old', 'delete', { ...queue, ...before }, null, more),
      change('aws_sqs_queue.new', 'create', null, queue),
    ].map((entry) => ({ ...entry, provider_name: 'registry.terraform.io/hashicorp/aws' }));
    const [described] = judge(plan(changes, { configuration }), recommended).plans;
    return described.changes.flatMap(({ renamedTo }) => renamedTo ?? []);
  };
  expect(renamesFrom('eu-west-1')).toEqual(['aws_sqs_queue.new']);
  expect(renamesFrom('us-east-1')).toEqual([]);
});

test('a policy can say what places its own types', async () => {
  const withPlaces = (places) =>
    policyOf(`
extends: [recommended]
catalog:
  acme:
    identities: [{ type: acme_*, places: [${places}] }]
    openings: [{ type: acme_share, of: ledger, noun: ledger, open: { public: true }, gives: read on, example: a request, finds: public }]`);
  const share = (site) => ({ ledger: 'main', public: true, site });
  const shares = plan([
    change('acme_share.north', 'no-op', share('north'), share('north')),
    change('acme_share.south', 'create', null, share('south')),
  ]);
  expect(judge(shares, await withPlaces('')).findings).toEqual([]);
  expect(judge(shares, await withPlaces('site')).findings).toMatchObject([{ address: 'acme_share.south' }]);
});
