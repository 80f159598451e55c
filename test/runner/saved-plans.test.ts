/** Saved plans of the real programs. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, cli } from '../support/cli.js';
import { scratch } from '../support/files.js';

const RESOURCE = 'resource "terraform_data" "a" { input = sensitive("hunter2-secret") }\n';
const ENCRYPTION = `terraform {
  encryption {
    key_provider "pbkdf2" "a" { passphrase = "sixteen-characters" }
    method "aes_gcm" "a" { keys = key_provider.pbkdf2.a }
    plan { method = method.aes_gcm.a }
  }
}
`;

function planned(program: string, files) {
  const cwd = scratch(files);
  for (const args of [['init'], ['plan', `-out=${cwd}/tfplan`]]) execFileSync(program, args, { cwd, stdio: 'pipe' });
  return cwd;
}

test.each([
  ['terraform', { 'main.tf': RESOURCE }],
  ['tofu', { 'main.tf': RESOURCE }],
  ['tofu', { 'main.tf': RESOURCE + ENCRYPTION }],
  ['terragrunt', { 'main.tf': RESOURCE, 'terragrunt.hcl': '' }],
  ['terragrunt', { 'main.tf': RESOURCE, 'terragrunt.hcl.json': '{}' }],
])('%s’s is read', async (program, files) => {
  const { changes } = (await check(['tfplan'], { cwd: planned(program, files) })).plans[0];
  expect(changes).toMatchObject([{ address: 'terraform_data.a', location: { file: 'main.tf' } }]);
});

test('one that cannot be shown is exit 2, with the program’s own words', async () => {
  const cwd = planned('tofu', { 'main.tf': RESOURCE + ENCRYPTION });
  rmSync(join(cwd, 'main.tf'));
  const { status, stderr } = await cli(['check', 'tfplan'], { cwd, env: { PLAN_GATE_TERRAFORM: 'tofu' } });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/`tofu show -json` failed: Error: .*encrypted/)]);
});

test('where mocks are allowed for `plan` and not for `show`, the error says so', async () => {
  const cwd = planned('terragrunt', {
    'main.tf': 'variable "name" {}\nresource "terraform_data" "a" { input = var.name }\n',
    'terragrunt.hcl': `dependency "db" {
      config_path = "./db"
      mock_outputs = { name = "mock" }
      mock_outputs_allowed_terraform_commands = ["init", "plan"]
    }
    inputs = { name = dependency.db.outputs.name }
    `,
    'db/main.tf': 'output "name" { value = "real" }\n',
    'db/terragrunt.hcl': '',
  });
  const { status, stderr } = await cli(['check', 'tfplan'], { cwd, env: { PLAN_GATE_TERRAFORM: 'terragrunt' } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('add `show` to its')]);
});
