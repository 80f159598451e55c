import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { V8_FLAGS } from './node.js';

/** Under V8 flags, Node compiles its own modules again at every start. An empty snapshot holds them, compiled under those flags. */
function buildSnapshot(folder: string) {
  const [script, snapshot] = [join(folder, 'empty.js'), join(folder, 'snapshot')];
  writeFileSync(script, '');
  execFileSync(process.execPath, [...V8_FLAGS, '--snapshot-blob', snapshot, '--build-snapshot', script]);
  return snapshot;
}

/** Each test run has a compile cache of its own, so none outlives a bundle. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'plan-gate-cache-'));
  process.env.TEST_COMPILE_CACHE = folder;
  // On Node 24 a snapshot saves nothing.
  if (process.versions.node.startsWith('20.')) process.env.TEST_SNAPSHOT = buildSnapshot(folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
