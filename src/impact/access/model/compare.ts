/**
 * Looks for a request that one list of statements allows and another does not. For each key it tries one value of each
 * kind, and keeps the statements that a request still passes as the bits of a number.
 */
import { append, groupBy, memoize, once } from '../../../base/collections.js';
import { every } from '../../../base/truth.js';
import type { Budget } from './budget.js';
import { ANYTHING, type Pattern } from './patterns.js';
import { keyTestsOf, samplesFor, withoutOthers } from './samples.js';
import { PLACEHOLDER, type Probe, type Request, type Statement, type Test } from './statement.js';

const STEPS_PER_CHOICE = 10;

/** What an unknown value may hide is taken against the gain for a `certain` answer, and for it for a `possible` one. */
export type Certainty = 'certain' | 'possible';

interface Sample {
  values: string[];
  /** The statements that a request with these values still passes, for each certainty. */
  passes: Record<Certainty, bigint>;
  /** Whether the examined statement allows it, whatever its own placeholders turn out to be. */
  isSure: boolean;
}

const inRankOrder = (statements: Statement[]): Statement[] =>
  statements.toSorted(
    (left, right) => left.rank - right.rank || Number(right.effect === 'deny') - Number(left.effect === 'deny'),
  );

const lowestBit = (bits: bigint): bigint => bits & -bits;

export class Comparison {
  /** The earlier statements in the order in which they decide, and then the later denies. */
  private readonly rivals: Statement[];
  private readonly earlierAllows: bigint;
  private readonly earlierDenies: bigint;
  private readonly testsByKey = new Map<string, { test: Test; bit: bigint }[]>();

  /** A `quick` one tries only the values that each statement names itself. What it finds is sure, but it may miss things. */
  constructor(
    readonly earlier: Statement[],
    readonly later: Statement[],
    readonly budget: Budget,
    private readonly depth: 'whole' | 'quick' = 'whole',
  ) {
    budget.spend(STEPS_PER_CHOICE * (earlier.length + later.length));
    this.rivals = [...inRankOrder(earlier), ...later.filter(({ effect }) => effect === 'deny')];
    this.earlierAllows = this.bitsWhere(({ effect }, at) => at < earlier.length && effect === 'allow');
    this.earlierDenies = this.bitsWhere(({ effect }, at) => at < earlier.length && effect === 'deny');
    for (const [at, { tests }] of this.rivals.entries())
      for (const test of tests) append(this.testsByKey, test.key, { test, bit: 1n << BigInt(at) });
  }

  private bitsWhere(isWanted: (statement: Statement, at: number) => boolean): bigint {
    return BigInt(
      `0b0${this.rivals
        .map((statement, at) => Number(isWanted(statement, at)))
        .reverse()
        .join('')}`,
    );
  }

  statementsOf(bits: bigint): Statement[] {
    const digits = bits.toString(2);
    return this.rivals.filter((_, at) => digits[digits.length - 1 - at] === '1');
  }

  /** The statements that have a test of the key. */
  private readonly testing = memoize((key: string) =>
    (this.testsByKey.get(key) ?? []).reduce((bits, { bit }) => bits | bit, 0n),
  );

  private readonly keyTests = memoize((key: string) => {
    const own = this.testsByKey.get(key) ?? [];
    // A new request matches an earlier deny, or the exceptions of a statement that would otherwise stand in its way.
    const isWanted = ({ test, bit }: (typeof own)[number]): boolean =>
      test.takesSeveral === true || ((bit & this.earlierDenies) !== 0n) !== (test.isNegated === true);
    const ofLater = this.later.flatMap(({ tests }) => tests.filter((test) => test.key === key));
    const all = [...new Set([...own.map(({ test }) => test), ...ofLater])];
    if (this.depth === 'quick') return withoutOthers(keyTestsOf(all, [], []));
    const testsByStatement = groupBy(own, ({ bit }) => bit);
    const isPlainDeny = ({ test, bit }: (typeof own)[number]): boolean =>
      !test.takesSeveral && !test.isNegated && testsByStatement.get(bit)?.length === 1;
    const patternsOf = (tests: typeof own): Pattern[] => tests.flatMap(({ test }) => test.patterns ?? []);
    const wanted = own.filter(isWanted);
    return keyTestsOf(
      all,
      patternsOf(wanted.filter((each) => !isPlainDeny(each))),
      patternsOf(wanted.filter(isPlainDeny)),
    );
  });

