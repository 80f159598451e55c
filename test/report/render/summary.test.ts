/** What a reviewer reads first, on plans of real providers. */
import { expect, test } from 'vitest';
import { COMMENT, renderMarkdown } from '../../../src/report/render/markdown/markdown.js';
import { check, cli } from '../../support/cli.js';
import { read, recorded, ROOT, scratch } from '../../support/files.js';
import { change, judge, plan, policyOf } from '../../support/plans.js';

const CASES = `${ROOT}/test/cases/review`;
const commentOn = async (args, cwd = CASES) => (await cli(['check', ...args, '--format', 'markdown'], { cwd })).stdout;
const boxOf = (comment: string) => comment.match(/^> .*/gm)?.join('\n');
const recommended = await policyOf('extends: recommended');

test.each([
  ['headline-wrong.json', /Data\*\*\n> - ❌ Database `aws_rds_cluster.ledger`.*\n> - ⚠️ `aws_ecr_lifecycle_policy/],
  ['cidr-cause-lost.json', /Changing `cidr` on `module.network` replaces 4 resources/],
  [
    'k8s-namespace-cause.json',
    /`kubernetes_namespace_v1.app` replaces it and `kubernetes_persistent_volume_claim_v1.data`/,
  ],
  ['kms-deleted-outside.json', /deleted outside Terraform, replaces[^]*Do not apply this. Restore `aws_kms_key.data`/],
  ['pvc-cause-vague.json', /requests.storage` changes from `5Gi` to `4Gi`/],
])('%s', async (name, words) => {
  expect(boxOf(await commentOn([name]))).toMatch(words);
});

test('replacing what holds nothing and serves nobody gets no box', async () => {
  expect(boxOf(await commentOn(['image-bump-warning.json']))).toBeUndefined();
});

test('every format has data, access and service before the findings', async () => {
  for (const format of ['text', 'markdown', 'html']) {
    const { stdout } = await cli(['check', recorded('impact-aws'), '--format', format]);
    expect(stdout).toMatch(/Data[^]*aws_dynamodb_table.guarded[^]*Service[^]*What to do[^]*protect-stateful/);
  }
});

test('a cause that loses data is told under Data after its approval too, and the warning keeps its own words', async () => {
  const { approvalCode } = (await check(['examples/cascade/plan.json'])).plans[0];
  expect(boxOf(await commentOn(['examples/cascade/plan.json', '--approve', approvalCode], ROOT))).toMatch(
    /Data\*\*\n> - .*Changing `multi_region`.*\n> \*\*Service\*\*\n> - .*The delete will be refused/,
  );
});

test('a database comes before a queue', () => {
  const types = [...Array(9).fill('aws_sqs_queue'), 'aws_db_instance'];
  const changes = types.map((type, at) =>
    change(`${type}.r${at}`, 'delete,create', { a: at }, { a: -1 }, { replace_paths: [['a']] }),
  );
  const comment = renderMarkdown(judge(plan(changes), recommended), COMMENT);
  for (const part of comment.split('\n### ').slice(0, 2)) expect(part.match(/aws_\w+/)[0]).toBe('aws_db_instance');
});

test('ten environments say each thing once', async () => {
  const comment = await commentOn(['plans', '--policy', 'policy.yml'], `${CASES}/ten-environments`);
  expect(comment.split('\n').length).toBeLessThan(120);
  expect([comment.match(/input.threshold/g), comment.match(/\*\*keep-db\*\*/g)].map(({ length }) => length)).toEqual([
    1, 1,
  ]);
  expect(comment).toContain('in `demo`, `dev`, `dr`,');
});

test('the same edit is one entry, and one that differs stands above it', () => {
  const tagged = (name, more = {}) =>
    change(`a_b.${name}`, 'update', { tags: {}, size: 1 }, { tags: { A: 'b' }, size: 1, ...more });
  const comment = renderMarkdown(
    judge(plan([...'abcde'].map((name) => tagged(name)).concat(tagged('z', { size: 2 }))), recommended),
    COMMENT,
  );
  expect(comment).toMatch(/`a_b.z`[^]*size: 1 → 2[^]*The same change to 5 resources.*`a_b.e`/);
  expect(comment.match(/tags.A/g)).toHaveLength(2);
});

