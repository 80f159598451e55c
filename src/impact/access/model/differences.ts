/** What the statements about one subject allow on one side of a plan and not on the other, in words. */
import { groupBy, once, unique } from '../../../base/collections.js';
import type { Change } from '../../../terraform/plan/change.js';
import { say, startingSentence, type Part } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { CONCERNS, type Concern } from '../../catalog/access-format.js';
import { reserveFor, withinBudget, type Budget } from './budget.js';
import { Comparison, type Search } from './compare.js';
import { Searches } from './searches.js';
import type { Gain, Statement, Test } from './statement.js';
import { concernsIn, concernsOfKind, gainOf, gravityAlone } from './weighing.js';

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
  basis: () => Part;
  /** Why it is unknown. */
  obstacle?: 'value' | 'budget' | 'outside the plan';
}

/** The later statements that could allow something new. */
function candidatesOf(earlier: Statement[], later: Statement[], touched: Set<Change>): Statement[] {
  const [had, has] = [earlier, later].map((statements) => new Set(statements.map(({ text }) => text)));
  const keepsDenies = earlier.every(({ effect, text }) => effect === 'allow' || has?.has(text));
  const allows = later.filter(({ effect, text }) => effect === 'allow' && !(had?.has(text) && keepsDenies));
  // Two edited resources that say the same both answer for it, or a waiver of one would clear the other.
  const seen = new Set<string>();
  return allows.filter(({ text, origins }) => {
    const keys = [text, ...origins.filter((origin) => touched.has(origin)).map(({ address }) => `${address} ${text}`)];
    const isFresh = keys.some((key) => !seen.has(key));
    for (const key of keys) seen.add(key);
    return isFresh;
  });
}

/** Whether a statement that remains is a narrower form of one that goes. A few are enough to try. */
function keepsPartOf(statement: Statement, search: Search, left: Statement[]): boolean {
  const looksNarrower = ({ key, patterns: [first] = [], isNegated }: Test): boolean =>
    !first || isNegated === true || statement.tests.every((own) => own.key !== key || own.holds([first.text]) !== 'no');
  const isSureDeny = ({ effect, doubt }: Statement): boolean => effect === 'deny' && !doubt;
  const overlapping = search.overlapping();
  const { budget } = search.comparison;
  const remaining = overlapping.filter(({ effect, tests }) => effect === 'allow' && tests.every(looksNarrower));
  const denies = overlapping.filter(isSureDeny);
  const isNarrower = (other: Statement): boolean =>
    !new Comparison([statement], [other], budget).searchFor(other).request('possible');
  const allowsSomething = (other: Statement): boolean =>
    !left.some(isSureDeny) ||
    new Comparison([], [other, ...denies], budget).searchFor(other).request('possible') !== undefined;
  return remaining.slice(0, 3).some((other) => isNarrower(other) && allowsSomething(other));
}

const hiding = (shown: Part, from: Value[], otherwise: string): Part => ({ shown, from, otherwise });

const TOO_INTRICATE = 'The policy is too intricate to compare within the gate’s limit of steps, so it may allow';

export class Differences {
  private readonly allValues: Value[];
  private readonly earlierTexts: Set<string>;

  constructor(
    private readonly earlier: Statement[],
    private readonly later: Statement[],
    private readonly touched: Set<Change>,
    private readonly budget: Budget,
  ) {
    this.allValues = [...earlier, ...later].flatMap(({ values, inExamples = [] }) => [...values, ...inExamples]);
    this.earlierTexts = new Set(earlier.map(({ text }) => text));
  }

  private readonly hasPlaceholder = once(() =>
    [...this.earlier, ...this.later].some(({ tests }) => tests.some((test) => test.hasPlaceholder)),
  );

  private isNew({ text }: Statement): boolean {
    return !this.earlierTexts.has(text);
  }

  private editedIn(statements: Statement[]): Change[] {
    return unique(statements.flatMap(({ origins }) => origins)).filter((change) => this.touched.has(change));
  }

  private readonly allEdited = once(() => this.editedIn([...this.later, ...this.earlier]));

  private readonly deniesGone = once(() => {
    const kept = new Set(this.later.map(({ text }) => text));
    return this.earlier.filter(({ effect, text }) => effect === 'deny' && !kept.has(text));
  });

  /** A statement that was there before gains by a deny that has gone. */
  private editedFor(statement: Statement, denies: () => Statement[]): Change[] {
    const nearest = [this.isNew(statement) ? [statement] : denies(), [statement]].map((each) => this.editedIn(each));
    return nearest.find(({ length }) => length > 0) ?? this.allEdited();
  }

  private unknown(statement: Statement, words: Part, mayRaise: Concern[], denies = this.deniesGone): AccessChange {
    return {
      kind: 'unknown',
      changes: this.editedFor(statement, denies),
      words: hiding(words, statement.values, 'The gate cannot tell whether this gives more access.'),
      raises: {},
      mayRaise,
      gravity: 0,
      basis: () => '',
      obstacle: statement.isOutsidePlan ? 'outside the plan' : 'value',
    };
  }

  private possibleGain(statement: Statement, search: Search): AccessChange | undefined {
    if (!search.request('possible')) return undefined;
    const possible: Gain = {
      ...gainOf(search),
      request: (probe) => search.request('possible', probe),
      valuesOf: (key) => search.request('possible')?.get(key) ?? [],
    };
    const { who, what } = statement.describe(possible);
    const words = say`A value that is not known, or a condition that cannot be compared, decides whether ${who} gains ${what}.`;
    return this.unknown(statement, words, concernsIn(statement.concerns(possible)), () =>
      search.formerDenies('possible'),
    );
  }

