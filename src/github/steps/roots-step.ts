/** A step with `roots`. It judges nothing, and lists the roots for a matrix. */
import { GateError } from '../../base/errors.js';
import { count, plural, series } from '../../base/words.js';
import { findRoots, RootChanges } from '../../io/repository/root-changes.js';
import type { Enforced } from '../../rules/policy/both-versions.js';
import { historyOf } from '../history/history.js';
import { asPlanned } from '../history/planned-commit.js';
import { policyOf } from '../policy/policies.js';
import { otherPlans, shareOthers } from '../reviews/others.js';
import type { Run } from '../run.js';
import { findCheckout, type Checkout } from '../runner/checkout.js';
import { onlyWorkflow } from '../runner/inputs.js';

/** GitHub refuses a matrix with more jobs. */
const MOST_JOBS = 256;

/** Corrects `run.event` to what was checked out. `paths` are the run's plans. */
export async function checkOutOf(run: Run, paths: string[] = []): Promise<Checkout> {
  const { policy } = run.inputs;
  const checkout = findCheckout(run.workspace, run.event, policy === undefined ? paths : [...paths, policy]);
  run.event = await asPlanned(run.api, run.event, checkout);
  return checkout;
}

export async function rootChangesOf(run: Run, checkout: Checkout, policy: Enforced): Promise<RootChanges> {
  const { workspace, inputs } = run;
  const roots = findRoots(workspace, policy.roots, checkout.folder);
  // An empty workspace would pass for a repository in which no root has changed.
  if (!checkout.commit && roots.parsed.files.folders().length === 0)
    throw new GateError(
      'The roots cannot be listed, because the repository is not checked out. Add `actions/checkout` before this step.',
    );
  return new RootChanges(
    workspace,
    roots,
    inputs.roots === 'all' ? undefined : await historyOf(run, workspace, checkout),
  );
}

export async function listRoots(run: Run): Promise<void> {
  const { inputs, runner, api } = run;
  const checkout = await checkOutOf(run);
  const changes = await rootChangesOf(run, checkout, await policyOf(run, run.workspace, checkout));
  const roots = changes.changed();
  runner.setRootsOutput(roots);
  runner.info(
    roots.length === 0 ? 'There is no root to plan.' : `${plural(roots.length, 'root')} to plan: ${series(roots)}.`,
  );
  (inputs.roots === 'changed' ? changes.notes() : changes.notesOnFiles()).forEach(runner.notice);
  if (roots.length > MOST_JOBS)
    runner.warn(
      `A matrix may have ${MOST_JOBS} jobs, and there are ${count(roots.length)} roots. Split the change, or plan several roots in each job.`,
    );

  const workflow = onlyWorkflow(inputs.others);
  if (workflow === undefined || roots.length === 0) return;
  await shareOthers(await otherPlans(api, run.event, workflow)).catch((error: unknown) => {
    if (!(error instanceof GateError)) throw error;
    runner.warn(`${error.message} Each root’s job will read them itself.`);
  });
}
