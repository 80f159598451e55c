/** Goes through a run's plans one at a time, each with its source. */
import { posix } from 'node:path';
import { memoize } from '../../base/collections.js';
import { loadPatternEngine } from '../../base/pattern-engine.js';
import { parsePlan, type Plan } from '../../terraform/plan/plan.js';
import { planDocuments } from '../../terraform/reader/documents.js';
import { reportingCost, requireHeap } from '../../terraform/reader/memory.js';
import { MAKE_PLAN } from '../../terraform/reader/recognise.js';
import type { Source } from '../../terraform/source/source.js';
import { ConsumerSearch } from '../repository/consumers.js';
import type { PlanUnits } from '../repository/plan-units.js';
import { Repository } from '../repository/repository.js';
import { SourceReader } from '../repository/source.js';
import { freeHeap } from '../system/heap.js';
import { STDIN } from '../system/whole-files.js';
import type { FileKind, Workspace } from '../system/workspace.js';
import { LeftOverPlans } from './left-over.js';
import { fixForAbsentPlan, openPlan, type PlanFile } from './plan-file.js';
import { suffixesOf } from './plan-names.js';

/** A folder is read as the tree that Terragrunt's `--json-out-dir` writes. */
const PLANS: FileKind = { noun: 'plan', inFolder: '**/tfplan.json', fix: MAKE_PLAN, closerFix: fixForAbsentPlan };

/** A plan that was saved away from its root also goes by the path that it would have there. */
function placesOf({ path }: Plan, root: string | undefined, repository: Repository): string[] {
  const own = path === STDIN ? [] : [repository.roots().fromTop(path)];
  if (root === undefined || root === '.') return own;
  return [...own, root, posix.join(root, posix.basename(path))];
}

export interface PlanOptions {
  id?: string | undefined;
  source?: string | undefined;
  /** The repository's folder, where that is inside the workspace. */
  checkout?: string | undefined;
  /** A later check names the plans that are missing. */
  mayBeAbsent?: boolean;
  /** Spares the search for the states that read a changed output. */
  ignoresOtherStates?: true;
  /** In place of reading the file. */
  open?: (path: string) => PlanFile;
  /** Sees every plan before the first is visited. */
  preview?: ((plan: Plan, source: Source) => void) | undefined;
  onFile?: (name: string, position: number, total: number) => void;
}

export type PlanVisitor = (plan: Plan, source: Source, isLast: boolean) => void;

/** Parses plans one at a time, so that each can be collected before the next is read. */
function* plansIn(
  open: (path: string) => PlanFile,
  paths: string[],
  units: PlanUnits,
  { id, onFile }: PlanOptions,
): Generator<[Plan, isLast: boolean]> {
  for (const [position, path] of paths.entries()) {
    onFile?.(path, position, paths.length);
    const file = open(path);
    try {
      const documents = planDocuments(file.bytes, path === STDIN ? 'standard input' : path, freeHeap());
      const readers = documents.map((parse) => () => parsePlan(parse(), { name: path, path }));
      const suffixes = readers.length > 1 ? suffixesOf(readers, file.bytes.read(0, 2 ** 16).toString(), units) : [];
      for (const [index, parse] of documents.entries()) {
        const suffix = suffixes[index] === undefined ? '' : `#${suffixes[index]}`;
        const name = `${id === undefined ? '' : `${id}:`}${path}${suffix}`;
        const plan = parsePlan(parse(), { name, path });
        requireHeap(reportingCost(plan.changes.length), freeHeap(), name);
        yield [plan, position === paths.length - 1 && index === documents.length - 1];
      }
    } finally {
      file.close();
    }
  }
}

/** Downloaded modules are read only when a value is needed from them, and most have a pattern. */
const mayNeedPatterns = ({ configuration }: Plan, { modules }: Source): boolean =>
  modules.size > 0 &&
  [...configuration.modules.keys()].some((address) => modules.get(address)?.mayHavePatterns ?? true);

export async function eachPlan(
  workspace: Workspace,
  patterns: string[],
  options: PlanOptions,
  visit: PlanVisitor,
): Promise<void> {
  const paths = await workspace.expand(patterns, PLANS, options.mayBeAbsent);
  // A pipe can be read only once, so for a second look it is kept.
  const openPipe = memoize((path: string) => openPlan(workspace, path));
  const openFile = (path: string): PlanFile =>
    options.preview && !workspace.stat(path)?.isFile() ? openPipe(path) : openPlan(workspace, path);
  const open = options.open ?? openFile;
  const repository = new Repository(workspace, options.checkout);
  const sources = new SourceReader(repository);
  const sourceOf = (plan: Plan): Source =>
    options.source === undefined ? sources.find(plan) : sources.read(plan, workspace.nameOf(options.source));
  const search = new ConsumerSearch(workspace, repository, (look) => {
    // A plan is not its own reader, and standard input can be read only once.
    const files = paths.length > 1 ? paths.filter((path) => workspace.stat(path)?.isFile()) : [];
    for (const [plan] of plansIn(open, files, sources.units, {})) look(plan, sourceOf(plan));
  });
  if (options.preview)
    for (const [plan] of plansIn(open, paths, sources.units, { id: options.id })) options.preview(plan, sourceOf(plan));
  const leftOver = new LeftOverPlans(workspace);
  for (const [plan, isLast] of plansIn(open, paths, sources.units, options)) {
    const source = sourceOf(plan);
    leftOver.add(plan, source);
    if (mayNeedPatterns(plan, source)) await loadPatternEngine();
    const rootInRepository = source.root && repository.roots().fromTop(source.root);
    const consumers = options.ignoresOtherStates ? undefined : search.consumersOf(plan, source);
    // One `source` may serve the plans of several environments, so it does not say which of them a plan is of.
    plan.placesInRepository = placesOf(plan, options.source === undefined ? rootInRepository : undefined, repository);
    visit(plan, { ...source, rootInRepository, consumers, moduleSources: repository.moduleSources }, isLast);
  }
  leftOver.refuse();
}
