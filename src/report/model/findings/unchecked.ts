/** The changes for which a rule had no answer, and gave no finding. */
import { groupBy, once, unique } from '../../../base/collections.js';
import { isProblem, type Outcome, type Problem } from '../../../rules/engine/check.js';
import { covers, isExpired } from '../../../rules/policy/waiver.js';
import { locate } from '../../../terraform/source/locate.js';
import type { ReportFacts } from '../facts.js';
import type { Finding, Unchecked } from '../report.js';
import { severityOf, type FindingRule } from './findings.js';
import { changesOf } from './fingerprints.js';

/** One for each resource. A doubt that one of `findings` tells already is left out. */
export function uncheckedIn(
  results: Map<FindingRule, Outcome[]>,
  findings: Finding[],
  { plan, masker, source }: ReportFacts,
  today: string,
): Unchecked[] {
  const changed = once(() => new Set(plan.changes.map(({ address }) => address)));
  const changedAddresses = (outcome: Problem): string[] =>
    changesOf(outcome)?.flatMap((change) => (change.changed ? change.address : [])) ??
    [outcome.address ?? []].flat().filter((address) => changed().has(address));
  const isWaived = ({ waivers }: FindingRule, outcome: Problem): boolean =>
    waivers.some((waiver) => covers(waiver, plan, outcome) && !isExpired(waiver, today));
  const told = once(() => {
    const undecided = findings.filter(({ status }) => status === 'unknown');
    return new Set(undecided.map(({ address, message }) => `${address ?? ''} ${message}`));
  });

  const doubts = [...results].flatMap(([rule, outcomes]) =>
    outcomes
      .filter(isProblem)
      .filter((outcome) => severityOf(rule, outcome) === 'ignore' && !isWaived(rule, outcome))
      .flatMap((outcome) =>
        changedAddresses(outcome).map((address) => ({ address, rule, outcome, reason: masker.say(outcome.message) })),
      ),
  );
  const untold = doubts.filter(({ address, reason }) => !told().has(`${masker.address(address)} ${reason}`));
  return [...groupBy(untold, ({ address }) => address)].map(([address, own]) => ({
    plan: plan.name,
    address: masker.address(address),
    reason: unique(own.map(({ reason }) => reason)).join(' '),
    fix: unique(own.map(({ outcome }) => masker.say(outcome.fix))).join(' '),
    rules: unique(own.map(({ rule }) => rule.id)),
    location: locate(source, address),
  }));
}
