/** What the command line and the action both do: read the files, and get a Report from the gate. */
import * as z from 'zod/mini';
import { GateError, problemsOf } from '../base/errors.js';
import { backticked } from '../base/words.js';
import { Key } from '../change/contract/key.js';
import { Gate } from '../gate/gate.js';
import { convert, text } from '../language/schema.js';
import { approveByCodes } from '../report/approval/approve.js';
import { mergeReports } from '../report/model/merge.js';
import { otherPlansIn, type Others } from '../report/model/others.js';
import { hasChanges, type Report } from '../report/model/report.js';
import { parseReport } from '../report/model/stored.js';
import type { RunFacts } from '../rules/engine/facts.js';
import type { Enforced } from '../rules/policy/both-versions.js';
import { REVIEWED_PLAN } from '../rules/policy/rule.js';
import { parseInfracost } from '../rules/tools/infracost.js';
import { eachPlan, type PlanOptions } from './plans/plans.js';
import type { RootChanges } from './repository/root-changes.js';
import { readScans } from './scans.js';
import { MAX_BYTES_IN_MEMORY } from './system/whole-files.js';
import type { FileKind, Workspace } from './system/workspace.js';

const codes = convert(z.string(), (written, refuse) => {
  const words = written
    .toLowerCase()
    .replaceAll('/approve', ' ')
    .split(/[\s,]+/)
    .filter(Boolean);
  return words.every((word) => /^[\da-f]+$/.test(word))
    ? words
    : refuse('must be approval codes, as the report shows them.');
});

export const lines = z.optional(
  convert(text, (written) =>
    written
      .split(/\r?\n/)
      .map((line) => line.trim())
      .filter(Boolean),
  ),
);

/** The flags and the action's inputs that have the same names. */
export const runOptions = {
  policy: z.optional(text),
  'fail-on': z._default(z.enum(['error', 'warning', 'never']), 'error'),
  values: z._default(z.enum(['show', 'hide']), 'show'),
  source: z.optional(text),
  id: z.optional(text),
  approve: z.optional(codes),
  reviewed: z.optional(text),
  'expect-plans': z.optional(
    convert(
      z.string().check(z.regex(/^([1-9]\d*|changed)$/, 'must be a whole number above zero, or `changed`.')),
      (written) => (written === 'changed' ? written : Number(written)),
    ),
  ),
  cost: z.optional(text),
  sarif: lines,
  others: lines,
};

export interface Reviewed {
  /** Each pull request's reports. */
  reports: Map<string, Report>[];
  /** Why the other pull requests have none. */
  gaps: string[];
}

/** The key is no flag, since other users of a machine can read a command line. */
export type RunOptions = z.output<z.ZodMiniObject<typeof runOptions>> & {
  key?: string | undefined;
  run?: RunFacts;
  /** The repository's folder, where that is inside the workspace. */
  checkout?: string;
  /** Given with `expect-plans: changed`. */
  rootChanges?: RootChanges | undefined;
  /** What the action found for a `workflow:FILE`, in place of paths. */
  stored?: { reviewed?: Reviewed | undefined; others?: Others | undefined };
};

const REPORTS: FileKind = {
  noun: 'report',
  inFolder: '**/report.json',
  fix: 'Check that the run which writes `report.json` finished, and that its artifact was downloaded.',
};

export const today = (): string => new Date().toISOString().slice(0, 10);

function refuseWorkflow(patterns: string[]): void {
  const named = patterns.find((pattern) => pattern.startsWith('workflow:'));
  if (named !== undefined)
    throw new GateError(
      `${named} works only in the action, and alone in its input. Download the reports, and give their paths.`,
    );
}

const readReport = (workspace: Workspace, name: string): Report =>
  parseReport(workspace.read(name, MAX_BYTES_IN_MEMORY), name);

export async function readReports(
  workspace: Workspace,
  patterns: string[],
  mayBeAbsent = false,
): Promise<Map<string, Report>> {
  refuseWorkflow(patterns);
  const names = await workspace.expand(patterns, REPORTS, mayBeAbsent);
  return new Map(names.map((name) => [name, readReport(workspace, name)]));
}

