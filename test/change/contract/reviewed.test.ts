import { expect, test } from 'vitest';
import { parseReport } from '../../../src/report/model/stored.js';
import { FORMATS } from '../../../src/report/render/formats.js';
import { cli } from '../../support/cli.js';
import { recorded, scratch } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';

const policy = await policyOf('rules: { few: { check: budget, max: 99 } }');

function differences(reviewed, fresh) {
  const stored = parseReport(Buffer.from(FORMATS.json(judge(reviewed, policy, { values: 'hide' }))), 'report.json');
  return judge(fresh, policy, { reviewed: stored, failOn: 'never' }).findings.map(
    ({ address, message }) => `${address}: ${message}`,
  );
}

const OLD = { id: 'a', size: 1, tags: { a: '1' } };
const updating = (after, unknown = {}, before = OLD) =>
  plan([change('a_b.c', 'update', before, { ...before, ...after }, { after_unknown: unknown })]);
const rules = (...ports) => ({ rule: ports.map(([port, group]) => ({ port, group })) });

test.each([
  ['the same plan', updating({ size: 2 }), updating({ size: 2 })],
  ['a change that is no longer needed', updating({ size: 2 }), plan([])],
  [
    'a part that is no longer needed',
    updating({ size: 2, name: 'x' }),
    updating({ name: 'x' }, {}, { ...OLD, size: 2 }),
  ],
  [
    'another tag that was applied meanwhile',
    updating({ tags: { a: '2' } }),
    updating({ tags: { a: '2', b: '1' } }, {}, { ...OLD, tags: { a: '1', b: '1' } }),
  ],
  ['a value that was unknown', updating({ tags: undefined }, { tags: true }), updating({ tags: { x: 'y' } })],
  [
    'a set that was partly unknown',
    updating({ ids: ['b', null] }, { ids: [false, true] }),
    updating({ ids: ['a', 'b'] }),
  ],
  [
    'a set of blocks that was',
    updating(rules([1], [2, 'g']), { rule: [{ group: true }, {}] }),
    updating(rules([2, 'g'], [1, 'h'])),
  ],
  ['a ticking attribute', updating({ size: 2, etag: 'a' }), updating({ size: 2, etag: 'b' })],
])('%s is no difference', (_, reviewed, fresh) => {
  expect(differences(reviewed, fresh)).toEqual([]);
});

test.each([
  ['not in the reviewed plan', plan([]), updating({ size: 2 })],
  ['`size` differs', updating({ size: 2 }), updating({ size: 3 })],
  ['`tags.b` differs', updating({ size: 2 }), updating({ size: 2, tags: { a: '1', b: '2' } })],
  ['`tags.a` differs', updating({ size: 2 }), updating({ size: 2, tags: {} })],
  ['`size` differs', updating({ size: 2 }), updating({ size: undefined }, { size: true })],
  ['`ids` differs', updating({ ids: ['b', null] }, { ids: [false, true] }), updating({ ids: ['a', 'c'] })],
  [
    '`rule` differs',
    updating(rules([1], [2, 'g']), { rule: [{ group: true }, {}] }),
    updating(rules([2, 'g'], [22, 'h'])),
  ],
  [
    '`boundary` differs',
    plan([change('a_b.c', 'create', null, { boundary: 'a' })]),
    plan([change('a_b.c', 'create', null, { boundary: null })]),
  ],
  ['`authorization` differs', updating({ authorization: 'AWS_IAM' }), updating({ authorization: 'NONE' })],
  ['has `replace`', updating({ size: 2 }), plan([change('a_b.c', 'delete,create', OLD, { ...OLD, size: 2 })])],
  [
    'its id differs',
    plan([change('a_b.c', 'delete', { id: 'a' }, null)]),
    plan([change('a_b.c', 'delete', { id: 'b' }, null)]),
  ],
])('%s (%#)', (words, reviewed, fresh) => {
  expect(differences(reviewed, fresh)).toEqual([expect.stringMatching(new RegExp(`^a_b\\.c: .*${words}`))]);
});

test('an action or an output that was not reviewed fails', () => {
  const fresh = plan([], {
    action_invocations: [{ address: 'action.a.b' }],
    output_changes: { o: { actions: ['create'], after: 1 } },
  });
  expect([differences(plan([]), fresh).length, differences(fresh, fresh)]).toEqual([2, []]);
});

test('the digest follows what the plan does, and nothing else', () => {
  const digest = (content) => judge(content, policy).plans[0].digest;
  const busier = plan([...updating({ size: 2 }).resource_changes, change('a_b.d', 'no-op', {}, {})], {
    timestamp: 'now',
    terraform_version: '9',
  });
  expect(digest(busier)).toBe(digest(updating({ size: 2 })));
  expect(digest(busier)).not.toBe(digest(updating({ size: 3 })));
});

test('on the command line: a real plan agrees with its report, another name and a missing report do not', async () => {
  const cwd = scratch();
  const run = (...args: string[]) => cli(['check', recorded('modules'), ...args], { cwd });
  await run('--format', 'json', '--output', 'report.json');
  expect((await run('--reviewed', 'report.json')).status).toBe(0);
  expect(await run('--reviewed', 'report.json', '--id', 'prod', '--fail-on', 'never')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('has no plan named'),
  });
  expect((await run('--reviewed', 'gone.json')).status).toBe(2);
});

test('a report stored in format 1 still merges, and still vouches for its plan', async () => {
  const stored = 'test/stored/report-1.json';
  expect((await cli(['merge', stored])).status).toBe(0);
  expect((await cli(['check', recorded('replace'), '--reviewed', stored])).status).toBe(0);
});
