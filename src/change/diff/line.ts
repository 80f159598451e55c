import * as z from 'zod/mini';

export const diffLineSchema = z.lazy(() => {
  const text = z.optional(z.string());
  const flag = z.optional(z.literal(true));
  return z.object({
    /** With positions for a list's elements. */
    path: z.string(),
    /** The same with their names, where any has one. */
    label: text,
    op: z.enum(['add', 'remove', 'change']),
    before: text,
    after: text,
    forcesReplacement: flag,
    /** Nothing sets it: the provider works it out at apply. */
    computed: flag,
    /** The plan does not know the new value, and the gate has worked it out from the source. */
    predicted: flag,
    /** The label of the added or removed object that the value is in. */
    within: text,
    /** What stays as it is in the edited element that the value is in. */
    beside: text,
    /** For a line of a text: its number, the unchanged lines around it, and whether some are skipped before those. */
    line: z.optional(z.int()),
    above: z.optional(z.array(z.string())),
    below: z.optional(z.array(z.string())),
    gap: flag,
    /** What the value was decoded from. */
    encoding: z.optional(z.enum(['base64', 'gzip'])),
    /** No value changes. For `order`, the sides list the elements. For `prediction`, it will come out the same. */
    only: z.optional(z.enum(['order', 'layout', 'emptiness', 'prediction'])),
  });
});

export type DiffLine = z.output<typeof diffLineSchema>;
