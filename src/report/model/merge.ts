import { groupBy, sum, unique } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { emptyReport, type FailOn, type Report } from './report.js';
import { withVerdict } from './verdict.js';

/** One report from the reports of a matrix's jobs, keyed by their files. */
export function mergeReports(shards: Map<string, Report>, failOn: FailOn, values: Report['values']): Report {
  const reports = [...shards.values()];
  const shown = [...shards].find(([, report]) => report.values === 'show');
  if (values === 'hide' && shown)
    throw new GateError(`${shown[0]} was written with its values shown. Hide them in every job.`);
  // What blocked a job must not pass for want of repeating the setting here.
  const strictest = failOn === 'error' && reports.some((report) => report.failOn === 'warning') ? 'warning' : failOn;
  const merged = emptyReport(strictest, shown ? 'show' : 'hide');
  const taken = new Set<string>();
  for (const report of reports) {
    const findings = groupBy(report.findings, ({ plan }) => plan);
    const unchecked = groupBy(report.unchecked, ({ plan }) => plan);
    for (const plan of report.plans) {
      // Every job that looks for deleted roots finds the same ones.
      if (plan.rootDeleted && taken.has(plan.name)) continue;
      let { name } = plan;
      for (let copy = 2; taken.has(name); copy++) name = `${plan.name} (${copy})`;
      taken.add(name);
      merged.plans.push({ ...plan, name });
      for (const finding of findings.get(plan.name) ?? []) merged.findings.push({ ...finding, plan: name });
      for (const entry of unchecked.get(plan.name) ?? []) merged.unchecked.push({ ...entry, plan: name });
    }
  }
  const rules = groupBy(
    reports.flatMap((report) => report.rules),
    ({ id }) => id,
  );
  const commits = unique(reports.flatMap((report) => report.commits ?? []));
  return withVerdict({
    ...merged,
    noRootChanged: (reports.length > 0 && reports.every((report) => report.noRootChanged)) || undefined,
    commits: commits.length > 0 ? commits : undefined,
    policies: unique(reports.flatMap(({ policies }) => policies)),
    rules: [...rules.values()].map((each) => ({ ...each[0], examined: sum(each, ({ examined }) => examined) })),
    // Jobs that were given the same estimate count it once.
    costs: [...new Map(reports.flatMap(({ costs }) => costs.map((cost) => [cost.digest, cost]))).values()],
    notes: unique(reports.flatMap(({ notes }) => notes)),
  });
}
