import { groupBy } from '../../base/collections.js';
import { formerFingerprintsOf, type Finding, type Report } from '../model/report.js';
import { approvalCodeOf, formerCodeOf, needsApproval } from '../model/verdict.js';

/** Every subset of a plan's findings is tried, so their number is bounded. */
const MOST_COMBINED = 16;

const subsetsOf = <T>(items: T[]): T[][] =>
  items.reduce<T[][]>((subsets, item) => subsets.concat(subsets.map((subset) => [...subset, item])), [[]]);

/** The findings that one code stands for. */
export interface Covered {
  fingerprints: Set<string>;
  /** An earlier release gave the code out, and bound it to less than today's. */
  isFormer: boolean;
}

const todays = ({ fingerprint }: Finding): string => fingerprint;

/**
 * What each of the offered codes stands for. A plan that holds several pull requests has the findings of all, and each
 * was approved for its own `parts` of them.
 */
export function findingsByCode(report: Report, offered: string[], fit: 'whole' | 'parts'): Map<string, Covered> {
  const wanted = new Set(offered);
  const approvable = report.findings.filter((finding) => needsApproval(finding, report.failOn));
  const byCode = new Map<string, Covered>();
  const offer = (code: string, findings: Finding[], isFormer: boolean): void => {
    if (wanted.has(code)) byCode.set(code, { fingerprints: new Set(findings.map(todays)), isFormer });
  };
  for (const all of wanted.size > 0 ? groupBy(approvable, ({ plan }) => plan).values() : []) {
    for (const subset of fit === 'parts' && all.length <= MOST_COMBINED ? subsetsOf(all) : [all]) {
      for (const codeOf of [approvalCodeOf, formerCodeOf]) offer(codeOf(subset.map(todays)), subset, false);
      if (subset.some(({ unpredictedFingerprint }) => unpredictedFingerprint))
        offer(formerCodeOf(subset.map((each) => each.unpredictedFingerprint ?? each.fingerprint)), subset, true);
      if (subset.some(({ formerFingerprints }) => formerFingerprints))
        offer(formerCodeOf(subset.flatMap(formerFingerprintsOf)), subset, true);
    }
  }
  return byCode;
}
