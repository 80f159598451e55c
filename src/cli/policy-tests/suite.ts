import * as z from 'zod/mini';
import { GateError } from '../../base/errors.js';
import { backticked, suggest } from '../../base/words.js';
import { amount, convert, oneOrMore, text } from '../../language/schema.js';
import { locatedProblems, validate, type Document } from '../../rules/policy/document.js';
import type { Policy } from '../../rules/policy/policy.js';
import { RESERVED_RULES } from '../../rules/policy/rule.js';
import { isoDate } from '../../rules/policy/waiver.js';
import type { Finding } from '../../report/model/report.js';
import { inlineChange, mapping } from './inline-plan.js';

// Lazy, to keep them out of every other command's start-up time.
const expectation = z.lazy(() =>
  convert(
    z.union([
      text,
      z.strictObject({
        rule: text,
        address: z.optional(z.nullable(text)),
        severity: z.optional(z.enum(['error', 'warning'])),
        status: z.optional(z.enum(['failed', 'unknown', 'waived'])),
        message: z.optional(text),
      }),
    ]),
    (value) => (typeof value === 'string' ? { rule: value } : value),
  ),
);

const testCase = z.lazy(() =>
  convert(
    z.strictObject({
      name: text,
      plan: z.optional(text),
      changes: z.optional(z.array(inlineChange)),
      drift: z.optional(z.array(inlineChange)),
      with: z.optional(mapping),
      source: z.optional(z.string()),
      cost: z.optional(z.strictObject({ before: amount, after: amount })),
      run: z.optional(z.partial(z.strictObject({ event: text, actor: text, author: text, base: text }))),
      sarif: z.optional(oneOrMore(text)),
      today: z.optional(isoDate),
      rules: z.optional(oneOrMore(text)),
      expect: z.array(expectation),
    }),
    (value, refuse) => {
      const isInline = [value.changes, value.drift, value.with, value.source].some((part) => part !== undefined);
      return isInline === (value.plan === undefined)
        ? value
        : refuse('needs either a `plan` file or inline `changes`, and not both.');
    },
  ),
);

const suite = z.strictObject({
  version: z.optional(z.literal(1)),
  policy: z.optional(text),
  tests: z.array(testCase).check(z.minLength(1)),
});

export type Suite = z.output<typeof suite>;
export type TestCase = Suite['tests'][number];
type Expectation = TestCase['expect'][number];

export function parseSuite(document: Document): Suite {
  const { value, problems } = validate(suite, document.data);
  if (!value) throw new GateError(locatedProblems(document, problems));
  return value;
}

/** A misspelt id under `rules` would leave nothing to find, and the test would pass. */
export function checkRuleIds(document: Document, { tests }: Suite, policy: Policy): void {
  const ids = [...policy.rules.map(({ id }) => id), ...RESERVED_RULES.keys()];
  const problems = tests.flatMap(({ rules = [] }, index) =>
    rules
      .filter((id) => !ids.includes(id))
      .map((id) => ({
        path: ['tests', index, 'rules'],
        text: `names ${backticked(id)}, which is not on. ${suggest(id, ids)}`,
      })),
  );
  if (problems.length > 0) throw new GateError(locatedProblems(document, problems));
}

function fulfils(finding: Finding, { rule, address, severity, status = 'failed', message = '' }: Expectation): boolean {
  return (
    finding.rule === rule &&
    finding.status === status &&
    (address === undefined || finding.address === address) &&
    (severity === undefined || finding.severity === severity) &&
    finding.message.includes(message)
  );
}

/** The findings must be exactly the expected ones. Returns a line for each difference. */
export function compareFindings(findings: Finding[], expected: Expectation[]): string[] {
  const left = new Set(findings);
  // The most specific expectations choose first.
  const ordered = expected.toSorted((first, second) => Object.keys(second).length - Object.keys(first).length);
  const missing = ordered.filter((expectation) => {
    const found = [...left].find((finding) => fulfils(finding, expectation));
    return !(found && left.delete(found));
  });
  return [
    ...missing.map((expectation) => `expected, but not found: ${JSON.stringify(expectation)}`),
    ...[...left].map(
      ({ rule, address, status, severity, message }) =>
        `found, but not expected: ${rule} on ${address ?? 'the plan'} (${severity}, ${status}): ${message}`,
    ),
  ];
}
