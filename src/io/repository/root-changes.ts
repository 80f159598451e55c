/** The roots that a change affects, and the check that each of them has a plan. */
import { posix } from 'node:path';
import { unique } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { backticked, count, series } from '../../base/words.js';
import type { PlanReport } from '../../report/model/report.js';
import { placeWords } from '../../terraform/hcl/file.js';
import { isCode } from '../../terraform/repository/files.js';
import { changedRoots, deletedRoots, mayDeleteRoot, type Affected } from '../../terraform/roots/changed.js';
import { inOrder } from '../../terraform/roots/order.js';
import type { Roots, RootSettings } from '../../terraform/roots/roots.js';
import type { Workspace } from '../system/workspace.js';
import { Git } from './git.js';
import type { History } from './history.js';
import { Repository } from './repository.js';

const listed = (names: string[], most = 20): string => series(names.map(backticked), 'and', most);

/** `checkout` is the repository's folder. */
export function findRoots(workspace: Workspace, settings: RootSettings[], checkout = '.'): Roots {
  const repository = new Repository(workspace, checkout);
  const absent = new Git(workspace, repository.top()).notCheckedOut().filter(isCode);
  if (absent.length === 0) return repository.rootsUnder(settings);
  throw new GateError(
    `The sparse checkout leaves out ${listed(absent, 3)}, so the roots cannot be listed. Check out all Terraform and Terragrunt files.`,
  );
}

/** A file's time is taken to be later only past this, since a checkout or a download writes files in any order. */
const CLOCK_MARGIN = 2000;

const MOST_NOTES = 5;

export class RootChanges {
  /** Names in the workspace. */
  private readonly names: string[];
  private readonly affected: Map<string, Affected>;

  /** Without a history, every root counts as changed. */
  constructor(
    private readonly workspace: Workspace,
    readonly roots: Roots,
    private readonly history: History | undefined,
  ) {
    const { parsed } = roots;
    this.names = history?.paths.map((path) => parsed.nameOf(path, parsed.files.top)) ?? [];
    this.affected = history
      ? changedRoots(roots, this.names)
      : new Map(roots.all().map((root) => [root, { files: [] }]));
  }

  /** Each after those whose outputs it reads. */
  changed(): string[] {
    return inOrder([...this.affected.keys()], this.roots);
  }

  async deleted(): Promise<string[]> {
    const { history, roots } = this;
    if (!history || !mayDeleteRoot(roots, this.names)) return [];
    const code = this.names.filter(isCode);
    const texts = await history.textsBefore(code.map((name) => roots.fromTop(name)));
    return deletedRoots(roots, new Map(code.map((name, at) => [name, texts[at]])));
  }

  /** On the files of the listed roots that could not be read, or not as they were meant. */
  notesOnFiles(): string[] {
    const { roots } = this;
    const listedRoots = [...this.affected.keys()];
    const unread = unique(listedRoots.flatMap((root) => roots.unreadIn(root))).map(
      (file) =>
        `${placeWords(file)} could not be parsed: ${file.cause}. Until that is mended, its folder counts as a changed root, or, if it is a module, the roots that call it do.`,
    );
    const modules = unique(listedRoots.flatMap((root) => [...roots.modulesOf(root)]));
    const damaged = modules
      .flatMap((folder) => roots.moduleIn(folder)?.notUtf8 ?? [])
      .map(
        (place) => `${placeWords(place)} has a character that is not UTF-8. The rest was read. Save the file as UTF-8.`,
      );
    const notes = [...unread, ...damaged];
    const more = notes.length - MOST_NOTES;
    return more > 1 ? [...notes.slice(0, MOST_NOTES), `${count(more)} more files have such faults.`] : notes;
  }

  notes(): string[] {
    return [...this.notesOnFiles(), ...this.notesOnChanges()];
  }

  private notesOnChanges(): string[] {
    if (!this.history)
      return [
        'The changed files could not be listed, so every root counts as changed, and a deleted root would go unnoticed.',
      ];
    const foldersOf = (names: string[]): Set<string> =>
      new Set(names.filter(isCode).map((name) => posix.dirname(name)));
    const edited = foldersOf(this.names);
    // A root may have a link to a file there.
    const used = foldersOf([...this.affected.values()].flatMap(({ files }) => files));
    const unplanned = this.roots.skipped().filter((folder) => edited.has(folder) && !used.has(folder));
    if (unplanned.length === 0) return [];
    return [
      `Nothing plans the changes in ${listed(unplanned, 5)}: no root calls that code, and it has no backend or provider. If it is a root, add it to \`roots.include\` in the policy.`,
    ];
  }

  /** Terragrunt keeps an earlier run's file when a unit fails, and so does `terraform plan -out`. */
  refuseOlderThanChange(path: string, root: string | undefined): void {
    const timeOf = (name: string): number | undefined => this.workspace.stat(name)?.mtimeMs;
    const planned = this.workspace.stat(path)?.isFile() ? (timeOf(path) ?? Infinity) : Infinity;
    const edits = this.affected.get(root ?? '')?.files.filter(isCode) ?? [];
    const later = edits.find((name) => (timeOf(name) ?? 0) > planned + CLOCK_MARGIN);
    if (later === undefined) return;
    throw new GateError(
      `${path} is older than the change to ${later}, so an earlier run left it. Delete it, and plan again.`,
    );
  }

  /** A plan stands for the root that it was tied to, or that its `id` names. */
  requirePlans(plans: PlanReport[]): void {
    const planned = new Set(
      plans.flatMap(({ name, root, file }) => [root ?? posix.dirname(file), ...(/^[^:]+(?=:)/.exec(name) ?? [])]),
    );
    const missing = this.changed().filter((root) => !planned.has(this.roots.fromTop(root)));
    if (missing.length === 0) return;
    const [has, it] = missing.length > 1 ? ['roots have', 'them'] : ['root has', 'it'];
    throw new GateError([
      `${missing.length} changed ${has} no plan: ${listed(missing)}. If planning failed, look at its log. Terragrunt’s \`--filter-affected\` skips edits that are not committed. If the workflow does not plan ${it}, ` +
        'have `plan-gate init` write the workflows again. Save each plan in its root’s folder, or list a folder that is no root under `roots.exclude` in the policy.',
      ...this.notesOnFiles(),
    ]);
  }
}
