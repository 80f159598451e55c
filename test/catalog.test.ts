import { expect, test } from 'vitest';
import { GUARD_ROWS } from '../src/providers/guard-rows.js';
import { HAZARD_ROWS } from '../src/providers/hazard-rows.js';
import statefulTypes from '../src/providers/stateful-types.json' with { type: 'json' };
import { change, judge, plan, policyOf } from './support/plans.js';

const nested = (path: string, value) =>
  path
    .split('[*].')
    .reduceRight((inner, name, at, all) => ({ [name]: at === all.length - 1 ? inner : [inner] }), value);
const rulesFired = (policy, ...entry) => judge(plan([change(...entry)]), policy).findings.map(({ rule }) => rule);

test('every guard is read as on, off, turned off and absent', async () => {
  const policy = await policyOf(
    'rules: { always: { check: deletion-protection }, kept: { check: deletion-protection, require: kept } }',
  );
  for (const { type, path, on } of GUARD_ROWS) {
    const [guarded, open] = [nested(path, on ?? true), nested(path, on ? 'DISABLED' : false)];
    expect(rulesFired(policy, `${type}.a`, 'create', null, guarded), type).toEqual([]);
    expect(rulesFired(policy, `${type}.a`, 'create', null, open), type).toEqual(['always']);
    expect(rulesFired(policy, `${type}.a`, 'update', guarded, open), type).toEqual(['always', 'kept']);
    expect(rulesFired(policy, `${type}.a`, 'create', null, { name: 'a' }), type).toEqual([]);
  }
});

test('every hazard is found when it is turned on, and not when it is turned off', async () => {
  const policy = await policyOf('rules: { hazards: { check: destroy-hazards } }');
  for (const { type, path, value, below, unset } of HAZARD_ROWS) {
    const dangerous = nested(path, unset ? null : below ? below - 1 : value);
    const safe = nested(path, typeof value === 'boolean' ? !value : (below ?? 7));
    expect(rulesFired(policy, `${type}.a`, 'update', safe, dangerous), type).toEqual(['hazards']);
    expect(rulesFired(policy, `${type}.a`, 'update', dangerous, safe), type).toEqual([]);
  }
});

test('the loss of every stateful type is found, and only logs do not block', async () => {
  const policy = await policyOf('extends: recommended');
  for (const [name, types] of Object.entries(statefulTypes)) {
    const { findings } = judge(plan(types.map((type) => change(`${type}.a`, 'delete', {}, null))), policy);
    expect(
      findings.filter(({ rule }) => rule === (name === 'logs' ? 'protect-logs' : 'protect-stateful')),
    ).toHaveLength(types.length);
  }
});
