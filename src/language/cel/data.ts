/** What an expression computes with. A plan's values stay Values until they are used, so that each use is seen. */
import { Value } from '../../plan/value.js';
import type { Lookups } from '../lookups.js';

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

/** Any other object is one of CEL's timestamps, durations or types. */
export type Data = null | boolean | number | string | Value | Members | Data[] | object;

/** The answer waits for the apply. One instance serves, as a stack trace would cost more than the evaluation. */
export const NOT_KNOWN = new Error('unknown');

/** The expression went wrong. The text is the expression's own, and never a plan's. */
export class Fault extends Error {}

export class Runaway extends Error {}

/** One evaluation: what it read, and how much more it may do. */
export class Trace {
  readonly reads: Value[] = [];

  constructor(
    private readonly budget: { steps: number },
    readonly lookups: Lookups | undefined,
    /** Whether an unknown value is sure to be set. */
    readonly isWired: (value: Value) => boolean,
  ) {}

  spend(steps: number): void {
    if ((this.budget.steps -= steps) < 0) throw new Runaway();
  }

  read(value: Value): void {
    this.reads.push(value);
    if (value.kind === 'unknown') throw NOT_KNOWN;
  }

  /** A scalar as itself, and a collection with its parts still unread. */
  shallow(data: Data): Exclude<Data, Value> {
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

  /** A list's elements or a map's keys, also inside a JSON string. */
  elements(data: Data): Data[] | undefined {
    const plain = this.shallow(data instanceof Value ? data.decoded() : data);
    if (plain instanceof Members) return plain.keys();
    return asList(plain);
  }
}

const isAbsorbed = (error: unknown): error is Error => error === NOT_KNOWN || error instanceof Fault;

/** Whether any gives `decisive`. That outweighs a fault in another, and a fault outweighs an unknown. */
export function anyGives<T>(decisive: boolean, items: Iterable<T>, test: (item: T) => boolean): boolean {
  let pending: Error | undefined;
  for (const item of items) {
    try {
      if (test(item) === decisive) return true;
    } catch (error) {
      if (!isAbsorbed(error)) throw error;
      if (!(pending instanceof Fault)) pending = error;
    }
  }
  if (pending) throw pending;
  return false;
}

/** Terraform converts between a number and its text, and providers use both. */
export function asNumber(plain: unknown): number | undefined {
  if (typeof plain === 'string') return new Value(plain).number;
  return typeof plain === 'number' ? plain : undefined;
}

/** Providers write an empty list as null. */
export function asList(plain: Data): Data[] | undefined {
  if (plain === null) return [];
  return Array.isArray(plain) ? (plain as Data[]) : undefined;
}

export function areEqual(first: Data, second: Data, trace: Trace): boolean {
  const left = trace.shallow(first);
  const right = trace.shallow(second);
  trace.spend(1);
  if (Array.isArray(left) && Array.isArray(right)) {
    const sameAt = (at: number): boolean => areEqual(left[at] as Data, right[at] as Data, trace);
    return left.length === right.length && !anyGives(false, left.keys(), sameAt);
  }
  if (left instanceof Members && right instanceof Members) {
    const sameAt = (key: string): boolean => areEqual(left.get(key) ?? null, right.get(key) ?? null, trace);
    return !anyGives(false, new Set([...left.keys(), ...right.keys()]), sameAt);
  }
  if (typeof left === 'number' || typeof right === 'number') return asNumber(left) === asNumber(right);
  const areOpaque = [left, right].every(
    (side) => typeof side === 'object' && side !== null && !(side instanceof Members),
  );
  return left === right || (areOpaque && JSON.stringify(left, bigints) === JSON.stringify(right, bigints));
}

const bigints = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);
