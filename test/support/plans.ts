import { Gate } from '../../src/gate/gate.js';
import { planDocuments } from '../../src/terraform/reader/documents.js';
import { inMemory } from '../../src/terraform/reader/bytes.js';
import { parsePlan } from '../../src/terraform/plan/plan.js';
import { enforcing } from '../../src/rules/policy/both-versions.js';
import { findPolicy } from '../../src/rules/policy/policy.js';

export const KEEP_ALL = 'rules: { keep: { check: protect, approval: true } }';

/** `more` goes into `change`, but for the members that belong to the entry. */
export function change(
  address: string,
  actions: string,
  before,
  after,
  { previous_address, deposed, action_reason, ...more } = {},
) {
  return {
    address,
    previous_address,
    deposed,
    action_reason,
    change: { actions: actions.split(','), before, after, ...more },
  };
}

export const plan = (changes, more = {}) => ({
  format_version: '1.2',
  planned_values: {},
  resource_changes: changes,
  configuration: {},
  ...more,
});

export const replacedDatabase = (version = '16', more = {}) =>
  plan(
    [
      change(
        'aws_db_instance.main',
        'delete,create',
        { id: 'db-1', engine_version: '15' },
        { engine_version: version },
        {
          after_unknown: { id: true },
          replace_paths: [['engine_version']],
        },
      ),
    ],
    more,
  );

export const policyOf = (text: string) =>
  findPolicy(['policy.yml'], { file: async (name) => (name === 'policy.yml' ? Buffer.from(text) : undefined) });

/** A tiny `chunk` has a small plan read as a large one is, entry by entry. */
export function plansIn(content, chunk = undefined) {
  const bytes = Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  return planDocuments(inMemory(bytes, chunk), 'plan.json', Infinity).map((parse) =>
    parsePlan(parse(), { name: 'plan.json', path: 'plan.json' }),
  );
}

export const NO_SOURCE = { modules: new Map(), gap: 'there are none' };

/** Runs the gate in this process, for tests that need many runs. */
export function judge(content, policy, { chunk = undefined, ...settings } = {}) {
  const gate = new Gate({
    policy: enforcing(policy),
    failOn: 'error',
    values: 'show',
    today: '2030-01-01',
    ...settings,
    reviewed: settings.reviewed && [settings.reviewed],
  });
  for (const each of plansIn(content, chunk)) gate.add(each, NO_SOURCE);
  return gate.finish();
}
