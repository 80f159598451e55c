/** Finds the other states in the repository that read a plan's outputs. */
import { posix } from 'node:path';
import { append, groupBy, memoize, once, unique } from '../../base/collections.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { asUnchanged } from '../../terraform/plan/state.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isConfiguration } from '../../terraform/repository/files.js';
import { isSameState } from '../../terraform/source/backend.js';
import { readsIn, type Link, type Read } from '../../terraform/source/reads.js';
import type { Consumers, Reader, Source, StatePlace } from '../../terraform/source/source.js';
import { outputsReadBy } from '../../terraform/terragrunt/reads.js';
import type { Workspace } from '../system/workspace.js';
import type { Repository } from './repository.js';

const HOLDS_LINK = /terraform_remote_state/;
/** A local that stands for a whole link can be read in any file of the folder. */
const HOLDS_ALIAS = /terraform_remote_state\.[\w-]+(\[\d+\])?(\.outputs)?(\}"|[ \t]*($|[#}]|\/\/))/m;

const folderOf = ({ modules }: Source, module: string | undefined): string | undefined => {
  const [file] = modules.get(module ?? '')?.files ?? [];
  return file && posix.dirname(file);
};

const literalsOf = (value: Value, prefix = ''): [string, string | undefined][] =>
  value.children().flatMap((child) => {
    const name = prefix + String(child.step);
    return child.kind === 'object' ? literalsOf(child, `${name}.`) : [[name, child.string]];
  });

export class ConsumerSearch {
  /** `eachPlan` goes through the run's plans once more. */
  constructor(
    private readonly workspace: Workspace,
    private readonly repository: Repository,
    private readonly eachPlan: (visit: (plan: Plan, source: Source) => void) => void,
  ) {}

  /** The folders with a link, by each word in the files that could read it. Nothing else is ever parsed. */
  private readonly candidates = once(() => {
    const byWord = new Map<string, string[]>();
    const filesOf = new Map<string, string[]>();
    const unopened: string[] = [];
    for (const [folder, names] of this.repository.files() ?? []) {
      const files = names
        .filter((name) => isConfiguration(posix.basename(name)))
        .flatMap((name) => {
          const text = this.repository.textOf(name);
          if (text === undefined) unopened.push(name);
          return text === undefined ? [] : { name, text };
        });
      const hasAlias = files.some(({ text }) => HOLDS_ALIAS.test(text));
      const readers = files.filter(({ text }) => hasAlias || HOLDS_LINK.test(text));
      if (!readers.some(({ text }) => HOLDS_LINK.test(text))) continue;
      filesOf.set(
        folder,
        readers.map(({ name }) => name),
      );
      for (const word of new Set(readers.flatMap(({ text }) => text.match(/[\w-]+/g) ?? [])))
        append(byWord, word, folder);
    }
    return { byWord, filesOf, unopened };
  });

  private readonly readsOf = memoize((folder: string) => {
    const names = this.candidates().filesOf.get(folder) ?? [];
    return readsIn(names.map((name) => ({ name, text: this.repository.textOf(name) })));
  });

  /** Where each link really leads in the run's plans, by the folder that declares it and its name. */
  private readonly planned = once(() => {
    const places = new Map<string, StatePlace[]>();
    this.eachPlan((plan, source) => {
      const isLink = ({ managed, type }: { managed: boolean; type: string }): boolean =>
        !managed && type === 'terraform_remote_state';
      for (const link of [...plan.entries.filter(isLink), ...plan.onlyInState.filter(isLink).map(asUnchanged)]) {
        const { root } = source;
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

  /** What the repository's units read of their dependencies, by the output's name. */
  private readonly readByUnits = once(() => {
    const units = [...this.repository.roots().units().values()];
    const reads = units.flatMap((unit) => outputsReadBy(unit).map((read) => ({ ...read, state: unit.folder })));
    const unread = unique(units.flatMap((unit) => unit.unread.map(({ file }) => file)))
      .filter((name) => this.workspace.stat(name))
      .map((name) => ({ name, text: this.repository.textOf(name) }));
    return { byOutput: groupBy(reads, ({ output }) => output), unread };
  });

  private unitsReading(output: string, { isUnit, root, mayBeGenerated, gap }: Source): Reader[] {
    const reads = this.readByUnits().byOutput.get(output) ?? [];
    const isPlaced = isUnit === true || (gap === undefined && !mayBeGenerated);
    return reads.flatMap(({ dependency: { target }, state, location, isGuarded }): Reader[] => {
      const reader = { state, location, isGuarded };
      if (state === root) return [];
      if (target === undefined) return [{ ...reader, doubt: 'its `config_path` is worked out at run time' }];
      if (!isPlaced) return [{ ...reader, doubt: 'the gate cannot tell which unit this plan is of' }];
      return target === root ? [reader] : [];
    });
  }

  /** A root module's state is local unless it says otherwise. */
  private placeOf({
    root: folder,
    modules,
    gap,
    backend: ofUnit,
    isUnit,
    mayBeGenerated,
  }: Source): StatePlace | undefined {
    const backend = ofUnit ?? (gap === undefined ? modules.get('')?.backend : undefined);
    if (folder === undefined) return undefined;
    if (backend) return { ...backend, folder };
    return isUnit || mayBeGenerated || gap !== undefined ? undefined : { type: 'local', literals: new Map(), folder };
  }

  /** The states in which a link leads to this plan's. Words say why that cannot be told. */
  private statesOf({ name, target }: Link, folder: string, own: StatePlace | undefined): string[] | string {
    if (!own) return 'the source does not show this plan’s backend';
    const isSame = isSameState(own, target, this.workspace.root);
    if (typeof isSame === 'boolean') return isSame ? [folder] : [];
    const planned = this.planned().get(`${folder} ${name}`) ?? [];
    const same = planned.filter((place) => isSameState(own, place, this.workspace.root) === true);
    if (same.length > 0) return unique(same.map((place) => place.folder));
    return planned.length > 0 && planned.every((place) => isSameState(own, place, this.workspace.root) === false)
      ? []
      : isSame;
  }

  /** Undefined where no output changes or goes, and then nothing is searched. */
  consumersOf(plan: Plan, source: Source): Consumers | undefined {
    const outputs = [...plan.outputs].flatMap(([name, { action }]) =>
      action.kind === 'no-op' || action.kind === 'create' ? [] : name,
    );
    if (outputs.length === 0) return undefined;
    const own = this.placeOf(source);
    const consumers: Consumers = new Map();
    for (const output of outputs) {
      const found = {
        readers: this.unitsReading(output, source),
        unread: [
          ...this.candidates().unopened,
          ...this.readByUnits().unread.flatMap(({ name, text = output }) => (text.includes(output) ? name : [])),
        ],
        isCutShort: this.repository.files() === undefined,
      };
      for (const folder of this.candidates().byWord.get(output) ?? []) {
        if (folder === own?.folder) continue;
        const { reads, unread } = this.readsOf(folder);
        found.unread.push(...unread);
        for (const { link, location, isGuarded } of reads.filter((read: Read) => read.output === output)) {
          const states = this.statesOf(link, folder, own);
          if (typeof states === 'string') found.readers.push({ state: folder, location, isGuarded, doubt: states });
          else for (const state of states) found.readers.push({ state, location, isGuarded });
        }
      }
      consumers.set(output, found);
    }
    return consumers;
  }
}
