/** What the four scanners really wrote. scripts/record-scans.mjs records it. */
import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { read, ROOT, scratch, writeFiles } from '../../support/files.js';

function checkout(folder: string, files = {}) {
  const cwd = scratch({ '.git/HEAD': '' });
  cpSync(join(ROOT, folder), cwd, { recursive: true });
  writeFiles(cwd, files);
  return cwd;
}

const scanned = (more = '') =>
  checkout('test/scanned', { '.github/plan-gate.yml': `rules: { scan: { check: sarif } }\n${more}` });
const run = (sarif: string, cwd = scanned()) => check(['envs/*/plan.json', '--sarif', sarif], { cwd });
const about = ({ findings }, id: string) =>
  findings
    .filter(({ message }) => message.includes(`\`${id}\``))
    .map(({ plan, address }) => `${plan.split('/')[1]} ${address}`);

describe.each(['.', 'envs/prod'])('run in %s', (folder) => {
  test('Checkov’s result on a data source counts, since a change uses it', async () => {
    const report = await run(`${folder}/checkov.sarif`);
    expect(about(report, 'CKV_AWS_1')).toEqual(['prod data.aws_iam_policy_document.admin']);
    expect(about(report, 'CKV_AWS_27')).toEqual(['prod aws_sqs_queue.jobs']);
  });

  test('Trivy’s result is on each instance once, or on one of them', async () => {
    const report = await run(`${folder}/trivy.sarif`);
    const inStaging = folder === '.' ? ['staging module.private.aws_s3_bucket.this'] : [];
    expect(about(report, 'AWS-0086')).toEqual([
      'prod module.private.aws_s3_bucket.this',
      'prod module.public.aws_s3_bucket.this',
      ...inStaging,
    ]);
    const [publicAcl] = report.findings.filter(({ message }) => message.includes('AWS-0092'));
    expect(publicAcl).toMatchObject({ address: null, message: expect.stringContaining('one of these') });
  });

  test('tflint’s results on an unused variable are left out, and counted', async () => {
    const report = await run(`${folder}/tflint.sarif`);
    expect(about(report, 'terraform_deprecated_interpolation')).toEqual(['prod aws_sqs_queue.jobs']);
    expect(about(report, 'terraform_unused_declarations')).toEqual([]);
    expect(report.notes).toEqual(['2 results of `tflint` were left out: 2 are about blocks that no change uses.']);
  });

  test('conftest’s result is on its own plan, which another plan’s waiver does not cover', async () => {
    const report = await run(
      `${folder}/conftest.sarif`,
      scanned('waivers: [{ rule: scan, plan: "*staging*", reason: Exempt }]'),
    );
    expect([about(report, 'main/deny'), report.verdict]).toEqual([['prod null'], 'fail']);
  });
});

test('a file that was moved away from where the scanner ran still counts', async () => {
  const cwd = scanned();
  for (const tool of ['trivy', 'checkov']) renameSync(join(cwd, `envs/prod/${tool}.sarif`), join(cwd, `${tool}.sarif`));
  expect(about(await run('trivy.sarif', cwd), 'AWS-0096')).toEqual(['prod aws_sqs_queue.jobs']);
  const { findings } = await run('checkov.sarif', cwd);
  expect(findings.find(({ address }) => address === 'aws_sqs_queue.jobs').message).toContain('fits several folders');
});

test('a waiver covers "one of these" only if it covers them all', async () => {
  const statusWith = async (address: string) =>
    (
      await run('envs/prod/trivy.sarif', scanned(`waivers: [{ rule: scan, address: "${address}", reason: Agreed }]`))
    ).findings.find(({ message }) => message.includes('AWS-0092')).status;
  expect([await statusWith('module.private'), await statusWith('*.aws_s3_bucket_acl.this')]).toEqual([
    'failed',
    'waived',
  ]);
});

test('a scan that skipped its checks is exit 2', async () => {
  expect(await cli(['check', 'envs/*/plan.json', '--sarif', 'skipped.sarif'], { cwd: scanned() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ran no rule on envs/prod/plan.json'),
  });
});

test('a message is masked with the secrets of every plan, also of one on standard input', async () => {
  const sarif = read('test/cases/scanners/secret/cf.sarif').replace('prod/plan.json', 'staging/plan.json');
  const cwd = checkout('test/cases/scanners/secret', { 'cf.sarif': sarif });
  const input = read(cwd, 'prod/plan.json');
  for (const prod of ['prod/plan.json', '-']) {
    const { findings } = await check([prod, 'staging/plan.json', '--policy', 'policy.yml', '--sarif', 'cf.sarif'], {
      cwd,
      input,
    });
    expect(findings).toMatchObject([
      { plan: 'staging/plan.json', message: expect.stringContaining('(sensitive) is too short') },
    ]);
  }
});

test('a result on a copy in Terragrunt’s cache counts once, and only if the block changes', async () => {
  const verdictOf = async (rule: string) => {
    const cwd = checkout('test/cases/scanners/terragrunt-cache', { 'policy.yml': `rules: { scan: { ${rule} } }` });
    return (await check(['plans', '--policy', 'policy.yml', '--sarif', 'trivy.sarif'], { cwd })).findings;
  };
  expect(await verdictOf('check: sarif')).toEqual([]);
  expect(await verdictOf('check: sarif, scope: all')).toMatchObject([{ location: { file: 'modules/disk/main.tf' } }]);
});

test('a result that fits no plan is not cleared by a waiver for one of them', async () => {
  const sarif = read('test/cases/scanners/wrong-plan/cf.sarif').replace(
    'plans/prod-eu/db/tfplan.json',
    'elsewhere.json',
  );
  for (const files of [{}, { 'cf.sarif': sarif }]) {
    const cwd = checkout('test/cases/scanners/wrong-plan', files);
    expect((await check(['plans', '--policy', 'policy.yml', '--sarif', 'cf.sarif'], { cwd })).verdict).toBe('fail');
  }
});
