import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { EXAMPLE, scratch } from '../support/files.js';

test('a command has its own help', async () => {
  const { stdout } = await cli(['check', '--help']);
  expect(stdout).toMatch(/^Usage: plan-gate check[^]*--reviewed/);
  expect(stdout).not.toContain('--workflows');
  expect((await cli(['help', 'check'])).stdout).toBe(stdout);
});

test('`explain` takes a check’s name', async () => {
  expect((await cli(['explain', 'protect', EXAMPLE])).stdout).toMatch(
    /^protect \(a check\)[^]*The rule protect-stateful:[^]*failed/,
  );
});

test('`test` passes straight after `init`', async () => {
  const cwd = scratch({});
  await cli(['init'], { cwd });
  expect(await cli(['test'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 passed, 0 failed'),
  });
});

test('a test that was written before a rule was added still passes', async () => {
  const suite = `tests:
  - name: a guarded database is replaced
    changes: [{ address: aws_db_instance.a, action: replace, before: { deletion_protection: true } }]
    expect: [protect-stateful]
  - name: its guard is turned off
    changes: [{ address: aws_db_instance.a, action: update, before: { deletion_protection: true }, after: { deletion_protection: false } }]
    expect: [protection-removed, unprotected-database]
`;
  expect((await cli(['test'], { cwd: scratch({ '.github/a.test.yml': suite }) })).stdout).toContain(
    '2 passed, 0 failed',
  );
});

test('the starter policy reports a production database once, and still keeps a production server', async () => {
  const server = '{ address: aws_instance.web, action: delete, before: { tags: { Environment: prod } } }';
  const cwd = scratch({
    '.github/server.test.yml': `tests: [{ name: a, changes: [${server}], expect: [keep-production] }]`,
  });
  await cli(['init'], { cwd });
  expect((await cli(['check', EXAMPLE], { cwd })).stdout).toContain('blocked by 1 violation');
  expect((await cli(['test'], { cwd })).status).toBe(0);
});

test('`explain` names an option’s values, the field that does not fit, and a waiver that covers nothing', async () => {
  const waiver = '{ rule: protect-stateful, address: aws_db_instance.man, reason: Rebuilt }';
  const cwd = scratch({ '.github/plan-gate.yml': `extends: recommended\nwaivers: [${waiver}]` });
  expect((await cli(['explain', 'harmful-changes'])).stdout).toContain('`loss` (certain or possible)');
  expect((await cli(['explain', 'protect-stateful', EXAMPLE], { cwd })).stdout).toMatch(
    /The waiver at .github\/plan-gate.yml:2 covers none[^]*`class` does not fit/,
  );
});
