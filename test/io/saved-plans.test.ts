/** These scripts stand in for the programs. `npm run test:runner` has the real ones. */
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, cli } from '../support/cli.js';
import { read, recorded, scratch } from '../support/files.js';
import { GitHub } from '../support/github/github.js';
import { runAction } from '../support/github/runner.js';

const SAVED = `PK\x03\x04${read(recorded('secrets'))}`;
const SHOW = 'test "$1 $2" = "show -json" && test -f main.tf && /usr/bin/tail -c +5 "$3"';
const FAIL = 'echo "Error: plan files cannot be transferred" >&2; exit 1';

function onPath(programs: Record<string, string>) {
  const folder = scratch(
    Object.fromEntries(Object.entries(programs).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`])),
  );
  for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
  return { PATH: folder };
}

test.each([
  [{ terraform: SHOW }, {}],
  [{ tofu: SHOW }, {}],
  [{ terraform: FAIL, tofu: SHOW }, {}],
  [{ terraform: 'echo {}', tofu: SHOW }, { 'infra/.terraform.lock.hcl': 'provider "registry.opentofu.org/a/b" {}' }],
  [{ terraform: 'echo {}', terragrunt: `test "$TG_NO_AUTO_INIT" = true && ${SHOW}` }, { 'infra/terragrunt.hcl': '' }],
  [{ terraform: 'echo {}', terragrunt: SHOW }, { 'infra/terragrunt.hcl.json': '{}' }],
])('a saved plan is read in its folder, and nothing is left on disk: %j', async (programs, files) => {
  const cwd = scratch({ 'infra/tfplan': SAVED, 'infra/main.tf': '', ...files });
  const before = readdirSync(cwd, { recursive: true });
  expect((await check(['infra/tfplan'], { cwd, env: onPath(programs) })).plans[0].digest).toBe(
    (await check([recorded('secrets')])).plans[0].digest,
  );
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
});

test('PLAN_GATE_TERRAFORM names the program, and a missing one is an error', async () => {
  const cwd = scratch({ tfplan: SAVED, 'main.tf': '' });
  const env = onPath({ terraform: SHOW, own: SHOW });
  expect((await cli(['check', 'tfplan'], { cwd, env: { ...env, PLAN_GATE_TERRAFORM: 'own' } })).status).toBe(0);
  expect(await cli(['check', 'tfplan'], { cwd, env: { ...env, PLAN_GATE_TERRAFORM: 'absent' } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('tfplan is a binary plan, and `absent` was not found'),
  });
});

test('a `show` that fails is exit 2, with its cause and none of the plan', async () => {
  const leaking = `echo '{"password": "hunter2-secret"' | /usr/bin/tee /dev/stderr; echo '  4: password = "hunter2-secret"' >&2; ${FAIL}`;
  const { status, stdout, stderr } = await cli(['check', 'tfplan'], {
    cwd: scratch({ tfplan: SAVED }),
    env: onPath({ terraform: leaking }),
  });
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('`terraform show -json` failed: Error: plan files cannot be transferred.'),
  ]);
  expect(stdout + stderr).not.toContain('hunter2');
});

test.each([
  ['unit/absent', '-out="$PWD/tfplan"'],
  ['unit', 'Name the saved plan in it: unit/tfplan.'],
  ['unit/tfplan', 'add `show` to its `mock_outputs_allowed_terraform_commands`'],
])('in a Terragrunt unit, the error for %s has Terragrunt’s fix', async (plan, fix) => {
  const terragrunt = `echo 'Error: Unknown variable: There is no variable named "dependency".' >&2; exit 1`;
  const cwd = scratch({ 'unit/tfplan': SAVED, 'unit/terragrunt.hcl': '' });
  for (const command of ['check', 'apply'])
    expect(await cli([command, plan], { cwd, env: onPath({ terragrunt }) })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(fix),
    });
});

test('a wrapper cannot copy the plan into the step’s outputs, or see its inputs', async () => {
  const wrapper = `echo "[command]terraform-bin $*"; test -z "$INPUT_KEY" && ${SHOW} && printf 'stdout<<E\\nplan\\nE\\n' >> "$GITHUB_OUTPUT"`;
  const { outputs } = await runAction(
    await GitHub.start(),
    { tfplan: SAVED, 'main.tf': '' },
    { inputs: { plan: 'tfplan', key: 'k'.repeat(32) }, env: onPath({ terraform: wrapper }) },
  );
  expect([outputs.verdict, outputs.stdout]).toEqual(['pass', undefined]);
});
