/** Finds the other states in the repository that read a plan's outputs. */
import { posix } from 'node:path';
import { append, groupBy, memoize, once, unique } from '../base/collections.js';
import type { Plan } from '../terraform/plan/plan.js';
import { asUnchanged } from '../terraform/plan/state.js';
import type { Value } from '../terraform/plan/value.js';
import { isSameState } from '../terraform/source/backend.js';
import { readsIn, type Link, type Read } from '../terraform/source/reads.js';
import type { Consumers, Reader, Source, StatePlace } from '../terraform/source/source.js';
import type { Repository } from './repository.js';
import { hclParser } from './source.js';
import type { Workspace } from './workspace.js';

const HOLDS_LINK = /terraform_remote_state|\bdependency[ \t]+"?[\w-]/;
/** A local that stands for a whole link can be read in any file of the folder. */
const HOLDS_ALIAS = /terraform_remote_state\.[\w-]+(\[\d+\])?(\.outputs)?(\}"|[ \t]*($|[#}]|\/\/))/m;

const folderOf = ({ modules }: Source, module = ''): string | undefined => {
  const [file] = modules.get(module)?.files ?? [];
  return file && posix.dirname(file);
};

const literalsOf = (value: Value, prefix = ''): [string, string | undefined][] =>
  value.children().flatMap((child) => {
    const name = prefix + String(child.step);
    return child.kind === 'object' ? literalsOf(child, `${name}.`) : [[name, child.string]];
  });

/** How many folder names two paths end in together. */
function sharedEnd(left: string, right: string): number {
  const [own = [], other = []] = [left, right].map((path) => path.split('/').reverse());
  const at = own.findIndex((name, index) => name !== other[index]);
  return at < 0 ? own.length : at;
}

export class ConsumerSearch {
  /** `eachPlan` goes through the run's plans once more. */
  constructor(
    private readonly workspace: Workspace,
    private readonly repository: Repository,
    private readonly eachPlan: (visit: (plan: Plan, source: Source) => void) => Promise<void>,
  ) {}

  /** The folders with a link, by each word in the files that could read it. Nothing else is ever parsed. */
  private readonly candidates = once(() => {
    const byWord = new Map<string, string[]>();
    const filesOf = new Map<string, string[]>();
    for (const [folder, names] of this.repository.files() ?? []) {
      const files = names.map((name) => ({ name, text: this.repository.textOf(name) ?? '' }));
      const hasAlias = files.some(({ text }) => HOLDS_ALIAS.test(text));
      const readers = files.filter(({ text }) => hasAlias || HOLDS_LINK.test(text) || text.includes('dependency.'));
      if (!readers.some(({ text }) => HOLDS_LINK.test(text))) continue;
      filesOf.set(
        folder,
        readers.map(({ name }) => name),
      );
      for (const word of new Set(readers.flatMap(({ text }) => text.match(/[\w-]+/g) ?? [])))
        append(byWord, word, folder);
    }
    return { byWord, filesOf };
  });

  private readonly readsOf = memoize(async (folder: string) => {
    const names = this.candidates().filesOf.get(folder) ?? [];
    return readsIn(
      await hclParser(),
      names.map((name) => ({ name, text: this.repository.textOf(name) })),
    );
  });

  /** Where each link really leads in the run's plans, by the folder that declares it and its name. */
  private readonly planned = once(async () => {
    const places = new Map<string, StatePlace[]>();
    await this.eachPlan((plan, source) => {
      const isLink = ({ managed, type }: { managed: boolean; type: string }): boolean =>
        !managed && type === 'terraform_remote_state';
      for (const link of [...plan.entries.filter(isLink), ...plan.onlyInState.filter(isLink).map(asUnchanged)]) {
        const root = folderOf(source);
        const declared = folderOf(source, plan.configuration.moduleOf(link)?.address);
        const { object } = link;
        if (root === undefined || declared === undefined || object.get('config').hasUnknown) continue;
        const place = {
          type: object.get('backend').string,
          literals: new Map(literalsOf(object.get('config'))),
          folder: root,
        };
        append(places, `${declared} ${link.local}`, place);
      }
    });
    return places;
  });

