import type { Budget } from '../budget.js';
import type { Data } from '../data.js';

/** By name. One whose result can be far larger than its arguments pays for that before it starts. */
export type Functions = Record<string, (values: Data[], budget: Budget) => Data>;
