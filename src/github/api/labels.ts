import * as z from 'zod/mini';
import { backticked, series } from '../../base/words.js';
import { hasChanges, isDestructive, type Report } from '../../report/model/report.js';
import type { Api } from './api.js';
import { isDenied, isNotFound, RequestFailure, says } from './failure.js';

const label = z.object({ name: z.string() });

function labelsFor(report: Report): Map<string, boolean> {
  const destroys = isDestructive(report);
  const changes = report.plans.some(hasChanges);
  return new Map([
    ['plan: destroy', destroys],
    ['plan: changes', changes && !destroys],
    ['plan: no changes', !changes && !report.error],
    ['plan: blocked', report.verdict === 'fail'],
  ]);
}

/** Adding a label creates it if the repository lacks it, which takes another permission. */
async function addLabels(api: Api, pull: number, labels: string[]): Promise<void> {
  try {
    await api.request(api.rest.issues.addLabels, { ...api.repo, issue_number: pull, labels }, z.array(label));
  } catch (error) {
    if (!isDenied(error) && !says(error, /create labels/)) throw error;
    const create = `to create ${series(labels.map(backticked))}, the token needs \`issues: write\``;
    const needs = says(error, /create labels/) ? create : `the token needs \`pull-requests: write\`, and ${create}`;
    throw new RequestFailure(`${(error as Error).message}; ${needs}`);
  }
}

/** Adds and removes one by one: replacing the list would undo what others set meanwhile. */
export async function syncLabels(api: Api, pull: number, report: Report): Promise<void> {
  const wanted = labelsFor(report);
  const onPull = { ...api.repo, issue_number: pull };
  const present = (await api.list(api.rest.issues.listLabelsOnIssue, onPull, label)).map(({ name }) => name);
  for (const name of present.filter((each) => wanted.get(each.toLowerCase()) === false)) {
    await api.request(api.rest.issues.removeLabel, { ...onPull, name }, z.array(label)).catch((error: unknown) => {
      if (!isNotFound(error)) throw error;
    });
  }
  const missing = [...wanted]
    .filter(([name, on]) => on && !present.some((each) => each.toLowerCase() === name))
    .map(([name]) => name);
  if (missing.length > 0) await addLabels(api, pull, missing);
}
