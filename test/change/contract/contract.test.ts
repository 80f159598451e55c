import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { Key } from '../../../src/change/contract/key.js';
import { FORMATS } from '../../../src/report/render/formats.js';
import { cli } from '../../support/cli.js';
import { read, scratch } from '../../support/files.js';
import { GitHub } from '../../support/github/github.js';
import { runAction } from '../../support/github/runner.js';
import { change, judge, KEEP_ALL, plan, policyOf } from '../../support/plans.js';
import { holds } from '../../support/property.js';

const KEY = '5f1d0c9a7be34428a6d1f0c3b9e87a21';
const key = new Key(KEY);
const keepAll = await policyOf(KEEP_ALL);
const sample = (name: string) => read(`test/cases/secrets/${name}.json`);

/** What the review of one plan says about another. */
function compared(reviewedPlan, appliedPlan, settings = {}) {
  const reviewed = judge(reviewedPlan, keepAll, settings);
  const applied = judge(appliedPlan, keepAll, { ...settings, reviewed });
  return {
    fits: !applied.findings.some(({ rule }) => rule === 'reviewed-plan'),
    codeFits: reviewed.plans[0].approvalCode === applied.plans[0].approvalCode,
    applied,
  };
}

test.each([
  ['script', 'rm -rf /data'],
  ['secret-reference', '/prod/db'],
  ['role', 'owner'],
])('the review of the case %s does not cover its edit, which is shown', (name, edit) => {
  const { fits, codeFits, applied } = compared(sample(`${name}.reviewed`), sample(`${name}.applied`));
  expect([fits, codeFits, FORMATS.markdown(applied)]).toEqual([false, false, expect.stringContaining(edit)]);
});

test('a value beside a secret is compared with a key, and counted without', () => {
  const plans = [sample('beside-a-secret.reviewed'), sample('beside-a-secret.applied')];
  const [without, keyed] = [compared(...plans), compared(...plans, { key })];
  expect([without.fits, keyed.fits, keyed.codeFits]).toEqual([true, false, false]);
  expect(FORMATS.markdown(without.applied)).toMatch(
    /1 hidden value was not compared.*`key`[^]*### Approval[^]*1 hidden value is not compared.*`key`/,
  );
  expect(FORMATS.markdown(keyed.applied)).not.toContain('not compared');
});

describe('order, where an element was unknown', () => {
  const creating = (list, name = 'rules') => {
    const unknown = list.map((item) => item === null);
    return plan([change('a_b.c', 'create', null, { [name]: list }, { after_unknown: { [name]: unknown } })]);
  };

  test('the case list-order', () => {
    expect(compared(sample('list-order.reviewed'), sample('list-order.applied')).fits).toBe(false);
  });

  test.each([
    [['deny', 'allow', null], ['deny', 'allow', 'x'], true],
    [['b', 'd', null], ['b', 'c', 'd'], true],
    [['b', null], ['b'], true],
    [['deny', 'allow', null], ['allow', 'deny', 'x'], false],
    [['b', 'd', null], ['z', 'b', 'd'], false],
    [[null, 'b'], ['b', 'c'], false],
    [['b', null], [null, 'b'], false],
  ])('%j, then %j', (reviewed, applied, fits) => {
    expect(compared(creating(reviewed), creating(applied)).fits).toBe(fits);
  });

  test('a list that is known to be ordered is never taken for a set', () => {
    expect(compared(creating(['b', null], 'args'), creating(['a', 'b'], 'args')).fits).toBe(false);
  });
});

test('any one edit to a planned value changes the contract, or is counted as not compared', () => {
  const SECRET = 'Zq8-planted-4471';
  const places = [
    (text) => text,
    (text) => ({ password: text }),
    (text) => ({ secrets: { a: text } }),
    (text) => ({ [`key ${asText(text)}`]: 1, [`key ${SECRET}`]: 2 }),
    (text) => ['first', text],
    (text) => JSON.stringify({ a: text }),
    (text) => stringify({ a: text, token: SECRET }),
    (text) => Buffer.from(asText(text)).toString('base64'),
    (text) => `TOKEN=$(curl x)\nPASSWORD=${SECRET}\nrun ${asText(text)}\n`,
    (text) => ({ kind: 'Secret', data: { a: text } }),
  ];
  const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
  const edits = fc.constantFrom(
    ['reader', 'owner'],
    [SECRET, 'Xk4-other-9902'],
    [1500, 1501],
    [true, false],
    [
      ['a', 'b'],
      ['b', 'a'],
    ],
  );
  holds(
    400,
    fc.array(fc.constantFrom(...places), { maxLength: 3 }),
    edits,
    fc.boolean(),
    fc.boolean(),
    (around, edit, isMarked, besideUnknown) => {
      const [reviewed, applied] = edit.map((leaf) => {
        const value = around.reduce((inner, place) => place(inner), leaf);
        const more = { after_unknown: { x: besideUnknown && [false, true] }, after_sensitive: { x: isMarked } };
        return plan([
          change('a_b.c', 'delete,create', { id: 'a' }, { x: besideUnknown ? [value, null] : value }, more),
          change('a_b.held', 'no-op', { v: [SECRET, 'Xk4-other-9902'] }, {}, { before_sensitive: { v: true } }),
        ]);
      });
      const without = compared(reviewed, applied);
      if (without.fits) expect(without.applied.notes).toEqual([expect.stringContaining('not compared')]);
      if (without.codeFits) expect(without.applied.plans[0].uncompared).toBeGreaterThan(0);
      expect(compared(reviewed, applied, { key })).toMatchObject({ fits: false, codeFits: false });
      expect(compared(reviewed, reviewed, { key })).toMatchObject({ fits: true, codeFits: true });
    },
  );
});

