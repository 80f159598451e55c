/** What an expression computes with. A plan's values stay Values until they are used, so that each use is seen. */
import type { Part } from '../../terraform/plan/values/message.js';
import { Value } from '../../terraform/plan/values/value.js';
import type { Lookups } from '../lookups.js';
import type { Reading } from '../operators.js';

/** A mapping whose members are worked out when they are read. `keys` throws if more may come at apply. */
export class Members {
  constructor(
    readonly get: (key: string) => Data | undefined,
    readonly keys: () => string[],
  ) {}

  static of(members: Record<string, () => Data>): Members {
    return new Members(
      (key) => (Object.hasOwn(members, key) ? members[key]?.() : undefined),
      () => Object.keys(members),
    );
  }
}

/** What a name gives on a list of blocks, as in `after.ingress.from_port`: one value for each. */
export class Several {
  constructor(readonly values: Value[]) {}
}

/** Any other object is one of CEL's timestamps, durations, types or byte strings. */
export type Data = null | boolean | number | string | Value | Several | Members | Data[] | object;

export type Plain = null | boolean | number | string | Members | Data[] | object;

/** The answer waits for the apply. One instance serves, as a stack trace would cost more than the evaluation. */
export const NOT_KNOWN = new Error('unknown');

/** The expression went wrong. The text is the expression's own, and never a plan's. */
export class Fault extends Error {}

/** A value of the plan has a type that does not fit a comparison. */
export class Mismatch extends Fault {
  constructor(readonly words: Part) {
    super('mismatch');
  }
}

export class Runaway extends Error {}

/** One evaluation: what it read, and how much more it may do. */
export class Trace {
  readonly reads: Value[] = [];

  constructor(
    private readonly budget: { steps: number },
    /** What a condition would know about the resource that a value belongs to. */
    readonly readingOf: (value: Value) => Reading | undefined,
    readonly lookups: Lookups | undefined,
    /** A comparison whose types do not fit is false, as in plain CEL. */
    private readonly isLenient = false,
  ) {}

  mismatch(words: Part): false {
    if (this.isLenient) return false;
    throw new Mismatch(words);
  }

  spend(steps: number): void {
    if ((this.budget.steps -= steps) < 0) throw new Runaway();
  }

  read(value: Value): void {
    this.reads.push(value);
    if (value.kind === 'unknown') throw NOT_KNOWN;
  }

  /** A scalar as itself, and a collection with its parts still unread. */
  shallow(data: Data): Plain {
    if (data instanceof Several)
      throw new Fault('it reads a name in several blocks at once. Give a position, or use `all` or `exists`');
    if (!(data instanceof Value)) return data;
    this.read(data);
    if (data.kind === 'list') return data.children();
    if (data.kind !== 'object') return data.scalar ?? null;
    const member = (key: string): Value | undefined => {
      const child = data.get(key);
      return child.kind === 'absent' ? undefined : child;
    };
    return new Members(member, () => data.steps().map(String));
  }

  /** As plain JavaScript, for a function. */
  deep(data: Data): unknown {
    const plain = this.shallow(data);
    this.spend(typeof plain === 'string' ? 1 + plain.length / 8 : 1);
    if (Array.isArray(plain)) return plain.map((each: Data) => this.deep(each));
    return plain instanceof Members
      ? new Map(plain.keys().map((key) => [key, this.deep(plain.get(key) ?? null)]))
      : plain;
  }

  /** A list's elements or a map's keys, also inside a JSON or YAML string. */
  elements(data: Data): Data[] | undefined {
    const plain = this.shallow(data instanceof Value ? data.opened() : data);
    if (plain instanceof Members) return plain.keys();
    return asList(plain);
  }
}

const isAbsorbed = (error: unknown): error is Error => error === NOT_KNOWN || error instanceof Fault;

/**
 * CEL's `exists`. One item that passes decides the answer, even if the test of another fails or is unknown. If none
 * passes, a fault is thrown in preference to an unknown.
 */
export function holdsForAny<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  let pending: Error | undefined;
  for (const item of items) {
    try {
      if (test(item)) return true;
    } catch (error) {
      if (!isAbsorbed(error)) throw error;
      if (!(pending instanceof Fault)) pending = error;
    }
  }
  if (pending) throw pending;
  return false;
}

/** CEL's `all`. One item that does not pass decides the answer. */
export function holdsForAll<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  return !holdsForAny(items, (item) => !test(item));
}

/** Providers write an empty list as null. */
export function asList(plain: Data): Data[] | undefined {
  if (plain === null) return [];
  return Array.isArray(plain) ? (plain as Data[]) : undefined;
}
