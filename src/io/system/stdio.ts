/** Node's stream objects take several milliseconds to set up, so they are used only for a terminal. */
import { fstatSync, writeSync } from 'node:fs';
import { GateError } from '../../base/errors.js';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };
export type Stream = 'stdout' | 'stderr';

export const errorCode = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? 'unknown error';

export const isTerminal = (stream: Stream | 'stdin'): boolean =>
  fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY;

/** Repeats a read or write on a pipe that the process at its other end has left non-blocking. */
export function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function write(stream: Stream, text: string): void {
  if (isTerminal(stream)) {
    process[stream].write(text);
    return;
  }
  const bytes = Buffer.from(text);
  try {
    for (let at = 0; at < bytes.length;) at += blocking(() => writeSync(DESCRIPTORS[stream], bytes, at));
  } catch (error) {
    // A reader such as `head` may close the pipe early, which changes no verdict.
    if (stream === 'stdout' && errorCode(error) !== 'EPIPE')
      throw new GateError(`Cannot write the output: ${errorCode(error)}.`);
  }
}
