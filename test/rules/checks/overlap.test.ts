import { expect, test } from 'vitest';
import { otherPlansIn } from '../../../src/report/model/others.js';
import { check } from '../../support/cli.js';
import { scratch } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';

const policy = await policyOf(
  'rules: { keep: { check: protect, approval: true }, overlap: { check: overlap, severity: warning } }',
);
const USES = { vpc: [], subnet: ['vpc'], server: ['subnet'], fresh: ['subnet'], bucket: [] };

/** `edits` gives a resource an action, or the values of an update. */
function planWith(edits) {
  const names = Object.keys(USES).filter((name) => name !== 'fresh' || edits.fresh);
  const changes = names.map((name) => {
    const [edit = 'no-op', before] = [edits[name], { id: name, size: 1, tier: 1 }];
    if (typeof edit === 'object') return change(`aws_x.${name}`, 'update', before, { ...before, ...edit });
    return change(`aws_x.${name}`, edit, edit === 'create' ? null : before, edit === 'delete' ? null : before);
  });
  const resources = names.map((name) => ({
    address: `aws_x.${name}`,
    expressions: { on: { references: USES[name].map((used) => `aws_x.${used}`) } },
  }));
  return plan(changes, { configuration: { root_module: { resources } } });
}

function against(own, ...theirs) {
  const plans = theirs.flatMap((edits, at) => otherPlansIn(judge(planWith(edits), policy), 'other.json', at + 8));
  return judge(planWith(own), policy, { others: { plans, notes: [] }, failOn: 'warning' });
}
const overlaps = (report) => report.findings.filter(({ rule }) => rule === 'overlap');

test.each([
  [
    { vpc: { size: 2 } },
    { vpc: { tier: 2 } },
    'aws_x.vpc: This plan updates `size` on it, and pull request #8 updates `tier` on it.',
  ],
  [
    { vpc: { size: 2 } },
    { vpc: 'delete' },
    'aws_x.vpc: This plan updates `size` on it, and pull request #8 destroys it.',
  ],
  [
    { server: { size: 2 } },
    { vpc: 'delete,create' },
    'aws_x.server: This plan updates `size` on it, and pull request #8 replaces `aws_x.vpc`, which it depends on.',
  ],
  [
    { vpc: 'delete,create' },
    { server: { size: 2 } },
    'aws_x.vpc: This plan replaces it, and pull request #8 updates `size` on `aws_x.server`, which depends on it.',
  ],
  [
    { vpc: 'delete,create' },
    { fresh: 'create' },
    'aws_x.vpc: This plan replaces it, and pull request #8 creates `aws_x.fresh`, which depends on it.',
  ],
  [{ vpc: { size: 2 } }, { vpc: { size: 2 } }, ''],
  [{ vpc: { size: 2, tier: 2 } }, { vpc: { size: 2 } }, ''],
  [{ vpc: 'delete,create', server: { size: 2 } }, { vpc: 'delete,create' }, ''],
  [{ vpc: { size: 2 } }, { server: 'delete', bucket: 'delete' }, ''],
  [{ subnet: 'delete' }, { server: 'delete' }, ''],
])('%j beside %j', (own, theirs, words) => {
  expect(
    overlaps(against(own, theirs))
      .map(({ address, message }) => `${address}: ${message}`)
      .join(),
  ).toBe(words);
});

test('neither its fingerprint nor any code depends on the other pull requests', async () => {
  const own = { vpc: 'delete' };
  const [none, one, two] = [
    against(own),
    against(own, { vpc: { size: 2 } }),
    against(own, { vpc: { size: 3 } }, { vpc: 'forget' }),
  ];
  expect(overlaps(two)).toMatchObject([{ fingerprint: overlaps(one)[0].fingerprint, pullRequests: [8, 9] }]);
  expect(new Set([none, one, two].map(({ plans }) => plans[0].approvalCode)).size).toBe(1);
  expect(none.rules.at(-1)).toMatchObject({ id: 'overlap', examined: 0 });
  await expect(policyOf('rules: { a: { check: overlap, approval: true } }')).rejects.toThrow('would void the codes');
});

test('`--others` takes a glob, compares only plans of one name, and notes a broken report', async () => {
  const other = judge(planWith({ vpc: { size: 3 } }), policy);
  const renamed = { ...other, plans: [{ ...other.plans[0], name: 'prod.json' }] };
  const cwd = scratch({
    'plan.json': planWith({ vpc: { size: 2 } }),
    'r/a.json': other,
    'r/b.json': renamed,
    'r/c.json': '{',
  });
  const { findings, notes, verdict } = await check(['plan.json', '--others', 'r/*.json'], { cwd });
  expect([verdict, notes]).toEqual(['pass', [expect.stringContaining('r/c.json')]]);
  expect(findings).toMatchObject([{ message: 'This plan updates `size` on it, and `r/a.json` updates `size` on it.' }]);
});
