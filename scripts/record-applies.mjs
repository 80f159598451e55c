// Plans configurations with the real AWS provider, applies them to moto, and writes plan.json and applied.json beside
// each. test/terraform/predict/come-true.test.ts then holds the gate's predictions to the applied values.
// Usage: node scripts/record-applies.mjs [FOLDER...]
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startPlatforms } from './real-tools/platforms.mjs';
import { enterSandbox } from './real-tools/sandbox.mjs';

const AT_ONCE = 4;
/** moto never finishes some resources. What was applied until then still counts. */
const LONGEST_APPLY = 60_000;

const resourcesIn = ({ resources = [], child_modules: modules = [] } = {}) => [
  ...resources,
  ...modules.flatMap(resourcesIn),
];

async function record(folder, platformEnv) {
  const scratch = mkdtempSync(join(tmpdir(), 'applies-'));
  const [plan, state] = ['tfplan', 'terraform.tfstate'].map((name) => join(scratch, name));
  const env = { ...process.env, ...platformEnv, TF_DATA_DIR: scratch, AWS_MAX_ATTEMPTS: '1' };
  const terraform = (args, timeout = 0) =>
    promisify(execFile)('terraform', args, { cwd: folder, env, timeout, maxBuffer: 2 ** 28 });
  try {
    await terraform(['init', '-no-color']);
    await terraform(['plan', '-no-color', '-input=false', `-state=${state}`, `-out=${plan}`]);
    writeFileSync(join(folder, 'plan.json'), (await terraform(['show', '-json', plan])).stdout);
    await terraform(['apply', '-no-color', `-state=${state}`, plan], LONGEST_APPLY).catch(() =>
      console.log(`${folder} was applied in part`),
    );
    const resources = resourcesIn(JSON.parse((await terraform(['show', '-json', state])).stdout).values?.root_module);
    const whole = resources.filter(({ tainted }) => !tainted);
    writeFileSync(
      join(folder, 'applied.json'),
      JSON.stringify(Object.fromEntries(whole.map(({ address, values }) => [address, values]))),
    );
    console.log(`recorded ${folder}`);
  } catch (error) {
    console.log(`${folder}: ${/Error: .*/.exec(error.message)?.[0] ?? error.message}`);
    process.exitCode = 1;
  }
  for (const path of [scratch, join(folder, '.terraform.lock.hcl')]) rmSync(path, { recursive: true, force: true });
}

enterSandbox();
const folders = process.argv.length > 2 ? process.argv.slice(2) : ['test/predicted/policies'];
const platforms = await startPlatforms(['aws']);
const work = async () => {
  while (folders.length > 0) await record(folders.shift(), platforms.env);
};
await Promise.all(Array.from({ length: AT_ONCE }, work));
await platforms.stop();