  private readonly unitsByName = once(() => groupBy(this.repository.units(), (unit) => posix.basename(unit)));

  /** Terragrunt's tree of plans repeats the ends of its units' paths. */
  private unitOf(plan: Plan, source: Source): string | undefined {
    const folder = posix.dirname(plan.path);
    const own = [folder, folderOf(source)].find(
      (each) => each !== undefined && this.workspace.stat(`${each}/terragrunt.hcl`),
    );
    if (own !== undefined || posix.basename(plan.path) !== 'tfplan.json') return own;
    const alike = groupBy(this.unitsByName().get(posix.basename(folder)) ?? [], (unit) => sharedEnd(unit, folder));
    const [only, ...rivals] = alike.get(Math.max(...alike.keys())) ?? [];
    return rivals.length === 0 ? only : undefined;
  }

  /** A root module's state is local unless it says otherwise. */
  private placeOf(source: Source, isUnit: boolean): StatePlace | undefined {
    const folder = folderOf(source);
    const backend = source.modules.get('')?.backend;
    if (folder === undefined || source.gap !== undefined) return undefined;
    if (backend) return { ...backend, folder };
    return isUnit || source.mayBeGenerated ? undefined : { type: 'local', literals: new Map(), folder };
  }

  /** The states in which a link leads to this plan's. Words say why that cannot be told. */
  private async statesOf(
    { name, target }: Link,
    folder: string,
    own: StatePlace | undefined,
    unit: string | undefined,
  ): Promise<string[] | string> {
    if (typeof target !== 'object') {
      if (target === undefined) return 'its `config_path` is worked out at run time';
      if (unit === undefined) return 'the gate cannot tell which unit this plan is of';
      return this.workspace.nameOf(target) === unit ? [folder] : [];
    }
    if (!own) return 'the source does not show this plan’s backend';
    const isSame = isSameState(own, target, this.workspace.root);
    if (typeof isSame === 'boolean') return isSame ? [folder] : [];
    const planned = (await this.planned()).get(`${folder} ${name}`) ?? [];
    const same = planned.filter((place) => isSameState(own, place, this.workspace.root) === true);
    if (same.length > 0) return unique(same.map((place) => place.folder));
    return planned.length > 0 && planned.every((place) => isSameState(own, place, this.workspace.root) === false)
      ? []
      : isSame;
  }

  /** Undefined where no output changes or goes, and then nothing is searched. */
  async consumersOf(plan: Plan, source: Source): Promise<Consumers | undefined> {
    const outputs = [...plan.outputs].flatMap(([name, { action }]) =>
      action.kind === 'no-op' || action.kind === 'create' ? [] : name,
    );
    if (outputs.length === 0) return undefined;
    const unit = this.unitOf(plan, source);
    const own = this.placeOf(source, unit !== undefined);
    const consumers: Consumers = new Map();
    for (const output of outputs) {
      const found = {
        readers: [] as Reader[],
        unread: [] as string[],
        isCutShort: this.repository.files() === undefined,
      };
      for (const folder of this.candidates().byWord.get(output) ?? []) {
        if (folder === (unit ?? own?.folder)) continue;
        const { reads, unread } = await this.readsOf(folder);
        found.unread.push(...unread);
        for (const { link, location, isGuarded } of reads.filter((read: Read) => read.output === output)) {
          const states = await this.statesOf(link, folder, own, unit);
          if (typeof states === 'string') found.readers.push({ state: folder, location, isGuarded, doubt: states });
          else for (const state of states) found.readers.push({ state, location, isGuarded });
        }
      }
      consumers.set(output, found);
    }
    return consumers;
  }
}
