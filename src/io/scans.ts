/** Reads SARIF files, and finds the files that their results are about. A path starts wherever the scanner ran. */
import { posix } from 'node:path';
import { unique } from '../base/collections.js';
import { parseSarif, type Place, type Scan } from '../rules/tools/sarif.js';
import { Repository } from './repository/repository.js';
import { MAX_BYTES_IN_MEMORY } from './system/whole-files.js';
import type { FileKind, Workspace } from './system/workspace.js';

const SCANS: FileKind = {
  noun: 'SARIF file',
  inFolder: '**/*.sarif',
  fix: 'Check that the scanner ran, and where it writes.',
};

/** This many of a scan's files are enough to tell where it ran. */
const SAMPLE = 20;

const isAbsolute = (path: string): boolean => /^(\/|[A-Za-z]:)/.test(path);

function withParents(folder: string): string[] {
  const parent = posix.dirname(folder);
  return parent === folder || posix.basename(folder) === '..' ? [folder] : [folder, ...withParents(parent)];
}

class ScanPaths {
  private readonly repository: Repository;

  constructor(private readonly workspace: Workspace) {
    this.repository = new Repository(workspace);
  }

  private isFile(path: string): boolean {
    return this.workspace.stat(path)?.isFile() === true;
  }

  /** A scanner in a container or on another machine saw the checkout somewhere else. The longest end that fits is taken. */
  private inCheckout(absolute: string, fits: (path: string) => boolean): string | undefined {
    if (fits(absolute)) return this.workspace.nameOf(absolute);
    const steps = absolute.split('/').filter(Boolean);
    const ends = steps.map((_, start) => steps.slice(start).join('/'));
    const found = ends.flatMap((end) => this.workspace.foldersToTop().map((top) => posix.join(top, end))).find(fits);
    return found && this.workspace.nameOf(found);
  }

  /** The folders that have most of a scan's files. The SARIF file's own folder goes first, and then the workspace. */
  private foldersRunIn({ name, results }: Scan): string[] {
    const files = unique(results.flatMap(({ file }) => (file === undefined || isAbsolute(file) ? [] : file))).slice(
      0,
      SAMPLE,
    );
    const foundIn = (folder: string): number => files.filter((file) => this.isFile(posix.join(folder, file))).length;
    const usual = [posix.dirname(name), ...this.workspace.foldersToTop()];
    const obvious = usual.find((folder) => foundIn(folder) === files.length);
    if (obvious !== undefined) return [obvious];

    const others = [...(this.repository.files()?.keys() ?? [])].flatMap(withParents);
    const counts = new Map(unique([...usual, ...others]).map((folder) => [folder, foundIn(folder)]));
    const most = [...counts.values()].reduce((left, right) => Math.max(left, right));
    const best = [...counts.keys()].filter((folder) => most > 0 && counts.get(folder) === most);
    const preferred = usual.find((folder) => best.includes(folder));
    return preferred === undefined ? best : [preferred];
  }

  placed(scan: Scan): Scan {
    const folders = this.foldersRunIn(scan);
    const isFolder = (path: string): boolean => this.workspace.stat(path)?.isDirectory() === true;
    const scanned = scan.folder === undefined ? undefined : this.inCheckout(scan.folder, isFolder);
    const placesOf = (path: string): Place[] => {
      if (isAbsolute(path)) {
        const file = this.inCheckout(path, (each) => this.isFile(each));
        return file === undefined ? [] : [{ file, scanned }];
      }
      const having = folders.filter((folder) => this.isFile(posix.join(folder, path)));
      return having.map((folder) => ({ file: this.workspace.nameOf(posix.join(folder, path)), scanned: folder }));
    };
    const results = scan.results.map((result) => ({
      ...result,
      places: result.file === undefined ? [] : placesOf(result.file),
    }));
    return { ...scan, results };
  }
}

export async function readScans(workspace: Workspace, patterns: string[] | undefined): Promise<Scan[]> {
  const names = patterns ? await workspace.expand(patterns, SCANS) : [];
  const paths = new ScanPaths(workspace);
  return names
    .flatMap((name) => parseSarif(workspace.read(name, MAX_BYTES_IN_MEMORY), name))
    .map((scan) => paths.placed(scan));
}
