// Has real Terraform plan and apply random expressions, some of whose inputs are unknown until the apply.
// test/terraform/predict/come-true.test.ts then holds the gate's predictions to the applied values.
// Usage: node scripts/record-expressions.mjs [FOLDER [SEED [COUNT]]]
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DECLARATIONS, expressionsFrom } from './real-tools/expressions.mjs';
import { enterSandbox } from './real-tools/sandbox.mjs';

const IN_BLOCK = 25;

/** The unknown value at the end makes each text unknown as a whole. */
function sourceOf(expressions) {
  const blocks = Array.from({ length: Math.ceil(expressions.length / IN_BLOCK) }, (_, block) => {
    const own = expressions.slice(block * IN_BLOCK, (block + 1) * IN_BLOCK);
    const members = own.map((each, at) => `    e${at} = jsonencode([${each}, terraform_data.text.id])\n`);
    return `resource "terraform_data" "block${block}" {\n  input = {\n${members.join('')}  }\n}\n`;
  });
  return [DECLARATIONS, ...blocks].join('\n');
}

function planAndApply(expressions, folder) {
  const cwd = mkdtempSync(join(tmpdir(), 'expressions-'));
  const terraform = (...args) =>
    execFileSync('terraform', args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  // A few are refused before anything is evaluated, even inside `try`. Those are taken out.
  const planWithout = (refused) => {
    const kept = expressions.map((each, at) => (refused.includes(at) ? 'false' : each));
    writeFileSync(join(cwd, 'main.tf'), sourceOf(kept));
    try {
      terraform('plan', '-no-color', '-out=tfplan');
    } catch (error) {
      const places = [...String(error.stderr).matchAll(/"block(\d+)":\n *\d+: +e(\d+)/g)];
      const more = places.map(([, block, at]) => block * IN_BLOCK + Number(at)).filter((at) => !refused.includes(at));
      if (more.length === 0) throw error;
      planWithout([...refused, ...more]);
    }
  };
  planWithout([]);
  const plan = terraform('show', '-json', 'tfplan');
  terraform('apply', '-no-color', 'tfplan');
  const { resources } = JSON.parse(terraform('show', '-json')).values.root_module;
  const applied = Object.fromEntries(resources.map(({ address, values }) => [address, { input: values.input }]));
  if (folder) {
    mkdirSync(folder, { recursive: true });
    copyFileSync(join(cwd, 'main.tf'), join(folder, 'main.tf'));
    writeFileSync(join(folder, 'plan.json'), plan);
    writeFileSync(join(folder, 'applied.json'), JSON.stringify(applied));
  }
  rmSync(cwd, { recursive: true });
  return (at) => JSON.parse(applied[`terraform_data.block${Math.floor(at / IN_BLOCK)}`].input[`e${at % IN_BLOCK}`])[0];
}

enterSandbox();
const [folder = 'test/predicted/expressions', seed = 1, count = 600] = process.argv.slice(2);
const expressions = expressionsFrom(Number(seed), Number(count));
// Those that fail stay in, to show that the gate knows which ones do.
const succeeds = planAndApply(expressions.map((each) => `can(${each})`));
const guarded = expressions.map((each, at) => (succeeds(at) && at % 5 > 0 ? each : `try(${each}, "failed")`));
planAndApply(guarded, folder);
console.log(`recorded ${folder}`);
