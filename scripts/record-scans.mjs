// Plans the two roots in test/scanned, and records what the four scanners say about them. The commands are read from
// the manual, so those are the ones that are tested.
// Usage: node scripts/record-scans.mjs
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPlatforms } from './real-tools/platforms.mjs';
import { enterSandbox } from './real-tools/sandbox.mjs';

const SCENARIO = 'test/scanned';
const ROOTS = ['envs/prod', 'envs/staging'];

enterSandbox(['environment', 'checkov']);
const scratch = mkdtempSync(join(tmpdir(), 'scans-'));
const checkout = join(scratch, 'checkout');
cpSync(SCENARIO, checkout, { recursive: true, filter: (path) => !/\.(sarif|json)$/.test(path) });
const platforms = await startPlatforms(['aws'], scratch);
const env = { ...process.env, ...platforms.env };

for (const root of ROOTS) {
  const plan = 'terraform init && terraform plan -out=tfplan && terraform show -json tfplan > plan.json';
  execSync(plan, { cwd: join(checkout, root), env });
  cpSync(join(checkout, root, 'plan.json'), join(SCENARIO, root, 'plan.json'));
  // Checkov and Trivy would scan the plan as well as the source.
  rmSync(join(checkout, root, 'tfplan'));
}

/** The scanners' rule books are theirs, so only the ids and levels are kept. */
function shortened(sarif) {
  for (const run of sarif.runs) {
    const { name, rules = [] } = run.tool.driver;
    if (name === 'conftest') continue;
    run.tool.driver = { name, rules: rules.map(({ id, defaultConfiguration }) => ({ id, defaultConfiguration })) };
    for (const result of run.results) result.message.text = `Breaks ${result.ruleId}`;
  }
  return `${JSON.stringify(sarif).replaceAll(checkout, '/checkout')}\n`;
}

function scan(command, folder, keepAs) {
  const written = /[\w-]+\.sarif/.exec(command)[0];
  const { status, stderr } = spawnSync('sh', ['-c', command], { cwd: join(checkout, folder), env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command}: ${stderr}`);
  const sarif = JSON.parse(readFileSync(join(checkout, folder, written), 'utf8'));
  writeFileSync(join(SCENARIO, folder, keepAs ?? written), shortened(sarif));
}

const commands = readFileSync('docs/scanners.md', 'utf8').match(/^(checkov|trivy|tflint|conftest) .*/gm);
for (const command of commands) {
  scan(command.replace('plan.json', 'envs/*/plan.json'), '.');
  scan(command.replace('--policy policy', '--policy ../../policy'), 'envs/prod');
}
const conftest = commands.find((command) => command.startsWith('conftest'));
scan(conftest.replace('plan.json', 'envs/*/plan.json --namespace wrong'), '.', 'skipped.sarif');

await platforms.stop();
rmSync(scratch, { recursive: true });
