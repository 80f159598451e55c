import { describe, expect, test } from 'vitest';
import { coveringAddresses, parseAddress } from '../../../src/terraform/plan/address.js';
import { check, cli } from '../../support/cli.js';
import { read, recorded, scratch } from '../../support/files.js';
import { change, judge, KEEP_ALL, plan, plansIn, policyOf } from '../../support/plans.js';

const keepAll = await policyOf(KEEP_ALL);

describe('recorded plans', () => {
  test.each([
    ['create', { create: 10 }],
    ['replace', { replace: 4, update: 3, delete: 1 }],
    ['move', { create: 1, replace: 1, delete: 2, import: 1, move: 2 }],
    ['forget', { forget: 1 }],
    ['modules', { replace: 2, update: 4 }],
    ['unchanged', {}],
  ])('%s is counted', async (name, counts) => {
    const none = { create: 0, update: 0, replace: 0, delete: 0, forget: 0, import: 0, move: 0, drift: 0 };
    expect((await check([recorded(name)])).plans[0].counts).toEqual({ ...none, ...counts });
  });

  test('each loss says why, and in which order', async () => {
    const losses = (await check([recorded('replace')])).plans[0].changes.filter(({ reason }) => reason);
    expect(losses.map(({ reason, createFirst }) => [reason, createFirst])).toEqual([
      ['replaced because `triggers_replace` changes from `a` to `b`', true],
      ['replaced because `triggers_replace` changes from 15 to 16', undefined],
      ['destroyed because its block was removed', undefined],
      ['replaced because `-replace` asked for it', undefined],
      ['replaced because something in its `replace_triggered_by` changed', undefined],
    ]);
  });

  test('awkward keys read as Terraform meant them', () => {
    for (const { address, index } of JSON.parse(read(recorded('create'))).resource_changes)
      expect(parseAddress(address).key).toBe(index);
  });

  test('an errored plan blocks, whatever fail-on says', async () => {
    const { status, stdout } = await cli(['check', recorded('errored'), '--fail-on', 'never']);
    expect([status, stdout.includes('plan-integrity')]).toEqual([1, true]);
  });
});

describe('actions', () => {
  test.each([
    ['delete,create', 'replace', ['keep']],
    ['create,delete', 'replace', ['keep']],
    ['create,forget', 'replace', ['keep']],
    ['forget,create', 'replace', ['keep']],
    ['forget', 'forget', ['keep']],
    ['update', 'update', []],
    ['Explode', 'unrecognised', ['plan-integrity']],
    ['update,delete', 'unrecognised', ['plan-integrity']],
  ])('%s', (actions, action, rules) => {
    const report = judge(plan([change('a_b.c', actions, {}, {})]), keepAll);
    expect([report.plans[0].changes[0].action, report.findings.map(({ rule }) => rule)]).toEqual([action, rules]);
  });

  test('reads and ephemeral resources are no changes', () => {
    const entries = [
      { ...change('data.a_b.c', 'read', null, {}), mode: 'data' },
      { ...change('ephemeral.a_b.c', 'open', null, null), mode: 'ephemeral' },
    ];
    expect(judge(plan(entries), keepAll)).toMatchObject({ verdict: 'pass', plans: [{ changes: [] }] });
  });

  test('a deposed object is a change of its own', () => {
    const { findings } = judge(
      plan([change('a_b.c', 'delete,create', {}, {}), change('a_b.c', 'delete', {}, null, { deposed: 'ab12' })]),
      keepAll,
    );
    expect(new Set(findings.map(({ fingerprint }) => fingerprint)).size).toBe(2);
  });
});

test('an address is covered by its resource and modules, and by nothing inside a key', () => {
  expect(coveringAddresses('module.my_module["a.b"].module.module.x.y["c].d"]')).toEqual([
    'module.my_module',
    'module.my_module["a.b"]',
    'module.my_module["a.b"].module.module',
    'module.my_module["a.b"].module.module.x.y',
    'module.my_module["a.b"].module.module.x.y["c].d"]',
  ]);
});

test('unknown, null and absent are three things', () => {
  const [{ changes }] = plansIn(
    plan([
      change(
        'a_b.c',
        'create',
        null,
        { n: null, list: [null, 1] },
        { after_unknown: { u: true, n: {}, list: [true, false] } },
      ),
    ]),
  );
  const kinds = [['u'], ['u', 'inner'], ['n'], ['x'], ['constructor'], ['list', 0], ['list', 1]].map(
    (path) => changes[0].after.at(path).kind,
  );
  expect(kinds).toEqual(['unknown', 'unknown', 'null', 'absent', 'absent', 'unknown', 'scalar']);
});

test('a plan with nothing in it passes', async () => {
  const cwd = scratch({
    'plan.json': { format_version: '0.1', planned_values: { root_module: {} }, configuration: { root_module: {} } },
  });
  expect((await cli(['check', 'plan.json'], { cwd })).status).toBe(0);
});
