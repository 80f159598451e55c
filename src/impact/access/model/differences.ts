/** What the statements about one subject allow on one side of a plan and not on the other, in words. */
import { memoize, unique } from '../../../base/collections.js';
import type { Change } from '../../../terraform/plan/change.js';
import { say, startingSentence, type Part } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { CONCERNS, type Concern } from '../../catalog/access-format.js';
import { Comparison, OutOfSteps, type Search } from './compare.js';
import type { Gain, Statement, Test } from './statement.js';

export const EXAMPLE_OPENING = ' Newly allowed, for example: ';

export interface AccessChange {
  kind: 'gain' | 'loss' | 'unknown';
  /** The edited resources that bring it about. */
  changes: Change[];
  words: Part;
  /** A sentence with a request that is newly allowed. It starts with a space, and is empty if that is hidden. */
  example?: Part;
  /** For each concern that it raises, a request that shows it. Those that it may raise are in `mayRaise`. */
  raises: Partial<Record<Concern, Part>>;
  mayRaise: Concern[];
  /** Its statement was there before, and something that denied it has gone. */
  isUnblocked?: boolean;
  /** The higher, the graver. */
  gravity: number;
  /** What an approval of it is bound to. It is never shown. */
  basis: Part;
}

/** The later statements that could allow something new. */
function candidatesOf(earlier: Statement[], later: Statement[]): Statement[] {
  const [had, has] = [earlier, later].map((statements) => new Set(statements.map(({ text }) => text)));
  const keepsDenies = earlier.every(({ effect, text }) => effect === 'allow' || has?.has(text));
  const allows = later.filter(
    ({ effect, text, doubt }) => effect === 'allow' && !(had?.has(text) && (keepsDenies || doubt)),
  );
  return [...new Map(allows.toReversed().map((statement) => [statement.text, statement])).values()].reverse();
}

/** Whether a statement that remains is a narrower form of one that goes. A few are enough to try. */
function keepsPartOf(statement: Statement, search: Search, left: Statement[]): boolean {
  const looksNarrower = ({ key, patterns: [first] = [], isNegated }: Test): boolean =>
    !first || isNegated === true || statement.tests.every((own) => own.key !== key || own.holds([first.text]) !== 'no');
  const isSureDeny = ({ effect, doubt }: Statement): boolean => effect === 'deny' && !doubt;
  const overlapping = search.overlapping();
  const remaining = overlapping.filter(({ effect, tests }) => effect === 'allow' && tests.every(looksNarrower));
  const denies = overlapping.filter(isSureDeny);
  const isNarrower = (other: Statement): boolean =>
    !new Comparison([statement], [other]).searchFor(other).request('possible');
  const allowsSomething = (other: Statement): boolean =>
    !left.some(isSureDeny) || new Comparison([], [other, ...denies]).searchFor(other).request('possible') !== undefined;
  return remaining.slice(0, 3).some((other) => isNarrower(other) && allowsSomething(other));
}

const hiding = (shown: Part, from: Value[], otherwise: string): Part => ({ shown, from, otherwise });

export class Differences {
  private readonly comparison: Comparison;
  private readonly allValues: Value[];

  constructor(
    private readonly earlier: Statement[],
    private readonly later: Statement[],
    private readonly touched: Set<Change>,
  ) {
    const isRead = ({ effect, doubt }: Statement): boolean => effect === 'deny' || !doubt;
    this.comparison = new Comparison(earlier.filter(isRead), later.filter(isRead));
    this.allValues = [...earlier, ...later].flatMap(({ values }) => values);
  }

  private gainOf(search: Search): Gain {
    const { earlier, later } = this.comparison;
    const valuesOf = memoize((key: string) => search.valuesOf(key));
    return { earlier, later, valuesOf, request: (probe) => search.request('certain', probe) };
  }

  private isNew(statement: Statement): boolean {
    return !this.earlier.some(({ text }) => text === statement.text);
  }

  /** A statement that was there before gains by a deny that has gone. */
  private editedFor(statement: Statement, denies: () => Statement[]): Change[] {
    const edited = (statements: Statement[]): Change[] =>
      unique(statements.flatMap(({ origins }) => origins)).filter((change) => this.touched.has(change));
    const nearest = [this.isNew(statement) ? [statement] : denies(), [statement]]
      .map(edited)
      .find(({ length }) => length > 0);
    return nearest ?? edited([...this.later, ...this.earlier]);
  }

