/** The action’s entry point. */
import { error as annotateError } from '@actions/core';
import { problemsOf } from '../base/errors.js';
import { printable } from '../base/printable.js';
import type { Host } from '../io/system/host.js';

/** GitHub's packages know only `process.env` and `process.stdout`, so another host takes their place while it runs. */
async function inPlaceOfProcess<T>({ env, streams }: Host, run: () => Promise<T>): Promise<T> {
  if (env === process.env) return run();
  const own = { env: process.env, write: process.stdout.write.bind(process.stdout) };
  process.env = env;
  process.stdout.write = (text): boolean => {
    streams.write('stdout', text.toString());
    return true;
  };
  try {
    return await run();
  } finally {
    process.env = own.env;
    process.stdout.write = own.write;
  }
}

/** Resolves to the exit code. One process can run only one step at a time. */
export const runAction = (host: Host): Promise<number> =>
  inPlaceOfProcess(host, async () => {
    try {
      // Imported here because @actions/github reads the event file as it loads, and may throw.
      const { runStep } = await import('./steps/run-step.js');
      return (await runStep(host)) ? 0 : 1;
    } catch (error) {
      for (const problem of problemsOf(error)) annotateError(printable(problem));
      return 1;
    }
  });
