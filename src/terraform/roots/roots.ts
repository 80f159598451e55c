/** Finds the folders that are planned on their own: root modules and Terragrunt units. */
import { posix } from 'node:path';
import { compareText, memoize, once } from '../../base/collections.js';
import type { UnreadFile } from '../hcl/file.js';
import { inFolder, isConfiguration, ParsedFiles, STACK_FILE, UNIT_FILES, type Files } from '../repository/files.js';
import { readModuleFolder, type ModuleFolder } from '../repository/module-folder.js';
import { readStack, type UnitPlace } from '../terragrunt/stacks.js';
import { Unit } from '../terragrunt/unit.js';

/** What a policy says of roots. Its functions are given paths from the repository's top. */
export interface RootSettings {
  includes: (folder: string) => boolean;
  excludes: (folder: string) => boolean;
  /** The folders that have other files named for them, and whether a file is one of those. */
  affectedBy: { root: (folder: string) => boolean; file: (name: string) => boolean }[];
}

const MODULES = /(^|\/)modules(\/|$)/;
const EXAMPLES = /(^|\/)examples?(\/|$)/;
const ONLY_IN_ROOTS = /^\.terraform\.lock\.hcl$|\.tfvars$/;
const TESTS = /(^|\/)tests?(\/|$)/;

export class Roots {
  readonly parsed: ParsedFiles;

  /** With two versions of a policy, a folder is a root if it is one under either. */
  constructor(
    files: Files,
    readonly settings: RootSettings[] = [],
  ) {
    this.parsed = new ParsedFiles(files);
  }

  readonly moduleIn = memoize((folder: string): ModuleFolder | undefined => readModuleFolder(folder, this.parsed));

  fromTop(name: string): string {
    const { parsed } = this;
    return parsed.files.top === '.'
      ? name
      : posix.relative(parsed.pathOf(parsed.files.top), parsed.pathOf(name)) || '.';
  }

  private foldersWith(isWanted: (name: string) => boolean): string[] {
    const { files } = this.parsed;
    return files.folders().filter((folder) => files.namesIn(folder).some(isWanted));
  }

  private readonly stacks = once(() => {
    const all = this.foldersWith((name) => name === STACK_FILE).map((folder) => ({
      folder,
      ...readStack({ folder, template: folder }, this.parsed),
    }));
    const templates = new Set(all.flatMap((stack) => stack.templates));
    return { templates, units: all.flatMap(({ folder, units }) => (templates.has(folder) ? [] : units)) };
  });

  get hasStacks(): boolean {
    return this.stacks().units.length > 0;
  }

  /** By folder. A `terragrunt.hcl` that others include, or that only has units below it, is none. */
  readonly units = once((): Map<string, Unit> => {
    const { templates, units: generated } = this.stacks();
    const written = this.foldersWith((name) => UNIT_FILES.includes(name))
      .filter((folder) => !templates.has(folder))
      .map((folder): UnitPlace => ({ folder, template: folder }));
    const places = new Map([...written, ...generated].map((place) => [place.folder, place]));
    const units = [...places.values()].map((place) => new Unit(place, this.parsed));

    const included = new Set(units.flatMap((unit) => unit.included));
    const parents = new Set(units.flatMap(({ folder }) => this.parsed.upFrom(folder).slice(1)));
    const isShared = (unit: Unit): boolean => {
      if (UNIT_FILES.some((name) => included.has(inFolder(unit.folder, name)))) return true;
      const source = parents.has(unit.folder) ? unit.source() : undefined;
      return source?.kind === 'local' && source.folder === unit.folder && !this.moduleIn(unit.folder);
    };
    return new Map(units.filter((unit) => !isShared(unit)).map((unit) => [unit.folder, unit]));
  });

  /** The folders that hold a root's own code. A unit's files are copied over those of its `source`. */
  codeOf(root: string): string[] {
    const unit = this.units().get(root);
    const source = unit?.source();
    const own = unit?.template ?? root;
    return source?.kind === 'local' && source.folder !== own ? [source.folder, own] : [own];
  }

  /** Those folders and the local modules that they call, at any depth. */
  modulesOf(root: string): Set<string> {
    const folders = new Set(this.codeOf(root));
    for (const folder of folders) {
      folders.add(this.parsed.files.targetOf(folder) ?? folder);
      for (const called of this.moduleIn(folder)?.calls ?? []) folders.add(called);
    }
    return folders;
  }

