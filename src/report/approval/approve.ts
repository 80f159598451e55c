import { groupBy, unique } from '../../base/collections.js';
import { backticked, series } from '../../base/words.js';
import type { Approvers } from '../../rules/policy/rule.js';
import { isOpen, type Finding, type Report } from '../model/report.js';
import { needsApproval, withVerdict } from '../model/verdict.js';
import type { ApprovalAttempt } from './attempts.js';
import { findingsByCode, type Covered } from './codes.js';

const cleared = (finding: Finding, by: string[]): Finding => ({
  ...finding,
  status: 'approved',
  approval: finding.approval && { ...finding.approval, by, was: finding.status === 'unknown' ? 'unknown' : 'failed' },
});

const FORMER_CODE =
  'An approval code of an earlier release was accepted. It is not bound to what a change loses, or to what is read at apply, so those were not compared. Read this run’s findings before you apply.';

/** `decide` is given each open finding that can be approved, with the offered codes that stand for it. */
function withApprovals(
  report: Report,
  byCode: Map<string, Covered>,
  decide: (finding: Finding, codes: string[]) => Finding,
): Report {
  const notes = new Set(report.notes);
  const findings = report.findings.map((finding) => {
    if (!isOpen(finding) || !needsApproval(finding, report.failOn)) return finding;
    const covering = [...byCode].filter(([, { fingerprints }]) => fingerprints.has(finding.fingerprint));
    const todays = covering.flatMap(([code, { isFormer }]) => (isFormer ? [] : code));
    const decided = decide(finding, todays);
    if (!isOpen(decided) || todays.length === covering.length) return decided;

    const withFormer = decide(
      finding,
      covering.map(([code]) => code),
    );
    if (!isOpen(withFormer)) notes.add(FORMER_CODE);
    return withFormer;
  });
  return withVerdict({ ...report, findings, notes: [...notes] });
}

/** Codes passed to the run itself. Whatever guards that run stands in for the approvers. */
export function approveByCodes(report: Report, codes: string[]): Report {
  if (codes.length === 0) return report;
  const byCode = findingsByCode(report, codes, 'whole');
  const approved = withApprovals(report, byCode, (finding, own) => (own.length > 0 ? cleared(finding, []) : finding));
  const note =
    'No code given to `approve` fits this run: the change, or the plan’s path or `id`, is not the one that was approved.';
  return byCode.size > 0 || approved.verdict === 'pass' ? approved : { ...approved, notes: [...approved.notes, note] };
}

/** Reviews can be dismissed after a job wrote its report, so a merge asks GitHub again. */
export function withoutReviewApprovals(report: Report): Report {
  const findings = report.findings.map((finding): Finding => {
    const { approval, status } = finding;
    if (!approval?.by?.length) return finding;
    return { ...finding, status: approval.was ?? status, approval: { needs: approval.needs } };
  });
  const usesCode = findings.some(({ status }) => status === 'approved');
  return withVerdict({ ...report, findings, notes: report.notes.filter((note) => usesCode || note !== FORMER_CODE) });
}

function objection({ login, isAuthor, teams }: ApprovalAttempt, { from, allowAuthor }: Approvers): string | undefined {
  if (isAuthor && !allowAuthor) return 'they are the author of the pull request';
  const names = from.map((name) => name.toLowerCase());
  if (names.length === 0 || names.some((name) => name === login.toLowerCase() || teams.get(name) === 'member'))
    return undefined;
  const unreadable = names.filter((name) => teams.get(name) === 'unreadable').map(backticked);
  return unreadable.length > 0
    ? `the token cannot read the membership of ${series(unreadable)}; set \`github-token\` to an app or personal token that can read the organisation’s members`
    : `the rule takes approvals only from ${series(from.map(backticked), 'or')}`;
}

const STALE = 'the code is old, or for another plan: this change has a different one';

/** `current` has each code that fits the report. */
export function approveByReviews(report: Report, attempts: ApprovalAttempt[], current: Map<string, Covered>): Report {
  const isCurrent = ({ codes }: ApprovalAttempt): boolean => codes.some((code) => current.has(code));
  const objections = new Map<ApprovalAttempt, string>();
  const approved = withApprovals(report, current, (finding, covering) => {
    const covers = (code: string): boolean => covering.includes(code);
    const offered = attempts.filter(({ refusal, codes }) => refusal === undefined && codes.some(covers));
    const needs = finding.approval?.needs ?? [];
    const people = needs.map((approvers) => {
      for (const attempt of offered) {
        const reason = objection(attempt, approvers);
        if (reason !== undefined) objections.set(attempt, reason);
      }
      return unique(offered.filter((attempt) => objection(attempt, approvers) === undefined).map(({ login }) => login));
    });
    const by = unique(people.flat()).sort();
    if (needs.every(({ count }, at) => (people[at]?.length ?? 0) >= count)) return cleared(finding, by);
    return by.length > 0 ? { ...finding, approval: { needs, by } } : finding;
  });
  // For each person, only the attempt that came closest is worth explaining.
  const refusedApprovals = [...groupBy(attempts, ({ login }) => login)].flatMap(([by, own]) => {
    const attempt = own.findLast((each) => isCurrent(each) && each.refusal === undefined) ?? own.findLast(isCurrent);
    const reason = attempt ? (attempt.refusal ?? objections.get(attempt)) : STALE;
    return reason === undefined ? [] : [{ by, reason }];
  });
  return { ...approved, refusedApprovals };
}
