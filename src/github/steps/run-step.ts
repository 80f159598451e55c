import { GateError } from '../../base/errors.js';
import type { Host } from '../../io/system/host.js';
import { Run } from '../run.js';
import { readInputs } from '../runner/inputs.js';
import { tellApplied } from './applied-step.js';
import { gateStep } from './gate-step.js';
import { publishStatus, writeFailure } from './publish.js';
import { listRoots } from './roots-step.js';

/** For a step before the plan. An earlier green status must not stand, so a failure here fails the step. */
async function announce(run: Run, context: string): Promise<void> {
  const state = await publishStatus(run, context).catch((error: unknown) => {
    throw new GateError(writeFailure('set the commit status', 'statuses: write', error));
  });
  run.runner.setStatusOutput(state === 'not needed' ? undefined : state);
}

/** Resolves to whether the step passes. */
export async function runStep(host: Host): Promise<boolean> {
  const { inputs, invalid } = readInputs();
  const run = new Run(inputs, host);
  if (inputs.key !== undefined) run.runner.mask(inputs.key);
  if (invalid || !(inputs.pending || inputs.roots || inputs.applied)) return gateStep(run, invalid);

  if (inputs.applied) await tellApplied(run);
  else if (inputs.status !== undefined) await announce(run, inputs.status);
  if (inputs.roots) await listRoots(run);
  return true;
}
