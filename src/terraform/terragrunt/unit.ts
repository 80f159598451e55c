/** A Terragrunt unit, with the files that it includes. What is not literal or a path function stays unknown. */
import { posix } from 'node:path';
import { once } from '../../base/collections.js';
import { entriesOf, Mapping, objectFrom, Sequence, textOf, type Data } from '../hcl/evaluation/data.js';
import { HOLE, replaceHoles } from '../hcl/evaluation/holes.js';
import { isParsed, parseFile, type Location, type ParsedFile, type SourceFile, type UnreadFile } from '../hcl/file.js';
import { blocksOfType, type Block } from '../hcl/tree.js';
import { inFolder, UNIT_FILES, type ParsedFiles } from '../repository/files.js';
import { backendAmong, type Settings } from '../repository/module-folder.js';
import { literalsOf, type Setting } from '../repository/settings.js';
import type { Backend } from '../source/source.js';
import { Reading, type TerragruntFile } from './file.js';
import { codeSourceOf, type CodeSource, type UnitPlace } from './stacks.js';

export interface Dependency {
  name: string;
  /** The other unit's folder. Undefined if it is worked out at run time. */
  target: string | undefined;
  location: () => Location;
  /** Undefined if the block does not have the setting. */
  setting: (name: string) => Setting;
  has: (name: string) => boolean;
}

interface Declared {
  file: TerragruntFile;
  block: Block;
}

export class Unit {
  readonly folder: string;
  readonly template: string;
  /** The included files first, as the unit's own settings replace theirs. */
  readonly files: TerragruntFile[] = [];
  /** The names of the included files, whether or not they are merged in. */
  readonly included: string[] = [];
  private readonly reading: Reading;

  constructor(
    private readonly place: UnitPlace,
    private readonly parsed: ParsedFiles,
  ) {
    this.folder = place.folder;
    this.template = place.template;
    this.reading = new Reading(parsed, place.folder);
    const names = UNIT_FILES.map((name) => inFolder(place.template, name));
    const own = this.reading.open(names.find((name) => parsed.exists(name)) ?? names[0] ?? '');
    if (!own) return;
    own.names.set('values', place.values);
    this.files.push(...this.includedBy(own), own);
  }

  private includedBy(own: TerragruntFile): TerragruntFile[] {
    const exposed = new Map<string, Data>();
    const merged = blocksOfType(own.body, 'include').flatMap((block) => {
      const [label = ''] = block.labels;
      const path = textOf(own.setting(block, 'path'));
      const file = path === undefined ? undefined : this.reading.open(this.parsed.nameOf(path, this.folder));
      this.reading.isUncertain ||= !file;
      if (!file) return [];
      this.included.push(file.name);
      for (const each of [own, file]) each.includes.set(label, posix.dirname(file.name));
      file.names.set('values', this.place.values);
      exposed.set(label, file.exposed);
      if (own.setting(block, 'merge_strategy') !== 'no_merge') return [file];
      file.notePathsRead();
      return [];
    });
    own.names.set('include', exposed.get('') ?? new Mapping(exposed, 'object', true));
    return merged;
  }

  get unread(): UnreadFile[] {
    return this.place.unread ?? this.reading.unread;
  }

  /** Whether every file that could add a setting was read. */
  get isWhole(): boolean {
    const own = this.files.at(-1);
    return own !== undefined && blocksOfType(own.body, 'include').length === this.included.length;
  }

  private declared(type: string): Declared[] {
    return this.files.flatMap((file) => blocksOfType(file.body, type).map((block) => ({ file, block })));
  }

  private static settingOf(blocks: Declared[], name: string): Setting {
    const last = blocks.findLast(({ block }) => block.attributes.has(name));
    return last?.file.setting(last.block, name);
  }

  /** Where its Terraform code is. Without a `source`, that is the unit's own folder. */
  readonly source = once((): CodeSource => {
    const blocks = this.declared('terraform').filter(({ block }) => block.attributes.has('source'));
    if (blocks.length > 0) return codeSourceOf(Unit.settingOf(blocks, 'source'), this.folder, this.parsed);
    return this.isWhole ? { kind: 'local', folder: this.template } : { kind: 'unknown' };
  });

  private unitAt(path: Setting): string | undefined {
    const written = textOf(path)?.replace(/\/terragrunt\.hcl$/, '');
    return written === undefined ? undefined : this.parsed.nameOf(written, this.folder);
  }

