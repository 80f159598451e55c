// Records test/recorded/*/plan.json with real Terraform, offline: applies before/, then plans the folder's own files.
// A scenario may have `plan.flags`; `taint`, with addresses; and `goes-quiet`, to follow the gate's fixes and plan again.
// Usage: node scripts/record-plans.mjs [SCENARIO...]
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = 'test/recorded';
const env = { ...process.env, CHECKPOINT_DISABLE: '1' };

const linesOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : []);

/** Pastes each suggested block and runs each suggested command, as a user would. */
function followFixes(scenario, folder, terraform) {
  writeFileSync(join(folder, 'keep.yml'), 'rules: { keep: { check: protect } }');
  const args = ['dist/cli/index.js', 'check', join(scenario, 'plan.json'), '--policy', join(folder, 'keep.yml')];
  const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  appendFileSync(join(folder, 'main.tf'), (stdout.match(/moved \{[^}]*\}\n/g) ?? []).join(''));
  for (const command of new Set(stdout.match(/terraform untaint [^`]*/g)))
    spawnSync('sh', ['-c', command], { cwd: folder, env });
  terraform('plan', '-out=fixed');
  const left = JSON.parse(terraform('show', '-json', 'fixed')).resource_changes.filter(
    ({ change }) => change.actions[0] !== 'no-op',
  );
  if (left.length > 0)
    throw new Error(`${scenario}: after the fixes, the plan still changes ${left.map(({ address }) => address)}`);
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : readdirSync(ROOT)) {
  const scenario = join(ROOT, name);
  const scratch = mkdtempSync(join(tmpdir(), 'record-'));
  const state = join(scratch, 'terraform.tfstate');
  const terraformIn = (source, folder) => {
    const cwd = join(scratch, folder);
    cpSync(source, cwd, { recursive: true });
    if (existsSync(state)) cpSync(state, join(cwd, 'terraform.tfstate'));
    return (...args) => {
      const run = spawnSync('terraform', args, {
        cwd,
        encoding: 'utf8',
        env,
      });
      // A plan may fail and still be written; `show` fails if it was not.
      if (run.status !== 0 && args[0] !== 'plan') throw new Error(`${name}: terraform ${args[0]}: ${run.stderr}`);
      return run.stdout;
    };
  };
  if (existsSync(join(scenario, 'before'))) {
    const terraform = terraformIn(join(scenario, 'before'), 'old');
    terraform('init');
    terraform('apply', '-auto-approve');
    for (const address of linesOf(join(scenario, 'taint'))) terraform('taint', address);
    cpSync(join(scratch, 'old', 'terraform.tfstate'), state);
  }
  const terraform = terraformIn(scenario, 'new');
  terraform('init');
  terraform('plan', '-out=tfplan', ...linesOf(join(scenario, 'plan.flags')));
  writeFileSync(join(scenario, 'plan.json'), terraform('show', '-json', 'tfplan'));
  writeFileSync(join(scenario, 'graph.dot'), terraform('graph'));
  if (existsSync(join(scenario, 'goes-quiet'))) followFixes(scenario, join(scratch, 'new'), terraform);
  rmSync(scratch, { recursive: true });
  console.log(`recorded ${name}`);
}
