/** Comparing two policies can take exponential time, so the work is counted in steps. Forty million take about a second. */

export class OutOfSteps extends Error {}

const FOR_COMPARISON = 20_000_000;
const FOR_PLAN = 60_000_000;
/** These keep a plan that is merely large, and not intricate, within its budget. */
const FOR_EACH_SUBJECT = 300_000;
const FOR_EACH_STATEMENT = 5000;

export class Budget {
  /** What is spent here is also spent from `whole`. */
  constructor(
    private left: number,
    private readonly whole?: Budget,
  ) {}

  readonly spend = (steps: number): void => {
    this.whole?.spend(steps);
    if ((this.left -= steps) < 0) throw new OutOfSteps();
  };

  /** A part of this budget, for one subject's statements. */
  forComparison(statements: number): Budget {
    return new Budget(FOR_COMPARISON + FOR_EACH_STATEMENT * statements, this);
  }
}

export const stepsForPlan = (subjects: number, statements: number): number =>
  FOR_PLAN + FOR_EACH_SUBJECT * subjects + FOR_EACH_STATEMENT * statements;

/** For a last look at the gravest statements, once the budget is spent. It grows only with their number. */
export const reserveFor = (statements: number): Budget =>
  new Budget(FOR_EACH_SUBJECT + FOR_EACH_STATEMENT * statements);

/** `otherwise` gives the answer if the steps run out. */
export function withinBudget<T>(work: () => T, otherwise: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfSteps) return otherwise();
    throw error;
  }
}
