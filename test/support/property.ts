import fc from 'fast-check';
import { test } from 'vitest';

/** `npm test` tries the first sixth of a property's cases, to stay quick. `.ci/run` tries them all. */
export const share = (cases: number) => (process.env.ALL_CASES ? cases : Math.ceil(cases / 6));

export const holds = (cases: number, ...property) =>
  fc.assert(fc.property(...property), { seed: 1, numRuns: share(cases) });

/** For a test of size alone, whose behaviour a smaller test has too. */
export const testInCi = test.runIf(process.env.ALL_CASES);