test('a cause in a downloaded module is the argument of its call', async () => {
  const [finding] = (await check(['plan.json', '--policy', 'policy.yml'], { cwd: `${CASES}/downloaded-module` }))
    .findings;
  expect([finding.message, finding.fix]).toEqual([
    expect.stringContaining('`main.tf:5`'),
    expect.stringContaining('`cidr` on `module.net`'),
  ]);
});

test('a module that is disabled is not called removed', async () => {
  const [finding] = (await check(['plan.json', '--policy', 'policy.yml'], { cwd: `${CASES}/module-disabled` }))
    .findings;
  expect(finding.message).toBe('Will be destroyed because its module is disabled.');
});

test('a duration in a fix has its unit', async () => {
  expect(await commentOn(['kms-fix-lacks-unit.json'])).toContain('to `2592000s` or more');
});

test('a starting value under `ignore_changes` is no secret, and without it is', async () => {
  const files = (text) => ({ 'plan.json': read('test/cases/noise/placeholder-secret/plan.json'), 'main.tf': text });
  const source = read('test/cases/noise/placeholder-secret/main.tf');
  const rulesFor = async (text) =>
    (await check(['plan.json'], { cwd: scratch(files(text)) })).findings.map(({ rule }) => rule);
  expect([await rulesFor(source), await rulesFor(source.replace(/.*ignore_changes.*/, ''))]).toEqual([
    [],
    ['hardcoded-secrets'],
  ]);
});

/** Recording these plans follows the advice, and checks that the plan goes quiet. */
test.each([
  ['renamed-table', 'Add the suggested `moved` block'],
  ['renamed-claim', 'Add the suggested `moved` block'],
  ['shift-removed', "run `terraform state mv 'aws_sns_topic.work[1]' 'aws_sns_topic.work[4]'`, then"],
  ['shift-inserted', "run `terraform state mv 'aws_sns_topic.work[2]' 'aws_sns_topic.work[3]'`, then"],
])('the fix for %s', async (name, words) => {
  const { findings, plans } = await check([recorded(name)]);
  for (const { fix } of findings) expect(fix).toContain(words);
  expect([findings.length > 0, plans[0].changes.flatMap(({ moved }) => moved?.needs ?? [])]).toEqual([true, []]);
});

test('a guard that is turned off is one finding, unless the second is harder to clear', async () => {
  const unguarding = plan([
    change('aws_db_instance.a', 'update', { deletion_protection: true }, { deletion_protection: false }),
  ]);
  const rulesUnder = async (text) => judge(unguarding, await policyOf(text)).findings.map(({ rule }) => rule);
  expect(await rulesUnder('extends: recommended')).toEqual(['protection-removed']);
  expect(
    await rulesUnder('{ extends: recommended, rules: { unprotected-database: { severity: error } } }'),
  ).toHaveLength(2);
});

test.each([
  [false, true],
  [true, false],
])('a rename with the guard set to %s: its fix says what a new database would lack', async (isGuarded, isSaid) => {
  const values = { identifier: 'orders', engine: 'postgres', deletion_protection: isGuarded };
  const rename = plan([
    change('aws_db_instance.a', 'delete', values, null),
    change('aws_db_instance.b', 'create', null, values),
  ]);
  const { findings } = judge(rename, await policyOf('extends: recommended'));
  const { fix } = findings.find(({ rule }) => rule === 'protect-stateful');
  expect(fix).toContain('It looks renamed');
  expect(fix.includes('Deletion protection is off')).toBe(isSaid);
  expect(findings.map(({ rule }) => rule)).not.toContain('unprotected-database');
});

test('one variable that replaces unrelated resources is one cause', async () => {
  const { changes } = (await check([recorded('one-variable')])).plans[0];
  expect(changes.map(({ address, cause }) => [address, cause?.words])).toEqual([
    ['terraform_data.invoices', 'changing `var.stage`'],
    ['terraform_data.logs', undefined],
    ['terraform_data.orders', 'changing `var.stage`'],
  ]);
});

test('a manifest’s second copy is counted in the comment, and is on the page', async () => {
  const comment = await commentOn([recorded('edited-manifest')]);
  expect(comment).toContain('! manifest.data.level: "info" → "debug"\n# 1 line of the manifest’s second copy');
  expect(comment).not.toContain('object.data');
  expect((await cli(['check', recorded('edited-manifest'), '--format', 'html'])).stdout).toContain('object.data.level');
});
