import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Each test run has a compile cache of its own, so none outlives a bundle. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'plan-gate-cache-'));
  process.env.TEST_COMPILE_CACHE = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
