import { groupBy } from '../base/collections.js';
import type { Report } from '../report/report.js';
import { approvalCodeOf, needsApproval } from '../report/verdict.js';

/** Every subset of a plan's findings is tried, so their number is bounded. */
const MOST_COMBINED = 16;

const subsetsOf = <T>(items: T[]): T[][] =>
  items.reduce<T[][]>((subsets, item) => subsets.concat(subsets.map((subset) => [...subset, item])), [[]]);

/**
 * The fingerprints that each of the offered codes stands for. A plan that holds several pull requests has the
 * findings of all, and each was approved for its own `parts` of them.
 */
export function findingsByCode(report: Report, offered: string[], fit: 'whole' | 'parts'): Map<string, Set<string>> {
  const wanted = new Set(offered);
  const approvable = report.findings.filter((finding) => needsApproval(finding, report.failOn));
  const byCode = new Map<string, Set<string>>();
  for (const findings of wanted.size > 0 ? groupBy(approvable, ({ plan }) => plan).values() : []) {
    const all = findings.map(({ fingerprint }) => fingerprint);
    for (const subset of fit === 'parts' && all.length <= MOST_COMBINED ? subsetsOf(all) : [all]) {
      const code = approvalCodeOf(subset);
      if (wanted.has(code)) byCode.set(code, new Set(subset));
    }
  }
  return byCode;
}
