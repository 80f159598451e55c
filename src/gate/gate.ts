/** Plans and a policy in, a Report out. Nothing here reads or writes anything. */
import { groupBy, sum, unique } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { stringOf } from '../base/json.js';
import { backticked, series } from '../base/words.js';
import { factsOf, maskerOf, type Given } from './facts.js';
import { failed, type Outcome } from '../rules/engine/check.js';
import { runRule } from '../rules/engine/run-rule.js';
import { isTool, Scanned } from '../rules/engine/scans.js';
import { reachesPlan } from '../rules/engine/selector.js';
import type { Change } from '../terraform/plan/change.js';
import { code, say } from '../terraform/plan/message.js';
import type { Plan } from '../terraform/plan/plan.js';
import type { Enforced } from '../rules/policy/both-versions.js';
import { PLAN_INTEGRITY, RESERVED_RULES, REVIEWED_PLAN, type Rule } from '../rules/policy/rule.js';
import { describePlan, type ReportFacts } from '../report/model/changes.js';
import { changesOf, Fingerprints } from '../report/model/fingerprints.js';
import { findingOf, reconcile, type FindingContext, type RuleTerms } from '../report/model/findings.js';
import { describeGraph } from '../report/model/graph.js';
import { emptyReport, type FailOn, type Finding, type Report } from '../report/model/report.js';
import type { RuleOutcomes } from '../report/model/reviewed-losses.js';
import { notesOn, unreviewed, type Uncompared } from '../report/model/reviewed.js';
import { needsApproval, settle } from '../report/model/verdict.js';
import type { Source } from '../terraform/source/source.js';
import type { Scan } from '../rules/tools/sarif.js';

export interface GateSettings extends Omit<Given, 'catalog' | 'scanned'> {
  policy: Enforced;
  failOn: FailOn;
  /** YYYY-MM-DD, in UTC. */
  today: string;
  cost?: Report['costs'][number] | undefined;
  /** One for each pull request. */
  reviewed?: Report[] | undefined;
  scans?: Scan[] | undefined;
}

function unrecognised(actions: string[]): Outcome {
  const message = say`The gate does not know the action ${code(JSON.stringify(actions))}, so it cannot tell what will happen.`;
  return failed(message, 'Update Plan Gate.');
}

function integrityOf({ errored, entries, outputs }: Plan): Outcome[] {
  const outcomes: Outcome[] = [];
  for (const change of entries)
    if (change.action.kind === 'unrecognised') outcomes.push({ ...unrecognised(change.action.actions), change });
  for (const [name, { action }] of outputs)
    if (action.kind === 'unrecognised') outcomes.push({ ...unrecognised(action.actions), address: `output.${name}` });
  const broken = failed(
    'Planning failed, so this plan shows only part of the changes.',
    'Mend the error that `terraform plan` printed, and plan again.',
  );
  return errored ? [broken, ...outcomes] : outcomes;
}

const reserved = (id: string): RuleTerms => ({ id, severity: 'error', onUnknown: 'error', waivers: [] });

function sourceNote({ gap, modules }: Source, outcomes: Outcome[]): string | undefined {
  const unread = [...modules.values()].flatMap((module) => module.unread);
  if (unread.length > 0) {
    return `${series(unique(unread).map(backticked), 'and', 3)} could not be parsed, so locations and some answers are missing. Check with \`terraform validate\`.`;
  }
  if (gap === undefined || !outcomes.some(({ needsSource }) => needsSource)) return undefined;
  return `Some rules need the \`.tf\` files, but ${gap}. Set \`source\` (\`--source\`) to the root module’s folder.`;
}

function refuseUnread(scans: Scan[], rules: Rule[]): void {
  const tools = rules.filter(({ checkName }) => checkName === 'sarif').map(({ written }) => stringOf(written.tool));
  const unread = scans.find((scan) => !tools.some((tool) => isTool(tool, scan)));
  if (!unread) return;
  throw new GateError(
    `No rule reads the results of ${unread.tool} in ${unread.name}. Add one with \`check: sarif\`, or take the file out.`,
  );
}

type Results = Map<RuleTerms, Outcome[]>;

/** Takes plans one at a time and keeps only their reports, so memory follows the largest plan and not the sum. */
export class Gate {
  private readonly report: Report;
  private readonly uncompared: Uncompared = { secrets: 0, tooOld: 0 };
  private readonly scanned: Scanned;
  private warnings: Enforced['warnings'];
  private readonly examined = new Map<RuleTerms, number>();

  constructor(private readonly settings: GateSettings) {
    const { policy, failOn, values, cost, scans = [] } = settings;
    refuseUnread(scans, policy.rules);
    this.scanned = new Scanned(scans);
    this.warnings = policy.warnings;
    this.report = {
      ...emptyReport(failOn, values),
      policies: policy.names,
      costs: cost ? [cost] : [],
      notes: [...policy.notes, ...(settings.others?.notes ?? [])],
    };
  }

