/** The Terraform and Terragrunt files of the whole repository. They are listed once, and only if something asks. */
import { readdirSync, realpathSync, type Dirent } from 'node:fs';
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { append, memoize, once, unique } from '../../base/collections.js';
import { decodeSource } from '../../base/encoding.js';
import { GateError } from '../../base/errors.js';
import { count } from '../../base/words.js';
import { parseFile, type UnreadFile } from '../../terraform/hcl/file.js';
import { attributesIn, literalText, withAllParts, type Body } from '../../terraform/hcl/tree.js';
import { asRead, inFolder, isCode, isConfiguration, type Files } from '../../terraform/repository/files.js';
import { Roots, type RootSettings } from '../../terraform/roots/roots.js';
import { declaredIn } from '../../terraform/source/module.js';
import type { Workspace } from '../system/workspace.js';

const MAX_SOURCE_BYTES = 20 * 2 ** 20;
const MAX_FILE_BYTES = 2 ** 20;
const MOST_FOLDERS = 100_000;

/** An `ephemeral` block is in some tools' plans and not in others'. */
export const keyOfBlocks = (blocks: string[]): string =>
  [...new Set(blocks)]
    .filter((name) => !name.startsWith('ephemeral.'))
    .sort()
    .join();

interface Outline {
  kind: 'parsed';
  blocks: string[];
  sources: string[];
}

/** Of a `source` that is worked out at run time, the texts in it. */
const sourcesIn = (body: Body): string[] =>
  attributesIn(body)
    .flatMap(({ name, value }) => (name === 'source' ? withAllParts(value) : []))
    .flatMap((part) => literalText(part) ?? []);

export class Repository {
  /** `checkout` is the repository's top folder, where that is not the workspace or above it. */
  constructor(
    private readonly workspace: Workspace,
    private readonly checkout = '.',
  ) {}

  readonly entriesIn = memoize((folder: string): Dirent[] => {
    try {
      return readdirSync(resolve(this.workspace.root, folder), { withFileTypes: true });
    } catch {
      return [];
    }
  });

  readonly namesIn = memoize((folder: string): string[] =>
    this.entriesIn(folder)
      .flatMap((entry) => (entry.isDirectory() ? [] : entry.name))
      .sort(),
  );

  readonly textOf = (name: string): string | undefined => {
    try {
      return decodeSource(this.workspace.read(name, MAX_SOURCE_BYTES), name);
    } catch {
      return undefined;
    }
  };

  between(from: string, to: string): string {
    const { root } = this.workspace;
    return relative(resolve(root, from), resolve(root, to)).replaceAll(sep, '/') || '.';
  }

  /** Whether a path leads into the repository, or into a root module that lies outside any, once links are followed. */
  holds(path: string, rootModule: string): boolean {
    const real = (name: string): string => realpathSync(resolve(this.workspace.root, name));
    const liesIn = (folder: string): boolean => {
      const steps = relative(real(folder), real(path)).split(sep);
      // The checkout's token is kept in `.git`.
      return steps[0] !== '..' && !isAbsolute(steps.join(sep)) && !steps.some((step) => step.toLowerCase() === '.git');
    };
    try {
      const top = this.top();
      return liesIn(top) || (this.between(top, rootModule).startsWith('..') && liesIn(rootModule));
    } catch {
      return false;
    }
  }

  /** A file that an expression reads. Terraform takes its bytes as they are. */
  exactTextOf(path: string, rootModule: string): string | undefined {
    // Links are followed before `..` is, so the path is not tidied.
    const name = `${resolve(this.workspace.root, rootModule)}${sep}${path}`;
    try {
      const real = isAbsolute(path) || path.startsWith('~') ? undefined : realpathSync.native(name);
      if (real === undefined || !this.holds(real, rootModule) || !this.workspace.stat(real)?.isFile()) return undefined;
      return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(
        this.workspace.read(real, MAX_FILE_BYTES),
      );
    } catch {
      return undefined;
    }
  }

  private readonly linksIn = memoize(
    (folder: string) => new Set(this.entriesIn(folder).flatMap((entry) => (entry.isSymbolicLink() ? entry.name : []))),
  );

  private readonly targetOf = (name: string): string | undefined => {
    if (!this.linksIn(posix.dirname(name)).has(posix.basename(name))) return undefined;
    try {
      const { root } = this.workspace;
      return relative(realpathSync(root), realpathSync(resolve(root, name))).replaceAll(sep, '/');
    } catch {
      return undefined;
    }
  };

