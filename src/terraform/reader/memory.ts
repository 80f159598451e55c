/** Rough costs in bytes of heap, measured on the benchmark's plans. Running out would abort with no message. */
import { constants } from 'node:buffer';
import { GateError } from '../../base/errors.js';
import { countOf, type Bytes } from './bytes.js';
import { COMMA, OPEN_OBJECT } from './cursor.js';
import { PLACEHOLDER_LENGTH } from './deferred.js';
import type { Offsets } from './offsets.js';
import type { Extent } from './scan.js';

const PER_BYTE = 3;
const PER_CONTAINER = 100;
const PER_CHANGE = 4000;
const PER_DIFFED_MEMBER = 600;
/** One resource's values are parsed and diffed at once, which matters only if they are this large. */
const HUGE = 2 ** 20;

export function parsingCost(bytes: Bytes, sections: Extent[], offsets: Offsets, name: string): number {
  let parsed = 0;
  let largest = 0;
  for (const { start, end, containers, firstDeferred } of sections) {
    let length = end - start;
    let longest = 0;
    for (let number = firstDeferred; offsets.startOf(number) < end; number++) {
      const first = offsets.startOf(number);
      const last = offsets.endOf(number);
      const holdsOthers = offsets.startOf(number + 1) < last;
      if (holdsOthers) continue;
      length -= last - first - PLACEHOLDER_LENGTH - 2;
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
