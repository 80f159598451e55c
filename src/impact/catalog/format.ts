/** One provider's part of the catalog: a file of `policies/providers/`, or an entry under a policy's `catalog`. */
import * as z from 'zod/mini';
import { once } from '../../base/collections.js';
import { conditions } from '../../language/conditions.js';
import { amount, attributePath, convert, oneOrMore, scalar, text } from '../../language/schema.js';
import { accessSections } from './access-format.js';

export const CLASSES = [
  'backup',
  'cluster',
  'container-of-resources',
  'database',
  'dns',
  'identity',
  'key',
  'logs',
  'network',
  'queue',
  'registry',
  'secret',
  'storage',
] as const;

export type ResourceClass = (typeof CLASSES)[number];

export const EFFECTS = {
  contents: 'a delete takes its contents with it',
  backups: 'no automated backup would outlast a delete',
  'no-final-backup': 'a delete takes no final backup',
  'short-recovery': 'there is less time, or none, to undo a delete',
  'overrides-guard': 'a delete overrides its protection',
  'real-delete': 'a delete really deletes it',
};

/** docs/catalog.md says what each key means. */
export const providerSchema = once(() => {
  const type = oneOrMore(text.check(z.regex(/^[\w*-]+$/, 'is not a resource type. Write it like `acme_database`.')));
  const members = z.optional(z.array(text));
  const classes = z.strictObject(Object.fromEntries(CLASSES.map((name) => [name, members])));
  const paths = oneOrMore(attributePath);
  const flag = z.optional(z.boolean());
  const condition = z.optional(conditions);
  const action = z.optional(oneOrMore(z.enum(['create', 'update', 'replace', 'delete'])));
  const rows = <S extends z.ZodMiniType>(row: S) => z.optional(z.array(row));

  const guard = z.strictObject({
    type,
    except: z.optional(type),
    path: attributePath,
    on: z._default(scalar, true),
    'on-by-default': flag,
    'terraform-only': flag,
    optional: flag,
    each: z.optional(text),
  });
  const hazard = convert(
    z.strictObject({
      type,
      path: attributePath,
      effect: z.enum(Object.keys(EFFECTS) as (keyof typeof EFFECTS)[]),
      value: z.optional(scalar),
      below: z.optional(amount),
      unset: flag,
      safe: z.optional(scalar),
      'by-default': flag,
      retention: flag,
    }),
    (row, refuse) =>
      (row.value ?? row.below ?? row.unset) === undefined ? refuse('needs `value`, `below` or `unset`.') : row,
  );
  const removes = z.optional(
    z.strictObject({ each: paths, within: z.optional(text), except: z.optional(oneOrMore(text)) }),
  );
  const harm = z.strictObject({
    type,
    action,
    of: z.optional(paths),
    owner: z.optional(type),
    was: condition,
    where: condition,
    'no-longer': condition,
    reads: z.optional(z.literal('helm-values')),
    removes,
    adds: z.optional(z.strictObject({ each: paths, like: oneOrMore(text) })),
    retention: z.optional(z.strictObject({ path: paths, default: z.optional(z.union([z.number(), text])) })),
    gains: z.optional(attributePath),
    stored: z.optional(paths),
    expiry: z.optional(
      z.strictObject({
        rules: z.optional(attributePath),
        where: condition,
        while: condition,
        age: paths,
        cutoff: z.optional(paths),
        together: flag,
        prefix: z.optional(paths),
        filters: z.optional(paths),
      }),
    ),
    names: z.optional(z.strictObject({ each: paths, where: condition, name: z.optional(text) })),
    loses: text,
    fix: z.optional(text),
    certain: flag,
  });
  const outage = convert(
    z.strictObject({
      type,
      was: condition,
      where: condition,
      restarts: z.optional(paths),
      window: condition,
      capacity: z.optional(paths),
      removes,
      serves: flag,
      named: z.optional(paths),
      of: z.optional(paths),
      owner: z.optional(type),
      last: flag,
      takes: z.optional(type),
      by: z.optional(paths),
      same: z.optional(paths),
      stops: z._default(text, 'it stops serving'),
      fix: z.optional(text),
    }),
    (row, refuse) =>
      (row.restarts ?? row.capacity ?? row.removes ?? row.serves ?? row.takes ?? row.same ?? row.where)
        ? row
        : refuse('needs `restarts`, `capacity`, `removes`, `serves`, `takes`, `same` or `where`.'),
  );
  const somePaths = z.optional(z.array(attributePath));
  const identity = z.strictObject({
    type,
    names: somePaths,
    ids: somePaths,
    account: somePaths,
    'signs-in': somePaths,
    places: somePaths,
    implied: z.optional(z.array(text)),
  });
  const mirror = z.strictObject({
    type,
    attribute: text,
    source: text,
    link: text,
    by: z._default(text, 'id'),
    holds: z.enum(['one', 'many']),
  });
  const tags = z.strictObject({
    type,
    where: condition,
    none: flag,
    own: z.optional(paths),
    merged: z.optional(attributePath),
    defaults: z.optional(attributePath),
    'ignores-case': z.optional(z.enum(['keys', 'keys and values'])),
    'only-if-set': flag,
    schemaless: flag,
  });
  return z.strictObject({
    classes: z.optional(classes),
    identities: rows(identity),
    wrappers: rows(z.strictObject({ type, kind: paths, classes })),
    spared: rows(z.strictObject({ type, action, was: conditions })),
    guards: rows(guard),
    locks: rows(z.strictObject({ type, action, was: condition, weakened: condition })),
    hazards: rows(hazard),
    harms: rows(harm),
    outages: rows(outage),
    mirrors: rows(mirror),
    ...accessSections(type),
    ticking: z.optional(z.record(z.string(), z.array(text))),
    tags: rows(tags),
  });
});

export type Provider = z.output<ReturnType<typeof providerSchema>>;
export type Section = Exclude<keyof Provider, 'classes' | 'ticking'>;
export type Row<S extends Section> = NonNullable<Provider[S]>[number];
