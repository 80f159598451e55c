/** A policy file as data, and zod's issues in words. */
import type * as z from 'zod/mini';
import { unique } from '../../base/collections.js';
import { isObject, member, type Json } from '../../base/json.js';
import { backticked, series, suggest } from '../../base/words.js';
import { formatPath, type Step } from '../../terraform/plan/values/path.js';

/** A parsed YAML file or a built-in pack. */
export interface Document {
  name: string;
  data: Json;
  /** For a file of another repository. */
  commit?: string;
  lineOf?: (path: readonly Step[]) => number;
}

export interface Problem {
  path: Step[];
  /** Completes a sentence that starts with the path. */
  text: string;
}

export type Complain = (document: Document, problem: Problem) => void;

/** From the top of the file down, as its author will mend them. */
export function locatedProblems({ name, lineOf }: Document, problems: Problem[]): string[] {
  const lined = problems.map((problem) => ({ ...problem, line: lineOf?.(problem.path) ?? 0 }));
  lined.sort((left, right) => left.line - right.line);
  return unique(
    lined.map(({ path, text, line }) => {
      const where = lineOf ? `${name}:${line}` : name;
      return `${where}: ${path.length > 0 ? backticked(formatPath(path)) : 'the file'} ${text}`;
    }),
  );
}

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string | undefined> = {
  array: 'a list',
  boolean: '`true` or `false`',
  int: 'a whole number',
  null: 'null',
  number: 'a number',
  object: 'a mapping',
  record: 'a mapping',
  string: 'text',
};

/** What a union's branch wanted, if the value was not even of its type. */
function wantedType(issues: Issue[]): string[] | undefined {
  const [issue] = issues;
  if (!issue || issue.path.length > 0) return undefined;
  if (issue.code === 'invalid_type') return [TYPE_NAMES[issue.expected] ?? issue.expected];
  if (issue.code === 'invalid_value' && typeof issue.values[0] !== 'string')
    return issue.values.map((value) => backticked(String(value)));
  if (issue.code !== 'invalid_union') return undefined;
  const wanted = issue.errors.map(wantedType);
  return wanted.every((each) => each !== undefined) ? wanted.flat() : undefined;
}

function describe(issue: Issue, value: Json | undefined): string {
  const wanted = wantedType([{ ...issue, path: [] }]);
  if (value === undefined) return 'is missing.';
  if (wanted) return `must be ${series([...new Set(wanted)], 'or')}.`;
  if (issue.code === 'invalid_value') {
    return `is not a valid choice. ${suggest(typeof value === 'string' ? value : '', issue.values.map(String))}`;
  }
  if (issue.code === 'too_small')
    return typeof value === 'number' ? `must be at least ${issue.minimum}.` : 'must not be empty.';
  return issue.message;
}

function problemsIn(issues: Issue[], data: Json | undefined, prefix: Step[]): Problem[] {
  return issues.flatMap((issue): Problem[] => {
    const path = [...prefix, ...(issue.path as Step[])];
    if (issue.code === 'unrecognized_keys') {
      const valid = issue.message.split(' ');
      return issue.keys.map((key) => ({ path: [...path, key], text: `is not a known key. ${suggest(key, valid)}` }));
    }
    const branch = issue.code === 'invalid_union' && issue.errors.find((each) => !wantedType(each));
    if (branch) return problemsIn(branch, data, path);
    return [{ path, text: describe(issue, path.reduce<Json | undefined>(member, data)) }];
  });
}

/** An issue's schema is visible only while it is being worded, so its valid keys travel as the message. */
function validKeys({ code, inst }: z.core.$ZodRawIssue): string | undefined {
  const shape = code === 'unrecognized_keys' && (inst as z.ZodMiniObject | undefined)?.def.shape;
  return isObject(shape) ? Object.keys(shape).join(' ') : undefined;
}

/** Validates `data`, and words every problem for the person who wrote it. */
export function validate<T>(schema: z.ZodMiniType<T>, data: Json | undefined): { value?: T; problems: Problem[] } {
  const result = schema.safeParse(data, { error: validKeys, jitless: true });
  return result.success
    ? { value: result.data, problems: [] }
    : { problems: problemsIn(result.error.issues, data, []) };
}