  /** The texts of all earlier statements that share its first key, such as its ports. Approval codes hash them. */
  private basisOf(statement: Statement, search: Search): () => Part {
    const near = search.overlapping();
    const byFirstKey = (): Statement[] =>
      new Searches(this.earlier, [], this.budget.forComparison(this.earlier.length)).for(statement, 1).overlapping();
    return once(() => {
      const others = statement.tests[0]?.bounds ? withinBudget(byFirstKey, () => near) : near;
      return hiding(
        unique([statement, ...others].map(({ text }) => text))
          .sort()
          .join(),
        this.allValues,
        '',
      );
    });
  }

  private certainGain(statement: Statement, search: Search): AccessChange | undefined {
    const request = search.request('certain');
    if (!request) return undefined;
    const gain = gainOf(search);
    const { who, what, example, gravity } = statement.describe(gain);
    const concerns = statement.concerns(gain);
    // A gain that is certain in part may be graver in the part that is not known.
    const possible = this.hasPlaceholder()
      ? statement.concerns({ ...gain, request: (probe) => search.request('possible', probe) })
      : concerns;
    // An example may be made from any statement's text.
    const exampleOf = (shown: typeof request): Part =>
      hiding(say`${EXAMPLE_OPENING}${example(shown)}.`, this.allValues, '');
    const raised = CONCERNS.flatMap((concern) =>
      concerns[concern] instanceof Map ? [[concern, exampleOf(concerns[concern])] as const] : [],
    );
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
      mayRaise: concernsIn(possible).filter((concern) => !(concerns[concern] instanceof Map)),
      gravity: gravity + (raised[0] ? 10 * (CONCERNS.length - CONCERNS.indexOf(raised[0][0])) : 0),
      basis: this.basisOf(statement, search),
    };
  }

  private lossBy(statement: Statement, search: Search): AccessChange | undefined {
    if (!search.request('certain')) return undefined;
    const { who, what, gravity } = statement.describe(gainOf(search));
    const rest = keepsPartOf(statement, search, this.deniesOfEarlier()) ? ', in part' : '';
    return {
      kind: 'loss',
      changes: this.editedFor(statement, () => search.formerDenies('certain')),
      words: hiding(
        say`${startingSentence(who)} loses ${what}${rest}.`,
        statement.values,
        'Someone loses access, by values that are hidden.',
      ),
      raises: {},
      mayRaise: [],
      gravity,
      basis: () => '',
    };
  }

  private readonly deniesOfEarlier = once(() => this.earlier.filter(({ effect }) => effect === 'deny'));

  /**
   * Goes through the statements that could allow something new. What was found before the budget ran out is kept. Of the
   * rest, the gravest get a quick look, and each resource gets one `undecided`.
   */
  private differences(
    whole: (statement: Statement, searches: Searches) => AccessChange | undefined,
    quick: (statement: Statement, search: Search) => AccessChange | undefined,
    undecided: (statement: Statement) => AccessChange,
  ): AccessChange[] {
    const { earlier, later } = this;
    const size = earlier.length + later.length;
    const searches = new Searches(earlier, later, this.budget.forComparison(size));
    const unfinished: Statement[] = [];
    const found = candidatesOf(earlier, later, this.touched).flatMap((statement) =>
      withinBudget(
        () => whole(statement, searches) ?? [],
        () => {
          unfinished.push(statement);
          return [];
        },
      ),
    );
    if (unfinished.length === 0) return found;

    const quickSearches = new Searches(earlier, later, reserveFor(size), 'quick');
    const gravest = unfinished
      .map((statement) => ({ statement, gravity: gravityAlone(statement) }))
      .filter(({ gravity }) => gravity > 0)
      .sort((left, right) => right.gravity - left.gravity)
      .flatMap(({ statement }) =>
        withinBudget(
          () => quick(statement, quickSearches.for(statement)) ?? [],
          () => [],
        ),
      );
    const byResources = groupBy(unfinished, (statement) =>
      this.editedFor(statement, this.deniesGone)
        .map(({ address }) => address)
        .join(),
    );
    return [...found, ...gravest, ...[...byResources.values()].map(([first]) => undecided(first))];
  }

  private gainsOfStatements(): AccessChange[] {
    return this.differences(
      (statement, searches) => {
        if (statement.doubt) return this.unknown(statement, statement.doubt, concernsOfKind(statement));
        const search = searches.for(statement);
        return this.certainGain(statement, search) ?? this.possibleGain(statement, search);
      },
      (statement, search) => this.certainGain(statement, search),
      (statement) => ({
        ...this.unknown(statement, `${TOO_INTRICATE} more.`, concernsOfKind(statement)),
        obstacle: 'budget',
      }),
    );
  }

  gains(): AccessChange[] {
    const own = this.gainsOfStatements();
    const told = new Set(own.flatMap(({ changes }) => changes));
    const isUntold = (change: Change): boolean => !told.has(change);
    const added = this.later.filter((statement) => statement.effect === 'allow' && this.isNew(statement));
    if (added.length === 0 || !this.editedIn(this.deniesGone()).some(isUntold)) return own;
    // A deny that goes also answers for what it would have kept from a new statement.
    const withAdded = new Differences([...this.earlier, ...added], this.later, this.touched, this.budget);
    return [...own, ...withAdded.gainsOfStatements().filter(({ changes }) => changes.every(isUntold))];
  }

  /** With the sides swapped, a gain is a loss. */
  losses(): AccessChange[] {
    return this.differences(
      (statement, searches) => (statement.doubt ? undefined : this.lossBy(statement, searches.for(statement))),
      (statement, search) => this.lossBy(statement, search),
      (statement) => ({ ...this.unknown(statement, `${TOO_INTRICATE} less.`, []), kind: 'loss' }),
    );
  }
}
