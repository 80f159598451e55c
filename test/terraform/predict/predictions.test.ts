import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseNativeSyntax } from '../../../src/terraform/hcl/native-syntax.js';
import { traversalsIn } from '../../../src/terraform/source/traversals.js';
import { check, cli } from '../../support/cli.js';
import { read, ROOT, scratch, writeFiles } from '../../support/files.js';
import { change, plan } from '../../support/plans.js';

const POLICIES = 'test/predicted/policies';
const caseFolder = (name: string) => ({ cwd: join(ROOT, 'test/cases/unknown', name) });
const diffOf = (report, address) => report.plans[0].changes.find((each) => each.address === address).diff;

/** A root with a new bucket, and a topic whose `policy` is this expression. */
function rootWith(expression: string, more = '', references = undefined) {
  const { value } = parseNativeSyntax(`a = ${expression}\n`).attributes.get('a');
  const written = traversalsIn([value]).filter((each) => each.includes('.'));
  const resources = [
    { address: 'aws_s3_bucket.a', expressions: {} },
    { address: 'aws_sns_topic.a', expressions: { policy: { references: references ?? written } } },
  ];
  const changes = [
    change('aws_s3_bucket.a', 'create', null, {}, { after_unknown: { arn: true, tags: true } }),
    change('aws_sns_topic.a', 'create', null, {}, { after_unknown: { policy: true } }),
  ];
  return {
    'main.tf': `resource "aws_s3_bucket" "a" {}\nresource "aws_sns_topic" "a" {\n  policy = ${expression}\n}\n${more}`,
    'plan.json': plan(changes, { configuration: { root_module: { resources } } }),
  };
}

const shownIn = async (cwd, path = 'plan.json') => diffOf(await check([path], { cwd }), 'aws_sns_topic.a')[0].after;
const UNKNOWN = '(known after apply)';
const withArn = (expression: string) => `"\${${expression}} \${aws_s3_bucket.a.arn}"`;

