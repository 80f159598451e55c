// Records test/recorded/*/plan.json with real Terraform, offline: applies before/, then plans the folder's own files.
// Usage: node scripts/record-plans.mjs [SCENARIO...]
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = 'test/recorded';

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
        env: { ...process.env, CHECKPOINT_DISABLE: '1' },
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
    cpSync(join(scratch, 'old', 'terraform.tfstate'), state);
  }
  const terraform = terraformIn(scenario, 'new');
  const flags = join(scenario, 'plan.flags');
  terraform('init');
  terraform('plan', '-out=tfplan', ...(existsSync(flags) ? readFileSync(flags, 'utf8').trim().split('\n') : []));
  writeFileSync(join(scenario, 'plan.json'), terraform('show', '-json', 'tfplan'));
  writeFileSync(join(scenario, 'graph.dot'), terraform('graph'));
  rmSync(scratch, { recursive: true });
  console.log(`recorded ${name}`);
}
