import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read, ROOT } from '../support/files.js';

const entries = readdirSync(join(ROOT, 'src'), { recursive: true, withFileTypes: true });
const files = entries.filter((entry) => entry.isFile());
const source = files.map(({ parentPath, name }) => read(parentPath, name)).join('\n');
const { devDependencies, scripts } = JSON.parse(read('package.json'));

test.each(['@actions/core', '@actions/github', '@octokit/rest', 'zod', 'ajv'])(
  'the source uses %s, and the action’s bundle has it',
  (name) => {
    expect(devDependencies).toHaveProperty([name]);
    expect(source).toMatch(new RegExp(`(^import (?!type ).* from |import\\()'${name}['/]`, 'm'));
    expect(read('dist/action/licenses.txt').split('\n')).toContain(name);
  },
);

test('the command’s bundle lists the licences of what it always loads', () => {
  expect(read('dist/cli/licenses.txt').split('\n')).toEqual(expect.arrayContaining(['zod', 'yaml', 'diff']));
});

test('vitest runs the tests, and @vercel/ncc made both bundles', () => {
  expect(Object.keys(devDependencies)).toEqual(expect.arrayContaining(['vitest', '@vercel/ncc']));
  expect(scripts.test).toBe('vitest run');
  for (const bundle of ['action', 'cli']) expect(read(`dist/${bundle}/index.js`)).toContain('__nccwpck_require__');
});

test('only the list of checks has more than twenty files side by side', () => {
  const folders = files.map(({ parentPath }) => parentPath);
  const crowded = folders.filter((folder) => folders.filter((other) => other === folder).length > 20);
  expect(new Set(crowded)).toEqual(new Set([join(ROOT, 'src/rules/checks')]));
});
