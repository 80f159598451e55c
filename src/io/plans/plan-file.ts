/** A plan file that is read in pieces, as it is needed, and never held whole. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { isWide } from '../../base/encoding.js';
import { GateError } from '../../base/errors.js';
import { CHUNK, inMemory, type Bytes } from '../../terraform/reader/bytes.js';
import { failure, MAX_BYTES_IN_MEMORY, STDIN } from '../system/whole-files.js';
import type { Workspace } from '../system/workspace.js';
import { hasUnitFile, isSavedPlan, showPlan } from './terraform-program.js';

const MAX_PLAN_BYTES = 2 ** 31;
/** Entries are read back in about the file's order, so a few pages serve most reads. */
const PAGE = 2 ** 16;
const PAGES = 32;

export interface PlanFile {
  bytes: Bytes;
  /** Throws if the file has changed since it was opened. */
  close: () => void;
}

// Shared, since only one read is ever under way.
let chunkBuffer: Buffer | undefined;

/** A small file is read whole. */
const SMALL_FILE = 2 * CHUNK;

interface Page {
  number: number;
  buffer: Buffer;
  content: Buffer;
}

function paged(fill: (buffer: Buffer, position: number) => Buffer, size: number): Bytes {
  const pages: Page[] = [];
  /** The page that holds all of the range, if one does. */
  const pageOf = (start: number, end: number): Page | undefined => {
    const number = Math.floor(start / PAGE);
    const base = number * PAGE;
    if (end > base + PAGE || start >= size) return undefined;
    const held = pages[number % PAGES];
    if (held?.number === number) return held;
    const buffer = held?.buffer ?? Buffer.allocUnsafe(PAGE);
    const content = fill(buffer.subarray(0, Math.min(PAGE, size - base)), base);
    return (pages[number % PAGES] = { number, buffer, content });
  };
  const read: Bytes['read'] = (start, end) => {
    const length = Math.max(0, Math.min(end, size) - start);
    const page = pageOf(start, start + length);
    if (page) return page.content.subarray(start % PAGE, (start % PAGE) + length);
    chunkBuffer ??= Buffer.allocUnsafeSlow(CHUNK + PAGE);
    return fill(length > chunkBuffer.length ? Buffer.allocUnsafeSlow(length) : chunkBuffer.subarray(0, length), start);
  };
  const text: Bytes['text'] = (start, end, encoding) => {
    const page = pageOf(start, end);
    if (!page) return read(start, end).toString(encoding);
    return page.content.toString(encoding, start % PAGE, (start % PAGE) + end - start);
  };
  return { size, chunk: CHUNK, read, text };
}

function openFile(path: string, name: string): PlanFile {
  const descriptor = openSync(path, 'r');
  const opened = fstatSync(descriptor, { bigint: true });
  const size = Number(opened.size);
  const changed = (): GateError =>
    new GateError(`${name} changed while it was read. Let \`terraform show\` finish first.`);
  const fill = (buffer: Buffer, position: number): Buffer => {
    for (let filled = 0, read; filled < buffer.length; filled += read) {
      try {
        read = readSync(descriptor, buffer, filled, buffer.length - filled, position + filled);
      } catch (error) {
        throw failure('read', name, error);
      }
      if (read === 0) throw changed();
    }
    return buffer;
  };

  const close = (): void => {
    const now = fstatSync(descriptor, { bigint: true });
    const isSame = now.size === opened.size && now.mtimeNs === opened.mtimeNs;
    closeSync(descriptor);

    if (!isSame) throw changed();
  };
  try {
    return { bytes: size <= SMALL_FILE ? inMemory(fill(Buffer.allocUnsafe(size), 0)) : paged(fill, size), close };
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

export function fixForAbsentPlan(workspace: Workspace, name: string): string | undefined {
  const inside = posix.join(name, 'tfplan');
  if (workspace.stat(inside)?.isFile()) return `Name the saved plan in it: ${inside}.`;
  if (!hasUnitFile(resolve(workspace.root, posix.dirname(name)))) return undefined;
  return 'Run `terragrunt plan -out="$PWD/tfplan"` in the unit. With a relative path, the plan stays in Terragrunt’s cache.';
}

/** A pipe cannot be read twice, and UTF-16 and a binary plan have to be converted, so those are held in memory. */
export function openPlan(workspace: Workspace, path: string): PlanFile {
  const whole = (): PlanFile => ({
    bytes: inMemory(workspace.read(path, MAX_BYTES_IN_MEMORY)),
    close: () => undefined,
  });
  const stats = path === STDIN ? undefined : workspace.stat(path);
  if (!stats?.isFile()) return whole();
  if (stats.size > MAX_PLAN_BYTES) throw new GateError(`${path} is larger than the limit of 2 GiB. Split the state.`);
  try {
    const file = openFile(resolve(workspace.root, path), path);
    const start = Buffer.from(file.bytes.read(0, 100));
    if (!isWide(start.subarray(0, 4)) && !isSavedPlan(start)) return file;
    file.close();
    if (isSavedPlan(start))
      return {
        bytes: inMemory(showPlan(workspace.host, resolve(workspace.root, path), path).json),
        close: () => undefined,
      };
  } catch (error) {
    throw failure('read', path, error);
  }
  return whole();
}
