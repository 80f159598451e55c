import { decodeJson } from '../../base/encoding.js';
import { GateError } from '../../base/errors.js';
import { isObject } from '../../base/json.js';
import { formatPath, type Step } from '../../terraform/plan/values/path.js';
import type { Report } from './report.js';
import { reportSchema } from './schema.js';
import { withVerdict } from './verdict.js';

const FIX = 'Pass the `report.json` that the gate wrote (`--format json`), unchanged.';

/** Reads a stored report. One from a run that could not evaluate, or one that contradicts itself, is refused. */
export function parseReport(bytes: Buffer, name: string): Report {
  const data = decodeJson(bytes, name, FIX);
  if (isObject(data) && typeof data.version === 'number' && data.version > 1 && 'verdict' in data) {
    throw new GateError(
      `${name} is a report of version ${data.version}; this release reads version 1. Update Plan Gate.`,
    );
  }
  const parsed = reportSchema.safeParse(data);
  if (!parsed.success) {
    const path = formatPath((parsed.error.issues[0]?.path ?? []) as Step[]);
    throw new GateError(
      `${name} is not a Plan Gate report${path === '' ? '' : `: \`${path}\` is missing or wrong`}. ${FIX}`,
    );
  }
  const report = parsed.data;
  if (report.error)
    throw new GateError([`${name} is from a run that could not evaluate. Mend that run:`, ...report.error]);
  const names = new Set(report.plans.map((plan) => plan.name));
  const isWhole = (names.size > 0 || report.noRootChanged) && report.findings.every(({ plan }) => names.has(plan));
  if (!isWhole || withVerdict(report).verdict !== report.verdict) {
    throw new GateError(`${name} is damaged: its plans, findings and verdict do not agree. ${FIX}`);
  }
  return report;
}
