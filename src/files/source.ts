import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { memoize, once } from '../base/collections.js';
import { decodeText } from '../base/encoding.js';
import { backticked } from '../base/words.js';
import type { Plan } from '../plan/plan.js';
import { parseModule } from '../source/hcl.js';
import type { Source, SourceModule } from '../source/source.js';
import type { Workspace } from './workspace.js';

const MAX_SOURCE_BYTES = 20 * 2 ** 20;

/** The parser is loaded only when there is something to parse. */
export const hclReader = once(async () => {
  const { default: treeSitter } = await import('../source/tree-sitter.cjs');
  const parser = await treeSitter.createHclParser();
  return (files: Parameters<typeof parseModule>[1]): SourceModule => parseModule(parser, files);
});

/** Reads the .tf files of plans' root modules, and of the local modules that they call. */
export class SourceReader {
  constructor(private readonly workspace: Workspace) {}

  private filesIn(folder: string, forTerraform: boolean): string[] {
    let names: string[];
    try {
      names = readdirSync(resolve(this.workspace.root, folder)).filter((name) =>
        /^[^.#].*\.(tf|tofu)(\.json)?$/.test(name),
      );
    } catch {
      return [];
    }
    // Terraform ignores .tofu files. OpenTofu reads one instead of the .tf file of the same name.
    const twinOf = (name: string): string => name.replace(/\.(tf|tofu)(?=(\.json)?$)/, forTerraform ? '.tf' : '.tofu');
    const read = names.filter((name) => twinOf(name) === name || !names.includes(twinOf(name)));
    return read.sort().map((name) => posix.join(folder, name));
  }

  private textOf(name: string): string | undefined {
    try {
      return name.endsWith('.json') ? undefined : decodeText(this.workspace.read(name, MAX_SOURCE_BYTES), name);
    } catch {
      return undefined;
    }
  }

  private readonly modulesFor = memoize((forTerraform: boolean) =>
    memoize(async (folder: string): Promise<SourceModule | undefined> => {
      const names = this.filesIn(folder, forTerraform);
      return names.length === 0
        ? undefined
        : (await hclReader())(names.map((name) => ({ name, text: this.textOf(name) })));
    }),
  );

  async read(plan: Plan, folder: string): Promise<Source> {
    // Only Terraform writes `complete`.
    const moduleIn = this.modulesFor(plan.complete !== undefined);
    const modules = new Map<string, SourceModule>();
    const root = await moduleIn(folder);
    if (!root) return { modules, gap: `there are none in ${backticked(folder)}` };
    const configuration = plan.configuration();
    const expected = [
      ...configuration.root.resources.keys(),
      ...[...configuration.root.children.keys()].map((name) => `module.${name}`),
    ];
    const missing = expected.filter((name) => !root.blocks.has(name)).length;
    const foreign = `those in ${backticked(folder)} are not all that this plan was made from`;
    if (missing > 0 && missing === expected.length && root.unread.length === 0) return { modules, gap: foreign };
    const folders = new Map<string | undefined, string>();
    for (const { address, parent, source, isLocal } of configuration.modules.values()) {
      if (!isLocal) continue;
      const own = parent ? posix.join(folders.get(parent.address) ?? '', source.replaceAll('\\', '/'), '.') : folder;
      folders.set(address, own);
      const module = await moduleIn(own);
      if (module) modules.set(address, module);
    }
    return { modules, gap: missing > 0 || root.unread.length > 0 ? foreign : undefined };
  }
}
