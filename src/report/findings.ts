import { groupBy } from '../base/collections.js';
import { digestOf } from '../base/hash.js';
import type { Outcome } from '../judging/check.js';
import type { Change } from '../plan/change.js';
import type { Rule } from '../policy/rule.js';
import { covers, isExpired } from '../policy/waiver.js';
import { locate } from '../source/locate.js';
import type { ReportFacts } from './changes.js';
import { blocks, isOpen, type FailOn, type Finding } from './report.js';

export type RuleTerms = Pick<Rule, 'id' | 'severity' | 'onUnknown' | 'waivers'> & Partial<Pick<Rule, 'approval'>>;

export interface FindingContext extends ReportFacts {
  today: string;
  digest: string;
  signature: (change: Change) => string;
}

export const changesOf = ({ change, covers: covered }: Outcome): Change[] | undefined => (change ? [change] : covered);

/** What an approval is bound to: the changes concerned; failing those, the block's problem or the whole plan. */
function boundTo(outcome: Outcome, context: FindingContext): unknown {
  const { address, message } = outcome;
  const signatures = changesOf(outcome)?.map(context.signature);
  return signatures ?? [context.masker.say(message, 'show'), address === undefined ? context.digest : null];
}

export function findingOf(rule: RuleTerms, outcome: Outcome, context: FindingContext): Finding | undefined {
  const { plan, masker, source, today } = context;
  const { result, change } = outcome;
  const severity = result === 'unknown' && !outcome.isFault ? rule.onUnknown : rule.severity;
  if (result === 'passed' || severity === 'ignore') return undefined;
  const rawAddress = change?.address ?? outcome.address;
  const address = rawAddress === undefined ? null : masker.address(rawAddress);
  const waivers = rule.waivers.filter((waiver) => covers(waiver, plan, rawAddress, change));
  const waiver = waivers.find((each) => !isExpired(each, today)) ?? waivers[0];
  const expired = waiver && isExpired(waiver, today);
  const message = masker.say(outcome.ownMessage ?? outcome.message);
  const key = outcome.key === undefined ? [] : [masker.say(outcome.key, 'show')];
  return {
    rule: rule.id,
    plan: plan.name,
    address,
    severity,
    status: waiver && !expired ? 'waived' : result,
    message: expired ? `${message} Its waiver expired on ${waiver.expires ?? ''}.` : message,
    fix: masker.say(outcome.fix ?? ''),
    fingerprint: digestOf(rule.id, plan.name, address, boundTo(outcome, context), ...key),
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
  return { ...fullest, approval: binding.every(({ approval }) => approval) ? { needs: distinct } : undefined };
}

/** Where two versions of a policy find the same thing, one finding remains, and it is as hard to clear as both. */
export function reconcile(findings: Finding[], failOn: FailOn): Finding[] {
  return [...groupBy(findings, ({ fingerprint }) => fingerprint).values()].map((versions) =>
    versions.length === 1 ? versions[0] : strictest(versions, failOn),
  );
}
