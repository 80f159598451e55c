import { groupBy } from '../../../base/collections.js';
import type { Problem } from '../../../rules/engine/check.js';
import type { Rule } from '../../../rules/policy/rule.js';
import { covers, isExpired } from '../../../rules/policy/waiver.js';
import { locate } from '../../../terraform/source/locate.js';
import type { ReportFacts } from '../facts.js';
import { blocks, isOpen, type FailOn, type Finding } from '../report.js';
import { addressIn, type Fingerprints } from './fingerprints.js';

export type FindingRule = Pick<Rule, 'id' | 'severity' | 'onUnknown' | 'waivers'> &
  Partial<Pick<Rule, 'approval' | 'check' | 'options'>>;

export interface FindingContext extends ReportFacts {
  today: string;
  fingerprints: Fingerprints;
}

export function severityOf(rule: FindingRule, outcome: Problem): FindingRule['onUnknown'] {
  if (outcome.result === 'failed' || outcome.obstacle === 'rule') return rule.severity;
  return outcome.atMost === undefined || rule.onUnknown === 'ignore' ? rule.onUnknown : outcome.atMost;
}

export function findingOf(rule: FindingRule, outcome: Problem, context: FindingContext): Finding | undefined {
  const { plan, masker, source, today } = context;
  const { result } = outcome;
  const severity = severityOf(rule, outcome);
  if (severity === 'ignore') return undefined;
  const rawAddress = addressIn(outcome);
  const address = rawAddress === undefined ? null : masker.address(rawAddress);
  const waivers = rule.waivers.filter((waiver) => covers(waiver, plan, outcome));
  const waiver = waivers.find((each) => !isExpired(each, today)) ?? waivers[0];
  const expired = waiver && isExpired(waiver, today);
  const message = masker.say((result === 'failed' && outcome.ownMessage) || outcome.message);
  return {
    rule: rule.id,
    plan: plan.name,
    address,
    severity,
    status: waiver && !expired ? 'waived' : result,
    message: expired ? `${message} Its waiver expired on ${waiver.expires ?? ''}.` : message,
    fix: masker.say(outcome.fix),
    stake: outcome.stake ?? rule.check?.stake?.(rule.options ?? {}),
    ...context.fingerprints.of(rule.id, outcome),
    location: outcome.location ?? (rawAddress === undefined ? undefined : locate(source, rawAddress)),
    pullRequests: outcome.pullRequests,
    waiver: waiver && { reason: waiver.reason, expires: waiver.expires, expired: expired === true || undefined },
    approval: rule.approval && { needs: [rule.approval] },
  };
}

function strictest(versions: [Finding, ...Finding[]], failOn: FailOn): Finding {
  const weight = (finding: Finding): number => {
    if (!isOpen(finding)) return 0;
    return finding.severity === 'error' ? 2 : 1;
  };
  const heaviest = Math.max(...versions.map(weight));
  const fullest = versions
    .filter((each) => weight(each) === heaviest)
    .reduce((best, each) => (each.message.length > best.message.length ? each : best));
  // A warning that blocks is not cleared by approving the same finding as an error.
  const binding = versions.filter((each) => weight(each) === heaviest || blocks(each, failOn));
  const needs = binding.flatMap(({ approval }) => approval?.needs ?? []);
  const distinct = [...new Map(needs.map((each) => [JSON.stringify(each), each])).values()];
  // The finding that remains has to be bound to a loss if any version is.
  const { fingerprint, formerFingerprints, lost } = versions.findLast((each) => each.lost) ?? fullest;
  return {
    ...fullest,
    fingerprint,
    formerFingerprints,
    lost,
    approval: binding.every(({ approval }) => approval) ? { needs: distinct } : undefined,
  };
}

/** Two versions of a rule may name different losses for one change, so those do not tell findings apart. */
const subjectOf = ({ fingerprint, formerFingerprints }: Finding): string => formerFingerprints?.join() ?? fingerprint;

/** Where two versions of a policy find the same thing, one finding remains, and it is as hard to clear as both. */
export function reconcile(findings: Finding[], failOn: FailOn): Finding[] {
  return [...groupBy(findings, subjectOf).values()].map((versions) =>
    versions.length === 1 ? versions[0] : strictest(versions, failOn),
  );
}
