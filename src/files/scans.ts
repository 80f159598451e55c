import { posix } from 'node:path';
import { MAX_BYTES_IN_MEMORY } from './io.js';
import { parseSarif, type Scan, type ScanResult } from '../tools/sarif.js';
import type { FileKind, Workspace } from './workspace.js';

const SCANS: FileKind = {
  noun: 'SARIF file',
  inFolder: '**/*.sarif',
  fix: 'Check that the scanner ran, and where it writes.',
};

/** A scanner's paths start where it ran: in the workspace, or where it left its file. */
function located(result: ScanResult, scan: Scan, workspace: Workspace): ScanResult {
  const { file } = result;
  const found =
    file && [posix.join(posix.dirname(scan.name), file), file].find((path) => workspace.stat(path)?.isFile());
  return found ? { ...result, file: workspace.nameOf(found), exists: true } : result;
}

export async function readScans(workspace: Workspace, patterns: string[] | undefined): Promise<Scan[]> {
  const names = patterns ? await workspace.expand(patterns, SCANS) : [];
  return names
    .flatMap((name) => parseSarif(workspace.read(name, MAX_BYTES_IN_MEMORY), name))
    .map((scan) => ({ ...scan, results: scan.results.map((result) => located(result, scan, workspace)) }));
}
