import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { CHECKS } from '../../../src/rules/checks/registry.js';
import { packDocument, PACKS } from '../../../src/rules/policy/extends.js';
import { packPolicy } from '../../../src/rules/policy/policy.js';
import { cli } from '../../support/cli.js';
import { read, ROOT } from '../../support/files.js';

const cookbook = [parse(read('examples/policies/cookbook.yml'))];

/** These have test files of their own. */
const NEED_MORE_THAN_A_PLAN = ['overlap', 'state-consumers', 'stale-input', 'deleted-root', 'access'];

const suites = ['test/rules/checks', 'test/rules/packs', 'examples/policies'].flatMap((folder) =>
  readdirSync(`${ROOT}/${folder}`).flatMap((name) => (name.endsWith('.test.yml') ? `${folder}/${name}` : [])),
);

test.each(suites)('plan-gate test %s', async (suite) => {
  const { status, stdout, stderr } = await cli(['test', suite]);
  expect(stdout + stderr).toMatch(/\n[1-9]\d* passed, 0 failed\n$/);
  expect(status).toBe(0);
});

test.each(PACKS.map((name) => [name, packDocument(name).data]))(
  'every rule of %s has a case that fails it and one that passes it',
  (name, pack) => {
    const { tests } = parse(read(`test/rules/packs/${name}.test.yml`));
    const found = (each) => each.expect.map((finding) => finding.rule ?? finding);
    for (const [id] of Object.entries(pack.rules).filter(
      ([, { check }]) => check && !NEED_MORE_THAN_A_PLAN.includes(check),
    )) {
      const running = tests.filter((each) => [each.rules ?? id].flat().includes(id));
      expect(
        running.some((each) => found(each).includes(id)),
        `${id} never fails`,
      ).toBe(true);
      expect(
        running.some((each) => !found(each).includes(id)),
        `${id} never passes`,
      ).toBe(true);
    }
  },
);

test('every check is used by a tested rule', () => {
  const policies = [
    ...PACKS.map((name) => packDocument(name).data),
    ...cookbook,
    parse(read('test/rules/checks/policy.yml')),
  ];
  const used = new Set(policies.flatMap(({ rules }) => Object.values(rules).map((rule) => rule.check)));
  expect([...CHECKS.keys()].filter((name) => !used.has(name))).toEqual([]);
});

test.each(PACKS)('every error of %s can be approved', async (name) => {
  const { rules } = await packPolicy(name);
  expect(rules.filter(({ severity, approval }) => severity === 'error' && !approval).map(({ id }) => id)).toEqual([]);
});