test.each([
  [JSON.stringify({ a: 1 }), JSON.stringify({ a: 1, all: {} })],
  [{ spec: { a: 1 } }, { spec: { a: 1, all: {} } }],
  [{ spec: { update_time: '01:00' } }, { spec: { update_time: '13:00' } }],
])('%j is not %j', (...sides) => {
  const updating = (x) => plan([change('a_b.c', 'update', { x: { spec: { a: 0 } } }, { x })]);
  expect(compared(...sides.map(updating)).fits).toBe(false);
});

test('a key also tells apart instances whose keys are hidden', () => {
  const deleting = (name: string) =>
    plan([
      change(`a_b.c["${name}"]`, 'delete', {}, null),
      change('a_b.held', 'no-op', { v: ['first-4471', 'other-9902'] }, {}, { before_sensitive: { v: true } }),
    ]);
  const plans = [deleting('first-4471'), deleting('other-9902')];
  expect([compared(...plans).applied.plans[0].uncompared, compared(...plans, { key }).fits]).toEqual([1, false]);
});

test('a key leaves the code of a change without secrets as it is', () => {
  const codeWith = (settings) => judge(sample('role.reviewed'), keepAll, settings).plans[0].approvalCode;
  expect(codeWith({ key })).toBe(codeWith({}));
});

test('a keyed report needs its own key, and an unkeyed one none', async () => {
  const cwd = scratch({ 'plan.json': sample('beside-a-secret.reviewed') });
  const run = (secret: string, ...args: string[]) =>
    cli(['check', 'plan.json', ...args], { cwd, env: { PLAN_GATE_KEY: secret } });
  await run(KEY, '--format', 'json', '--output', 'keyed.json');
  await run('', '--format', 'json', '--output', 'plain.json');
  const outcome = async (secret: string, report: string) => {
    const { status, stdout, stderr } = await run(secret, '--reviewed', report);
    return [status, /too short|another key|has none|not compared/.exec(stdout + stderr)?.[0]];
  };
  expect([
    await outcome(KEY, 'keyed.json'),
    await outcome(KEY, 'plain.json'),
    await outcome('', 'keyed.json'),
    await outcome(`${KEY}0`, 'keyed.json'),
    await outcome('hunter2', 'plain.json'),
  ]).toEqual([
    [0, undefined],
    [0, 'not compared'],
    [2, 'has none'],
    [2, 'another key'],
    [2, 'too short'],
  ]);
});

test('the action masks the key, and writes it nowhere else, even if the plan holds it', async () => {
  const files = { 'plan.json': plan([change('a_b.c', 'update', {}, { x: KEY })]) };
  const { log, comment, outputs, report } = await runAction(await GitHub.start(), files, { inputs: { key: KEY } });
  const written = readdirSync(dirname(outputs.report)).map((name) => read(dirname(outputs.report), name));
  expect([log, comment, ...written].join('\n').match(new RegExp(`.*${KEY}.*`, 'g'))).toEqual([`::add-mask::${KEY}`]);
  expect(report.plans[0].keyed).toBe(key.id);
});

test('the codes that the first release gave for rightly masked values still fit', async () => {
  const { cases } = JSON.parse(read('test/stored/codes-1.json'));
  for (const { content, code } of cases) {
    const cwd = scratch({ 'plan.json': content, 'policy.yml': KEEP_ALL });
    const { status } = await cli(['check', 'plan.json', '--policy', 'policy.yml', '--approve', code], { cwd });
    expect(status, JSON.stringify(content)).toBe(0);
  }
});
