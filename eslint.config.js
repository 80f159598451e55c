import { dirname, join, relative, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

// Imports go one way: a folder may use only those before it.
const FOLDERS = [
  'base',
  'terraform/reader',
  'terraform/hcl',
  'terraform/plan',
  'terraform/source',
  'terraform/predict',
  'terraform/repository',
  'terraform/terragrunt',
  'terraform/roots',
  'terraform/graph',
  'language',
  'impact/catalog',
  'impact/identity',
  'impact/drift',
  'impact/loss',
  'impact/access',
  'impact/outage',
  'change/secrets',
  'change/contract',
  'change/diff',
  'rules/tools',
  'rules/engine',
  'rules/checks',
  'rules/policy',
  'report/model',
  'report/approval',
  'report/render',
  'gate',
  'io',
  'github',
  'cli/policy-tests',
  'cli/commands',
  'cli',
];
const MAY_READ_AND_WRITE = ['io', 'github', 'cli/commands', 'cli'];

/** Paths are resolved, since `../plan/` and `../../terraform/plan/` are the same folder. */
function folderOf(file) {
  const path = relative(join(import.meta.dirname, 'src'), file).replaceAll(sep, '/');
  return FOLDERS.find((folder) => path.startsWith(`${folder}/`));
}

function importFault(file, imported) {
  const own = folderOf(file);
  if (own === undefined) return 'Add this folder to FOLDERS in eslint.config.js.';
  if (/^@(actions|octokit)\//.test(imported) && own !== 'github') return 'Only `github` talks to GitHub.';
  if (/^node:(fs|child_process)/.test(imported) && !MAY_READ_AND_WRITE.includes(own))
    return `\`${own}\` is pure: read and write in \`io\`.`;
  const other = imported.startsWith('.') ? folderOf(join(dirname(file), imported)) : undefined;
  return FOLDERS.indexOf(other) > FOLDERS.indexOf(own) ? `\`${own}\` comes before \`${other}\`.` : undefined;
}

const importOrder = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
      const message = importFault(context.filename, String(node.source.value));
      if (message) context.report({ node, message });
    },
  }),
};

const nodeGlobals = ['Buffer', 'URL', 'console', 'fetch', 'performance', 'process', 'structuredClone'];

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  { languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, 'readonly'])) } },
  { files: ['test/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout: { rules: { 'import-order': importOrder } } },
    rules: {
      'layout/import-order': 'error',
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  // It reads only what is shipped with the bundle.
  { files: ['src/base/built-in.ts'], rules: { 'layout/import-order': 'off' } },
);
