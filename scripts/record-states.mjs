// Records test/terraform/source/states/ with real Terraform, offline: `network` loses two outputs, and `app` then fails to plan.
// Usage: node scripts/record-states.mjs
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = 'test/terraform/source/states';
const scratch = mkdtempSync(join(tmpdir(), 'record-'));
const env = { ...process.env, CHECKPOINT_DISABLE: '1' };

function terraform(state, args, status = 0) {
  const run = spawnSync('terraform', [...args.split(' ')], { cwd: join(scratch, state), env, encoding: 'utf8' });
  if (run.status !== status) throw new Error(`${state}: terraform ${args} ended with ${run.status}: ${run.stderr}`);
  return run;
}

cpSync(`${ROOT}/network/before`, join(scratch, 'network'), { recursive: true });
cpSync(`${ROOT}/app/main.tf`, join(scratch, 'app/main.tf'));
for (const state of ['network', 'app']) for (const args of ['init', 'apply -auto-approve']) terraform(state, args);

cpSync(`${ROOT}/network/main.tf`, join(scratch, 'network/main.tf'));
for (const state of ['network', 'app']) {
  terraform(state, 'plan -out=tfplan');
  writeFileSync(`${ROOT}/${state}/plan.json`, terraform(state, 'show -json tfplan').stdout);
}

terraform('network', 'apply tfplan');
const { stderr } = terraform('app', 'plan -no-color', 1);
writeFileSync(`${ROOT}/app/error.txt`, stderr.slice(stderr.indexOf('Error:')));
rmSync(scratch, { recursive: true });
