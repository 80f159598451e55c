import { ownProcess } from '../io/system/host.js';
import { runAction } from './run-action.js';

// Whatever ends the process early, it has not passed.
process.exitCode = 1;

runAction(ownProcess()).then(
  (code) => (process.exitCode = code),
  () => (process.exitCode = 1),
);
