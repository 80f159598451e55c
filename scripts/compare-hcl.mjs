// Compares our reader of HCL with Terraform's, on every .tf, .tofu, .tfvars and .hcl file under some folders. It fails
// if Terraform parses a file that we do not. Use checkouts of public repositories, such as hashicorp/terraform.
// Usage: npm run bundle && node scripts/compare-hcl.mjs FOLDER...
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeSource } from '../build/base/encoding.js';
import { parseFile } from '../build/terraform/hcl/file.js';

const isHcl = (path) => /\.(tf|tofu|tfvars|hcl)$|\.(tf|tofu)\.json$/.test(path) && !/fuzz|crash/i.test(path);
const paths = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => isHcl(path) && statSync(path, { throwIfNoEntry: false })?.isFile());
if (paths.length === 0) throw new Error('Name a folder with Terraform files.');

function inScratch(use) {
  const folder = mkdtempSync(join(tmpdir(), 'plan-gate-hcl-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Neither of the two commands that are used starts a provider or downloads anything. */
function errorsOf(args, cwd) {
  const env = { ...process.env, CHECKPOINT_DISABLE: '1' };
  const run = spawnSync('terraform', [...args, '-no-color'], { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (run.error) throw run.error;
  return run.stderr;
}

/** `fmt` checks the native syntax and nothing else, so one call serves all those files. */
const refusedByFmt = inScratch((folder) => {
  for (const [at, path] of paths.entries()) if (!path.endsWith('.json')) copyFileSync(path, join(folder, `${at}.tf`));
  writeFileSync(join(folder, 'control.tf'), 'a = "');
  const errors = errorsOf(['fmt', '-write=false', '-list=false'], folder);
  if (!errors.includes('on control.tf line')) throw new Error('Terraform did not go through all the files.');
  return new Set(errors.match(/(?<=on )\d+(?=\.tf line)/g)?.map((at) => paths[at]));
});

function isParsedByTerraform(path) {
  if (!path.endsWith('.json')) return !refusedByFmt.has(path);
  return inScratch((folder) => {
    copyFileSync(path, join(folder, 'main.tf.json'));
    const errors = errorsOf(['providers'], folder).replaceAll('Error: Module not installed', '');
    return !errors.includes('Error:');
  });
}

function ourRefusal(name) {
  try {
    const file = parseFile({ name, text: decodeSource(readFileSync(name), name) });
    return file.kind === 'unread' ? `${name}:${file.line}: ${file.cause}` : undefined;
  } catch (error) {
    return `${name}: ${error.message}`;
  }
}

const counts = { 'both read': 0, 'both refuse': 0, 'only we read': 0, 'only Terraform reads': 0 };
for (const path of paths) {
  const [refusal, theirs] = [ourRefusal(path), isParsedByTerraform(path)];
  if (refusal && theirs) console.log(refusal);
  if (refusal) counts[theirs ? 'only Terraform reads' : 'both refuse']++;
  else counts[theirs ? 'both read' : 'only we read']++;
}
console.log(`${paths.length} files:`, counts);
if (counts['only Terraform reads'] > 0) process.exitCode = 1;
