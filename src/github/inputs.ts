import { getInput } from '@actions/core';
import * as z from 'zod/mini';
import { GateError } from '../base/errors.js';
import { convert, text } from '../language/schema.js';
import { validate } from '../policy/document.js';
import { runOptions } from '../run.js';

const lines = z.optional(
  convert(text, (written) =>
    written
      .split(/\r?\n/)
      .map((line) => line.trim())
      .filter(Boolean),
  ),
);

const flag = convert(
  z._default(z.enum(['true', 'True', 'TRUE', 'false', 'False', 'FALSE']), 'false'),
  (written) => written.toLowerCase() === 'true',
);

const inputs = {
  ...runOptions,
  plan: lines,
  reports: lines,
  'policy-source': z._default(z.enum(['base', 'checkout']), 'base'),
  'github-token': z.optional(text),
  comment: z._default(z.enum(['auto', 'always', 'never']), 'auto'),
  'report-dir': z.optional(text),
  status: z.optional(text),
  labels: flag,
  matrix: z.optional(text),
};

export type Inputs = z.output<z.ZodMiniObject<typeof inputs>>;

/**
 * An empty input counts as unset. An invalid one is left at its default and reported in `invalid`, because the run
 * still has to fail its status and correct its comment.
 */
export function readInputs(): { inputs: Inputs; invalid: GateError | undefined } {
  const given = Object.keys(inputs)
    .map((name) => [name, getInput(name)] as const)
    .filter(([, value]) => value !== '');
  const schema = z.object(inputs);
  const { problems } = validate(schema, Object.fromEntries(given));
  const valid = schema.parse(
    Object.fromEntries(given.filter(([name]) => !problems.some(({ path }) => path[0] === name))),
  );
  const causes = problems.map(({ path, text: cause }) => `The input \`${String(path[0])}\` ${cause}`);
  if (!valid.plan && !valid.reports)
    causes.push('The input `plan` is missing. Set it to the output of `terraform show -json`, or set `reports`.');
  if (valid.plan && valid.reports)
    causes.push('The inputs `plan` and `reports` are both set. Check plans in one step, and merge reports in another.');
  return { inputs: valid, invalid: causes.length > 0 ? new GateError(causes) : undefined };
}
