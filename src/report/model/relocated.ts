import { posix } from 'node:path';
import type { Location } from '../../terraform/hcl/file.js';
import type { ChangeReport, Report } from './report.js';

/** Links, annotations and SARIF name files from the repository's root, wherever it was checked out. */
export function relocated(report: Report, folder: string): Report {
  if (folder === '.') return report;
  const fromRoot = (file: string): string => posix.relative(folder, file);
  const moved = <T extends { location?: Location | undefined }>(item: T): T =>
    item.location ? { ...item, location: { ...item.location, file: fromRoot(item.location.file) } } : item;
  const withReaders = (change: ChangeReport): ChangeReport => ({
    ...change,
    readers: change.readers?.map((reader) => ({ ...moved(reader), state: fromRoot(reader.state) || '.' })),
  });
  const plans = report.plans.map((plan) => ({
    ...plan,
    file: fromRoot(plan.file),
    changes: plan.changes.map((change) => ({
      ...moved(withReaders(change)),
      cause: change.cause && moved(change.cause),
    })),
    access: plan.access?.map(moved),
    outputs: plan.outputs.map(withReaders),
  }));
  return { ...report, plans, findings: report.findings.map(moved) };
}