  /** A rule about the whole run goes to one plan: one that changes something, where a later plan is sure to be reached. */
  private isDue(rule: Rule, plan: Plan, isLast: boolean): boolean {
    if (!rule.check.once) return true;
    const canWait = !isLast && plan.changes.length === 0 && !rule.match && !rule.except;
    return !this.examined.has(rule) && !canWait && reachesPlan(rule, plan);
  }

  private judge(facts: ReportFacts, isLast: boolean): Results {
    const { policy, reviewed } = this.settings;
    const results: Results = new Map([[reserved(PLAN_INTEGRITY), integrityOf(facts.plan)]]);
    for (const rule of policy.rules.filter((each) => this.isDue(each, facts.plan, isLast))) {
      const outcomes = runRule(rule, facts);
      this.examined.set(rule, (this.examined.get(rule) ?? 0) + sum(outcomes, ({ examined = 1 }) => examined));
      results.set(rule, outcomes);
    }
    if (reviewed) {
      const byRule: RuleOutcomes = [...results].map(([{ id }, outcomes]) => [id, outcomes]);
      const { outcomes, secrets, tooOld } = unreviewed(facts, byRule, reviewed);
      results.set(reserved(REVIEWED_PLAN), outcomes);
      this.uncompared.secrets += secrets;
      this.uncompared.tooOld += tooOld;
    }
    return results;
  }

  /** Also gives the changes that an approval code would cover. */
  private findingsOf(results: Results, context: FindingContext): { findings: Finding[]; behindCode: Change[] } {
    const { policy, failOn } = this.settings;
    const found = [...results].flatMap(([rule, outcomes]) =>
      outcomes.flatMap((outcome) => {
        const finding = findingOf(rule, outcome, context);
        return finding ? { finding, outcome } : [];
      }),
    );
    const findings = found.map(({ finding }) => finding);
    const awaiting = found.filter(({ finding }) => needsApproval(finding, failOn));
    const hasTwoVersions = unique(policy.rules.map(({ id }) => id)).length < policy.rules.length;
    return {
      findings: hasTwoVersions ? reconcile(findings, failOn) : findings,
      behindCode: unique(awaiting.flatMap(({ outcome }) => changesOf(outcome) ?? [])),
    };
  }

  /** A type that a plan has is no typing error, whatever the catalog says. */
  private dropWarningsOnTypesIn({ entries, unmentioned }: Plan): void {
    if (this.warnings.length === 0) return;
    const types = new Set<string | undefined>(
      [...entries, ...unmentioned].map(({ managed, type }) => (managed ? type : `data.${type}`)),
    );
    this.warnings = this.warnings.filter(({ type }) => !types.has(type));
  }

  /** Whether `preview` has to see every plan before the first is added. */
  get needsPreview(): boolean {
    return !this.scanned.isEmpty;
  }

  preview(plan: Plan, source: Source): void {
    this.scanned.learn(plan, source, maskerOf(plan, this.settings), false);
  }

  add(plan: Plan, source: Source, isLast = true): void {
    const { report, settings, scanned } = this;
    const facts = factsOf(plan, source, { ...settings, catalog: settings.policy.catalog, scanned });
    scanned.learn(plan, source, facts.masker, isLast);
    // This goes first since it reads the changes in about the file's order. Rules jump about in it.
    const { plan: described, reports } = describePlan(facts);
    const results = this.judge(facts, isLast);
    const problems = [...results.values()].flat().filter(({ result }) => result !== 'passed');
    described.graph = describeGraph(reports, new Set(problems.map(({ change }) => change)), facts);

    const context = { ...facts, today: settings.today, fingerprints: new Fingerprints(facts, described, reports) };
    const { findings, behindCode } = this.findingsOf(results, context);
    described.uncompared = sum(behindCode, (change) => facts.contract.uncompared(change, change.address)) || undefined;

    plan.configuration.verify();
    report.plans.push(described);
    for (const finding of findings) report.findings.push(finding);
    const note = sourceNote(source, problems);
    if (note !== undefined && !report.notes.includes(note)) report.notes.push(note);
    this.dropWarningsOnTypesIn(plan);
  }

  finish(): Report {
    const fired = new Set(this.report.findings.map(({ rule }) => rule));
    const own = [...RESERVED_RULES].filter(([id]) => fired.has(id));
    const rules = [...groupBy(this.settings.policy.rules, ({ id }) => id)].map(([id, versions]) => ({
      id,
      description: versions[0].description,
      examined: Math.max(...versions.map((rule) => this.examined.get(rule) ?? 0)),
    }));
    const examined = this.report.plans.length;
    return settle({
      ...this.report,
      notes: [
        ...this.report.notes,
        ...notesOn(this.uncompared),
        ...this.scanned.notes(),
        ...this.warnings.map(({ text }) => text),
      ],
      rules: [...own.map(([id, description]) => ({ id, description, examined })), ...rules],
    });
  }
}
