#!/usr/bin/env node
import { ownProcess } from '../io/system/host.js';
import { EXIT } from './commands/command.js';
import { runCommand } from './run-command.js';

// Whatever ends the process early, it has not passed.
process.exitCode = EXIT.error;

// `process.exit()` can hang on Node 24 while V8 still compiles in the background, so the process ends by itself.
runCommand(process.argv.slice(2), ownProcess()).then(
  (code) => (process.exitCode = code),
  () => (process.exitCode = EXIT.error),
);
