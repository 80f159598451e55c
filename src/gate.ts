/** Plans and a policy in, a Report out. Nothing here reads or writes anything. */
import { groupBy, memoize, once, sum, unique } from './base/collections.js';
import { backticked, plural, series } from './base/words.js';
import { failed, type Outcome, type RunFacts } from './judging/check.js';
import { runRule } from './judging/run-rule.js';
import { isTool, tiesOf } from './judging/scans.js';
import { subjectsOf, type Subject } from './judging/subjects.js';
import type { Scan, ScanResult } from './tools/sarif.js';
import { GateError } from './base/errors.js';
import { stringOf } from './base/json.js';
import { Contract, signatureOf } from './contract/contract.js';
import type { Key } from './contract/key.js';
import { buildGraph } from './graph/build.js';
import { Causes } from './graph/causes.js';
import { Closure } from './graph/closure.js';
import { References } from './graph/references.js';
import { reachesBlock } from './judging/selector.js';
import { Masker, type Values } from './mask/masker.js';
import { removes } from './plan/action.js';
import type { Change, Instance } from './plan/change.js';
import { code, say } from './plan/message.js';
import { findMoves } from './plan/moves.js';
import type { Plan } from './plan/plan.js';
import type { Enforced } from './policy/both-versions.js';
import { PLAN_INTEGRITY, RESERVED_RULES, REVIEWED_PLAN, type Rule } from './policy/rule.js';
import { BUILT_IN } from './providers/catalog.js';
import { describePlan, termsOf, type ReportFacts } from './report/changes.js';
import { changesOf, findingOf, reconcile, type FindingContext, type RuleTerms } from './report/findings.js';
import { describeGraph } from './report/graph.js';
import type { Others } from './report/others.js';
import { emptyReport, type FailOn, type Report } from './report/report.js';
import { unreviewed } from './report/reviewed.js';
import { needsApproval, settle } from './report/verdict.js';
import type { Source } from './source/source.js';

export interface GateSettings {
  policy: Enforced;
  failOn: FailOn;
  values: Values;
  /** YYYY-MM-DD, in UTC. */
  today: string;
  cost?: Report['costs'][number] | undefined;
  /** One for each pull request. */
  reviewed?: Report[] | undefined;
  others?: Others | undefined;
  key?: Key | undefined;
  run?: RunFacts | undefined;
  scans?: Scan[] | undefined;
}

export function factsOf(
  plan: Plan,
  source: Source,
  { values, cost, key, run = {}, scans = [], policy, others }: Partial<GateSettings> & { values: Values },
  untied = new Set(scans.flatMap(({ results }) => results)),
  isLast = true,
): ReportFacts {
  const scanned = { scans, ties: tiesOf(scans, source), untied, isLast };
  for (const result of scanned.ties.keys()) untied.delete(result);
  const subjects = memoize((subject: Subject) => subjectsOf(subject, plan, source));
  const graph = once(() => buildGraph(plan, source));
  const closure = once(() => {
    const removed = plan.changes.filter(({ action }) => removes(action));
    return new Closure(removed.map(graph().nodeOf), graph().nodes.length);
  });
  const counter = memoize((counts: ((instance: Instance) => boolean) | undefined) => {
    const count = closure().counter(counts ?? (({ managed }) => managed));
    return (change: Change) => count(graph().nodeOf(change));
  });
  const masker = new Masker(plan, values, key && [key.secret]);
  const references = once(() => new References(plan, source));
  const causes = once(() => new Causes(plan, references()));
  const causeOf = (change: Change) => (change.action.kind === 'replace' ? causes().causeOf(change) : undefined);
  const moves = once(() => findMoves(plan));
  const contract = new Contract(masker, key);
  const termsFor = memoize((isKeyed: boolean) => {
    const hashing = { masker, contract: isKeyed ? contract : contract.withoutKey() };
    return memoize((change: Change) => termsOf(change, hashing));
  });
  const namesakes = others?.plans.filter(({ planName }) => planName === plan.name) ?? [];
  return {
    others: namesakes.map((other) => ({ ...other, termsOf: termsFor(other.keyed !== undefined) })),
    plan,
    catalog: policy?.catalog ?? BUILT_IN,
    source,
    cost,
    run,
    scanned,
    subjects,
    graph,
    dependents: counter,
    references,
    causeOf,
    moves,
    masker,
    contract,
  };
}