  private readonly testsByStatement = memoize((key: string) => [
    ...groupBy(this.testsByKey.get(key) ?? [], ({ bit }) => bit).values(),
  ]);

  /** Returns which of the statements in `among` a request with some values of the key passes. */
  private passesOf(key: string, among: bigint): (values: string[]) => Sample['passes'] {
    const untested = among & ~this.testing(key);
    const tested = this.testsByStatement(key).filter((own) => (own[0].bit & among) !== 0n);
    return (values) => {
      this.budget.spend(tested.length * 4);
      let [sure, unsure] = [untested, 0n];
      for (const own of tested) {
        const { test, bit } = own[0];
        const holds = own.length === 1 ? test.holds(values) : every(own, (each) => each.test.holds(values));
        if (holds === 'yes') sure |= bit;
        if (holds === 'unknown') unsure |= bit;
      }
      return { certain: sure | (unsure & ~this.earlierDenies), possible: sure | (unsure & this.earlierDenies) };
    };
  }

  private readonly passesAmongAll = memoize((key: string) => {
    const passes = this.passesOf(key, (1n << BigInt(this.rivals.length)) - 1n);
    return memoize((joined: string) => passes(JSON.parse(joined) as string[]));
  });

  /** Returns the search for what one of the later statements newly allows. */
  searchFor(statement: Statement): Search {
    const ownKeys = [...new Set(statement.tests.map(({ key }) => key))];
    const [firstKey = ''] = ownKeys;
    // The first key rules most statements out, and the other keys need not be tried on those.
    const remaining = once(() =>
      samplesOf(firstKey).reduce((bits, { passes }) => bits | passes.certain | passes.possible, 0n),
    );
    const samplesOf: Keys['samplesOf'] = memoize((key: string): Sample[] => {
      const own = statement.tests.filter((test) => test.key === key);
      const isFirst = key === firstKey || ownKeys.length === 0;
      const passesOf = isFirst
        ? (values: string[]) => this.passesAmongAll(key)(JSON.stringify(values))
        : this.passesOf(key, remaining());
      const mayBeDenied = isFirst || (remaining() & this.earlierDenies) !== 0n;
      const tests = mayBeDenied ? this.keyTests(key) : { ...this.keyTests(key), denied: [] };
      return samplesFor(own, tests, this.budget.spend).flatMap((values) => {
        const holds = every(own, (test) => test.holds(values));
        const isItsOwn = values.every(
          (value) => value === PLACEHOLDER || (value.includes(ANYTHING) && own.some(({ isNegated }) => isNegated)),
        );
        return holds === 'no' ? [] : { values, passes: passesOf(values), isSure: holds === 'yes' || isItsOwn };
      });
    });
    const laterDenies = this.bitsWhere(({ rank }, at) => at >= this.earlier.length && rank <= statement.rank);
    const keys = [...new Set([...ownKeys, ...this.testsByKey.keys()])];
    return new Search(
      this,
      { keys, ownKeys: ownKeys.length, samplesOf, testing: this.testing },
      { allows: this.earlierAllows, denies: this.earlierDenies, laterDenies },
    );
  }
}

interface Keys {
  /** The statement's own come first. */
  keys: string[];
  ownKeys: number;
  samplesOf: (key: string) => Sample[];
  testing: (key: string) => bigint;
}

export class Search {
  /** For each position in `keys`, the statements that have a test of that key or a later one. */
  private readonly undecided: bigint[];

