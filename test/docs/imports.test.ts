import ts from 'typescript';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** Imports of types count too: a reader has to follow them all the same. */
function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName).replace(/\.js$/, '.ts'));
}

function cyclesIn(files, imports) {
  const cycles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (path.includes(file) || done.has(file)) return;
    for (const imported of imports(file)) visit(imported, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  return cycles;
}

test('the search finds a cycle, and takes a shared import for none', () => {
  const imports = { a: ['b', 'c'], b: ['c'], c: [], d: ['e'], e: ['d'] };
  expect(cyclesIn(Object.keys(imports), (file) => imports[file])).toEqual(['d → e → d']);
});

test('no file of the source imports itself, however indirectly', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join('src', file));
  expect(files.length).toBeGreaterThan(100);
  expect(cyclesIn(files, importsOf)).toEqual([]);
});
