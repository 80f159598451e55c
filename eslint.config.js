import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

// Imports go one way: a layer may use only those before it.
const LAYERS = [
  'base',
  'reader',
  'plan',
  'language',
  'providers',
  'source',
  'graph',
  'mask',
  'contract',
  'diff',
  'tools',
  'judging',
  'checks',
  'policy',
  'report',
  'approval',
  'render',
  'policy-tests',
  'files',
  'github',
  'commands',
];
const IMPURE = ['files', 'commands', 'github'];

const layering = LAYERS.map((layer, at) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...LAYERS.slice(at + 1).flatMap((later) => [`../${later}/*`, `../../${later}/*`]),
          ...(layer === 'github' ? [] : ['@actions/*', '@octokit/*']),
          ...(IMPURE.includes(layer)
            ? []
            : ['node:fs', 'node:fs/*', 'node:child_process', '../facts.js', '../gate.js', '../run.js']),
        ],
      },
    ],
  },
}));

const nodeGlobals = ['Buffer', 'URL', 'console', 'fetch', 'performance', 'process', 'structuredClone'];

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  { languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, 'readonly'])) } },
  { files: ['test/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.{ts,cts}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-require-imports': ['error', { allowAsImport: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  layering,
  // It reads only what is shipped with the bundle.
  { files: ['src/base/built-in.ts'], rules: { 'no-restricted-imports': 'off' } },
);
