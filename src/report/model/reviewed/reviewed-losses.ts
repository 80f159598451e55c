/** Finds what a change loses that the reviewed one did not. */
import { groupBy, once } from '../../../base/collections.js';
import { diffOf } from '../../../change/diff/diff.js';
import { isProblem, type Outcome } from '../../../rules/engine/check.js';
import type { Change } from '../../../terraform/plan/change.js';
import type { Loss } from '../../../terraform/plan/loss.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport, PlanReport, Report } from '../report.js';

/** The outcomes of this run's rules, by rule id. */
export type RuleOutcomes = [rule: string, outcomes: Outcome[]][];

const scalarsIn = (value: Value): Value[] => (value.kind === 'scalar' ? [value] : value.children().flatMap(scalarsIn));

/**
 * A report of an earlier release has no hashes of these values, but its diff may still show that they are new. Returns
 * those that stand on one side of today's diff, and not of the reviewed one. A diff that leaves anything out proves nothing.
 */
export function absentFromDiff(
  values: Value[],
  side: 'before' | 'after',
  [change, reviewed]: [Change, ChangeReport],
  { masker }: ReportFacts,
): Value[] {
  const textOf = ({ diff = [] }: Pick<ChangeReport, 'diff'>): string => diff.map((line) => line[side] ?? '').join('\n');
  const [shownThen, shownNow] = [textOf(reviewed), textOf(diffOf(change, masker))];
  const unknownsIn = (text: string): number => text.split('(known after apply)').length;
  const leavesOut =
    reviewed.diffOmitted !== undefined ||
    /…|\(sensitive\)/.test(shownThen) ||
    unknownsIn(shownThen) > unknownsIn(shownNow);
  if (leavesOut) return [];
  return values.flatMap(scalarsIn).filter(({ scalar }) => {
    const written = JSON.stringify(scalar);
    return shownNow.includes(written) && !shownThen.includes(written);
  });
}

export class ReviewedLosses {
  /** How many changes lose something that the report is too old to have a hash of. */
  uncompared = 0;

  constructor(
    private readonly facts: ReportFacts,
    private readonly rules: RuleOutcomes,
    private readonly report: Report,
    private readonly reviewed: PlanReport,
  ) {}

  /** A rule that was added since the review had no chance to name its losses then. */
  private readonly outcomesByChange = once(() => {
    const ranThen = new Set(this.report.rules.map(({ id }) => id));
    const outcomes = this.rules.flatMap(([id, own]) =>
      ranThen.has(id) ? own.filter(isProblem).filter(({ lost }) => lost) : [],
    );
    return groupBy(outcomes, ({ change }) => change);
  });

  private readonly findingsByAddress = once(() =>
    groupBy(
      this.report.findings.filter(({ plan, lost }) => lost && plan === this.reviewed.name),
      ({ address }) => address,
    ),
  );

  newIn(change: Change, reviewed: ChangeReport): Value[] {
    const byRules = this.outcomesByChange().get(change) ?? [];
    const losses: Loss[] = [...this.facts.lossesOf(change), ...byRules.flatMap(({ lost = [] }) => lost)];
    if (losses.length === 0) return [];
    const things = (each: Loss[]): Value[] => each.flatMap(([thing]) => thing ?? []);

    if (!this.reviewed.coversLosses) {
      this.uncompared++;
      const hasValues = this.report.values === 'show' && change.action.kind === 'update';
      const distinct = [...this.facts.contract.hashLosses(losses).values()];
      return hasValues ? absentFromDiff(things(distinct), 'before', [change, reviewed], this.facts) : [];
    }
    const findings = this.findingsByAddress().get(reviewed.address) ?? [];
    const seen = new Set([reviewed, ...findings].flatMap(({ lost = [] }) => lost));
    const unseen = [...this.facts.contract.hashLosses(losses)].filter(([hash]) => !seen.has(hash));
    return things(unseen.map(([, loss]) => loss));
  }
}
