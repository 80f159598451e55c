// Rebuilds everything that is generated: the embedded packs, the policy's JSON Schema and dist/.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'yaml';

const GRAMMAR = '@tree-sitter-grammars/tree-sitter-hcl';

const require = createRequire(import.meta.url);
const run = (tool, ...args) => execFileSync(process.execPath, [require.resolve(tool), ...args], { stdio: 'inherit' });
const writeJson = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

// As JSON, the packs cost no YAML parsing at start-up.
const packs = readdirSync('policies')
  .filter((name) => name.endsWith('.yml'))
  .sort();
writeJson(
  'src/policy/packs.json',
  Object.fromEntries(packs.map((name) => [name.slice(0, -4), parse(readFileSync(`policies/${name}`, 'utf8'))])),
);

rmSync('build', { recursive: true, force: true });
run('typescript/bin/tsc');

const { policyJsonSchema } = await import('../build/policy/json-schema.js');
writeJson('policies/policy.schema.json', policyJsonSchema());

// Without "type": "module", ncc writes CommonJS, which the HCL parser needs.
writeJson('build/package.json', {});

rmSync('dist', { recursive: true, force: true });
for (const entry of ['cli', 'action']) {
  const folder = `dist/${entry}`;
  run(
    '@vercel/ncc/dist/ncc/cli.js',
    'build',
    `build/${entry}.js`,
    '--out',
    folder,
    '--no-cache',
    '--minify',
    '--quiet',
    '--license',
    'licenses.txt',
  );
  writeJson(`${folder}/package.json`, { type: 'commonjs' });
  cpSync('node_modules/web-tree-sitter/web-tree-sitter.wasm', `${folder}/web-tree-sitter.wasm`);
  cpSync(`node_modules/${GRAMMAR}/tree-sitter-hcl.wasm`, `${folder}/tree-sitter-hcl.wasm`);
  appendFileSync(
    `${folder}/licenses.txt`,
    `\n\n${GRAMMAR}\nApache-2.0\n${readFileSync(`node_modules/${GRAMMAR}/LICENSE`, 'utf8')}`,
  );
}
chmodSync('dist/cli/index.js', 0o755);
