/** The source is a pull request's text, so its expressions may be made to run for ever. */

export class OutOfBudget extends Error {}

export class Budget {
  private depth = 0;

  constructor(
    public left: number,
    private readonly deepest = 300,
  ) {}

  spend(steps: number): void {
    if ((this.left -= steps) < 0) throw new OutOfBudget();
  }

  /** Keeps a long chain of locals from exhausting the stack. */
  nested<T>(work: () => T): T {
    this.spend(1);
    if (this.depth >= this.deepest) throw new OutOfBudget();
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
