/** Each law has its edits of a plan, and says which findings an edit has lost. docs/contributing.md has the exceptions. */
import { judge, policyOf } from '../../support/plans.js';
import { moreHarm } from './harm.js';
import { unknownValues } from './ignorance.js';
import { spellings } from './spelling.js';
import { strangers } from './strangers.js';

const policy = await policyOf('extends: [production, exposure, state-backend, drift]');

/** What the gate says of a plan. A finding that only follows from another is kept, so that each rule stands alone. */
export function saidOf(document, settings = {}) {
  const keepsEchoesOf = policy.rules.map(({ id }) => id);
  const { findings, unchecked } = judge(document, policy, { keepsEchoesOf, ...settings });
  return [
    ...findings.map(({ rule, address, status }) => ({ rule, address, status })),
    ...unchecked.flatMap(({ rules, address }) => rules.map((rule) => ({ rule, address, status: 'unknown' }))),
  ];
}

const isSame = (left, right) => left.rule === right.rule && left.address === right.address;

const ACCESS = ['public-access', 'admin-access', 'outside-access'];

const ON_ACCESS = [...ACCESS, 'public-bucket-policy'];

export const LAWS = {
  'strangers change nothing': {
    editsOf: strangers,
    exceptions: ['empty-state', 'mass-destroy', 'state-size'],
    holdsFor: (old, said) =>
      said.some((each) => isSame(old, each) && (each.status === old.status || each.status === 'failed')),
  },
  'ignorance is no excuse': {
    editsOf: (document) => [
      ...unknownValues(document),
      ...[0, 300, 3000, 30_000].map((steps) => ({ name: `${steps} steps`, make: () => document, settings: { steps } })),
    ],
    exceptions: ['hardcoded-secrets', 'index-shift'],
    // The doubt may be told on the resource that has the unknown value, and the rules on access tell theirs only once.
    holdsFor: (old, said, edit) =>
      said.some(
        ({ rule, address, status }) =>
          (address === old.address || address === edit.address) &&
          (rule === old.rule || (status === 'unknown' && ACCESS.includes(rule) && ON_ACCESS.includes(old.rule))),
      ),
  },
  'more harm is never less': {
    editsOf: moreHarm,
    holdsFor: (old, said) =>
      !ACCESS.includes(old.rule) ||
      ACCESS.slice(0, ACCESS.indexOf(old.rule) + 1).some((rule) =>
        said.some((each) => isSame({ ...old, rule }, each) && (each.status === old.status || each.status === 'failed')),
      ),
  },
  'spelling does not matter': {
    editsOf: spellings,
    exceptions: ['pinned-providers'],
    isExact: true,
    holdsFor: (old, said) => said.some((each) => isSame(old, each) && each.status === old.status),
  },
};

const unwrapped = (each) => ({ ...each, address: each.address?.replace(/^module\.wrapped\./, '') ?? null });

/** The findings against the law, or undefined if the edit does not apply to the plan. */
export function breachesOf(law, before, edit) {
  const document = edit.make();
  if (!document) return undefined;
  const after = saidOf(document, edit.settings).map(unwrapped);
  const lost = before.filter((old) => !law.holdsFor(old, after, edit));
  const gained = law.isExact ? after.filter((each) => !law.holdsFor(each, before, edit)) : [];
  return [...lost, ...gained]
    .filter(({ rule }) => !law.exceptions?.includes(rule))
    .map(({ rule, address, status }) => `${rule} ${status} ${address}`);
}
