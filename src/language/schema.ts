/** Pieces that the policy's schemas share. */
import * as z from 'zod/mini';
import { isObject, type Json } from '../base/json.js';
import { parsePath, type PathPattern } from '../terraform/plan/values/path.js';

export const scalar = z.union([z.string(), z.number(), z.boolean()]);
export const text = z.string().check(z.minLength(1));
export const amount = z.number().check(z.minimum(0));
export const wholeNumber = z.int().check(z.minimum(0));

/** YAML holds nothing but JSON values, and passing them through keeps a `__proto__` key. */
export const json = z.custom<Json>((value) => value !== undefined);

export function described<S extends z.ZodMiniType>(description: string, schema: S): S {
  z.globalRegistry.add(schema, { description });
  return schema;
}

export function convert<S extends z.ZodMiniType, O>(
  schema: S,
  conversion: (value: z.output<S>, refuse: (message: string, ...path: PropertyKey[]) => never) => O,
): z.ZodMiniType<O> {
  const transform = z.transform((value: z.output<S>, context) =>
    conversion(value, (message, ...path) => {
      context.issues.push({ code: 'custom', message, path, input: value });
      return z.NEVER;
    }),
  );
  return z.pipe(schema, transform);
}

export function oneOrMore<S extends z.ZodMiniType>(item: S): z.ZodMiniType<z.output<S>[]> {
  return z.union([z.array(item).check(z.minLength(1)), convert(item, (value) => [value])]);
}

/** zod drops a key named `__proto__`, so it travels under this name, which is also its attribute path. */
const PROTO = '["__proto__"]';

export function keepingProto<S extends z.ZodMiniType>(schema: S): z.ZodMiniType<z.output<S>> {
  const rename = (value: unknown): unknown =>
    isObject(value) && Object.hasOwn(value, '__proto__')
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key === '__proto__' ? PROTO : key, item]))
      : value;
  return z.pipe(z.transform(rename), schema as z.ZodMiniType<z.output<S>>);
}

/** A mapping whose keys are the user's own. */
export function dictionary<S extends z.ZodMiniType>(value: S): z.ZodMiniType<Map<string, z.output<S>>> {
  return convert(keepingProto(z.record(z.string(), value)), (record) => {
    const entries = Object.entries(record) as [string, z.output<S>][];
    return new Map(entries.map(([key, item]) => [key === PROTO ? '__proto__' : key, item]));
  });
}

export const PATH_SYNTAX =
  'is not an attribute path. Write it like `settings[0].tier`, `rule[*].port` or `tags["a.b"]`.';

export const attributePath: z.ZodMiniType<PathPattern> = convert(
  text,
  (path, refuse) => parsePath(path) ?? refuse(PATH_SYNTAX),
);
