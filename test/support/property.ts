import fc from 'fast-check';

export const holds = (numRuns: number, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns });
