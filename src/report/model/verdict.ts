/** Orders the findings, and works out approval codes and the verdict. */
import { compareText, groupBy } from '../../base/collections.js';
import { digestOf } from '../../base/hash.js';
import { RESERVED_RULES } from '../../rules/policy/rule.js';
import { compareAddresses } from '../../terraform/plan/address.js';
import { blocks, isOpen, type FailOn, type Finding, type Report } from './report.js';

/** Whether the finding stands behind its plan's approval code. One that could not block needs no approval. */
export const needsApproval = ({ approval, status, severity }: Finding, failOn: FailOn): boolean =>
  approval !== undefined && status !== 'waived' && (severity === 'error' || failOn === 'warning');

/** As earlier releases made it. Where nothing is lost, it cannot be told from a code that is not bound to losses at all. */
export const formerCodeOf = (fingerprints: string[]): string => digestOf(fingerprints.toSorted());

export const approvalCodeOf = (fingerprints: string[]): string => digestOf('code 3', fingerprints.toSorted());

function seriousness(finding: Finding): number {
  if (RESERVED_RULES.has(finding.rule)) return 0;
  if (!isOpen(finding)) return 5;
  return (finding.severity === 'error' ? 1 : 3) + Number(finding.status === 'unknown');
}

/** Puts the findings in order, most serious first, and works out the approval codes and the verdict from them. */
export function withVerdict(report: Report): Report {
  const { failOn } = report;
  const ruleOrder = new Map(report.rules.map(({ id }, at) => [id, at]));
  const findings = report.findings.toSorted(
    (left, right) =>
      seriousness(left) - seriousness(right) ||
      (ruleOrder.get(left.rule) ?? 0) - (ruleOrder.get(right.rule) ?? 0) ||
      compareAddresses(left.plan, right.plan) ||
      compareAddresses(left.address ?? '', right.address ?? '') ||
      compareText(left.fingerprint, right.fingerprint),
  );
  const approvable = groupBy(
    findings.filter((finding) => needsApproval(finding, failOn)),
    ({ plan }) => plan,
  );
  const byName = report.plans.toSorted((left, right) => compareAddresses(left.name, right.name));
  const plans = byName.map(({ name, digest, ...rest }) => {
    const fingerprints = approvable.get(name)?.map(({ fingerprint }) => fingerprint);
    const approvalCode = fingerprints && (rest.coversLosses ? approvalCodeOf : formerCodeOf)(fingerprints);
    return Object.assign({ name, digest, approvalCode }, rest, { approvalCode });
  });
  const unchecked = report.unchecked.toSorted(
    (left, right) => compareAddresses(left.plan, right.plan) || compareAddresses(left.address, right.address),
  );
  const failed = report.error !== undefined || findings.some((finding) => blocks(finding, failOn));
  return { ...report, verdict: failed ? 'fail' : 'pass', plans, findings, unchecked };
}
