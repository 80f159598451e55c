import { expect, test } from 'vitest';
import { change, judge, KEEP_ALL, plan, plansIn, policyOf } from '../../support/plans.js';

const keepAll = await policyOf(KEEP_ALL);
const judged = (text: string, chunk?) => () => judge(Buffer.from(text), keepAll, { chunk });
const module = { resources: [{ address: 'a_b.c', mode: 'managed', type: 'a_b', name: 'c' }] };

test.each([undefined, null, []])('a plan of new resources whose `resource_changes` are %j was filtered', (entries) => {
  const planned_values = { root_module: module };
  expect(() => plansIn(plan(entries, { planned_values }))).toThrow('it was filtered');
  expect(plansIn(plan(entries, { planned_values, prior_state: { values: planned_values } }))).toHaveLength(1);
});

test.each(['{"note":tru}', '{"note":frue}', '{"note"true}', '{"note":[rue]}', '1', '"true"'])(
  'the damaged marks %s are refused, and not taken to mark nothing',
  (marks) => {
    const text = JSON.stringify(
      plan([change('a_b.c', 'update', { note: 'a' }, { note: 'b' }, { after_sensitive: 'MARKS' })]),
    );
    expect(judged(text.replace('"MARKS"', marks))).toThrow(/not valid JSON|not a valid plan/);
    expect(judged(text.replace('"MARKS"', '{"note": false, "rule": [{}, false]}'))).not.toThrow();
  },
);

test.each([
  ['a side', plan([change('a_b.c', 'update', {}, 1e8)])],
  ['an entry', plan([change('a_b.c', 'create', null, {}), 1e8])],
  ['a module of the state', plan([], { prior_state: { values: { root_module: { child_modules: [1e8] } } } })],
  ['a called module', plan([], { configuration: { root_module: { module_calls: { a: { module: 1e8 } } } } })],
])('a large number in the place of %s is refused', (_, content) => {
  for (const chunk of [16, undefined]) expect(judged(JSON.stringify(content), chunk)).toThrow('damaged');
});

test('an unknown action on an output blocks', () => {
  const withAction = (action) => judge(plan([], { output_changes: { o: { actions: [action], after: 1 } } }), keepAll);
  expect(withAction('vanish').findings).toMatchObject([{ rule: 'plan-integrity', address: 'output.o' }]);
  expect(withAction('create').findings).toEqual([]);
});

test('a data source in the plan voids the warning about its type, but only for a rule on data sources', async () => {
  const notesOn = async (subject, type) => {
    const policy = await policyOf(JSON.stringify({ rules: { r: { check: 'deny', subject, match: { type } } } }));
    return judge(plan([change(`data.${type}.a`, 'read', null, {})]), policy).notes;
  };
  expect(await notesOn('data', 'aws_brand_new')).toEqual([]);
  expect(await notesOn('resource', 'aws_caller_identity')).toEqual([expect.stringContaining('subject: data')]);
});
