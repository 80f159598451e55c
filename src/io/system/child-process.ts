import type * as ChildProcess from 'node:child_process';

/** Loading it also loads Node's network code, which a run on plan JSON does not need. */
export const childProcess = (): typeof ChildProcess => process.getBuiltinModule('node:child_process');
