import fc from 'fast-check';

/** `npm test` tries the first third of a property's cases, to stay quick. `.ci/run` tries them all. */
export const share = (cases: number) => (process.env.ALL_CASES ? cases : Math.ceil(cases / 3));

export const holds = (cases: number, ...property) =>
  fc.assert(fc.property(...property), { seed: 1, numRuns: share(cases) });
