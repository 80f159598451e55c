import * as z from 'zod/mini';
import { decodeJson } from '../../base/encoding.js';
import { GateError } from '../../base/errors.js';
import { digestOf } from '../../base/hash.js';

/** Monthly totals. */
export interface Cost {
  digest: string;
  currency: string;
  before: number;
  after: number;
}

const FIX = 'Write it with `infracost diff --path plan.json --format json --out-file cost.json`.';

const decimal = z.nullish(z.string().check(z.regex(/^-?\d{1,15}(\.\d+)?$/)));

const estimate = z.lazy(() =>
  z.object({
    currency: z.optional(z.string().check(z.regex(/^[A-Z]{3}$/))),
    projects: z.array(z.object({ metadata: z.nullish(z.object({ errors: z.nullish(z.array(z.unknown())) })) })),
    totalMonthlyCost: decimal,
    pastTotalMonthlyCost: decimal,
    diffTotalMonthlyCost: decimal,
  }),
);

/** Undefined for an estimate without totals: nothing is known then, which is not the same as no cost. */
export function parseInfracost(bytes: Buffer, name: string): Cost | undefined {
  const parsed = estimate.safeParse(decodeJson(bytes, name, FIX));
  if (!parsed.success || parsed.data.totalMonthlyCost === undefined)
    throw new GateError(`${name} is not Infracost’s JSON. ${FIX}`);
  const {
    currency = 'USD',
    projects,
    totalMonthlyCost: total,
    pastTotalMonthlyCost: past,
    diffTotalMonthlyCost: diff,
  } = parsed.data;
  if (projects.some(({ metadata }) => metadata?.errors?.length)) {
    throw new GateError(
      `${name} has a project that Infracost could not price, so its total is too low. Mend that error first.`,
    );
  }
  if (total === null || (past ?? diff ?? undefined) === undefined) return undefined;
  const after = Number(total);
  const before = typeof past === 'string' ? Number(past) : after - Number(diff);
  return { digest: digestOf(bytes.toString('latin1')), currency, before, after };
}
