/** Rough costs in bytes of heap, measured on the benchmark's plans. Running out would abort with no message. */
import { sum } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import type { Extent } from './scan.js';

const [PER_BYTE, PER_CONTAINER, PER_CHANGE, PER_DIFFED_MEMBER] = [2, 64, 4000, 600];

/** One resource's values are diffed at once, which matters only if they are huge. */
function diffCost(bytes: Buffer, { start, end }: Extent): number {
  if (end - start < 2 ** 20) return 0;
  return PER_DIFFED_MEMBER * bytes.subarray(start, end).reduce((commas, byte) => commas + Number(byte === 44), 0);
}

export function parsingCost(bytes: Buffer, sections: Extent[]): number {
  const parsed = sum(sections, ({ start, end, containers }) => PER_BYTE * (end - start) + PER_CONTAINER * containers);
  const values = sections.flatMap(({ deferred = [] }) => deferred);
  return parsed + values.reduce((most, extent) => Math.max(most, diffCost(bytes, extent)), 0);
}

export const reportingCost = (changes: number): number => PER_CHANGE * changes;

export function requireHeap(needed: number, heapLimit: number, name: string): void {
  if (needed <= heapLimit) return;
  const megabytes = Math.ceil((needed * 1.5) / 2 ** 20) + 128;
  throw new GateError(
    `${name} needs more memory than Node's heap limit allows. Set NODE_OPTIONS=--max-old-space-size=${megabytes}, or split the state.`,
  );
}
