/**
 * Most of a plan is the values of resources that do not change, which few rules look at. They stay in the file's
 * bytes, and a marker stands in their place until something asks for them.
 */
import { isObject, type Json, type JsonObject } from '../base/json.js';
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

/** No attribute has an empty name. */
const MARKER = '';

function holdsTrue(bytes: Uint8Array, { start, end }: Extent): boolean {
  for (let at = start; at < end; at++)
    if (bytes[at] === 116 && bytes[at + 1] === 114 && bytes[at + 2] === 117) return true;
  return false;
}

export class DeferredParser {
  private readonly extents: Extent[] = [];

  constructor(
    private readonly bytes: Buffer,
    private readonly encoding: 'latin1' | 'utf8',
    private readonly refuse: () => never,
  ) {}

  parse({ start, end, longIntegers, deferred }: Extent): Json {
    const { bytes, encoding } = this;
    const cuts: [start: number, end: number, text: string][] = [];
    for (const inner of deferred ?? [])
      cuts.push([inner.start, inner.end, `{"${MARKER}":${this.extents.push(inner) - 1}}`]);
    // As doubles, two long integers could compare equal and hide a change, so they become strings.
    for (const [first, last] of longIntegers ?? [])
      cuts.push([first, last, `"${bytes.toString('latin1', first, last)}"`]);
    if (deferred && longIntegers) cuts.sort((left, right) => left[0] - right[0]);
    let [text, at] = ['', start];
    for (const cut of cuts) {
      text += bytes.toString(encoding, at, cut[0]) + cut[2];
      at = cut[1];
    }
    try {
      return JSON.parse(text + bytes.toString(encoding, at, end)) as Json;
    } catch {
      return this.refuse();
    }
  }

  readonly load: Load = (value, kind) => {
    const index = isObject(value) ? value[MARKER] : undefined;
    const extent = typeof index === 'number' ? this.extents[index] : undefined;
    if (!extent) return value;
    return kind === 'mask' && !holdsTrue(this.bytes, extent) ? false : this.parse(extent);
  };
}
