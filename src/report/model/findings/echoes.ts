/** One fault gives one finding. */
import { groupBy } from '../../../base/collections.js';
import type { Problem } from '../../../rules/engine/check.js';
import { formerFingerprintsOf, isOpen, type Finding } from '../report.js';

export interface Found {
  finding: Finding;
  outcome: Problem;
}

/** Whatever clears the first would have cleared the echo too, so leaving the echo out lets nothing more pass. */
function isAsHardToClear(first: Finding, echo: Finding): boolean {
  if (!isOpen(echo) || (first.status !== 'failed' && first.status !== echo.status)) return false;
  if (echo.severity === 'warning' && first.severity === 'error' && !echo.approval) return true;
  const needsSame = JSON.stringify(first.approval) === JSON.stringify(echo.approval);
  return needsSame && (first.severity === 'error' || echo.severity === 'warning');
}

function withFixOf(echo: Finding, { fix }: Finding): string {
  const advice = `If it is meant to be a new resource, that has a fault of its own. ${echo.message} ${echo.fix}`;
  return fix.includes(advice) ? fix : `${fix} ${advice}`;
}

/** Leaves out a finding that only follows from another. A code that was given out for both still fits. */
export function withoutEchoes(found: Found[], warningsBlock: boolean, keptRules: string[] = []): Found[] {
  const firsts = groupBy(
    found.filter(({ outcome }) => outcome.fault && outcome.fault.role !== 'echo'),
    ({ outcome }) => outcome.fault?.name,
  );
  return found.filter(({ finding: echo, outcome }) => {
    const candidates = outcome.fault?.role === 'echo' ? firsts.get(outcome.fault.name) : undefined;
    const origin = candidates?.find(({ finding }) => isAsHardToClear(finding, echo));
    if (!origin) return true;
    const first = origin.finding;
    const blocksUnapprovably = warningsBlock && !echo.approval && first.approval !== undefined;
    if (blocksUnapprovably || keptRules.includes(echo.rule)) return true;
    if (echo.approval && (echo.severity === 'error' || warningsBlock))
      first.formerFingerprints = [...formerFingerprintsOf(first), ...formerFingerprintsOf(echo)];
    if (origin.outcome.fault?.role === 'guess') first.fix = withFixOf(echo, first);
    return false;
  });
}
