/** Turns what stops an evaluation into a hole. */
import { OutOfBudget } from './budget.js';
import { Failure, Unsure } from './data.js';
import { HOLE, type Hole } from './holes.js';

const catching =
  (...kinds: (new () => Error)[]) =>
  <T>(work: () => T): T | Hole => {
    try {
      return work();
    } catch (error) {
      if (kinds.some((kind) => error instanceof kind)) return HOLE;
      throw error;
    }
  };

export const orHole = catching(Failure, Unsure, OutOfBudget);

/** A spent budget still stops all the work around it. */
export const orHoleIfUnsure = catching(Failure, Unsure);
