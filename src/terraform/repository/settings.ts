/** Works out what a file says without a plan: its paths, sources and backends. */
import { Budget } from '../hcl/evaluation/budget.js';
import { entriesOf, Mapping, textOf, type Data } from '../hcl/evaluation/data.js';
import { evaluateWithin, type Scope } from '../hcl/evaluation/evaluate.js';
import { HOLE } from '../hcl/evaluation/holes.js';
import { lazyMembers } from '../hcl/evaluation/lazy.js';
import { orHole } from '../hcl/evaluation/or-hole.js';
import { blocksOfType, type Body, type Expression } from '../hcl/tree.js';

/** Undefined if it is not written. */
export type Setting = Data | undefined;

const STEPS = 20_000;

/** With more expressions than this waiting for each other, the stack could run out. */
const LONGEST_CHAIN = 50;
const DEEPEST = 30;
let chain = 0;

export function evaluate(expression: Expression, scope: Scope): Data;
export function evaluate(expression: Expression | undefined, scope: Scope): Setting;
export function evaluate(expression: Expression | undefined, scope: Scope): Setting {
  if (!expression || chain >= LONGEST_CHAIN) return expression && HOLE;
  chain++;
  try {
    return orHole(() => evaluateWithin(expression, scope, new Budget(STEPS, DEEPEST)));
  } finally {
    chain--;
  }
}

/** A file that was not read may have more. */
export function localsIn(bodies: Body[], scope: Scope): Mapping {
  const written = bodies.flatMap((body) => blocksOfType(body, 'locals').flatMap(({ attributes }) => [...attributes]));
  return new Mapping(
    lazyMembers(new Map(written), ({ value }) => evaluate(value, scope)),
    'object',
    true,
  );
}

/** Undefined unless it is a string, a number or a flag, and wholly known. */
export const scalarText = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? textOf(String(value))
    : undefined;

/** The settings of a backend, with `workspaces.name` for a nested one. One that is not wholly known is undefined. */
export function literalsOf(settings: Setting, prefix = ''): [string, string | undefined][] {
  return entriesOf(settings).flatMap(([name, value]): [string, string | undefined][] =>
    value instanceof Mapping && prefix === '' ? literalsOf(value, `${name}.`) : [[prefix + name, scalarText(value)]],
  );
}
