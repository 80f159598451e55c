import * as z from 'zod/mini';
import { truth, type Truth } from '../../base/truth.js';
import type { Tags } from '../../impact/catalog/tags.js';
import { pattern, type Pattern } from '../../language/pattern.js';
import { convert, dictionary, oneOrMore, scalar } from '../../language/schema.js';
import type { Value } from '../../terraform/plan/values/value.js';

/** With neither member, any value that is not empty will do. */
export interface TagRequirement {
  oneOf?: string[];
  matches?: Pattern;
}

const requirement = convert(
  z.union([oneOrMore(scalar), z.strictObject({ matches: pattern })]),
  (value): TagRequirement => (Array.isArray(value) ? { oneOf: value.map(String) } : value),
);

const present = convert(z.literal(true), (): TagRequirement => ({}));

export const tagRequirements = convert(dictionary(z.union([present, requirement])), (tags, refuse) =>
  tags.size > 0 ? tags : refuse('names no tag. Add one, such as `Owner: true`.'),
);

export const tagValue = ({ shape, values }: Tags, key: string): Value | undefined =>
  values.get(shape.ignoresCase ? key.toLowerCase() : key);

export function meets(tags: Tags, key: string, { oneOf, matches }: TagRequirement): Truth {
  const value = tagValue(tags, key);
  if (!value) return tags.open ? 'unknown' : 'no';
  if (value.kind === 'unknown') return oneOf || matches ? 'unknown' : 'yes';
  const actual = String(value.scalar ?? '');
  if (matches) return truth(matches.test(actual));
  if (!oneOf) return truth(actual.trim() !== '');
  const fold = (text: string): string => (tags.shape.ignoresCase === 'keys and values' ? text.toLowerCase() : text);
  return truth(oneOf.some((allowed) => fold(allowed) === fold(actual)));
}
