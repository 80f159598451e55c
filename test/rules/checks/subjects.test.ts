import { expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { recorded, scratch } from '../../support/files.js';
import { policyOf } from '../../support/plans.js';

const SHOWN = {
  data: 'after.backend',
  module: 'after.arguments',
  provider: 'it.type',
  provisioner: 'after.arguments.command',
  variable: 'after.value',
  output: 'it.action',
  plan: 'after.terraform_version.substring(0, 2)',
};
const rules = Object.fromEntries(
  Object.entries(SHOWN).map(([subject, shown]) => [
    subject,
    { check: 'deny', subject, message: `{{ ${shown} }}`, approval: true },
  ]),
);

test('every subject of a real plan, with its address, value and line', async () => {
  const { findings } = await check([recorded('subjects'), '--policy', 'p.json'], {
    cwd: scratch({ 'p.json': { rules } }),
  });
  expect(
    findings.map(({ address, message, location }) => [address, message, location?.line].join(' | ')).sort(),
  ).toEqual(
    [
      'data.terraform_remote_state.later | local | 21',
      'data.terraform_remote_state.now | local | 16',
      'module.app | {"command": "true"} | 11',
      'provider.terraform | terraform | ',
      'module.app.terraform_data.job | true | 3',
      'module.app.terraform_data.job | echo true | 3',
      'module.app.var.command | true | 1',
      'var.command | true | 1',
      'var.pin | (sensitive) | 6',
      'output.gone | delete | ',
      ' | 1. | ',
    ].sort(),
  );
  expect(new Set(findings.map(({ fingerprint }) => fingerprint)).size).toBe(findings.length);
});

test('waivers, approvals and `explain` work on them', async () => {
  const waivers = [{ rule: 'variable', address: 'var.pin', reason: 'Agreed' }];
  const cwd = scratch({ '.github/plan-gate.json': { rules, waivers } });
  const { findings, plans } = await check([recorded('subjects')], { cwd });
  expect(findings.filter(({ status }) => status === 'waived')).toMatchObject([{ address: 'var.pin' }]);
  expect((await cli(['check', recorded('subjects'), '--approve', plans[0].approvalCode], { cwd })).status).toBe(0);
  expect((await cli(['explain', 'variable', recorded('subjects')], { cwd })).stdout).toMatch(
    /subject is `variable`[^]*failed +var\.command[^]*waived +var\.pin/,
  );
});

test.each([
  ['check: tags, tags: { a: true }, subject: provider', '`rules.r.subject` does not go with this check'],
  ['check: protect, subject: module', 'which takes `resource` or `output`'],
  [
    'check: deny, subject: variable, match: { action: create }',
    'has `action`, which the subject `variable` does not have',
  ],
])('%s is an error', async (body, cause) => {
  await expect(policyOf(`rules: { r: { ${body} } }`)).rejects.toThrow(cause);
});
