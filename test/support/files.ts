import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');

export const read = (...path: string[]) => readFileSync(resolve(ROOT, ...path), 'utf8');
export const recorded = (name: string) => join(ROOT, 'test/recorded', name, 'plan.json');
export const EXAMPLE = join(ROOT, 'examples/database/plan.json');

/** Anything but text or bytes is written as JSON. */
export function writeFiles(folder: string, files: Record<string, unknown>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
}

/** A folder that lasts for one test. */
export function scratch(files: Record<string, unknown> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'plan-gate-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
