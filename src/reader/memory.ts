/** Rough costs in bytes of heap, measured on the benchmark's plans. Running out would abort with no message. */
import { constants } from 'node:buffer';
import { GateError } from '../base/errors.js';
import { countOf, type Bytes } from './bytes.js';
import { MARKER_LENGTH } from './deferred.js';
import { COMMA, OPEN_OBJECT, type Extent } from './scan.js';

const [PER_BYTE, PER_CONTAINER, PER_CHANGE, PER_DIFFED_MEMBER] = [3, 100, 4000, 600];
/** One resource's values are parsed and diffed at once, which matters only if they are this large. */
const HUGE = 2 ** 20;

export function parsingCost(bytes: Bytes, sections: Extent[], name: string): number {
  let [parsed, largest] = [0, 0];
  for (const { start, end, containers, deferred } of sections) {
    let [length, longest] = [end - start, 0];
    for (let at = 0; at < deferred.length; at += 2) {
      const first = deferred[at] as number;
      const last = deferred[at + 1] as number;
      length -= last - first - MARKER_LENGTH - 2;
      longest = Math.max(longest, last - first);
      if (last - first < HUGE) continue;
      const members = countOf(bytes, COMMA, first, last) + countOf(bytes, OPEN_OBJECT, first, last);
      largest = Math.max(largest, PER_BYTE * (last - first) + PER_DIFFED_MEMBER * members);
    }
    if (Math.max(length, longest) > constants.MAX_STRING_LENGTH * 0.9)
      throw new GateError(
        `${name} has a single section or value that is too large for Node to parse. Split the state.`,
      );
    parsed += PER_BYTE * length + PER_CONTAINER * containers;
  }
  return parsed + largest;
}

export const reportingCost = (changes: number): number => PER_CHANGE * changes;

export function requireHeap(needed: number, heapLimit: number, name: string): void {
  if (needed <= heapLimit) return;
  const megabytes = Math.ceil((needed * 1.5) / 2 ** 20) + 128;
  throw new GateError(
    `${name} needs more memory than Node's heap limit allows. Set NODE_OPTIONS=--max-old-space-size=${megabytes}, or split the state.`,
  );
}
