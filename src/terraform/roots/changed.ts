/** Which roots a set of changed files affects, and which it deletes. */
import { posix } from 'node:path';
import { append, memoize, unique } from '../../base/collections.js';
import { isSameState } from '../source/backend.js';
import { isCode, isConfiguration, UNIT_FILES, type Files } from '../repository/files.js';
import { stateOf } from './order.js';
import { Roots } from './roots.js';

/** Answers which of the changed files lie at or under a path, without going through them all. */
class ChangedFiles {
  private readonly under = new Map<string, string[]>();
  private readonly byOwner = new Map<string, string[]>();
  private readonly all: Set<string>;

  constructor(
    names: string[],
    private readonly roots: Roots,
  ) {
    const { parsed } = roots;
    this.all = new Set(names);
    const holdsCode = memoize((folder: string): boolean =>
      parsed.files.namesIn(folder).some((name) => isConfiguration(name) || UNIT_FILES.includes(name)),
    );
    const hadCode = new Set(
      names.filter((name) => isConfiguration(posix.basename(name))).map((name) => posix.dirname(name)),
    );
    for (const name of names) {
      const folders = parsed.upFrom(posix.dirname(name));
      for (const folder of folders) append(this.under, folder, name);
      const owner = folders.find((folder) => holdsCode(folder) || hadCode.has(folder));
      if (owner !== undefined) append(this.byOwner, owner, name);
    }
  }

  /** A submodule changes as one path, which stands for everything in it. */
  private atOrAbove(name: string): string[] {
    return this.roots.parsed.upFrom(name).filter((each) => this.all.has(each));
  }

  /** Those in a module's folder and below, as far as the next folder that has code of its own. */
  inModule(folder: string): string[] {
    return [...(this.byOwner.get(folder) ?? []), ...this.atOrAbove(folder)];
  }

  readAs(name: string): string[] {
    return [...(this.under.get(name) ?? []), ...this.atOrAbove(name)];
  }
}

export interface Affected {
  /** Some of the changed files that affect it. Empty if it only counts as changed because the gate cannot tell. */
  files: string[];
}

/** By root. */
export function changedRoots(roots: Roots, names: string[]): Map<string, Affected> {
  const { parsed } = roots;
  const changed = new ChangedFiles(names, roots);
  const named = roots.settings
    .flatMap(({ affectedBy }) => affectedBy)
    .map(({ root, file }) => ({ root, files: names.filter((name) => file(roots.fromTop(name))) }));

  const affected = new Map<string, Affected>();
  for (const root of names.length > 0 ? roots.all() : []) {
    const folders = [...roots.modulesOf(root)];
    const modules = folders.flatMap((folder) => roots.moduleIn(folder) ?? []);
    const unit = roots.units().get(root)?.reads();
    const [start = root] = roots.codeOf(root);
    const paths = modules.flatMap(({ paths }) => paths).map((path) => parsed.nameOf(path, start));
    // A module's own folder, or one around it, is only where other paths start.
    const read = paths.filter((name) => !folders.includes(name) && !parsed.upFrom(start).includes(name));
    const files = [
      ...folders.map((folder) => changed.inModule(folder)),
      ...[...read, ...(unit?.names ?? [])].map((name) => changed.readAs(name)),
      ...named.map((each) => (each.root(roots.fromTop(root)) ? each.files : [])),
    ].flatMap((found) => found.slice(0, 10));
    const isUncertain = unit?.isUncertain === true || modules.some((module) => module.isUncertain);
    if (files.length > 0 || isUncertain) affected.set(root, { files: unique(files) });
  }
  return affected;
}

/** The files as they were. `earlier` has the old text of each changed file of code, and undefined for a new one. */
function filesBefore(files: Files, earlier: Map<string, string | undefined>): Files {
  const namesByFolder = new Map<string, string[]>();
  for (const name of earlier.keys()) append(namesByFolder, posix.dirname(name), name);
  const isHidden = (folder: string): boolean => /(^|\/)\.[^./]/.test(folder);
  const namesIn = memoize((folder: string): string[] => {
    const names = new Set(files.namesIn(folder));
    for (const name of namesByFolder.get(folder) ?? [])
      names[earlier.get(name) === undefined ? 'delete' : 'add'](posix.basename(name));
    return [...names];
  });
  const folders = unique([...files.folders(), ...[...namesByFolder.keys()].filter((folder) => !isHidden(folder))]);
  return {
    ...files,
    folders: () => folders,
    namesIn,
    textOf: (name) => (earlier.has(name) ? earlier.get(name) : files.textOf(name)),
  };
}

/** Whether these changes could have deleted a root. Only then are the files' old texts worth fetching. */
export function mayDeleteRoot(roots: Roots, names: string[]): boolean {
  const isGone = (name: string): boolean => !roots.parsed.exists(name) && !roots.all().includes(posix.dirname(name));
  return names.some((name) => isCode(name) && (name.endsWith('.stack.hcl') || isGone(name)));
}

/** The roots that are gone, unless they managed nothing or a root that is still there has their state. */
export function deletedRoots(now: Roots, earlier: Map<string, string | undefined>): string[] {
  const { files } = now.parsed;
  const before = new Roots(filesBefore(files, earlier), now.settings);
  const remaining = new Set(now.all());
  const added = now.all().filter((root) => !before.all().includes(root));
  const hasMoved = (root: string): boolean =>
    added.some((other) => isSameState(stateOf(root, before), stateOf(other, now), files.workspace) === true);
  const manages = (root: string): boolean => before.units().has(root) || before.moduleIn(root)?.manages === true;
  return before.all().filter((root) => !remaining.has(root) && manages(root) && !hasMoved(root));
}
