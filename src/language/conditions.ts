/** The syntax of `require`, `forbid` and `where`. */
import * as z from 'zod/mini';
import { isObject, type Json } from '../base/json.js';
import { parsePath, type PathPattern } from '../terraform/plan/values/path.js';
import { pattern, type Pattern } from './pattern.js';
import { QUANTITY } from './quantity.js';
import { convert, json, keepingProto, oneOrMore, PATH_SYNTAX, scalar, text } from './schema.js';

/** What one value must be. All operators that are present must hold. */
export interface Test {
  equals?: Json;
  in?: Json[];
  like?: string[];
  matches?: Pattern;
  contains?: Json;
  exists?: boolean;
  configured?: boolean;
  min?: number | string;
  max?: number | string;
  spans?: number[];
  not?: Test;
  changed?: boolean;
  from?: Test;
  to?: Test;
  decreased?: boolean;
  some?: Condition;
  every?: Condition;
}

export type Condition =
  | { kind: 'all' | 'any'; of: Condition[] }
  | { kind: 'not'; of: Condition }
  | { kind: 'path'; path: PathPattern; test: Test };

const bound = z.union([
  z.number(),
  z.string().check(z.regex(QUANTITY, 'must be a number, or a quantity such as `10Gi`.')),
]);

const nested = z.optional(z.lazy(() => conditions));
const inner = z.optional(z.lazy(() => test));

// Lazy, since many policies have no condition and building a schema costs start-up time.
const operators = z.lazy(() =>
  z.strictObject({
    equals: z.optional(json),
    in: z.optional(z.array(json).check(z.minLength(1))),
    like: z.optional(oneOrMore(text)),
    matches: z.optional(pattern),
    contains: z.optional(json),
    exists: z.optional(z.boolean()),
    configured: z.optional(z.boolean()),
    min: z.optional(bound),
    max: z.optional(bound),
    spans: z.optional(oneOrMore(z.number())),
    not: inner,
    changed: z.optional(z.boolean()),
    from: inner,
    to: inner,
    decreased: z.optional(z.boolean()),
    some: nested,
    every: nested,
  }),
);

const test: z.ZodMiniType<Test> = convert(z.union([scalar, z.null(), z.array(json), operators]), (value, refuse) => {
  if (!isObject(value)) return { equals: value as Json };
  return Object.keys(value).length > 0 ? value : refuse('has no operator. Add one, such as `equals` or `exists`.');
});

const group = z.optional(z.array(z.lazy(() => conditions)).check(z.minLength(1)));

export const conditions: z.ZodMiniType<Condition> = convert(
  keepingProto(z.catchall(z.object({ all: group, any: group, not: nested }), test)),
  (mapping, refuse): Condition => {
    const { all, any, not, ...tests } = mapping;
    const of = Object.entries(tests).map(([key, each]): Condition => {
      return { kind: 'path', path: parsePath(key) ?? refuse(PATH_SYNTAX, key), test: each };
    });
    if (all) of.push({ kind: 'all', of: all });
    if (any) of.push({ kind: 'any', of: any });
    if (not) of.push({ kind: 'not', of: not });
    return of.length > 0 ? { kind: 'all', of } : refuse('has no condition. Add one, such as `encrypted: true`.');
  },
);

/** The paths that a condition starts from. */
export function pathsIn(condition: Condition): PathPattern[] {
  if (condition.kind === 'path') return [condition.path];
  return [condition.of].flat().flatMap(pathsIn);
}