  private unknown(statement: Statement, words: Part, mayRaise: Concern[], denies: Statement[] = []): AccessChange {
    const shown = hiding(words, statement.values, 'The gate cannot tell whether this gives more access.');
    return {
      kind: 'unknown',
      changes: this.editedFor(statement, () => denies),
      words: shown,
      raises: {},
      mayRaise,
      gravity: 0,
      basis: '',
    };
  }

  private possibleGain(statement: Statement, search: Search): AccessChange | undefined {
    if (!search.request('possible')) return undefined;
    const possible: Gain = {
      ...this.gainOf(search),
      request: (probe) => search.request('possible', probe),
      valuesOf: (key) => search.request('possible')?.get(key) ?? [],
    };
    const { who, what } = statement.describe(possible);
    const concerns = statement.concerns(possible);
    const words = say`A value that is not known, or a condition that cannot be compared, decides whether ${who} gains ${what}.`;
    return this.unknown(
      statement,
      words,
      CONCERNS.filter((concern) => concerns[concern]),
      search.formerDenies('possible'),
    );
  }

  private gainBy(statement: Statement): AccessChange | undefined {
    if (statement.doubt) {
      const concerns = statement.concerns({ earlier: [], later: [], request: () => new Map(), valuesOf: () => [] });
      return this.unknown(
        statement,
        statement.doubt,
        CONCERNS.filter((concern) => concerns[concern]),
      );
    }
    const search = this.comparison.searchFor(statement);
    const request = search.request('certain');
    if (!request) return this.possibleGain(statement, search);

    const gain = this.gainOf(search);
    const { who, what, example, gravity } = statement.describe(gain);
    const concerns = statement.concerns(gain);
    // An example may be made from any statement's text.
    const exampleOf = (shown: typeof request): Part =>
      hiding(say`${EXAMPLE_OPENING}${example(shown)}.`, this.allValues, '');
    const raised = CONCERNS.flatMap((concern) =>
      concerns[concern] instanceof Map ? [[concern, exampleOf(concerns[concern])] as const] : [],
    );
    const texts = [statement, ...search.overlapping()].map(({ text }) => text);
    return {
      kind: 'gain',
      changes: this.editedFor(statement, () => search.formerDenies('certain')),
      words: hiding(
        say`${startingSentence(who)} gains ${what}.`,
        statement.values,
        'Someone gains access, by values that are hidden.',
      ),
      example: raised[0]?.[1] ?? exampleOf(request),
      isUnblocked: !this.isNew(statement),
      raises: Object.fromEntries(raised),
      mayRaise: CONCERNS.filter((concern) => concerns[concern] === 'unknown'),
      gravity: gravity + (raised[0] ? 10 * (CONCERNS.length - CONCERNS.indexOf(raised[0][0])) : 0),
      basis: hiding(unique(texts).sort().join(), this.allValues, ''),
    };
  }

  gains(): AccessChange[] {
    const tooLarge = new Set<Change>();
    return candidatesOf(this.earlier, this.later).flatMap((statement) => {
      try {
        return this.gainBy(statement) ?? [];
      } catch (error) {
        if (!(error instanceof OutOfSteps)) throw error;
        const words = 'The policy is too intricate to compare within the gate’s limit of steps, so it may allow more.';
        const unknown = this.unknown(statement, words, [...CONCERNS]);
        const isTold = unknown.changes.every((change) => tooLarge.has(change));
        for (const change of unknown.changes) tooLarge.add(change);
        return isTold ? [] : unknown;
      }
    });
  }

  /** With the sides swapped, a gain is a loss. One that cannot be worked out is left out, as the diff shows it. */
  losses(): AccessChange[] {
    return candidatesOf(this.earlier, this.later).flatMap((statement) => {
      try {
        const search = statement.doubt ? undefined : this.comparison.searchFor(statement);
        if (!search?.request('certain')) return [];
        const { who, what, gravity } = statement.describe(this.gainOf(search));
        const rest = keepsPartOf(statement, search, this.earlier) ? ', in part' : '';
        const words = hiding(
          say`${startingSentence(who)} loses ${what}${rest}.`,
          statement.values,
          'Someone loses access, by values that are hidden.',
        );
        return {
          kind: 'loss',
          changes: this.editedFor(statement, () => search.formerDenies('certain')),
          words,
          raises: {},
          mayRaise: [],
          gravity,
          basis: '',
        };
      } catch (error) {
        if (!(error instanceof OutOfSteps)) throw error;
        return [];
      }
    });
  }
}
