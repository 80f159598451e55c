import { describe, expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { EXAMPLE, recorded, scratch } from '../../support/files.js';
import { policyOf } from '../../support/plans.js';

describe('an invalid policy names its line, the cause and the fix', () => {
  test.each([
    ['', 'no rule is on'],
    ['rules: { a: { check: protect, severity: off } }', 'no rule is on'],
    ['version: 2\nextends: recommended', 'policy.yml:1: `version` must be `1`'],
    ['extend: [recommended]', 'policy.yml:1: `extend` is not a known key. Did you mean `extends`?'],
    ['extends: [recomended]', 'Did you mean `recommended`?'],
    ['extends: [./gone.yml]', 'gone.yml, which does not exist'],
    ['rules:\n  a:\n    check: protec', 'policy.yml:3: `rules.a.check` is not a valid choice. Did you mean `protect`?'],
    [
      'rules:\n  a:\n    check: protect\n    match:\n      - typ: x',
      'policy.yml:5: `rules.a.match[0].typ` is not a known key. Did you mean `type`?',
    ],
    ['rules: { a: { check: protect, match: { class: databases } } }', 'Did you mean `database`?'],
    ['rules: { a: { check: protect, match: { type: "a_b, c_d" } } }', 'can never match'],
    ['rules: { a: { check: protect, match: { type: *_db } } }', 'Quote a pattern'],
    ['rules: { a: { check: protect, except: {} } }', 'is empty'],
    ['rules: { a: { check: protect, match: } }', '`rules.a.match` must be a list or a mapping'],
    ['rules: { a: { check: tags } }', '`rules.a.tags` is missing'],
    ['rules: { a: { check: attributes } }', 'needs `require` or `forbid`'],
    ['rules: { a: { check: attributes, require: { x: { equal: 1 } } } }', 'Did you mean `equals`?'],
    ['rules: { a: { check: attributes, require: { "x[": 1 } } }', 'is not an attribute path'],
    ['rules: { a: { check: attributes, require: { x: { matches: "(?=a)" } } } }', 'not an RE2 pattern'],
    ['rules: { a: { check: schema, schema: { requird: [x] } } }', 'unknown keyword'],
    ['rules: { a: { check: schema, schema: { $async: true } } }', '$async'],
    ['rules: { a: { check: protect, approval: { from: [x], count: 2 } } }', 'nobody could approve'],
    ['extends: recommended\nrules: { protect-statefull: { severity: off } }', 'Did you mean `protect-stateful`?'],
    ['extends: recommended\nrules:\n  drift:\n    severity: warn', 'policy.yml:4: `rules.drift.severity`'],
    ['extends: recommended\nrules: { plan-integrity: { severity: off } }', 'is reserved'],
    ['extends: recommended\nwaivers: [{ rule: plan-integrity, reason: x }]', 'cannot be waived'],
    ['extends: recommended\nwaivers: [{ rule: drift, address: a.b }]', '`waivers[0].reason` is missing'],
    ['extends: recommended\nwaivers: [{ rule: drift, reason: x, expires: 2030-02-30 }]', 'YYYY-MM-DD'],
    ['rules:\n  a: { check: protect }\n  a: { check: drift }', 'policy.yml:3: the key `a` appears twice'],
    ['rules:\n\ta: 1', 'Indent with spaces'],
    ['extends: recommended\n---\nextends: production', 'second YAML document'],
  ])('%j', async (text, problem) => {
    await expect(policyOf(text)).rejects.toThrow(problem);
  });
});

describe('inheritance', () => {
  const rulesOf = async (files) =>
    (await check([EXAMPLE], { cwd: scratch(files) })).findings.map(({ rule, severity }) => `${rule} ${severity}`);

  test('no file means recommended, and a file gets only what it says', async () => {
    expect(await rulesOf({})).toEqual(['protect-stateful error', 'apply-will-fail warning']);
    expect(await rulesOf({ '.github/plan-gate.json': { rules: { few: { check: 'budget', max: 9 } } } })).toEqual([]);
  });

  test('the policy at the root of the repository applies in its folders, and no further up', async () => {
    const root = scratch({
      '.git/HEAD': '',
      '.github/plan-gate.yml': 'extends: drift',
      'envs/prod/a': '',
      'other/.git/HEAD': '',
    });
    const policiesIn = async (folder: string) => (await check([EXAMPLE], { cwd: `${root}/${folder}` })).policies;
    expect([await policiesIn('envs/prod'), await policiesIn('other')]).toEqual([
      ['../../.github/plan-gate.yml'],
      ['recommended'],
    ]);
  });

  test('paths are relative to the file that names them, and keys replace', async () => {
    const files = {
      '.github/plan-gate.yaml': 'extends: ../org/strict.yml',
      'org/strict.yml': 'extends: [base.yml]\nrules: { protect-stateful: { severity: warning } }',
      'org/base.yml': 'extends: [recommended]',
    };
    expect(await rulesOf(files)).toEqual(['protect-stateful warning', 'apply-will-fail warning']);
  });

  test('except adds to the inherited one', async () => {
    const { rules } = await policyOf('extends: recommended\nrules: { protect-stateful: { except: { type: a_b } } }');
    expect(rules[0].except.flatMap(({ type }) => type)).toEqual(['a_b', 'google_bigquery_table']);
  });

  test('a pack that is reached twice does not undo what came between', async () => {
    const { rules } = await policyOf('extends: [production, recommended]');
    expect(rules.find(({ id }) => id === 'index-shift').severity).toBe('error');
  });
});

test.each([
  ['error', 0],
  ['warning', 1],
  ['never', 0],
])('a warning under --fail-on %s', async (failOn, status) => {
  expect((await cli(['check', recorded('targeted'), '--fail-on', failOn])).status).toBe(status);
});

test('the report shows a rule that examined nothing', async () => {
  const cwd = scratch({
    'p.yml':
      'rules: { typo: { check: protect, match: { type: aws_db } }, right: { check: protect, match: { type: aws_db* } } }',
  });
  expect((await check([EXAMPLE, '--policy', 'p.yml'], { cwd })).rules).toMatchObject([
    { id: 'typo', examined: 0 },
    { id: 'right', examined: 1 },
  ]);
});
