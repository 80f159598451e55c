/** Plans and a policy in, a Report out. Nothing here reads or writes anything. */
import { unique } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { stringOf } from '../base/json.js';
import { backticked } from '../base/words.js';
import { reconcile } from '../report/model/findings/findings.js';
import { emptyReport, type FailOn, type Report } from '../report/model/report.js';
import { notesOn } from '../report/model/reviewed/reviewed.js';
import { withVerdict } from '../report/model/verdict.js';
import { isTool, Scanned } from '../rules/engine/scans.js';
import type { Enforced } from '../rules/policy/both-versions.js';
import { RESERVED_RULES, type Rule } from '../rules/policy/rule.js';
import type { Warning } from '../rules/policy/warnings.js';
import type { Scan } from '../rules/tools/sarif.js';
import { parsePlan, type Plan } from '../terraform/plan/plan.js';
import { asParsed } from '../terraform/reader/deferred.js';
import type { Source } from '../terraform/source/source.js';
import { forgetMocks } from '../terraform/terragrunt/mocks.js';
import { factsOf, maskerOf, type Given } from './facts.js';
import { mockNotes, sourceNote, withoutWarningsOnTypesIn } from './notes.js';
import { reviewPlan, type PlanReview } from './plan-review.js';
import { RuleRunner } from './rule-runner.js';

export interface GateSettings extends Omit<Given, 'catalog' | 'scanned'> {
  policy: Enforced;
  failOn: FailOn;
  /** YYYY-MM-DD, in UTC. */
  today: string;
  cost?: Report['costs'][number] | undefined;
  /** One for each pull request. */
  reviewed?: Report[] | undefined;
  scans?: Scan[] | undefined;
  /** Rules whose findings stay even where they only follow from another. */
  keepsEchoesOf?: string[];
}

function refuseUnread(scans: Scan[], rules: Rule[]): void {
  const tools = rules.filter(({ checkName }) => checkName === 'sarif').map(({ written }) => stringOf(written.tool));
  const unread = scans.find((scan) => !tools.some((tool) => isTool(tool, scan)));
  if (!unread) return;
  throw new GateError(
    `No rule reads the results of ${unread.tool} in ${unread.name}. Add one with \`check: sarif\`, or take the file out.`,
  );
}

/** Takes plans one at a time and keeps only their reports, so memory follows the largest plan and not the sum. */
export class Gate {
  private readonly report: Report;
  private readonly scanned: Scanned;
  private readonly runner: RuleRunner;
  private warnings: Warning[];

  constructor(private readonly settings: GateSettings) {
    const { policy, failOn, values, cost, scans = [], reviewed } = settings;
    refuseUnread(scans, policy.rules);
    this.scanned = new Scanned(scans);
    this.runner = new RuleRunner(policy.rules, reviewed);
    this.warnings = policy.warnings;
    this.report = {
      ...emptyReport(failOn, values),
      policies: policy.names,
      costs: cost ? [cost] : [],
      notes: [...policy.notes, ...(settings.others?.notes ?? [])],
    };
  }

  /** Whether `preview` has to see every plan before the first is added. */
  get needsPreview(): boolean {
    return !this.scanned.isEmpty;
  }

  preview(plan: Plan, source: Source): void {
    this.scanned.learn(plan, source, maskerOf(plan, this.settings), false);
  }

  add(plan: Plan, source: Source, isLast = true): void {
    const { settings, scanned, runner } = this;
    // A plan that is about to be applied would apply its mocks, so there they are judged as they are.
    const mocked = settings.reviewed ? undefined : forgetMocks(plan, source);
    const facts = factsOf(plan, { ...source, mocked }, { ...settings, catalog: settings.policy.catalog, scanned });
    scanned.learn(plan, source, facts.masker, isLast);
    const review = reviewPlan(facts, () => runner.run(facts, isLast), settings);
    this.keep(review, [sourceNote(source, review.problems), ...mockNotes(plan, source, mocked)]);
    this.warnings = withoutWarningsOnTypesIn(this.warnings, plan);
  }

  /** A deleted root stands in the report as an empty plan, so that its finding can be waived and approved like any other. */
  addDeletedRoot(name: string): void {
    const { settings, runner } = this;
    const plan = parsePlan({ sections: { format_version: '1.0' }, load: asParsed }, { name, path: name });
    const facts = factsOf(plan, { modules: new Map(), isDeleted: true }, { values: settings.values });
    const review = reviewPlan(facts, () => runner.run(facts, false), settings);
    const hasRule = settings.policy.rules.some(({ check }) => check.isAboutDeletedRoots);
    this.keep(review, [
      hasRule ? undefined : `The root ${backticked(name)} is deleted, and its resources are left behind.`,
    ]);
  }

  private keep({ described, findings, unchecked }: PlanReview, notes: (string | undefined)[]): void {
    const { report } = this;
    const { policy, failOn } = this.settings;
    const hasTwoVersions = unique(policy.rules.map(({ id }) => id)).length < policy.rules.length;
    report.plans.push(described);
    for (const finding of hasTwoVersions ? reconcile(findings, failOn) : findings) report.findings.push(finding);
    for (const entry of unchecked) report.unchecked.push(entry);
    for (const note of notes) if (note !== undefined && !report.notes.includes(note)) report.notes.push(note);
  }

  finish(): Report {
    const { report, runner } = this;
    const fired = new Set(report.findings.map(({ rule }) => rule));
    const builtInRules = [...RESERVED_RULES]
      .filter(([id]) => fired.has(id))
      .map(([id, description]) => ({ id, description, examined: report.plans.length }));
    return withVerdict({
      ...report,
      notes: [
        ...report.notes,
        ...notesOn(runner.uncompared),
        ...this.scanned.notes(),
        ...this.warnings.map(({ text }) => text),
      ],
      rules: [...builtInRules, ...runner.summary()],
    });
  }
}
