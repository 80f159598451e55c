/** Parses a part of a plan, with a placeholder in the place of each deferred object that it holds. */
import { randomInt } from 'node:crypto';
import type { Json, JsonObject } from '../../base/json.js';
import type { Bytes } from './bytes.js';
import type { Offsets } from './offsets.js';
import type { Extent } from './scan.js';

/** Swaps a placeholder for its value, and returns anything else as it is. A mask that marks nothing is not even parsed. */
export type Load = (value: Json | undefined, kind?: 'mask') => Json | undefined;

/** For JSON that has no placeholders. */
export const asParsed: Load = (value) => value;

export interface PlanDocument {
  sections: JsonObject;
  load: Load;
}

/** A placeholder is a number from this one up, where an object belongs. A number takes no memory of its own. */
const LEAST_PLACEHOLDER = 100_000_000;
export const PLACEHOLDER_LENGTH = String(LEAST_PLACEHOLDER).length;

export const isPlaceholder = (value: Json | undefined): value is number =>
  typeof value === 'number' && value >= LEAST_PLACEHOLDER;

/** The position of the first offset that is not below `offset`, in a sorted list. */
function firstFrom(offsets: number[], offset: number): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] as number) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A `true`, or a value that is neither `false` nor a container, which may be a damaged one. */
const MAY_MARK = /true|[:,[]\s*(?![\s"{[\]]|false)/;

export class DeferredParser {
  private readonly longIntegers: number[];
  /** Random, so that a number which the plan itself has in an object's place is refused, and not taken for a placeholder. */
  private readonly firstPlaceholder = LEAST_PLACEHOLDER + randomInt(2 ** 26);

  constructor(
    private readonly bytes: Bytes,
    sections: Extent[],
    private readonly offsets: Offsets,
    private readonly encoding: 'latin1' | 'utf8',
    private readonly refuse: () => never,
  ) {
    this.longIntegers = sections.flatMap(({ longIntegers }) => longIntegers);
  }

  /** As doubles, two long integers could compare equal and hide a change, so they become strings. */
  private textOf(start: number, end: number): string {
    const { bytes, encoding, longIntegers } = this;
    if (longIntegers.length === 0) return bytes.text(start, end, encoding);
    let text = '';
    let from = start;
    // Starts and ends alternate.
    const firstPair = 2 * Math.floor(firstFrom(longIntegers, start + 1) / 2);
    for (let at = firstPair; (longIntegers[at] ?? end) < end; at += 2) {
      const [first = 0, last = 0] = longIntegers.slice(at, at + 2);
      text += `${bytes.read(from, first).toString(encoding)}"${bytes.read(first, last).toString(encoding)}"`;
      from = last;
    }
    return text + bytes.read(from, end).toString(encoding);
  }

  private parsed(text: string): Json {
    try {
      return JSON.parse(text) as Json;
    } catch {
      return this.refuse();
    }
  }

  /** `first` is the number of the first deferred object that may lie in the range. */
  private withPlaceholders(start: number, end: number, first: number): string {
    const { offsets } = this;
    let text = '';
    let from = start;
    for (let number = first; offsets.startOf(number) < end; number++) {
      const isInsideAnother = offsets.startOf(number) < from;
      if (isInsideAnother) continue;

      // The spaces keep damage beside an object from becoming part of its placeholder.
      text += `${this.textOf(from, offsets.startOf(number))} ${this.firstPlaceholder + number} `;
      from = offsets.endOf(number);
    }
    return text + this.textOf(from, end);
  }

  parse({ start, end, firstDeferred }: Extent): Json {
    return this.parsed(this.withPlaceholders(start, end, firstDeferred));
  }

  readonly load: Load = (value, kind) => {
    if (!isPlaceholder(value)) return value;
    const number = value - this.firstPlaceholder;
    if (!Number.isInteger(number) || number < 0 || number >= this.offsets.count) return this.refuse();
    const text = this.withPlaceholders(this.offsets.startOf(number), this.offsets.endOf(number), number + 1);
    return kind === 'mask' && !MAY_MARK.test(text) ? false : this.parsed(text);
  };
}