  constructor(
    readonly comparison: Comparison,
    private readonly keys: Keys,
    private readonly bits: { allows: bigint; denies: bigint; laterDenies: bigint },
  ) {
    this.undecided = [0n];
    for (const key of keys.keys.toReversed()) this.undecided.push((this.undecided.at(-1) ?? 0n) | keys.testing(key));
    this.undecided.reverse();
  }

  /** Undefined while the keys from `position` on may still decide whether such a request is new. */
  private isNew(passing: bigint, position: number): boolean | undefined {
    const { allows, denies, laterDenies } = this.bits;
    const decided = passing & ~(this.undecided[position] ?? 0n);
    const comesFirst = (own: bigint, other: bigint): boolean =>
      own !== 0n && (other === 0n || lowestBit(own) < lowestBit(other));
    if ((decided & laterDenies) !== 0n || comesFirst(decided & allows, passing & denies)) return false;
    const wasDenied = (passing & allows) === 0n || comesFirst(decided & denies, passing & allows);
    return wasDenied && (passing & laterDenies) === 0n ? true : undefined;
  }

  private find(
    certainty: Certainty,
    choicesOf: (key: string) => Sample[],
  ): { request: Request; passing: bigint } | undefined {
    const { keys, ownKeys, testing } = this.keys;
    const tried = keys.map(() => new Set<bigint>());
    const from = (start: number, passing: bigint): ReturnType<Search['find']> => {
      let position = start;
      while (position >= ownKeys && position < keys.length && (testing(keys[position] ?? '') & passing) === 0n)
        position++;
      const isNew = this.isNew(passing, position);
      const key = keys[position];
      if (isNew === false || tried[position]?.has(passing)) return undefined;
      if (key === undefined || (isNew && position >= ownKeys)) return { request: new Map(), passing };
      tried[position]?.add(passing);
      for (const { values, passes } of choicesOf(key)) {
        this.comparison.budget.spend(STEPS_PER_CHOICE);
        const found = from(position + 1, passing & passes[certainty]);
        if (found) return { ...found, request: new Map([[key, values], ...found.request]) };
      }
      return undefined;
    };
    const { allows, denies, laterDenies } = this.bits;
    return from(0, allows | denies | laterDenies);
  }

  /** Of the samples that the same statements pass, one is enough. */
  private choices(certainty: Certainty, probe?: Probe): (key: string) => Sample[] {
    return memoize((key) => {
      const usable = this.keys
        .samplesOf(key)
        .filter(({ values, isSure }) => (isSure || certainty === 'possible') && probe?.(key, values) !== false);
      return [...groupBy(usable, ({ passes }) => passes[certainty]).values()].map(([first]) => first);
    });
  }

  request(certainty: Certainty, probe?: Probe): Request | undefined {
    return this.find(certainty, this.choices(certainty, probe))?.request;
  }

  /** The values of a key with which some request is new for certain. */
  valuesOf(key: string): string[] {
    const others = this.choices('certain');
    const alike = groupBy(
      this.keys.samplesOf(key).filter(({ isSure }) => isSure),
      ({ passes }) => passes.certain,
    );
    const gained = [...alike.values()].filter(([sample]) =>
      this.find('certain', (each) => (each === key ? [sample] : others(each))),
    );
    return gained.flatMap((samples) => samples.flatMap(({ values }) => values));
  }

  /** The earlier denies that stood in the way of a new request. */
  formerDenies(certainty: Certainty): Statement[] {
    const passing = this.find(certainty, this.choices(certainty))?.passing ?? 0n;
    return this.comparison.statementsOf(passing & this.bits.denies);
  }

  /** The earlier statements that may bear on what this one gains. */
  overlapping(): Statement[] {
    const { keys, ownKeys, samplesOf } = this.keys;
    const passingSome = (key: string): bigint => samplesOf(key).reduce((bits, { passes }) => bits | passes.certain, 0n);
    const [first = ''] = keys.slice(0, ownKeys);
    return this.comparison.statementsOf(passingSome(first) & (this.bits.allows | this.bits.denies));
  }
}