function integrityOf({ errored, entries }: Plan): Outcome[] {
  const outcomes = entries.flatMap((change): Outcome[] => {
    if (change.action.kind !== 'unrecognised') return [];
    const message = say`The gate does not know the action ${code(JSON.stringify(change.action.actions))}, so it cannot tell what will happen.`;
    return [{ ...failed(message, 'Update Plan Gate.'), change }];
  });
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

/** Takes plans one at a time and keeps only their reports, so memory follows the largest plan and not the sum. */
export class Gate {
  private readonly report: Report;
  /** The hidden values that `reviewed` could not compare. */
  private uncompared = 0;
  private readonly untied: Set<ScanResult>;
  private warnings: Enforced['warnings'];
  private readonly examined = new Map<RuleTerms, number>();

  constructor(private readonly settings: GateSettings) {
    const { policy, failOn, values, cost, scans = [] } = settings;
    const unread = scans.find(
      (scan) =>
        !policy.rules.some(({ checkName, written }) => checkName === 'sarif' && isTool(stringOf(written.tool), scan)),
    );
    if (unread)
      throw new GateError(
        `No rule reads the results of ${unread.tool} in ${unread.name}. Add one with \`check: sarif\`, or take the file out.`,
      );
    this.untied = new Set(scans.flatMap(({ results }) => results));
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
    return !this.examined.has(rule) && !canWait && reachesBlock(rule, plan);
  }

  add(plan: Plan, source: Source, isLast = true): void {
    const { policy, failOn, reviewed, today } = this.settings;
    const facts = factsOf(plan, source, this.settings, this.untied, isLast);
    if (this.warnings.length > 0) {
      const types = new Set<string | undefined>(plan.resources.map(({ type }) => type));
      this.warnings = this.warnings.filter(({ type }) => !types.has(type));
    }
    // This goes first since it reads the changes in the file's order. Rules jump about in it.
    const { plan: described, reports } = describePlan(facts);
    const results = new Map<RuleTerms, Outcome[]>([[reserved(PLAN_INTEGRITY), integrityOf(plan)]]);
    if (reviewed) {
      const { outcomes, uncompared } = unreviewed(facts, reviewed);
      results.set(reserved(REVIEWED_PLAN), outcomes);
      this.uncompared += uncompared;
    }
    for (const rule of policy.rules.filter((each) => this.isDue(each, plan, isLast))) {
      const outcomes = runRule(rule, facts);
      this.examined.set(rule, (this.examined.get(rule) ?? 0) + sum(outcomes, ({ examined = 1 }) => examined));
      results.set(rule, outcomes);
    }
    const problems = [...results.values()].flat().filter(({ result }) => result !== 'passed');
    described.graph = describeGraph(reports, new Set(problems.map(({ change }) => change)), facts);
    const signature = memoize((change: Change) => signatureOf(reports.get(change) ?? termsOf(change, facts)));
    const context: FindingContext = { ...facts, today, digest: described.digest, signature };
    const behindCode = new Set<Change>();
    const findings = [...results].flatMap(([rule, outcomes]) =>
      outcomes.flatMap((outcome) => {
        const finding = findingOf(rule, outcome, context);
        if (finding && needsApproval(finding, failOn))
          for (const change of changesOf(outcome) ?? []) behindCode.add(change);
        return finding ?? [];
      }),
    );
    described.uncompared =
      sum([...behindCode], (change) => facts.contract.uncompared(change, change.address)) || undefined;
    const hasTwoVersions = new Set(policy.rules.map(({ id }) => id)).size < policy.rules.length;
    for (const finding of hasTwoVersions ? reconcile(findings, failOn) : findings) this.report.findings.push(finding);
    this.report.plans.push(described);
    const note = sourceNote(source, problems);
    if (note !== undefined && !this.report.notes.includes(note)) this.report.notes.push(note);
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
    const hidden = `${plural(this.uncompared, 'hidden value was', 'hidden values were')} not compared with the reviewed report. To compare secrets too, give both runs the same \`key\` (\`PLAN_GATE_KEY\`).`;
    return settle({
      ...this.report,
      notes: [...this.report.notes, ...(this.uncompared > 0 ? [hidden] : []), ...this.warnings.map(({ text }) => text)],
      rules: [...own.map(([id, description]) => ({ id, description, examined })), ...rules],
    });
  }
}
