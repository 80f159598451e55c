/** Says what a scanner's result is about in one plan: some of its blocks, a module, or the plan itself. */
import { posix } from 'node:path';
import { append, groupBy } from '../../base/collections.js';
import { within } from '../../terraform/plan/address.js';
import { blockAddress } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { Location } from '../../terraform/hcl/file.js';
import type { Source } from '../../terraform/source/source.js';
import type { ScanResult } from '../tools/sarif.js';

export type Tie =
  /** Addresses without keys. A module that is called twice has each block twice. */
  | { kind: 'blocks'; blocks: string[]; location: Location }
  /** It is in one of these modules, and in no block that the gate can name. The root module is the empty address. */
  | { kind: 'modules'; modules: string[]; location: Location }
  | { kind: 'plan'; location: Location };

interface BlockLines {
  address: string;
  first: number;
  last: number;
}

/** Whether one path is the other with more folders in front. */
const endsIn = (path: string, end: string): boolean => `/${path}`.endsWith(`/${end}`);

export const isInside = (path: string, folder: string): boolean =>
  /^(\.\.?\/?)+$/.test(folder) || `${path}/`.startsWith(`${folder}/`);

/** Terragrunt copies a unit's module to `UNIT/.terragrunt-cache/HASH/HASH/`. */
const IN_CACHE = /^(?:(.*)\/)?\.terragrunt-cache\/[^/]+\/[^/]+\/(.*)$/;
/** Terraform downloads the module of `module.a.module.b` to `ROOT/.terraform/modules/a.b/`. */
const DOWNLOADED = /^(?:(.*)\/)?\.terraform\/modules\/([^/]+)\//;

export const unitOf = (path: string): string | undefined => {
  const match = IN_CACHE.exec(path);
  return match ? (match[1] ?? '.') : undefined;
};

/** What is kept of a plan, so that results can be tied to it while another is in memory. */
export class PlanOutline {
  readonly path: string;
  /** A policy test wrote the plan, and its source is in no file. */
  private readonly isSketch: boolean;
  /** The root module's folder, or else the plan's. */
  readonly folder: string;
  private readonly instanceCounts: Map<string, number>;
  private readonly remoteCalls: { address: string; source: string }[];
  private readonly modulesByFile = new Map<string, string[]>();
  private readonly blocksByFile = new Map<string, BlockLines[]>();

  constructor(plan: Plan, { modules }: Source) {
    this.path = plan.path;
    this.isSketch = plan.isSketch === true;
    this.folder = posix.dirname(modules.get('')?.files[0] ?? plan.path);
    const remaining = plan.resources.filter(({ remains }) => remains);
    this.instanceCounts = new Map([...groupBy(remaining, blockAddress)].map(([block, all]) => [block, all.length]));
    this.remoteCalls = [...plan.configuration.modules.values()]
      .filter(({ isLocal }) => !isLocal)
      .map(({ address, source }) => ({ address, source }));
    for (const [module, { blocks, files }] of modules) {
      for (const file of files) append(this.modulesByFile, file, module);
      for (const [name, { location, lastLine }] of blocks)
        append(this.blocksByFile, location.file, {
          address: within(module, name),
          first: location.line,
          last: lastLine,
        });
    }
  }

  instancesOf(block: string): number {
    return this.instanceCounts.get(block) ?? 0;
  }

  /** `--json-out-dir` repeats the unit's path, and a plan may also be saved in the unit or its cache. */
  isOfUnit(unit: string): boolean {
    const folder = posix.dirname(this.path);
    const saved = unitOf(this.path) ?? folder;
    const unitSteps = unit.split('/');
    const shared = unitSteps.map((_, start) => unitSteps.slice(start).join('/')).find((end) => endsIn(saved, end));
    return saved === unit || (shared !== undefined && shared.split('/').length >= Math.min(2, unitSteps.length));
  }

  private inSource(file: string, line: number | undefined): Tie | undefined {
    const modules = this.modulesByFile.get(file);
    if (!modules) return undefined;
    const location = { file, line: line ?? 1 };
    const around =
      this.blocksByFile.get(file)?.filter(({ first, last }) => first <= (line ?? 0) && (line ?? 0) <= last) ?? [];
    const blocks = around.map(({ address }) => address);
    return blocks.length > 0 ? { kind: 'blocks', blocks, location } : { kind: 'modules', modules, location };
  }

  /** The file of the source that a longer or a shorter path stands for. It has to be the only one that fits. */
  private fileLike(path: string): string | undefined {
    const alike = [...this.modulesByFile.keys()].filter((file) => endsIn(file, path) || endsIn(path, file));
    return alike.length === 1
      ? alike[0]
      : alike.find((file) => posix.dirname(file) === this.folder && endsIn(file, path));
  }

  /** Scanners name a downloaded module's file by where it lies, or by the module's source. */
  private inRemoteModule(path: string, location: Location): Tie | undefined {
    const [, root = '.', key] = DOWNLOADED.exec(path) ?? [];
    const keyed = key?.replace(/^|\./g, '.module.').slice(1);
    const isCalled = ({ address, source }: { address: string; source: string }): boolean => {
      if (keyed !== undefined) return address === keyed && (endsIn(root, this.folder) || root === '.');
      const named = posix.normalize(source.replace(/^\w+::|\?.*/g, ''));
      return !named.startsWith('.') && path.includes(named);
    };
    const modules = this.remoteCalls.filter(isCalled).map(({ address }) => address);
    return modules.length > 0 ? { kind: 'modules', modules, location } : undefined;
  }

  /** For a copy in Terragrunt's cache. What Terragrunt generated or downloaded belongs to the unit's plan as a whole. */
  tieOfCopy(path: string, { line }: ScanResult, isOwnUnit: boolean): Tie | undefined {
    const copied = IN_CACHE.exec(path)?.[2] ?? path;
    const original = isOwnUnit || copied.includes('/') ? this.fileLike(copied) : undefined;
    if (original !== undefined) return this.inSource(original, line);
    return isOwnUnit ? { kind: 'modules', modules: [''], location: { file: path, line: line ?? 1 } } : undefined;
  }

  /** `isExact` says that the path is a file's name in the workspace. */
  tieOf(path: string, { line }: ScanResult, isExact: boolean): Tie | undefined {
    const location = { file: path, line: line ?? 1 };
    const isPlan = isExact ? path === this.path : endsIn(path, this.path) || endsIn(this.path, path);
    if (isPlan) return { kind: 'plan', location };
    const file = isExact && !this.isSketch ? path : this.fileLike(path);
    return this.inRemoteModule(path, location) ?? (file === undefined ? undefined : this.inSource(file, line));
  }
}
