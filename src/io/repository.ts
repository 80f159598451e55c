/** The Terraform and Terragrunt files of the whole repository. They are listed once, and only if something asks. */
import { readdirSync, type Dirent } from 'node:fs';
import { posix, resolve } from 'node:path';
import { groupBy, once } from '../base/collections.js';
import { decodeText } from '../base/encoding.js';
import { outlineOf, type Outline } from '../terraform/source/outline.js';
import type { Workspace } from './workspace.js';

const MAX_SOURCE_BYTES = 20 * 2 ** 20;
const MOST_FOLDERS = 100_000;

export const isConfiguration = (name: string): boolean => /^[^.#].*\.(tf|tofu)(\.json)?$/.test(name);

export class Repository {
  constructor(private readonly workspace: Workspace) {}

  entriesIn(folder: string): Dirent[] {
    try {
      return readdirSync(resolve(this.workspace.root, folder), { withFileTypes: true });
    } catch {
      return [];
    }
  }

  textOf(name: string): string | undefined {
    try {
      return decodeText(this.workspace.read(name, MAX_SOURCE_BYTES), name);
    } catch {
      return undefined;
    }
  }

  /** By folder. Undefined if there are too many folders to go through. Hidden ones hold caches and downloads. */
  readonly files = once((): Map<string, string[]> | undefined => {
    const found = new Map<string, string[]>();
    const folders = [this.workspace.repositoryRoot()];
    for (const folder of folders) {
      if (folders.length > MOST_FOLDERS) return undefined;
      const entries = this.entriesIn(folder).filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
      for (const entry of entries) if (entry.isDirectory()) folders.push(posix.join(folder, entry.name));
      const names = entries.flatMap((entry) =>
        !entry.isDirectory() && (isConfiguration(entry.name) || entry.name.endsWith('.hcl')) ? entry.name : [],
      );
      const own = this.workspace.nameOf(folder);
      if (names.length > 0)
        found.set(
          own,
          names.sort().map((name) => posix.join(own, name)),
        );
    }
    return found;
  });

  /** The folders that have a `terragrunt.hcl`. */
  readonly units = once(() =>
    [...(this.files() ?? [])].flatMap(([folder, names]) =>
      names.includes(posix.join(folder, 'terragrunt.hcl')) ? folder : [],
    ),
  );

  /** Its `calls` are the folders of local modules. */
  private outlineOfFolder(folder: string, names: string[]): Outline {
    const parts = names.map((name) => outlineOf({ name, text: this.textOf(name) }));
    const local = parts.flatMap(({ calls }) => calls).filter((source) => /^\.\.?\//.test(source));
    return {
      blocks: parts.flatMap(({ blocks }) => blocks),
      calls: local.map((source) => this.workspace.nameOf(posix.join(folder, source))),
      hasBackendOrProvider: parts.some((part) => part.hasBackendOrProvider),
    };
  }

  private readonly outlines = once(() =>
    [...(this.files() ?? [])].flatMap(([folder, all]) => {
      const names = all.filter((name) => isConfiguration(posix.basename(name)));
      return names.length > 0 ? { folder, ...this.outlineOfFolder(folder, names) } : [];
    }),
  );

  /** The `source` of every module call, as it is written. */
  readonly moduleSources = once((): string[] | undefined => {
    const names = this.files()?.values();
    return names && [...names].flat().flatMap((name) => outlineOf({ name, text: this.textOf(name) }).calls);
  });

  private readonly byBlocks = once(() => groupBy(this.outlines(), ({ blocks }) => keyOfBlocks(blocks)));

  /** The folders that declare exactly these blocks. */
  declaring(blocks: string[]): string[] {
    return (
      this.byBlocks()
        .get(keyOfBlocks(blocks))
        ?.map(({ folder }) => folder) ?? []
    );
  }

  /**
   * A folder is a root if no other module calls it. If any such folder has a backend or a provider block, only those
   * folders count, and the others are returned as `skipped`.
   */
  roots(): { roots: string[]; skipped: string[] } {
    const called = new Set(this.outlines().flatMap(({ calls }) => calls));
    const uncalled = this.outlines().filter(
      ({ folder }) => !called.has(folder) && !/(^|\/)(\.\.|modules|examples?|tests?)(\/|$)/.test(folder),
    );
    const foldersWhere = (configured: boolean): string[] =>
      uncalled
        .flatMap(({ folder, hasBackendOrProvider }) => (hasBackendOrProvider === configured ? folder : []))
        .sort();
    const configured = foldersWhere(true);
    const bare = foldersWhere(false);
    return configured.length > 0 ? { roots: configured, skipped: bare } : { roots: bare, skipped: [] };
  }
}

const keyOfBlocks = (blocks: string[]): string => [...new Set(blocks)].sort().join();
