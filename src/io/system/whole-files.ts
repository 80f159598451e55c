/** Reads and writes whole files, with errors that name the cause. */
import { closeSync, fstatSync, mkdirSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { GateError } from '../../base/errors.js';
import { blocking, errorCode } from './stdio.js';

export const STDIN = '-';
/** For a file that is held whole. */
export const MAX_BYTES_IN_MEMORY = 500 * 2 ** 20;

const CAUSES: Record<string, string | undefined> = {
  EACCES: 'permission is denied. Check its owner and mode',
  EISDIR: 'it is a folder. Name a file',
  ENOENT: 'it does not exist. Check the path',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder. Check the path',
};

export const failure = (verb: string, name: string, error: unknown): GateError =>
  error instanceof GateError
    ? error
    : new GateError(`Cannot ${verb} ${name}: ${CAUSES[errorCode(error)] ?? errorCode(error)}.`);

/** A pipe has no size to ask for. Pages of the buffer that are never written cost no memory. */
function readPipe(descriptor: number, limit: number): Buffer {
  const buffer = Buffer.allocUnsafeSlow(limit + 1);
  let size = 0;
  try {
    for (let read = 1; read > 0 && size <= limit; size += read)
      read = blocking(() => readSync(descriptor, buffer, size, buffer.length - size, null));
  } catch (error) {
    // Windows ends a pipe with an error.
    if (errorCode(error) !== 'EOF') throw error;
  }
  return buffer.subarray(0, size);
}

/** Refuses a file over the limit without reading it. */
export function readBytes(path: string, name: string, limit: number): Buffer {
  let descriptor = 0;
  try {
    if (path !== STDIN) descriptor = openSync(path, 'r');
    const stats = fstatSync(descriptor);
    const tooLarge = (): GateError =>
      new GateError(`${name} is larger than the limit of ${limit / 2 ** 20} MiB. Split it.`);
    if (stats.size > limit) throw tooLarge();
    const bytes = stats.isFile() ? readFileSync(descriptor) : readPipe(descriptor, limit);
    if (bytes.length > limit) throw tooLarge();
    return bytes;
  } catch (error) {
    throw failure('read', name, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export function writeText(path: string, text: string | Iterable<string>, name = path): void {
  let descriptor: number | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    descriptor = openSync(path, 'w');
    for (const piece of typeof text === 'string' ? [text] : text) writeFileSync(descriptor, piece);
  } catch (error) {
    throw failure('write', name, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