  readonly dependencies = once((): Dependency[] => {
    const all = this.declared('dependency');
    const lastOfEach = new Map(all.map((declared) => [declared.block.labels[0] ?? '', declared]));
    return [...lastOfEach].map(([name, last]) => {
      const blocks = all.filter(({ block }) => block.labels[0] === name);
      const setting = (key: string): Setting => Unit.settingOf(blocks, key);
      const has = (key: string): boolean => blocks.some(({ block }) => block.attributes.has(key));
      return {
        name,
        target: this.unitAt(setting('config_path')),
        location: () => last.file.locate(last.block.start),
        setting,
        has,
      };
    });
  });

  /** The units that have to be applied before it. */
  after(): string[] {
    const listed = this.declared('dependencies').flatMap((declared) => {
      const paths = Unit.settingOf([declared], 'paths');
      return paths instanceof Sequence ? paths.items : [paths];
    });
    const enabled = this.dependencies().filter(({ setting }) => setting('enabled') !== false);
    return [...enabled.map(({ target }) => target), ...listed.map((path) => this.unitAt(path))].flatMap(
      (name) => name ?? [],
    );
  }

  /** The files that `generate` blocks write. Each has the name and the lines of the file that holds its text. */
  readonly generated = once((): SourceFile[] => {
    const byLabel = new Map(this.declared('generate').map((declared) => [declared.block.labels[0], declared]));
    return [...byLabel.values()].flatMap(({ file, block }) => {
      const setting = (name: string): Setting => file.setting(block, name);
      const [path, contents] = [setting('path'), setting('contents')];
      if (setting('disable') === true || (typeof path === 'string' && !/\.(tf|tofu)$/.test(path))) return [];
      const { line } = file.locate((block.attributes.get('contents') ?? block).start);
      // A heredoc's text starts on the next line.
      const skipped = typeof contents === 'string' && contents.endsWith('\n') ? line : line - 1;
      const text = typeof contents === 'string' ? '\n'.repeat(skipped) + asReferences(contents) : undefined;
      return { name: file.name, text };
    });
  });

  /** Those of them that parse. */
  generatedFiles(): ParsedFile[] {
    return this.generated()
      .map((each) => parseFile(each))
      .filter(isParsed);
  }

  /** Its `remote_state`, written as a block or as an attribute. */
  readonly remoteState = once((): (Settings & { location: () => Location }) | undefined => {
    for (const file of this.files.toReversed()) {
      const [block] = blocksOfType(file.body, 'remote_state');
      const written = block ?? file.body.attributes.get('remote_state');
      if (!written) continue;
      const settings = new Map(entriesOf(file.setting(file.body, 'remote_state')));
      const setting = (name: string): Setting => settings.get(name) ?? file.setting(block, name);
      const literals = new Map(literalsOf(setting('config')));
      return { type: textOf(setting('backend')), literals, location: () => file.locate(written.start) };
    }
    return undefined;
  });

  /** Where its state is, if Terragrunt says so and not the module. */
  state(): Settings | undefined {
    const generatedBlocks = (): Block[] => this.generatedFiles().flatMap(({ body }) => body.blocks);
    return this.remoteState() ?? backendAmong(generatedBlocks(), { valueOf: () => undefined });
  }

  backend(): Backend | undefined {
    const { type, literals, location } = this.remoteState() ?? {};
    if (type === undefined || !literals || !location) return undefined;
    const settings = new Map([...literals].map(([name, value]) => [name, value ?? 'an expression']));
    return { type, literals, settings, location: location() };
  }

  /** Its `inputs`, where only the given outputs of its dependencies are known. */
  inputs(outputs = new Map<string, Setting>()): Map<string, Setting> {
    const dependency = new Map(
      [...outputs].map(([name, known]) => [name, objectFrom({ outputs: known ?? HOLE }, true)]),
    );
    for (const file of this.files) file.names.set('dependency', new Mapping(dependency, 'object', true));
    return new Map(this.files.flatMap((file) => entriesOf(file.inputs())));
  }

  /** The files and folders that it reads beside its code. */
  readonly reads = once((): { names: string[]; isUncertain: boolean } => {
    for (const file of this.files) file.notePathsRead();
    const { names, isUncertain, unread } = this.reading;
    return {
      names: [...(this.place.stackReads ?? []), ...names],
      isUncertain:
        isUncertain || unread.length > 0 || this.place.isUncertain === true || this.source().kind === 'unknown',
    };
  });
}

/** Keeps a generated text parseable: what is not known becomes a reference, in a string or outside one. */
function asReferences(text: string): string {
  const inStrings = text.replace(/"[^"\n]*"/g, (quoted) => replaceHoles(quoted, () => '${unknown}'));
  return replaceHoles(inStrings, () => 'unknown');
}
