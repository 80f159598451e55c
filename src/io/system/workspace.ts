import { statSync, type Stats } from 'node:fs';
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { GateError } from '../../base/errors.js';
import type { ReadRemote } from '../../rules/policy/extends.js';
import { compareAddresses } from '../../terraform/plan/address.js';
import type { Host } from './host.js';
import { readBytes, STDIN } from './whole-files.js';

/** What a list of paths is expected to name. */
export interface FileKind {
  noun: string;
  /** What to look for when a path names a folder. */
  inFolder: string;
  /** How to come by one. */
  fix: string;
  /** Better advice for one path that names no file, if there is any. */
  closerFix?: (workspace: Workspace, name: string) => string | undefined;
}

/** The folder that paths and names are relative to: the Actions workspace, or the working directory. */
export class Workspace {
  readonly root: string;

  constructor(
    readonly host: Host,
    readonly readRemote: ReadRemote,
  ) {
    this.root = host.folder;
  }

  stat(path: string): Stats | undefined {
    try {
      return statSync(resolve(this.root, path));
    } catch {
      return undefined;
    }
  }

  /** From this folder up to the checkout's top, as `.`, `..` and so on. Outside a checkout, only this one. */
  foldersToTop(): string[] {
    const folders = this.root.split(sep).map((_, levels) => posix.join('../'.repeat(levels), '.'));
    const top = folders.findIndex((folder) => this.stat(`${folder}/.git`));
    return folders.slice(0, Math.max(top, 0) + 1);
  }

  repositoryRoot(): string {
    return this.foldersToTop().at(-1) ?? '.';
  }

  /** Relative and with `/`, however the path was written. */
  nameOf(path: string): string {
    if (path === STDIN) return path;
    const written = this.stat(path) ? path : path.replaceAll('\\', '/');
    return relative(this.root, resolve(this.root, written)).replaceAll(sep, '/') || '.';
  }

  read(name: string, limit: number): Buffer {
    return name === STDIN ? this.host.streams.read(limit) : readBytes(resolve(this.root, name), name, limit);
  }

  private async glob(pattern: string, folder = '.'): Promise<string[]> {
    const { glob } = await import('tinyglobby');
    const ignore = ['**/node_modules/**', '**/.git/**'];
    const options = { cwd: resolve(this.root, folder), dot: true, absolute: true, expandDirectories: false };
    const found = await glob(pattern, isAbsolute(pattern) ? options : { ...options, ignore });
    return found.map((path) => this.nameOf(path));
  }

  /** A path that exists is taken as it is, so names with brackets or spaces need no escapes. */
  private async matches(pattern: string, { inFolder }: FileKind): Promise<string[]> {
    const name = this.nameOf(pattern);
    const stats = this.stat(name);
    if (stats?.isDirectory()) return this.glob(inFolder, name);
    return stats || name === STDIN ? [name] : this.glob(pattern.replaceAll('\\', '/'));
  }

  /** Each pattern must match a file, unless files `mayBeAbsent`. One that starts with `!` takes files out again. */
  async expand(patterns: string[], kind: FileKind, mayBeAbsent = false): Promise<string[]> {
    const names = new Set<string>();
    for (const pattern of patterns) {
      const excludes = pattern.startsWith('!');
      const found = await this.matches(excludes ? pattern.slice(1) : pattern, kind);
      if (found.length === 0 && !excludes && !mayBeAbsent) {
        const absence = /[*?[{]/.test(pattern) ? 'matches no file' : 'does not exist';
        const cause = this.stat(pattern) ? `is a folder with no ${kind.inFolder}` : absence;
        const fix = kind.closerFix?.(this, this.nameOf(pattern)) ?? kind.fix;
        throw new GateError(`The ${kind.noun} ${pattern} ${cause}. ${fix}`);
      }
      for (const name of found) names[excludes ? 'delete' : 'add'](name);
    }
    if (names.size === 0 && !mayBeAbsent) throw new GateError(`No ${kind.noun} is left to read. ${kind.fix}`);
    return [...names].sort(compareAddresses);
  }
}
