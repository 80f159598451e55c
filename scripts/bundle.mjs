// Rebuilds everything that is generated: the embedded packs, the policy's JSON Schema and dist/.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { minify } from 'terser';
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

// Start-up time is mostly compiling, so the bundle is shaped for it. Without "type": "module" ncc writes CommonJS,
// which Node starts sooner; and yaml's ES build, unlike its CommonJS one, can be pruned to the parts in use.
writeJson('build/package.json', {});
cpSync('node_modules/yaml/browser', 'build/node_modules/yaml', { recursive: true });
cpSync('node_modules/yaml/LICENSE', 'build/node_modules/yaml/LICENSE');
writeJson('build/node_modules/yaml/package.json', {
  name: 'yaml',
  version: '2',
  license: 'ISC',
  type: 'module',
  main: 'index.js',
  sideEffects: false,
});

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
    '--quiet',
    '--license',
    'licenses.txt',
  );
  // ncc's own minifier keeps dead code and skips chunks. Node also reads ASCII faster than other UTF-8.
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    const options = {
      compress: entry === 'cli' && { passes: 2, inline: false },
      keep_classnames: true,
      format: { ascii_only: true, comments: false },
    };
    const { code } = await minify(readFileSync(`${folder}/${file}`, 'utf8'), options);
    writeFileSync(`${folder}/${file}`, code);
  }
  writeJson(`${folder}/package.json`, { type: 'commonjs' });
  cpSync('node_modules/web-tree-sitter/web-tree-sitter.wasm', `${folder}/web-tree-sitter.wasm`);
  cpSync(`node_modules/${GRAMMAR}/tree-sitter-hcl.wasm`, `${folder}/tree-sitter-hcl.wasm`);
  appendFileSync(
    `${folder}/licenses.txt`,
    `\n\n${GRAMMAR}\nApache-2.0\n${readFileSync(`node_modules/${GRAMMAR}/LICENSE`, 'utf8')}`,
  );
}
chmodSync('dist/cli/index.js', 0o755);
