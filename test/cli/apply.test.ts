/** With a program that plays a recorded plan back. scripts/check-apply.mjs runs the real ones, in a terminal too. */
import { chmodSync, cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resolve } from 'node:path';
import { bundledCli } from '../support/cli.js';
import { EXAMPLE, recorded, ROOT, scratch, writeFiles } from '../support/files.js';

const SAVED = 'PK\x03\x04 the saved plan';

function apply(plan: string, ...args: string[]) {
  const program = `#!/bin/sh\n[ "$1" = show ] && exec cat '${resolve(ROOT, plan)}'\nfor last; do :; done\necho "ran $1 $2"; cat "$last"; exit 7\n`;
  const cwd = scratch({ tfplan: SAVED, program, 'plan.json': '{}' });
  chmodSync(`${cwd}/program`, 0o755);
  return bundledCli(['apply', ...args], {
    cwd,
    input: 'aws_db_instance.main\n',
    env: { PLAN_GATE_TERRAFORM: './program' },
  });
}

test('a plan that passes is applied, and the status is the program’s', () => {
  const { status, stdout } = apply(recorded('impact-rds-safe'), 'tfplan', '--', '-no-color');
  expect([status, stdout]).toEqual([7, expect.stringContaining(`Plan Gate: passed.\nran apply -no-color\n${SAVED}`)]);
});

test('without a terminal, a blocked plan is not applied and has no code', () => {
  const { status, stdout, stderr } = apply(EXAMPLE, 'tfplan');
  expect([status, stderr]).toEqual([1, expect.stringContaining('ask a person')]);
  expect(stdout).not.toMatch(/ran apply|approv|[\da-f]{32}/);
});

test.each([
  [['tfplan', '--approve', 'abc'], 'apply takes no --approve'],
  [['tfplan', '--policy', 'exposure'], 'apply takes no --policy'],
  [['tfplan', '--', 'other'], 'other is not a flag'],
  [['plan.json'], 'is not a saved plan'],
  [['missing'], 'missing'],
])('%s is refused', (args, words) => {
  expect(apply(EXAMPLE, ...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
});

test('a plan that was made from mocks is not applied, and the caller is told to apply the dependency', () => {
  const top = scratch({ '.git/HEAD': '', '.github/plan-gate.yml': 'rules: { a: { check: protect } }' });
  cpSync(resolve(ROOT, 'test/cases/terragrunt/mock-outputs'), top, { recursive: true });
  const program = `#!/bin/sh\n[ "$1" = show ] && exec cat '${top}/plans/live/dev/app/tfplan.json'\necho ran apply\n`;
  writeFiles(top, { program, 'live/dev/app/tfplan': SAVED });
  chmodSync(`${top}/program`, 0o755);
  const run = bundledCli(['apply', 'live/dev/app/tfplan'], { cwd: top, env: { PLAN_GATE_TERRAFORM: './program' } });
  expect([run.status, run.stderr]).toEqual([
    1,
    expect.stringMatching(
      /Apply the dependency first, and plan again. If you cannot, stop and ask a person. Do not apply this plan in another way.\n$/,
    ),
  ]);
  expect(run.stdout).not.toContain('ran apply');
});
