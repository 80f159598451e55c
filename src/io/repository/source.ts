import { posix } from 'node:path';
import { memoize, once } from '../../base/collections.js';
import { embeddedJson, listOf, member, stringOf } from '../../base/json.js';
import { backticked } from '../../base/words.js';
import { placeWords, type SourceFile } from '../../terraform/hcl/file.js';
import { destroys } from '../../terraform/plan/action.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { asRead, inFolder, isConfiguration } from '../../terraform/repository/files.js';
import { parseModule } from '../../terraform/source/module.js';
import type { Source, SourceModule } from '../../terraform/source/source.js';
import { mocksIn } from '../../terraform/terragrunt/mocks.js';
import type { Unit } from '../../terraform/terragrunt/unit.js';
import { blocksOf, namedByPath, PlanUnits } from './plan-units.js';
import type { Repository } from './repository.js';

/** Only Terraform writes `complete`. */
const isTerraforms = (plan: Plan): boolean => plan.complete !== undefined;

/** Reads the files of plans' root modules, and of the local modules that they call. */
export class SourceReader {
  readonly units: PlanUnits;

  constructor(private readonly repository: Repository) {
    this.units = new PlanUnits(repository);
  }

  /** Of two files with one name, that of the later folder counts. */
  private filesIn(folders: string[], forTerraform: boolean): SourceFile[] {
    const { namesIn, textOf } = this.repository;
    const paths = new Map(
      folders.flatMap((folder) =>
        namesIn(folder)
          .filter(isConfiguration)
          .map((name) => [name, inFolder(folder, name)]),
      ),
    );
    const read = asRead([...paths.keys()], forTerraform).flatMap((name) => paths.get(name) ?? []);
    return read.map((name) => ({ name, text: textOf(name) }));
  }

  private readonly modulesFor = memoize((forTerraform: boolean) =>
    memoize((folder: string): SourceModule | undefined => {
      const files = this.filesIn([folder], forTerraform);
      return files.length === 0 ? undefined : parseModule(files);
    }),
  );

  /** By address. A download of another source than the plan names is left over from an earlier `init`. */
  private downloadFolders(plan: Plan, root: string): Map<string, string> {
    const remote = [...plan.configuration.modules.values()].filter(({ isLocal }) => !isLocal);
    if (remote.length === 0) return new Map();
    const manifest = embeddedJson(this.repository.textOf(inFolder(root, '.terraform/modules/modules.json')) ?? '');
    const entries = new Map(listOf(member(manifest, 'Modules')).map((entry) => [member(entry, 'Key'), entry]));
    const keyOf = (address: string): string =>
      address
        .split('.')
        .filter((_, at) => at % 2 === 1)
        .join('.');
    return new Map(
      remote.flatMap(({ address, source }) => {
        const entry = entries.get(keyOf(address));
        const folder = stringOf(member(entry, 'Dir'));
        const isCurrent =
          folder !== undefined && stringOf(member(entry, 'Source'))?.endsWith(source.replace(/^\.\/|\/$/g, ''));
        return isCurrent ? [[address, posix.join(root, folder)] as const] : [];
      }),
    );
  }

  private withCalls(plan: Plan, folder: string, root: SourceModule | undefined): Source {
    const modules = new Map<string, SourceModule>();
    if (!root) return { modules, gap: `there are none in ${backticked(folder)}` };
    const expected = blocksOf(plan);
    const missing = expected.filter((name) => !root.blocks.has(name)).length;
    const foreign = `those in ${backticked(folder)} are not all that this plan was made from`;
    if (missing > 0 && missing === expected.length && root.unread.length === 0) return { modules, gap: foreign };
    modules.set('', root);
    const folders = new Map([['', folder]]);
    for (const { address, parent, source, isLocal } of plan.configuration.modules.values()) {
      if (!isLocal || !parent) continue;
      const own = posix.join(folders.get(parent.address) ?? '', source.replaceAll('\\', '/'), '.');
      folders.set(address, own);
      const module = this.modulesFor(isTerraforms(plan))(own);
      if (module) modules.set(address, module);
    }
    const downloads = once(() => this.downloadFolders(plan, folder));
    const downloadOf = (address: string): SourceModule | undefined => {
      const own = downloads().get(address);
      return own === undefined ? undefined : this.modulesFor(isTerraforms(plan))(own);
    };
    // Parsing is costly, and only causes and provisioners need all of them.
    const needed = plan.changes.some(({ action }) => destroys(action)) ? [...downloads().keys()] : [];
    const downloaded = new Map(
      needed.flatMap((address) => [downloadOf(address) ?? []].flat().map((module) => [address, module] as const)),
    );
    const codeOf: Source['codeOf'] = memoize((address: string) => {
      const own = folders.get(address) ?? downloads().get(address);
      const module =
        own !== undefined && this.repository.holds(own, folder)
          ? (modules.get(address) ?? downloadOf(address))
          : undefined;
      // A file that could not be read may override anything.
      if (own === undefined || module?.unread.length !== 0) return undefined;
      return { code: module.code, folder: this.repository.between(folder, own) };
    });
    const readFile = (path: string): string | undefined => this.repository.exactTextOf(path, folder);
    return { modules, downloaded, codeOf, readFile, gap: missing > 0 || root.unread.length > 0 ? foreign : undefined };
  }

