/** Tells which Terragrunt unit a plan is of. Nothing in a plan says so. */
import { posix } from 'node:path';
import { groupBy, memoize, once } from '../../base/collections.js';
import { member } from '../../base/json.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { UNIT_FILES } from '../../terraform/repository/files.js';
import { scalarText } from '../../terraform/repository/settings.js';
import { declaredIn } from '../../terraform/source/module.js';
import type { Unit } from '../../terraform/terragrunt/unit.js';
import { keyOfBlocks, type Repository } from './repository.js';

export function blocksOf(plan: Plan): string[] {
  const { blockNames, children } = plan.configuration.root;
  return [...blockNames, ...[...children.keys()].map((name) => `module.${name}`)];
}

/** How many folder names two paths end in together. */
function sharedEnd(left: string, right: string): number {
  const [own = [], other = []] = [left, right].map((path) => path.split('/').reverse());
  const at = own.findIndex((name, index) => name !== other[index]);
  return at < 0 ? own.length : at;
}

/** A tree of plans repeats the ends of its roots' paths, as in `plans/prod/db/tfplan.json` or `plans/prod/db.json`. */
export function namedByPath(path: string, folders: string[]): string | undefined {
  const spellings = [posix.dirname(path), path.replace(/\.\w+$/, '')];
  const likeness = (folder: string): number => Math.max(...spellings.map((each) => sharedEnd(folder, each)));
  const alike = groupBy(folders, likeness);
  const best = Math.max(0, ...alike.keys());
  const [only, ...rivals] = alike.get(best) ?? [];
  return best > 0 && rivals.length === 0 ? only : undefined;
}

export class PlanUnits {
  constructor(private readonly repository: Repository) {}

  private get units(): Map<string, Unit> {
    return this.repository.roots().units();
  }

  get isEmpty(): boolean {
    return this.units.size === 0;
  }

  /** The unit that a folder is, or whose cache it lies in. Other repositories are not searched for this. */
  at(folder: string): Unit | undefined {
    const own = folder.replace(/\/?\.terragrunt-cache\/.*/, '') || '.';
    const hasUnitFile = this.repository.namesIn(own).some((name) => UNIT_FILES.includes(name));
    return hasUnitFile ? this.units.get(own) : undefined;
  }

  /** The keys of the blocks that its plan would have. Undefined if its code is not in the repository. */
  private readonly keysOf = memoize((unit: Unit): string[] | undefined => {
    if (unit.source().kind !== 'local') return undefined;
    const folders = this.repository.roots().codeOf(unit.folder);
    const generated = unit.generatedFiles().flatMap(declaredIn);
    const blocksFor = (tool: number): string[] =>
      folders.flatMap((folder) => this.repository.blocksIn(folder)[tool] ?? []);
    return [0, 1].map((tool) => keyOfBlocks([...blocksFor(tool), ...generated]));
  });

  private readonly byName = once(() => groupBy(this.units.keys(), (folder) => posix.basename(folder)));

  /** No input that the unit writes out differs from the plan's variable. */
  private static hasInputsOf(unit: Unit, { variables }: Plan): boolean {
    return [...unit.inputs()].every(([name, value]) => {
      const [written, given] = [scalarText(value), scalarText(member(variables[name], 'value'))];
      return written === undefined || given === undefined || written === given;
    });
  }

  /** By what the plan holds, where only one unit could have made it. */
  byContent(plan: Plan): Unit | undefined {
    const key = keyOfBlocks(blocksOf(plan));
    const possible = [...this.units.values()].filter(
      (unit) => (this.keysOf(unit)?.includes(key) ?? true) && PlanUnits.hasInputsOf(unit, plan),
    );
    const [only, ...rivals] = possible;
    return only && rivals.length === 0 && this.keysOf(only) ? only : undefined;
  }

  /** For a plan that was saved away from its unit. */
  find(plan: Plan): Unit | undefined {
    const names = [posix.basename(posix.dirname(plan.path)), posix.parse(plan.path).name];
    const named = namedByPath(
      plan.path,
      [...new Set(names)].flatMap((name) => this.byName().get(name) ?? []),
    );
    const unit = named === undefined ? undefined : this.units.get(named);
    const isTerragruntsTree = posix.basename(plan.path) === 'tfplan.json';
    if (unit && (isTerragruntsTree || this.keysOf(unit)?.includes(keyOfBlocks(blocksOf(plan))) !== false)) return unit;
    return this.byContent(plan);
  }

  /** Whether a unit takes a folder of this name from elsewhere, so that the checkout may hold another version of it. */
  mayPin(folder: string): boolean {
    return [...this.units.values()].some((unit) => {
      const source = unit.source();
      return source.kind === 'remote' && posix.basename(source.address.replace(/\?.*/s, '')) === posix.basename(folder);
    });
  }
}
