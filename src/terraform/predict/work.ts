/** What all the evaluations on one plan share: the budget, and a note of what the current one has read. */
import { Budget } from '../hcl/evaluation/budget.js';
import type { Data } from '../hcl/evaluation/data.js';
import { orHole } from '../hcl/evaluation/or-hole.js';

const FOR_ARGUMENT = 500_000;
const FOR_PLAN = 2_000_000;
const FOR_EACH_RESOURCE = 5000;

/** A value counts as sensitive if anything that was read for it is, so no function can wash the mark off. */
export interface Reads {
  isSensitive: boolean;
  /** Something that the plan does not know. */
  hasUnknown: boolean;
  /** The addresses of the policy documents that were put together. */
  documents: string[];
}

export type Worked = Reads & { data: Data };

const nothingRead = (): Reads => ({ isSensitive: false, hasUnknown: false, documents: [] });

export class Work {
  readonly budget = new Budget(0);
  private reads = nothingRead();
  private leftForPlan: number;

  constructor(resources: number) {
    this.leftForPlan = FOR_PLAN + FOR_EACH_RESOURCE * resources;
  }

  note({ isSensitive = false, hasUnknown = false, documents = [] }: Partial<Reads>): void {
    const { reads } = this;
    reads.isSensitive ||= isSensitive;
    reads.hasUnknown ||= hasUnknown;
    if (documents.length > 0) reads.documents = [...new Set([...reads.documents, ...documents])];
  }

  private apart(work: () => Data): Worked {
    const outer = this.reads;
    this.reads = nothingRead();
    try {
      const data = work();
      return { ...this.reads, data };
    } finally {
      const own = this.reads;
      this.reads = outer;
      this.note(own);
    }
  }

  /** Works a value out once. Whoever uses it later has read all that it read. One that needs itself runs out of depth. */
  once(work: () => Data): () => Data {
    let worked: Worked | undefined;
    return () => {
      worked ??= this.apart(() => this.budget.nested(work));
      this.note(worked);
      return worked.data;
    };
  }

  /** For one argument. It is a hole if its steps run out. */
  within(work: () => Data): Worked {
    const granted = Math.min(FOR_ARGUMENT, this.leftForPlan);
    this.budget.left = granted;
    this.reads = nothingRead();
    const worked = this.apart(() => orHole(work));
    this.leftForPlan -= granted - Math.max(this.budget.left, 0);
    return worked;
  }
}