  /** The files that a root needs and that could not be read. */
  unreadIn(root: string): UnreadFile[] {
    const inModules = [...this.modulesOf(root)].flatMap((folder) => this.moduleIn(folder)?.unread ?? []);
    const ofUnit = this.units().get(root)?.unread ?? [];
    return [...inModules, ...ofUnit.filter(({ file }) => this.parsed.exists(file))];
  }

  private readonly hasBackend = (folder: string): boolean => this.moduleIn(folder)?.backend !== undefined;

  private readonly isInTests = (folder: string): boolean => TESTS.test(this.fromTop(folder));

  /** The folders of `.tf` files that could be roots: no unit's code, no sample, and with a backend or else not called. */
  private candidates(): string[] {
    const ofUnits = new Set([...this.units().keys()].flatMap((unit) => this.codeOf(unit)));
    const all = this.foldersWith(isConfiguration);
    // A test or an example calls the root that it tries out, so its calls do not count.
    const isTrial = (folder: string): boolean =>
      EXAMPLES.test(this.fromTop(folder)) ||
      (this.isInTests(folder) && posix.basename(folder) !== 'test' && !this.hasBackend(folder));
    const calls = all.filter((folder) => !isTrial(folder)).flatMap((folder) => this.moduleIn(folder)?.calls ?? []);
    const called = new Set(calls.map((folder) => this.parsed.files.targetOf(folder) ?? folder));

    const isLibrary = (folder: string): boolean =>
      ofUnits.has(folder) ||
      this.stacks().templates.has(folder) ||
      [EXAMPLES, MODULES].some((place) => place.test(this.fromTop(folder)));
    return all.filter((folder) => !isLibrary(folder) && (this.hasBackend(folder) || !called.has(folder)));
  }

  private readonly rootModules = once((): { roots: string[]; skipped: string[] } => {
    const candidates = this.candidates();
    const outsideTests = candidates.filter((folder) => !this.isInTests(folder));
    const isConfigured = (folder: string): boolean =>
      this.moduleIn(folder)?.hasProvider === true ||
      this.parsed.files.namesIn(folder).some((name) => ONLY_IN_ROOTS.test(name));
    const withSigns = [...candidates.filter(this.hasBackend), ...outsideTests.filter(isConfigured)];
    const shown = withSigns.length + this.units().size > 0 ? withSigns : outsideTests;
    // A file that cannot be read may hold the backend.
    const certain = new Set([...shown, ...candidates.filter((folder) => this.moduleIn(folder)?.unread.length)]);

    // Environments lie side by side, and one of them may be called `test`.
    const parents = new Set([...certain].map((folder) => posix.dirname(folder)));
    const isBesideRoot = (folder: string): boolean =>
      parents.has(posix.dirname(folder)) &&
      posix.basename(folder) !== 'tests' &&
      this.moduleIn(folder)?.manages === true;
    const isRoot = (folder: string): boolean => certain.has(folder) || isBesideRoot(folder);
    return { roots: candidates.filter(isRoot), skipped: outsideTests.filter((folder) => !isRoot(folder)) };
  });

  /** By name. */
  readonly all = once((): string[] => {
    const found = new Set([...this.units().keys(), ...this.rootModules().roots]);
    const isRootUnder = ({ includes, excludes }: RootSettings, folder: string): boolean =>
      (found.has(folder) || includes(this.fromTop(folder))) && !excludes(this.fromTop(folder));
    if (this.settings.length === 0) return [...found].sort(compareText);
    const candidates = new Set([
      ...found,
      ...this.foldersWith((name) => isConfiguration(name) || UNIT_FILES.includes(name)),
    ]);
    return [...candidates]
      .filter((folder) => this.settings.some((each) => isRootUnder(each, folder)))
      .sort(compareText);
  });

  /** Folders that nothing calls, and that show no sign of being planned. */
  skipped(): string[] {
    const roots = new Set(this.all());
    const isExcluded = (folder: string): boolean =>
      this.settings.some(({ excludes }) => excludes(this.fromTop(folder)));
    return this.rootModules().skipped.filter((folder) => !roots.has(folder) && !isExcluded(folder));
  }
}
