/** Describes one plan, runs the rules on it, and turns their outcomes into findings. */
import { sum, unique } from '../base/collections.js';
import type { ReportFacts } from '../report/model/facts.js';
import { withoutEchoes, type Found } from '../report/model/findings/echoes.js';
import { findingOf, type FindingContext } from '../report/model/findings/findings.js';
import { changesOf, Fingerprints } from '../report/model/findings/fingerprints.js';
import { uncheckedIn } from '../report/model/findings/unchecked.js';
import { describeGraph } from '../report/model/plan/graph.js';
import { describePlan } from '../report/model/plan/plan.js';
import type { FailOn, Finding, PlanReport, Unchecked } from '../report/model/report.js';
import { needsApproval } from '../report/model/verdict.js';
import { isProblem, type Problem } from '../rules/engine/check.js';
import type { OutcomesByRule } from './rule-runner.js';

export interface PlanReview {
  described: PlanReport;
  findings: Finding[];
  unchecked: Unchecked[];
  problems: Problem[];
}

interface Settings {
  failOn: FailOn;
  /** YYYY-MM-DD, in UTC. */
  today: string;
  keepsEchoesOf?: string[];
}

function findingsIn(results: OutcomesByRule, context: FindingContext): Found[] {
  return [...results].flatMap(([rule, outcomes]) =>
    outcomes.filter(isProblem).flatMap((outcome) => {
      const finding = findingOf(rule, outcome, context);
      return finding ? [{ finding, outcome }] : [];
    }),
  );
}

/** How many hidden values the plan's approval code cannot cover, because the run has no key. */
function uncomparedIn(found: Found[], { contract }: ReportFacts, failOn: FailOn): number {
  const approvable = found.filter(({ finding }) => needsApproval(finding, failOn));
  const changes = unique(approvable.flatMap(({ outcome }) => changesOf(outcome) ?? []));
  return sum(changes, (change) => contract.uncompared(change, change.address));
}

export function reviewPlan(
  facts: ReportFacts,
  runRules: () => OutcomesByRule,
  { failOn, today, keepsEchoesOf }: Settings,
): PlanReview {
  // Describing goes first because it reads the changes in about the file's order. Rules jump about in the file.
  const { plan: described, reports } = describePlan(facts);
  const results = runRules();
  const problems = [...results.values()].flat().filter(isProblem);
  const found = withoutEchoes(
    findingsIn(results, { ...facts, today, fingerprints: new Fingerprints(facts, described, reports) }),
    failOn === 'warning',
    keepsEchoesOf,
  );
  described.graph = describeGraph(reports, new Set(problems.map(({ change }) => change)), facts);
  described.uncompared = uncomparedIn(found, facts, failOn) || undefined;
  facts.plan.configuration.verify();
  const findings = found.map(({ finding }) => finding);
  return { described, findings, unchecked: uncheckedIn(results, findings, facts, today), problems };
}