/** A report that is missing or broken is a note: another pull request's trouble must not block this one. */
export async function readOthers(workspace: Workspace, patterns: string[]): Promise<Others> {
  refuseWorkflow(patterns);
  const others: Others = { plans: [], notes: [] };
  const note = (error: unknown): [] => {
    others.notes.push(`Overlap was not fully checked: ${problemsOf(error)[0] ?? ''}`);
    return [];
  };
  for (const pattern of patterns) {
    for (const name of await workspace.expand([pattern], REPORTS).catch(note)) {
      try {
        others.plans.push(...otherPlansIn(readReport(workspace, name), name));
      } catch (error) {
        note(error);
      }
    }
  }
  return others;
}

function readCost(workspace: Workspace, path: string | undefined): Report['costs'][number] | undefined {
  if (path === undefined) return undefined;
  const name = workspace.nameOf(path);
  return parseInfracost(workspace.read(name, MAX_BYTES_IN_MEMORY), name);
}

function expectPlans(report: Report, { 'expect-plans': expected, rootChanges }: RunOptions): void {
  const plans = report.plans.filter(({ rootDeleted }) => !rootDeleted);
  rootChanges?.requirePlans(plans);
  if (rootChanges?.changed().length === 0) report.noRootChanged = true;
  if (typeof expected !== 'number' || plans.length >= expected) return;
  throw new GateError(
    `Only ${plans.length} of the ${expected} plans that \`expect-plans\` asks for arrived. A unit or job whose plan fails writes no file: look at its log.`,
  );
}

export async function checkPlans(
  workspace: Workspace,
  plans: string[],
  policy: Enforced,
  options: RunOptions,
  onFile?: PlanOptions['onFile'],
): Promise<Report> {
  const { 'fail-on': failOn, values, id, source, checkout, rootChanges, stored = {} } = options;
  const shards =
    stored.reviewed?.reports ??
    (options.reviewed === undefined ? undefined : [await readReports(workspace, [options.reviewed])]);
  const reviewed = shards?.map((each) => mergeReports(each, 'error', 'show'));
  const gate = new Gate({
    policy,
    failOn,
    values,
    today: today(),
    cost: readCost(workspace, options.cost),
    reviewed,
    others: stored.others ?? (options.others && (await readOthers(workspace, options.others))),
    run: options.run,
    scans: await readScans(workspace, options.sarif),
    key: options.key ? new Key(options.key) : undefined,
  });
  const preview = gate.needsPreview ? gate.preview.bind(gate) : undefined;
  const reading = { id, source, checkout, onFile, preview, mayBeAbsent: rootChanges !== undefined };
  await eachPlan(workspace, plans, reading, (plan, planned, isLast) => {
    rootChanges?.refuseOlderThanChange(plan.path, planned.root);
    gate.add(plan, planned, isLast);
  });
  for (const root of (await rootChanges?.deleted()) ?? []) gate.addDeletedRoot(root);
  const report = gate.finish();
  const gaps = stored.reviewed?.gaps ?? [];
  if (reviewed?.length === 0 && report.plans.some(hasChanges)) throw new GateError(gaps);
  if (report.findings.some(({ rule }) => rule === REVIEWED_PLAN)) report.notes.push(...gaps);
  report.notes.push(...(rootChanges?.notes() ?? []));
  if (source !== undefined && !workspace.stat(workspace.nameOf(source))?.isDirectory()) {
    report.notes.push(`The \`source\` folder ${backticked(source)} does not exist, so findings have no locations.`);
  }
  expectPlans(report, options);
  return approveByCodes(report, options.approve ?? []);
}

/** What no job can report, since it is about the repository: the roots that are deleted, and code that nothing plans. */
export async function reportOnRoots(rootChanges: RootChanges, policy: Enforced, options: RunOptions): Promise<Report> {
  const gate = new Gate({ policy, failOn: options['fail-on'], values: 'hide', today: today() });
  const deleted = await rootChanges.deleted();
  for (const root of deleted) gate.addDeletedRoot(root);
  const report = gate.finish();
  return { ...report, notes: [...(deleted.length > 0 ? report.notes : []), ...rootChanges.notes()] };
}

export function mergeShards(shards: Map<string, Report>, options: RunOptions): Report {
  // Reports hold no plan, so there is nothing here to run these against.
  const unusable = (['reviewed', 'cost', 'sarif', 'others'] as const).find((name) => options[name] !== undefined);
  if (unusable)
    throw new GateError(`\`${unusable}\` has no effect on merged reports. Give it to the jobs that check the plans.`);
  const report = mergeReports(shards, options['fail-on'], options.values);
  expectPlans(report, options);
  return approveByCodes(report, options.approve ?? []);
}
