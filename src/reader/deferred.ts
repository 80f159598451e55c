/**
 * Most of a plan is the values of resources that do not change, which few rules look at. They stay in the file, and a
 * marker stands in their place until something asks for them.
 */
import type { Json, JsonObject } from '../base/json.js';
import type { Bytes } from './bytes.js';
import type { Deferral, Extent } from './scan.js';

/** Swaps a marker for its value, and returns anything else as it is. A mask that marks nothing is not even parsed. */
export type Load = (value: Json | undefined, kind?: 'mask') => Json | undefined;

export interface PlanDocument {
  sections: JsonObject;
  load: Load;
}

export const DEFERRALS = new Map<string, Deferral>([
  ['resource_changes', { keys: ['before', 'after', 'before_sensitive', 'after_sensitive'], from: 3, to: 3 }],
  // Every member of a state that holds users' keys is listed, so none of those keys is mistaken for one of these.
  ['prior_state', { keys: ['values', 'sensitive_values', 'identity', 'outputs'], from: 2, to: Infinity }],
]);

/** A marker is a number from here on, where an object belongs. A number takes no memory of its own. */
const FIRST_MARKER = 100_000_000;
export const MARKER_LENGTH = String(FIRST_MARKER).length;

export const isMarker = (value: Json | undefined): value is number =>
  typeof value === 'number' && value >= FIRST_MARKER;

/** The position of the first offset that is not below `offset`, in a sorted list. */
function firstFrom(offsets: number[], offset: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] as number) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class DeferredParser {
  /** The start and end of each marker's object, in turn: the index. */
  private offsets = new Uint32Array();
  private readonly longIntegers: number[];

  constructor(
    private readonly bytes: Bytes,
    sections: Extent[],
    private readonly encoding: 'latin1' | 'utf8',
    private readonly refuse: () => never,
  ) {
    this.longIntegers = sections.flatMap(({ longIntegers }) => longIntegers);
  }

  /** As doubles, two long integers could compare equal and hide a change, so they become strings. */
  private textOf(start: number, end: number): string {
    const { bytes, encoding, longIntegers } = this;
    if (longIntegers.length === 0) return bytes.text(start, end, encoding);
    let [text, from] = ['', start];
    for (let at = firstFrom(longIntegers, start + 1) & ~1; (longIntegers[at] ?? end) < end; at += 2) {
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

  /** A section, with markers for its deferred objects. */
  parse({ start, end, deferred }: Extent): Json {
    const first = FIRST_MARKER + this.offsets.length / 2;
    if (deferred.length > 0) {
      const offsets = new Uint32Array(this.offsets.length + deferred.length);
      offsets.set(this.offsets);
      offsets.set(deferred, this.offsets.length);
      this.offsets = offsets;
    }
    // Joining in batches lets the pieces die young.
    const [batches, pieces]: [string[], (string | number)[]] = [[], []];
    let from = start;
    for (let at = 0; at < deferred.length; at += 2) {
      // The spaces keep damage beside an object from becoming part of its marker.
      pieces.push(this.textOf(from, deferred[at] as number), first + at / 2);
      from = deferred[at + 1] as number;
      if (pieces.length >= 2000) batches.push(pieces.splice(0).join(' '));
    }
    deferred.length = 0;
    return this.parsed([...batches, ...pieces, this.textOf(from, end)].join(' '));
  }

  readonly load: Load = (value, kind) => {
    if (!isMarker(value)) return value;
    const at = (value - FIRST_MARKER) * 2;
    const start = this.offsets[at];
    const end = this.offsets[at + 1];
    if (start === undefined || end === undefined) return this.refuse();
    const text = this.textOf(start, end);
    return kind === 'mask' && !text.includes('true') ? false : this.parsed(text);
  };
}
