import { posix } from 'node:path';
import { memoize, once } from '../base/collections.js';
import { backticked } from '../base/words.js';
import type { Plan } from '../terraform/plan/plan.js';
import { parseModule } from '../terraform/source/module.js';
import type { Source, SourceModule } from '../terraform/source/source.js';
import { isConfiguration, type Repository } from './repository.js';

/** The parser is loaded only when there is something to parse. */
export const hclParser = once(async () => {
  const { default: treeSitter } = await import('../terraform/source/tree-sitter.cjs');
  return treeSitter.createHclParser();
});

function blocksOf(plan: Plan): string[] {
  const { blockNames, children } = plan.configuration.root;
  return [...blockNames, ...[...children.keys()].map((name) => `module.${name}`)];
}

/** Reads the files of plans' root modules, and of the local modules that they call. */
export class SourceReader {
  constructor(private readonly repository: Repository) {}

  private filesIn(folder: string, forTerraform: boolean): string[] {
    const names = this.repository.entriesIn(folder).flatMap(({ name }) => (isConfiguration(name) ? name : []));
    // Terraform ignores .tofu files. OpenTofu reads one instead of the .tf file of the same name.
    const twinOf = (name: string): string => name.replace(/\.(tf|tofu)(?=(\.json)?$)/, forTerraform ? '.tf' : '.tofu');
    const read = names.filter((name) => twinOf(name) === name || !names.includes(twinOf(name)));
    return read.sort().map((name) => posix.join(folder, name));
  }

  private readonly modulesFor = memoize((forTerraform: boolean) =>
    memoize(async (folder: string): Promise<SourceModule | undefined> => {
      const files = this.filesIn(folder, forTerraform).map((name) => ({ name, text: this.repository.textOf(name) }));
      return files.length === 0 ? undefined : parseModule(await hclParser(), files);
    }),
  );

  async read(plan: Plan, folder: string): Promise<Source> {
    // Only Terraform writes `complete`.
    const moduleIn = this.modulesFor(plan.complete !== undefined);
    const modules = new Map<string, SourceModule>();
    const root = await moduleIn(folder);
    if (!root) return { modules, gap: `there are none in ${backticked(folder)}` };
    const expected = blocksOf(plan);
    const missing = expected.filter((name) => !root.blocks.has(name)).length;
    const foreign = `those in ${backticked(folder)} are not all that this plan was made from`;
    if (missing > 0 && missing === expected.length && root.unread.length === 0) return { modules, gap: foreign };
    const folders = new Map<string | undefined, string>();
    for (const { address, parent, source, isLocal } of plan.configuration.modules.values()) {
      if (!isLocal) continue;
      const own = parent ? posix.join(folders.get(parent.address) ?? '', source.replaceAll('\\', '/'), '.') : folder;
      folders.set(address, own);
      const module = await moduleIn(own);
      if (module) modules.set(address, module);
    }
    return { modules, gap: missing > 0 || root.unread.length > 0 ? foreign : undefined };
  }

  /** The source beside the plan, or else that of the only module in the repository that declares the plan's blocks. */
  async find(plan: Plan): Promise<Source> {
    const beside = await this.read(plan, posix.dirname(plan.path));
    if (beside.modules.size > 0 || !this.repository.files()?.size || blocksOf(plan).length === 0) return beside;
    const [only, ...rivals] = this.repository.declaring(blocksOf(plan));
    if (only === undefined || rivals.length > 0) {
      const others = only === undefined ? 'no other folder fits' : `${rivals.length + 1} other folders fit`;
      return { ...beside, gap: `${beside.gap ?? ''}, and ${others} the plan` };
    }
    return { ...(await this.read(plan, only)), mayBeGenerated: this.repository.units().length > 0 };
  }
}
