/** When a unit fails, `--json-out-dir` keeps its file from an earlier run. This tells such a file from the others. */
import { GateError } from '../../base/errors.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { inFolder, UNIT_FILES } from '../../terraform/repository/files.js';
import type { Source } from '../../terraform/source/source.js';
import type { Workspace } from '../system/workspace.js';

/** No job on GitHub's runners lasts longer. */
const LONGEST_RUN = 6 * 3600 * 1000;
/** Files that are copied together can differ by this much. */
const ONE_COPY = 500;

interface Written {
  path: string;
  /** When the file was written, and when Terraform made the plan. */
  written: number;
  planned: number | undefined;
  edits: { name: string; time: number }[];
}

export class LeftOverPlans {
  private readonly plans: Written[] = [];

  constructor(private readonly workspace: Workspace) {}

  private timeOf(name: string): number {
    return this.workspace.stat(name)?.mtimeMs ?? 0;
  }

  add({ path, timestamp }: Plan, { isUnit, root = '.', modules }: Source): void {
    const isInTree = path.endsWith('/tfplan.json') && !path.startsWith(`${root}/`);
    if (!isUnit || !isInTree) return;
    const unitFiles = UNIT_FILES.map((name) => inFolder(root, name));
    const names = [...unitFiles, ...[...modules.values()].flatMap(({ files }) => files)];
    const edits = names.map((name) => ({ name, time: this.timeOf(name) }));
    this.plans.push({ path, written: this.timeOf(path), planned: Date.parse(timestamp ?? '') || undefined, edits });
  }

  refuse(): void {
    const lastWritten = this.plans.reduce((last, { written }) => Math.max(last, written), 0);
    const lastPlanned = this.plans.reduce((last, { planned = 0 }) => Math.max(last, planned), 0);
    const problems = this.plans.flatMap(({ path, written, planned = lastPlanned, edits }) => {
      const missed = edits.find(({ time }) => written < time && time < lastWritten && lastWritten - written > ONE_COPY);
      const isOld = Math.max(lastWritten - written, lastPlanned - planned) > LONGEST_RUN;
      if (!missed && !isOld) return [];
      const sign = missed
        ? `${missed.name} was edited after it, and other units were planned since`
        : 'it is over six hours older than another unit’s plan';
      return `${path} is left from an earlier run: ${sign}. Its unit may have failed. Empty the folder of plans, and plan again.`;
    });
    if (problems.length > 0) throw new GateError(problems);
  }
}
