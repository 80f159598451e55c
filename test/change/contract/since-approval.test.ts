/** Before the merge only reports can be compared. That must never accept what the apply, with the plan, refuses. */
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withChangesSinceApproval } from '../../../src/report/model/reviewed/since-approval.js';
import { packPolicy } from '../../../src/rules/policy/policy.js';
import { read, recorded, ROOT } from '../../support/files.js';
import { change, judge, plan } from '../../support/plans.js';
import { share } from '../../support/property.js';

const policy = await packPolicy('recommended');

function answers(earlier, later) {
  const reviewed = judge(earlier, policy);
  return {
    isGreen: !withChangesSinceApproval(judge(later, policy), [reviewed], []).needsNewApproval,
    isApplied: judge(later, policy, { reviewed }).findings.every(({ rule }) => rule !== 'reviewed-plan'),
  };
}

test('every recorded plan is covered by its own report', () => {
  for (const name of readdirSync(`${ROOT}/test/recorded`))
    expect(answers(read(recorded(name)), read(recorded(name))), name).toEqual({ isGreen: true, isApplied: true });
});

test.each([
  ['google-drops-one', 'google-drops-three'],
  ['aws-deny-at-apply', 'aws-allow-at-apply'],
  ['aws-deny-at-apply', 'aws-allow-at-plan'],
  ['story-blocked', 'story-pushed'],
])('the review of %s does not cover %s', (earlier, later) => {
  expect(answers(read(recorded(earlier)), read(recorded(later)))).toEqual({ isGreen: false, isApplied: false });
});

test('green means that the apply accepts it', () => {
  const leaf = fc.constantFrom(null, 1, 2, 'unknown');
  const object = fc.record({
    a: leaf,
    list: fc.array(leaf, { maxLength: 2 }),
    map: fc.oneof(leaf, fc.record({ b: leaf })),
  });
  const mapped = (value, ofLeaf) => {
    if (value === null || typeof value !== 'object') return ofLeaf(value);
    const entries = Object.entries(value).map(([key, each]) => [key, mapped(each, ofLeaf)]);
    return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
  };
  const known = (value) => mapped(value, (each) => (each === 'unknown' ? null : each));
  const planOf = (action, before, after) =>
    plan([
      change('terraform_data.a', action, action === 'create' ? null : known(before), known(after), {
        after_unknown: mapped(after, (each) => each === 'unknown'),
      }),
    ]);
  let green = 0;
  const actions = fc.constantFrom('create', 'update', 'delete,create');
  fc.assert(
    fc.property(
      actions,
      object,
      object,
      object,
      fc.subarray(['a', 'list', 'map']),
      (action, before, first, second, kept) => {
        const later = { ...second, ...Object.fromEntries(kept.map((key) => [key, first[key]])) };
        const { isGreen, isApplied } = answers(planOf(action, before, first), planOf(action, before, later));
        green += Number(isGreen);
        return isApplied || !isGreen;
      },
    ),
    { seed: 22, numRuns: share(1000) },
  );
  expect(green).toBeGreaterThan(share(200));
});