  /** By folder. Undefined if there are too many folders to go through. Hidden ones hold caches and downloads. */
  readonly files = once((): Map<string, string[]> | undefined => {
    const found = new Map<string, string[]>();
    const folders = [this.workspace.repositoryRoot()];
    for (const path of folders) {
      if (folders.length > MOST_FOLDERS) return undefined;
      const folder = path.startsWith('..') ? this.workspace.nameOf(path) : path;
      for (const entry of this.entriesIn(folder))
        if (entry.isDirectory() && !entry.name.startsWith('.') && entry.name !== 'node_modules')
          folders.push(inFolder(folder, entry.name));
      for (const name of this.namesIn(folder).filter(isCode)) append(found, folder, inFolder(folder, name));
    }
    return found;
  });

  readonly top = once((): string => (this.checkout === '.' ? this.workspace.repositoryRoot() : this.checkout));

  private readonly view = once((): Files => {
    const isInCheckout = (folder: string): boolean =>
      this.checkout === '.' || `${folder}/`.startsWith(`${this.checkout}/`);
    return {
      workspace: posix.join('/', this.workspace.root.replaceAll(sep, '/')),
      top: this.top(),
      folders: once(() => [...(this.files()?.keys() ?? [])].filter(isInCheckout)),
      namesIn: this.namesIn,
      textOf: this.textOf,
      targetOf: this.targetOf,
    };
  });

  /** For tying plans to units, which no policy changes. */
  readonly roots = once(() => new Roots(this.view()));

  /** For a list that has to be whole. */
  rootsUnder(settings: RootSettings[]): Roots {
    if (this.files()) return new Roots(this.view(), settings);
    throw new GateError(
      `The repository has more than the limit of ${count(MOST_FOLDERS)} folders, so its roots cannot be listed. Remove build output from the checkout.`,
    );
  }

  /** Only what the searches below need is kept, since a repository's trees would fill the memory. */
  private readonly outlineOf = memoize((name: string): Outline | UnreadFile => {
    const file = parseFile({ name, text: this.textOf(name) });
    return file.kind === 'unread' ? file : { kind: 'parsed', blocks: declaredIn(file), sources: sourcesIn(file.body) };
  });

  /** The blocks that a folder's readable files declare, as Terraform reads it and as OpenTofu does. */
  readonly blocksIn = memoize((folder: string): string[][] => {
    const names = this.namesIn(folder).filter(isConfiguration);
    const blocksOf = (name: string): string[] => {
      const outline = this.outlineOf(inFolder(folder, name));
      return outline.kind === 'parsed' ? outline.blocks : [];
    };
    return [true, false].map((forTerraform) => asRead(names, forTerraform).flatMap(blocksOf));
  });

  private readonly outlines = once(() => [...(this.files()?.values() ?? [])].flat().map(this.outlineOf));

  unread(): UnreadFile[] {
    return this.outlines().filter((outline) => outline.kind === 'unread');
  }

  /** The `source` of every module call. */
  readonly moduleSources = once((): string[] | undefined => {
    if (!this.files() || this.unread().length > 0) return undefined;
    return this.outlines().flatMap((outline) => (outline.kind === 'parsed' ? outline.sources : []));
  });

  private readonly byBlocks = once(() => {
    const folders = new Map<string, string[]>();
    for (const folder of this.files()?.keys() ?? [])
      for (const key of new Set(this.blocksIn(folder).map(keyOfBlocks))) append(folders, key, folder);
    return folders;
  });

  /** The folders that declare exactly these blocks. Failing that, those that declare most of them and no other. */
  declaring(blocks: string[]): string[] {
    const exact = this.byBlocks().get(keyOfBlocks(blocks));
    if (exact) return exact;
    // The rest may be in files that are generated before the plan.
    const planned = new Set(blocks);
    const parts = [...this.byBlocks()]
      .map(([key, folders]) => ({ own: key.split(','), folders }))
      .filter(({ own }) => own.length * 2 > planned.size && own.every((name) => planned.has(name)));
    const most = Math.max(0, ...parts.map(({ own }) => own.length));
    return unique(parts.flatMap(({ own, folders }) => (own.length === most ? folders : [])));
  }
}
