/** Runs a policy's rules on one plan after another, and counts what they examined. */
import { groupBy, sum } from '../base/collections.js';
import type { ReportFacts } from '../report/model/facts.js';
import type { FindingRule } from '../report/model/findings/findings.js';
import type { Report } from '../report/model/report.js';
import type { RuleOutcomes } from '../report/model/reviewed/reviewed-losses.js';
import { unreviewed, type Uncompared } from '../report/model/reviewed/reviewed.js';
import type { Outcome } from '../rules/engine/check.js';
import { runRule } from '../rules/engine/run-rule.js';
import { selectsPlan } from '../rules/engine/selector.js';
import { PLAN_INTEGRITY, REVIEWED_PLAN, type Rule } from '../rules/policy/rule.js';
import { integrityOf } from './integrity.js';

export type OutcomesByRule = Map<FindingRule, Outcome[]>;

const reserved = (id: string): FindingRule => ({ id, severity: 'error', onUnknown: 'error', waivers: [] });

export class RuleRunner {
  /** What the comparison with the reviewed reports had to leave out. */
  readonly uncompared: Uncompared = { secrets: 0, tooOld: 0 };
  private readonly examined = new Map<Rule, number>();

  constructor(
    private readonly rules: Rule[],
    private readonly reviewed: Report[] | undefined,
  ) {}

  /** A rule about the whole run is run once. It waits for a plan with changes, if it is sure to select a later plan. */
  private isDue(rule: Rule, { plan, source }: ReportFacts, isLast: boolean): boolean {
    if (source.isDeleted) return rule.check.isAboutDeletedRoots === true;
    if (!rule.check.once) return true;
    const canWait = !isLast && plan.changes.length === 0 && !rule.match && !rule.except;
    return !this.examined.has(rule) && !canWait && selectsPlan(rule, plan);
  }

  private compareWithReviewed(facts: ReportFacts, results: OutcomesByRule, reviewed: Report[]): Outcome[] {
    const byId: RuleOutcomes = [...results].map(([{ id }, outcomes]) => [id, outcomes]);
    const { outcomes, secrets, tooOld } = unreviewed(facts, byId, reviewed);
    this.uncompared.secrets += secrets;
    this.uncompared.tooOld += tooOld;
    return outcomes;
  }

  run(facts: ReportFacts, isLast: boolean): OutcomesByRule {
    const results: OutcomesByRule = new Map([[reserved(PLAN_INTEGRITY), integrityOf(facts.plan)]]);
    for (const rule of this.rules.filter((each) => this.isDue(each, facts, isLast))) {
      const outcomes = runRule(rule, facts);
      this.examined.set(rule, (this.examined.get(rule) ?? 0) + sum(outcomes, ({ examined = 1 }) => examined));
      results.set(rule, outcomes);
    }
    if (this.reviewed) results.set(reserved(REVIEWED_PLAN), this.compareWithReviewed(facts, results, this.reviewed));
    return results;
  }

  /** One entry for each rule id. When a pull request edits the policy, an id may have two versions. */
  summary(): Report['rules'] {
    return [...groupBy(this.rules, ({ id }) => id)].map(([id, versions]) => ({
      id,
      description: versions[0].description,
      examined: Math.max(...versions.map((rule) => this.examined.get(rule) ?? 0)),
    }));
  }
}
