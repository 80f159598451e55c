import { error as annotateError } from '@actions/core';
import { problemsOf } from '../base/errors.js';
import { printable } from '../base/printable.js';

// Whatever ends the process early, it has not passed.
process.exitCode = 1;

// Imported here because @actions/github reads the event file as it loads, and may throw.
import('./run-action.js')
  .then(({ runAction }) => runAction())
  .then(
    (passed) => (process.exitCode = passed ? 0 : 1),
    (error: unknown) => problemsOf(error).forEach((problem) => annotateError(printable(problem))),
  );
