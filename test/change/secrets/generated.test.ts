import { expect, test } from 'vitest';
import { FORMATS } from '../../../src/report/render/formats.js';
import { read } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';

const recommended = await policyOf('extends: [recommended]');

function written(content): string {
  const report = judge(content, recommended);
  return Object.values(FORMATS)
    .map((render) => render(report, false))
    .join();
}

const deleted = (address: string, before) => plan([change(address, 'delete', before, null)]);

const trusting = (Condition) =>
  plan([
    change('aws_iam_role.partner', 'create', null, {
      name: 'partner',
      assume_role_policy: JSON.stringify({
        Statement: [{ Effect: 'Allow', Action: 'sts:AssumeRole', Principal: '*', Condition }],
      }),
    }),
  ]);

const HEX = '3f9a1c77b2e04d58a6c1f0e9d4b37a52';

test.each([
  ['the id of a long random string', 'Xw4!pR8k', read('test/cases/passes/generated-password.json')],
  ['a port that a range gives away', '47122', read('test/cases/passes/secret-port.json')],
  ['a random id of 16 bytes', HEX, deleted('random_id.a', { byte_length: 16, id: 'P5ocd7LgTVimwfDp1LN6Ug', hex: HEX })],
  ['a uuid that is named as a secret', 'a6c1f0e9', deleted('random_uuid.api_token', { id: `a6c1f0e9-${HEX}` })],
  ['an external id', 'orange-tiger-41', trusting({ StringEquals: { 'sts:ExternalId': 'orange-tiger-41' } })],
  ['a referer that is a password', 'orange-tiger-41', trusting({ StringLike: { 'aws:Referer': ['orange-tiger-41'] } })],
  ['a key beside a client’s id', HEX, deleted('acme_app.a', { client_id: 'shop', key: HEX })],
])('%s is hidden', (_, secret, content) => {
  expect(written(content)).not.toContain(secret);
});

test.each([
  ['a suffix for a name', '3f9a1c77', deleted('random_id.suffix', { byte_length: 4, id: 'P5ocdw', hex: '3f9a1c77' })],
  ['a pet’s name', 'calm-otter', deleted('random_pet.a', { id: 'calm-otter' })],
  ['a referer that is a site', 'shop.example', trusting({ StringLike: { 'aws:Referer': 'https://shop.example/*' } })],
  ['a key that is a name', 'billing', deleted('acme_app.a', { client_id: 'shop', key: 'billing' })],
])('%s stays readable', (_, text, content) => {
  expect(written(content)).toContain(text);
});
