import * as z from 'zod/mini';
import { getInput } from '@actions/core';
import { GateError } from '../../base/errors.js';
import { digestOf } from '../../base/hash.js';
import { embeddedJson, parsedJson, type Json } from '../../base/json.js';
import { lines, runOptions } from '../../io/run.js';
import { convert, text } from '../../language/schema.js';
import { validate } from '../../rules/policy/document.js';
import { workflowIn } from '../api/runs.js';

const flag = convert(
  z._default(z.enum(['true', 'True', 'TRUE', 'false', 'False', 'FALSE']), 'false'),
  (written) => written.toLowerCase() === 'true',
);

const rootList = convert(z.string(), (written, refuse) => {
  const list = z.array(z.string()).safeParse(parsedJson(written)).data;
  return list ?? refuse('must be a JSON list of roots, as the output `roots` has it.');
});

const inputs = {
  ...runOptions,
  plan: lines,
  reports: lines,
  'policy-source': z._default(z.enum(['base', 'checkout']), 'base'),
  'github-token': z.optional(text),
  key: z.optional(text),
  comment: z._default(z.enum(['auto', 'always', 'never']), 'auto'),
  'report-dir': z.optional(text),
  status: z.optional(text),
  pending: flag,
  labels: flag,
  roots: z.optional(z.enum(['changed', 'all'])),
  store: z.optional(z.enum(['report', 'part'])),
  'blocks-by': z._default(z.enum(['step', 'status']), 'step'),
  'in-order': z.optional(rootList),
  applied: flag,
  'job-status': z.optional(text),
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
  if (valid.pending && (valid.status === undefined || valid.plan || valid.reports))
    causes.push('The input `pending` needs `status`, in a step of its own without `plan` or `reports`.');
  const isOtherStep = valid.pending || valid.roots !== undefined || valid.applied;
  if ((valid.roots || valid.applied) && (valid.plan || valid.reports || (valid.roots && valid.applied)))
    causes.push(
      `The input \`${valid.roots ? 'roots' : 'applied'}\` needs a step of its own, without \`plan\` or \`reports\`.`,
    );
  if (valid['blocks-by'] === 'status' && valid.status === undefined)
    causes.push('The input `blocks-by` is `status`, so `status` has to name one.');
  if (valid.store === 'part' && (valid.status !== undefined || valid.labels || valid.reports))
    causes.push('With `store: part`, the job that joins the reports sets `status` and `labels`. Move them there.');
  if (!isOtherStep && !valid.plan && !valid.reports && valid['expect-plans'] !== 'changed')
    causes.push(
      'The input `plan` is missing. Set it to a saved plan or the output of `terraform show -json`, or set `reports`.',
    );
  if (valid.plan && valid.reports)
    causes.push('The inputs `plan` and `reports` are both set. Check plans in one step, and merge reports in another.');
  return { inputs: valid, invalid: causes.length > 0 ? new GateError(causes) : undefined };
}

/** What keeps one step's comment and files apart from another's. Stored comments are found by it: do not change it. */
export function keyOf({ id, matrix, plan, reports }: Inputs): string {
  const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env;
  return id === undefined
    ? digestOf(workflow, job, matrix === 'null' ? undefined : matrix, plan ?? reports)
    : digestOf(id);
}

export const onlyWorkflow = (written: string[] = []): string | undefined =>
  written.length === 1 ? workflowIn(written[0] ?? '') : undefined;

function scalarsIn(value: Json | undefined): string[] {
  if (value === null || value === undefined) return [];
  return typeof value === 'object' ? Object.values(value).flatMap(scalarsIn) : [String(value)];
}

/** "prod, eu-west-1", as GitHub names a matrix's job. */
export const matrixWords = ({ matrix = '' }: Inputs): string | undefined =>
  scalarsIn(embeddedJson(matrix)).join(', ') || undefined;