describe('access', () => {
  test('policies as people write them are all judged', async () => {
    const { findings, unchecked } = await check(['plan.json'], caseFolder('as-written'));
    const found = findings.flatMap(({ stake, address }) => (stake === 'access' ? address.split('.')[1] : []));
    const policies = read('test/cases/unknown/as-written/main.tf').match(/(?<=(policy|role|attachment)" ")bad_\w+/g);
    expect(found.map((name) => name.replace(/\[.*/, ''))).toEqual(expect.arrayContaining(policies));
    expect(found.filter((name) => /^ok_.*(json|github|cloudfront|vpce|sqs|pass_one)$/.test(name))).toEqual([]);
    expect(unchecked).toEqual([]);
  });

  test('a hole has a name, and one of our own roles is no outsider', async () => {
    const { findings, unchecked, plans } = await check([`${POLICIES}/plan.json`]);
    expect(findings.filter(({ stake }) => stake === 'access')).toMatchObject([
      { address: 'aws_s3_bucket_policy.public' },
    ]);
    expect(unchecked).toEqual([]);
    expect(plans[0].access.map(({ words }) => words)).toContain(
      'Whoever has policy `email` gains read on `aws_s3_bucket.reports/email/*`.',
    );
  });

  test.each([
    [
      'a principal',
      'jsonencode({ Statement = { Effect = "Allow", Action = "sns:*", Principal = aws_s3_bucket.a.tags } })',
    ],
    [
      'a condition',
      'jsonencode({ Statement = { Effect = "Allow", Action = "sns:*", Principal = "*", Condition = aws_s3_bucket.a.tags } })',
    ],
    ['a statement', 'jsonencode({ Statement = concat([], aws_s3_bucket.a.tags) })'],
    ['text that could end its string', '"{\\"Statement\\": [], \\"Id\\": \\"${aws_s3_bucket.a.tags.id}\\"}"'],
  ])('a hole for %s leaves the change not checked', async (_, expression) => {
    const { findings, unchecked } = await check(['plan.json'], { cwd: scratch(rootWith(expression)) });
    expect([findings, unchecked]).toMatchObject([[], [{ rules: expect.arrayContaining(['public-access']) }]]);
  });
});

describe('users’ rules', () => {
  const statusesOf = async (rule) => {
    const cwd = scratch({ 'policy.json': { rules: { own: rule } } });
    const { findings } = await check([join(ROOT, POLICIES, 'plan.json'), '--policy', 'policy.json'], { cwd });
    return findings.map(({ status }) => status);
  };
  const topic = { type: 'aws_sns_topic' };

  test('a tag that is merged with an unknown one is known', async () => {
    expect(await statusesOf({ check: 'tags', match: topic, tags: { Owner: ['shop'] } })).toEqual([]);
    expect(await statusesOf({ check: 'tags', match: topic, tags: { Owner: ['bank'] } })).toEqual(['failed']);
    expect(await statusesOf({ check: 'tags', match: topic, tags: { Bucket: ['logs'] } })).toEqual(['unknown']);
  });

  test('a condition looks into a predicted policy', async () => {
    const forbidding = (forbid) => statusesOf({ check: 'attributes', match: { type: 'aws_s3_bucket_policy' }, forbid });
    expect(await forbidding({ 'policy.Statement[*].Action': 's3:*' })).toEqual(['failed']);
    expect(await forbidding({ 'policy.Statement[*].Action': 'iam:*' })).toEqual([]);
    expect(await forbidding({ 'policy.Statement[*].Resource': 'arn' })).toEqual(['unknown']);
  });
});

describe('the diff', () => {
  test('marks a predicted value, and names its holes', async () => {
    const { stdout } = await cli(['check', `${POLICIES}/plan.json`]);
    expect(stdout).toMatch(
      /policy.Statement\[0\]: {2}# predicted[^]{0,150}Resource: "\$\{aws_s3_bucket.reports.arn\}\/\*"/,
    );
  });

  test.each(['text', 'markdown'])(
    'in %s, a policy that stays the same has one line, after the edits',
    async (format) => {
      const { stdout } = await cli(['check', 'plan.json', '--format', format], caseFolder('unchanged-policy'));
      expect(stdout).toMatch(/timeout: 30 → 45[^]*policy: known after apply, and predicted to stay the same/);
      expect(stdout).not.toMatch(/aws_iam_policy_document|sqs:DeleteMessage/);
    },
  );
});

describe('the check at apply time', () => {
  const folder = 'test/cases/unknown/hidden-admin';
  const admin = read(folder, 'main.tf');
  const files = (source) => ({
    'plan.json': read(folder, 'plan.json'),
    'main.tf': source,
    'modules/worker/main.tf': read(folder, 'modules/worker/main.tf'),
  });
  const harmless = admin.replace(/Action\s*=\s*"\*"/, 'Action = "sts:GetCallerIdentity"');
  const against = async (reviewed, applied) => {
    const report = await check(['plan.json'], { cwd: scratch(reviewed) });
    const cwd = scratch({ ...applied, 'report.json': report });
    const { findings, unchecked } = await check(['plan.json', '--reviewed', 'report.json'], { cwd });
    const refused = findings.flatMap(({ rule, address }) => (rule === 'reviewed-plan' ? address : []));
    return { refused, unchecked: unchecked.filter(({ rules }) => rules.includes('reviewed-plan')).length };
  };

  test('refuses a prediction that the review did not see', async () => {
    expect(await against(files(admin), files(admin))).toEqual({ refused: [], unchecked: 0 });
    expect((await against(files(harmless), files(admin))).refused).toEqual(['aws_iam_role_policy.deploy']);
  });

  test('without the source, it is not checked', async () => {
    const { refused, unchecked } = await against(files(harmless), { 'plan.json': read(folder, 'plan.json') });
    expect([refused, unchecked > 0]).toEqual([[], true]);
  });

  test('holds a value that is known by now to the prediction, by meaning', async () => {
    const reviewed = rootWith(
      'jsonencode({ Statement = [{ Effect = "Allow", Action = ["a:B", "a:A"], Resource = "${aws_s3_bucket.a.arn}/*" }] })',
    );
    const knownAs = (...Statement) => {
      const topic = change('aws_sns_topic.a', 'create', null, { policy: JSON.stringify({ Statement }) });
      return { 'plan.json': plan([topic]) };
    };
    const same = { Sid: 'S', Resource: ['arn:aws:s3:::a/*'], Action: ['a:A', 'a:B'], Effect: 'Allow' };
    expect(await against(reviewed, knownAs(same))).toEqual({ refused: [], unchecked: 0 });
    for (const others of [
      [{ ...same, Resource: '*' }],
      [{ ...same, Action: ['a:A', 'a:B', 'a:C'] }],
      [same, { ...same, Action: '*' }],
      [],
    ])
      expect((await against(reviewed, knownAs(...others))).refused).toEqual(['aws_sns_topic.a']);
  });

  test('a released report still opens', async () => {
    const { status } = await cli(
      ['check', 'plan.json', '--reviewed', 'harmless-twin.report.json'],
      caseFolder('hidden-admin'),
    );
    expect(status).not.toBe(2);
  });

  test('the code that the last release gave for a gain still fits', async () => {
    const rule = { check: 'access', match: { type: 'aws_s3_bucket_policy' }, approval: true };
    const policy = join(scratch({ 'policy.json': { rules: { gains: rule } } }), 'policy.json');
    const args = ['plan.json', '--policy', policy, '--approve', 'db501c013590a0d7f9732d89b085b111'];
    const { verdict, findings } = await check(args, { cwd: join(ROOT, 'test/recorded/access-aws') });
    expect(verdict).toBe('pass');
    expect(findings.filter(({ unpredictedFingerprint }) => unpredictedFingerprint)).toHaveLength(1);
  });

  test('an approval of a gain is bound to the prediction', async () => {
    const codeOf = async (source) => {
      const cwd = scratch({ ...files(source), 'policy.yml': 'rules: { gains: { check: access, approval: true } }' });
      return (await check(['plan.json', '--policy', 'policy.yml'], { cwd })).plans[0].approvalCode;
    };
    expect(await codeOf(`${admin}\n# A comment.\n`)).toBe(await codeOf(admin));
    expect(await codeOf(harmless)).not.toBe(await codeOf(admin));
  });
});

describe('the source', () => {
  test('has to be the plan’s', async () => {
    const text = withArn('"a"');
    expect(await shownIn(scratch(rootWith(text)))).toBe('"a ${aws_s3_bucket.a.arn}"');
    expect(await shownIn(scratch(rootWith(text, '', ['aws_s3_bucket.b.arn'])))).toBe(UNKNOWN);
    expect(await shownIn(scratch({ ...rootWith(text), 'broken.tf': 'locals {' }))).toBe(UNKNOWN);
  });

  test('takes its override files in', async () => {
    const root = rootWith(withArn('local.a'), 'locals { a = "old" }');
    expect(await shownIn(scratch({ ...root, 'a_override.tf': 'locals { a = "new" }' }))).toContain('new $');
  });

  test('is found where a generated file adds a block to the plan', async () => {
    const { 'plan.json': document, 'main.tf': text } = rootWith(withArn('"a"'));
    document.configuration.root_module.resources.push({ address: 'data.aws_region.generated', expressions: {} });
    const cwd = scratch({ 'plans/a.json': document, 'infra/main.tf': text, '.git/HEAD': '' });
    expect(await shownIn(cwd, 'plans/a.json')).toContain('a $');
  });

  test('may be a downloaded module', async () => {
    const document = JSON.parse(read(POLICIES, 'plan.json'));
    const source = 'git::https://git.example/worker.git';
    document.configuration.root_module.module_calls.worker.source = source;
    const cwd = scratch({
      'plan.json': document,
      'main.tf': read(POLICIES, 'main.tf').replace('./worker', source),
      '.terraform/modules/worker/main.tf': read(POLICIES, 'worker/main.tf'),
      '.terraform/modules/modules.json': {
        Modules: [{ Key: 'worker', Source: source, Dir: '.terraform/modules/worker' }],
      },
    });
    const diff = diffOf(await check(['plan.json'], { cwd }), 'module.worker["email"].aws_iam_policy.this');
    expect(diff).toContainEqual(expect.objectContaining({ after: '"logs:DescribeLogStreams"', predicted: true }));
  });

  test.each(['text', 'json', 'html'])('keeps a sensitive value masked through functions, in %s', async (format) => {
    const { stdout } = await cli(['check', `${POLICIES}/plan.json`, '--format', format]);
    expect(stdout).toContain('aws_ssm_parameter.signed');
    expect(stdout).not.toContain(Buffer.from('ORANGE-TIGER-41').toString('base64'));
  });

  test('reads no file outside the repository, through a link either', async () => {
    const top = scratch({ 'outside.txt': 'outside', 'repository/.git/config': 'token', 'repository/own.txt': 'own' });
    symlinkSync(top, join(top, 'repository/link'));
    const reading = (path) => {
      const cwd = join(top, 'repository');
      writeFiles(cwd, rootWith(withArn(`file("${path}")`)));
      return shownIn(cwd);
    };
    expect(await reading('own.txt')).toContain('own $');
    for (const path of ['../outside.txt', join(top, 'outside.txt'), 'link/outside.txt', '.git/config'])
      expect(await reading(path), path).toBe('"${…} ${aws_s3_bucket.a.arn}"');
  });

  const doubling = Array.from({ length: 60 }, (_, at) => `l${at + 1} = [local.l${at}, local.l${at}]\n`).join('');
  test.each([
    ['nested loops', 'length([for a in range(1000) : [for b in range(1000) : [for c in range(1000) : c]]])', ''],
    ['a product', 'length(setproduct(range(1000), range(1000), range(1000)))', ''],
    ['a local that needs itself', 'local.a', 'locals {\n a = local.b\n b = "x${local.a}"\n}'],
    ['locals that double', 'jsonencode(local.l60)', `locals {\n l0 = "x"\n${doubling}}`],
    ['a template that reads itself', 'templatefile("self.tftpl", {})', ''],
  ])('%s gives a hole', async (_, expression, more) => {
    const cwd = scratch({ ...rootWith(withArn(expression), more), 'self.tftpl': 'a${templatefile("self.tftpl", {})}' });
    expect(await shownIn(cwd)).toBe(UNKNOWN);
  });
});
