import { hasChanges, isDestructive, type Report } from '../report/report.js';
import { statusOf, type Api } from './api.js';

function labelsFor(report: Report): Map<string, boolean> {
  const [destroys, changes] = [isDestructive(report), report.plans.some(hasChanges)];
  return new Map([
    ['plan: destroy', destroys],
    ['plan: changes', changes && !destroys],
    ['plan: no changes', !changes && !report.error],
    ['plan: blocked', report.verdict === 'fail'],
  ]);
}

/** Adds and removes one by one: replacing the list would undo what others set meanwhile. */
export function syncLabels(api: Api, pull: number, report: Report): Promise<void> {
  const issue = { ...api.repo, issue_number: pull };
  const wanted = labelsFor(report);
  return api.call(async ({ rest: { issues }, paginate }) => {
    const present = (await paginate(issues.listLabelsOnIssue, { ...issue, per_page: 100 })).map(({ name }) => name);
    for (const name of present.filter((each) => wanted.get(each.toLowerCase()) === false)) {
      await issues.removeLabel({ ...issue, name }).catch((error: unknown) => {
        if (statusOf(error) !== 404) throw error;
      });
    }
    const labels = [...wanted]
      .filter(([name, on]) => on && !present.some((each) => each.toLowerCase() === name))
      .map(([name]) => name);
    if (labels.length > 0) await issues.addLabels({ ...issue, labels });
  });
}
