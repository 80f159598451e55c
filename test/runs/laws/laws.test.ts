import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { check } from '../../support/cli.js';
import { read, ROOT, scratch } from '../../support/files.js';
import { holds } from '../../support/property.js';
import { breachesOf, LAWS, saidOf } from './laws.js';

/** These take a second each, and have tests of their own. */
const SLOW = /out-of-steps|loss-vanishes/;

function planIn(file: string) {
  try {
    const document = JSON.parse(read(file));
    return document.resource_changes ? [{ file, document, before: saidOf(document) }] : [];
  } catch {
    // Some cases are bad input on purpose.
    return [];
  }
}

const plans = globSync('test/{recorded,cases}/**/*.json', { cwd: ROOT })
  .filter((file) => !SLOW.test(file))
  .sort()
  .flatMap(planIn);

describe.each(Object.entries(LAWS))('%s', (_, law) => {
  test('over the recorded plans and the cases', () => {
    const edits = plans
      .filter(({ before }) => law.isExact || before.length > 0)
      .flatMap((plan) => law.editsOf(plan.document).map((edit) => ({ ...plan, edit })));
    expect(edits.length).toBeGreaterThan(200);
    holds(1200, fc.noBias(fc.nat(edits.length - 1)), (at) => {
      const { file, before, edit } = edits[at];
      expect(breachesOf(law, before, edit) ?? [], `${file}: ${edit.name}`).toEqual([]);
    });
  });
});

test('taking the source away is no excuse', async () => {
  for (const { file } of plans.filter((plan) => plan.file.startsWith('test/recorded/'))) {
    const args = ['--policy', 'production'];
    const whole = await check([file, ...args]);
    const bare = await check(['plan.json', ...args], { cwd: scratch({ 'plan.json': read(file) }) });
    const said = [
      ...bare.findings.map(({ rule, address }) => `${rule} ${address}`),
      ...bare.unchecked.flatMap(({ rules, address }) => rules.map((rule) => `${rule} ${address}`)),
    ];
    expect(said, file).toEqual(expect.arrayContaining(whole.findings.map(({ rule, address }) => `${rule} ${address}`)));
  }
});
