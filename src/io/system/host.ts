/** What a command or a step is run with. The bundles give it their process's, and a test gives it its own. */
import { isTerminal, write, type Stream } from './stdio.js';
import { readBytes, STDIN } from './whole-files.js';

export interface Streams {
  write: (stream: Stream, text: string) => void;
  /** All of standard input. More than the limit is an error. */
  read: (limit: number) => Buffer;
  isTerminal: (stream: Stream | 'stdin') => boolean;
}

export interface Host {
  env: NodeJS.ProcessEnv;
  /** The working directory. */
  folder: string;
  streams: Streams;
}

export const ownProcess = (): Host => ({
  env: process.env,
  folder: process.cwd(),
  streams: { write, isTerminal, read: (limit) => readBytes(STDIN, 'standard input', limit) },
});