  private readFolder(plan: Plan, folder: string): Source {
    const root = this.modulesFor(isTerraforms(plan))(folder);
    return { ...this.withCalls(plan, folder, root), root: root && folder };
  }

  /** The module that a unit names, with the unit's own files and those that it generates. */
  private readCode(plan: Plan, unit: Unit): Source {
    const saved = posix.dirname(plan.path);
    const { kind } = unit.source();
    if (kind !== 'local' && saved.includes('.terragrunt-cache/')) return this.readFolder(plan, saved);
    if (kind !== 'local') {
      const where = kind === 'remote' ? 'is not in the checkout' : 'is worked out at run time';
      return { modules: new Map(), gap: `the \`source\` of the unit ${backticked(unit.folder)} ${where}` };
    }
    const folders = this.repository.roots().codeOf(unit.folder);
    const files = this.filesIn(folders, isTerraforms(plan));
    const generated = new Set(unit.generated().map(({ name }) => name));
    const root = parseModule([...files, ...unit.generated()]);
    const unread = root.unread.filter(({ file }) => !generated.has(file));
    const own = { ...root, files: files.map(({ name }) => name), unread };
    const source = this.withCalls(plan, folders[0] ?? unit.folder, files.length > 0 ? own : undefined);
    return { ...source, mayBeGenerated: unread.length < root.unread.length };
  }

  private readUnit(plan: Plan, unit: Unit): Source {
    const code = this.readCode(plan, unit);
    const backend = unit.backend();
    const hidesBackend = !unit.isWhole || (unit.remoteState() !== undefined && !backend);
    return {
      ...code,
      root: unit.folder,
      isUnit: true,
      backend,
      mayBeGenerated: code.mayBeGenerated === true || hidesBackend,
      mocks: mocksIn(plan, unit),
    };
  }

  read(plan: Plan, folder: string): Source {
    const unit = this.units.at(folder);
    return unit ? this.readUnit(plan, unit) : this.readFolder(plan, folder);
  }

  /** The source beside the plan, or else its unit's, or else that of the only module that declares the plan's blocks. */
  find(plan: Plan): Source {
    const beside = this.read(plan, posix.dirname(plan.path));
    if (beside.modules.size > 0 || beside.isUnit || !this.repository.files()?.size) return beside;
    const unit = this.units.isEmpty ? undefined : this.units.find(plan);
    if (unit) return this.readUnit(plan, unit);
    if (blocksOf(plan).length === 0) return beside;

    const fitting = this.repository.declaring(blocksOf(plan));
    const only = fitting.length === 1 ? fitting[0] : namedByPath(plan.path, fitting);
    const without = (why: string): Source => ({ ...beside, gap: `${beside.gap ?? ''}, and ${why}` });
    if (fitting.length === 0) {
      const [unread] = this.repository.unread();
      return without(
        `no other folder fits the plan${unread ? `, though ${placeWords(unread)} could not be parsed` : ''}`,
      );
    }
    if (only === undefined) return without(`${fitting.length} other folders fit the plan`);
    if (this.units.mayPin(only)) return without(`a unit may have planned another version of ${backticked(only)}`);
    return { ...this.readFolder(plan, only), mayBeGenerated: !this.units.isEmpty };
  }
}
