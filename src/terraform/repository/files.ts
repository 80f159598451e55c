/** The repository's files, as the search for roots sees them. Names are relative to the workspace. */
import { posix } from 'node:path';
import { memoize, once } from '../../base/collections.js';
import { parseFile, type ParsedFile, type UnreadFile } from '../hcl/file.js';
import { parseNativeSyntax } from '../hcl/native-syntax.js';

export interface Files {
  /** The workspace's absolute path. It starts with `/` on every system. */
  workspace: string;
  /** The repository's top folder. */
  top: string;
  /** The folders that hold Terraform or Terragrunt files. Hidden ones are left out. */
  folders: () => string[];
  /** The names of the files in a folder. */
  namesIn: (folder: string) => string[];
  textOf: (name: string) => string | undefined;
  /** What a symbolic link leads to. Undefined for anything else. */
  targetOf: (name: string) => string | undefined;
}

export const UNIT_FILES = ['terragrunt.hcl', 'terragrunt.hcl.json'];
export const STACK_FILE = 'terragrunt.stack.hcl';

export const isConfiguration = (name: string): boolean => /^[^.#].*\.(tf|tofu)(\.json)?$/.test(name);
export const isTerragruntFile = (name: string): boolean => /^[^.#].*\.hcl(\.json)?$/.test(name);
export const isCode = (path: string): boolean =>
  isConfiguration(posix.basename(path)) || isTerragruntFile(posix.basename(path));

/** Terraform ignores a `.tofu` file that has a `.tf` twin. OpenTofu reads it in place of the twin. */
export function asRead(names: string[], forTerraform: boolean): string[] {
  const twinOf = (name: string): string => name.replace(/\.(tf|tofu)(?=(\.json)?$)/, forTerraform ? '.tf' : '.tofu');
  return names.filter((name) => twinOf(name) === name || !names.includes(twinOf(name))).sort();
}

export const inFolder = (folder: string, name: string): string => (folder === '.' ? name : `${folder}/${name}`);

/** Parses each file once, and turns names into absolute paths and back, since HCL's functions give absolute ones. */
export class ParsedFiles {
  constructor(readonly files: Files) {}

  pathOf(name: string): string {
    return posix.resolve(this.files.workspace, name);
  }

  /** `path` may be relative to the folder `from`. */
  nameOf(path: string, from = '.'): string {
    const { workspace } = this.files;
    const absolute = posix.resolve(workspace, from, path);
    if (absolute.startsWith(`${workspace}/`)) return absolute.slice(workspace.length + 1);
    return posix.relative(workspace, absolute) || '.';
  }

  /** The folder and those above it, as far as the repository's top. */
  readonly upFrom = memoize((folder: string): string[] => {
    const parent = this.nameOf('..', folder);
    const isLast = folder === this.files.top || parent === folder;
    return isLast ? [folder] : [folder, ...this.upFrom(parent)];
  });

  /** Whether a name is this folder or lies in it. */
  isWithin(name: string, folder: string): boolean {
    return `${this.pathOf(name)}/`.startsWith(`${this.pathOf(folder)}/`);
  }

  private readonly foldersWithCode = once(() => new Set(this.files.folders().flatMap(this.upFrom)));

  /** Whether it is a folder with Terraform or Terragrunt files, at any depth. */
  holdsCode(name: string): boolean {
    return this.foldersWithCode().has(name);
  }

  exists(name: string): boolean {
    return this.files.namesIn(posix.dirname(name)).includes(posix.basename(name));
  }

  /** Units of several environments are often copies of each other. */
  private readonly parseNative = memoize(parseNativeSyntax);

  readonly fileAt = memoize((name: string): ParsedFile | UnreadFile =>
    parseFile({ name, text: this.files.textOf(name) }, this.parseNative),
  );
}
