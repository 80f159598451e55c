/** One of Terragrunt's files, as it reads for one unit: its path functions give each unit other answers. */
import { posix } from 'node:path';
import { Mapping, textOf, type Data } from '../hcl/evaluation/data.js';
import type { Scope } from '../hcl/evaluation/evaluate.js';
import type { ParsedFile, UnreadFile } from '../hcl/file.js';
import { valueOf, type Body } from '../hcl/tree.js';
import { inFolder, type ParsedFiles } from '../repository/files.js';
import { pathsReadIn } from '../repository/paths-read.js';
import { evaluate, localsIn, type Setting } from '../repository/settings.js';

/** What all the files of one unit or stack have read. */
export class Reading {
  /** Files and folders. A file that was looked for counts too: adding or deleting it changes the unit. */
  readonly names = new Set<string>();
  /** The files that are missing or do not parse. */
  readonly unread: UnreadFile[] = [];
  isUncertain = false;
  /** The files that `read_terragrunt_config` has opened, each once. */
  readonly opened = new Map<string, TerragruntFile | undefined>();

  constructor(
    readonly parsed: ParsedFiles,
    /** The unit's folder. */
    readonly folder: string,
  ) {}

  /** `folder` is what `get_terragrunt_dir()` gives in the file. */
  open(name: string, folder = this.folder): TerragruntFile | undefined {
    this.names.add(name).add(this.parsed.files.targetOf(name) ?? name);
    const file = this.parsed.fileAt(name);
    if (file.kind === 'parsed') return new TerragruntFile(name, file, folder, this);
    this.unread.push(file);
    return undefined;
  }
}

export class TerragruntFile implements Scope {
  /** What names such as `local`, `include`, `values` and `dependency` stand for. */
  readonly names = new Map<string, Setting>();
  /** The folders of the files that `path_relative_to_include()` may mean, by label. */
  readonly includes = new Map<string, string>();
  readonly locals: Mapping;
  readonly body: Body;
  readonly locate: ParsedFile['locate'];

  constructor(
    readonly name: string,
    { body, locate }: ParsedFile,
    private readonly folder: string,
    private readonly reading: Reading,
  ) {
    this.body = body;
    this.locate = locate;
    this.locals = localsIn([body], this);
    this.names.set('local', this.locals);
  }

  valueOf(name: string): Setting {
    return this.names.get(name);
  }

  /** Works out an argument of the file, or of one of its blocks. */
  setting(body: Body | undefined, name: string): Setting {
    return evaluate(valueOf(body, name), this);
  }

  /** What another file sees of it, through `expose` or `read_terragrunt_config`. */
  get exposed(): Mapping {
    const get = (key: string): Setting => {
      if (key === 'inputs') return this.inputs();
      return key === 'locals' ? this.locals : undefined;
    };
    return new Mapping({ keys: () => [], get }, 'object', true);
  }

  private isInInputs = false;

  inputs(): Setting {
    // Two files may read each other's inputs.
    if (this.isInInputs) return undefined;
    this.isInInputs = true;
    const inputs = this.setting(this.body, 'inputs');
    this.isInInputs = false;
    return inputs;
  }

  /** Adds what the file's expressions read. A relative path may start at the file or at the unit. */
  notePathsRead(): void {
    const { reading } = this;
    const { parsed } = reading;
    const { paths, isUncertain } = pathsReadIn(this.body, this, parsed.files.workspace);
    reading.isUncertain ||= isUncertain;
    for (const path of paths) {
      for (const from of [this.folder, posix.dirname(this.name)]) {
        const name = parsed.nameOf(path, from);
        // A folder around the unit is only where other paths start.
        if (!parsed.upFrom(reading.folder).includes(name)) reading.names.add(name);
      }
    }
  }

  private findInParentFolders(values: Data[]): Setting {
    const { parsed, names } = this.reading;
    const [wanted, fallback] = values;
    const name = values.length === 0 ? 'terragrunt.hcl' : textOf(wanted);
    if (name === undefined) return undefined;
    for (const folder of parsed.upFrom(this.folder).slice(1)) {
      const candidate = name.includes('/') ? parsed.nameOf(name, folder) : inFolder(folder, name);
      const isFolder = parsed.holdsCode(candidate);
      if (!isFolder) names.add(candidate);
      if (isFolder || parsed.exists(candidate)) return parsed.pathOf(candidate);
    }
    return fallback;
  }

  private readConfig([path, fallback]: Data[]): Setting {
    const { reading } = this;
    const written = textOf(path);
    if (written === undefined) return undefined;
    const name = reading.parsed.nameOf(written, this.folder);
    if (fallback !== undefined && !reading.parsed.exists(name)) return fallback;
    if (!reading.opened.has(name)) {
      const file = reading.open(name, posix.dirname(name));
      reading.opened.set(name, file);
      file?.notePathsRead();
    }
    return reading.opened.get(name)?.exposed;
  }

  private includedFolder(label: Setting): string {
    const [first = this.folder] = this.includes.values();
    return this.includes.get(textOf(label) ?? '') ?? first;
  }

  call(name: string, values: Data[]): Setting {
    const { parsed, folder: unit } = this.reading;
    const between = (from: string, to: string): string => posix.relative(parsed.pathOf(from), parsed.pathOf(to)) || '.';
    const [first] = values;
    switch (name) {
      case 'find_in_parent_folders':
        return this.findInParentFolders(values);
      case 'read_terragrunt_config':
        return this.readConfig(values);
      case 'get_terragrunt_dir':
        return parsed.pathOf(this.folder);
      case 'get_original_terragrunt_dir':
        return parsed.pathOf(unit);
      case 'get_parent_terragrunt_dir':
        return parsed.pathOf(this.includedFolder(first));
      case 'path_relative_to_include':
        return between(this.includedFolder(first), this.folder);
      case 'path_relative_from_include':
        return between(this.folder, this.includedFolder(first));
      case 'get_repo_root':
        return parsed.pathOf(parsed.files.top);
      case 'get_path_from_repo_root':
        return between(parsed.files.top, this.folder);
      case 'get_path_to_repo_root':
        return between(this.folder, parsed.files.top);
      case 'abspath':
        return typeof first === 'string' ? posix.resolve(parsed.pathOf(this.folder), first) : undefined;
      case 'pathexpand':
      case 'mark_as_read':
        return first;
      default:
        return undefined;
    }
  }
}
