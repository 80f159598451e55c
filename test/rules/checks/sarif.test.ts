/** The files follow what each scanner's source code writes. */
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { read, recorded, scratch, writeFiles } from '../../support/files.js';

const at = (uri: string, startLine?: number, more = {}) => [
  { physicalLocation: { artifactLocation: { uri, ...more }, region: startLine && { startLine } } },
];
const result = (ruleId: string, level: string, locations, text = 'Words', more = {}) => ({
  ruleId,
  level,
  message: { text },
  locations,
  ...more,
});
const run = (name: string, results, more = {}, rules = []) => ({ tool: { driver: { name, rules } }, results, ...more });

// In story-pushed, `archive` starts on line 1 and stays, and `app` starts on line 5 and changes.
async function gate(runs, options = '', ...args: string[]) {
  const cwd = scratch({
    'my env/plan.json': read(recorded('story-pushed')),
    'my env/main.tf': read('test/recorded/story-pushed/main.tf'),
    'other/plan.json': read(recorded('unchanged')),
    '.github/plan-gate.yml': `rules: { scan: { check: sarif, approval: true${options} } }`,
  });
  writeFiles(cwd, { 'out.sarif': { version: '2.1.0', runs: typeof runs === 'function' ? runs(cwd) : runs } });
  const { status, stdout, stderr } = await cli(
    ['check', '*/plan.json', '--format', 'json', ...(runs ? ['--sarif', 'out.sarif'] : []), ...args],
    { cwd },
  );
  const findings = status === 2 ? [] : JSON.parse(stdout).findings;
  return { status, stderr, findings, said: findings.map(({ address, message }) => `${address}: ${message}`) };
}

test('Checkov: quoted paths, and what a comment skips', async () => {
  const skipped = { suppressions: [{ kind: 'inSource', justification: 'Agreed' }] };
  const results = [
    result('CKV_1', 'error', at('my%20env/main.tf', 5)),
    result('CKV_2', 'error', at('my%20env/main.tf', 5)),
    result('CKV_3', 'error', at('my%20env/main.tf', 1)),
    result('CKV_4', 'warning', at('my%20env/main.tf', 5), 'Words', skipped),
  ];
  const { findings } = await gate([run('Bridgecrew', results)], ', tool: checkov');
  const onApp = { address: 'terraform_data.app', location: { file: 'my env/main.tf', line: 5 } };
  expect(findings).toMatchObject([onApp, onApp]);
  expect(findings[0].fingerprint).not.toBe(findings[1].fingerprint);
  expect((await gate([run('Checkov', results)], ', scope: all, ignore: [CKV_1, "*_2"]')).said).toEqual([
    'terraform_data.archive: `Checkov` reports `CKV_3`: Words.',
  ]);
});

test('Trivy: paths under ROOTPATH, its form of a message, and levels', async () => {
  const text =
    'Artifact: main.tf\nType: terraform\nVulnerability AVD-1\nSeverity: LOW\nMessage: Logging is off.\nLink: [AVD-1](https://example.com)';
  const runs = (cwd: string) => [
    run('Trivy', [result('AVD-1', 'note', at('main.tf', 6, { uriBaseId: 'ROOTPATH' }), text)], {
      originalUriBaseIds: { ROOTPATH: { uri: `file://${cwd}/my env/` } },
    }),
  ];
  expect([(await gate(runs)).said, (await gate(runs, ', level: note')).said]).toEqual([
    [],
    ['terraform_data.app: `Trivy` reports `AVD-1`: Logging is off.'],
  ]);
});

test('tflint: paths from where it ran, and its second run', async () => {
  const issues = run('tflint', [result('a_rule', 'warning', at('main.tf', 6))]);
  expect((await gate([issues, run('tflint-errors', [])])).findings).toMatchObject([{ address: 'terraform_data.app' }]);
  expect(await gate([issues, run('tflint-errors', [result('application_error', 'error')])])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('scan that failed'),
  });
});

test('conftest: a result without a block counts once, masked, and its successes and exceptions do not', async () => {
  const results = [
    result('main/deny', 'error', at('my%20env/plan.json'), 'PASSWORD=Zq8-planted is set'),
    result('main/allow', 'note', at('my%20env/plan.json')),
    result('main/success', 'none', at('other/plan.json')),
  ];
  const rules = [{ id: 'main/allow', shortDescription: { text: 'Policy exception' } }];
  const runs = [run('conftest', results, { invocations: [{ executionSuccessful: true, exitCode: 1 }] }, rules)];
  expect((await gate(runs, ', level: note')).said).toEqual([
    'null: `conftest` reports `main/deny`: PASSWORD=(sensitive) is set.',
  ]);
});

test('a rule with no file is unknown', async () => {
  expect((await gate(undefined)).findings).toMatchObject([{ status: 'unknown' }]);
});

test.each([
  [[run('Trivy', [])], 'No rule reads the results of Trivy'],
  [[run('tflint', [], { invocations: [{ executionSuccessful: false }] })], 'scan that failed'],
  [[run('tflint', undefined)], 'scan that failed'],
  [[], 'is not SARIF'],
])('%j is exit 2', async (runs, cause) => {
  expect(await gate(runs, ', tool: tflint')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
