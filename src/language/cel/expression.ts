/** An expression in a policy: `require` of the `expression` check, or what stands in `{{ }}` in a message. */
import type { Part } from '../../terraform/plan/values/message.js';
import { Value } from '../../terraform/plan/values/value.js';
import { convert, text } from '../schema.js';
import { compile, type Names, type Program } from './compile.js';
import { Fault, Mismatch, NOT_KNOWN, type Data, type Trace } from './data.js';
import { parseChecked } from './library.js';
import { usesOf, type Uses } from './tree.js';

export interface Expression {
  source: string;
  program: Program;
  uses: Uses;
}

/** The expression among a rule's options, if its check has one. */
export function expressionIn({ require }: Record<string, unknown>): Expression | undefined {
  return typeof require === 'object' && require !== null && 'program' in require ? (require as Expression) : undefined;
}

export type Result =
  | { kind: 'known'; data: unknown }
  | { kind: 'unknown' }
  | { kind: 'fault'; words: string }
  | { kind: 'mismatch'; words: Part };

/** `finish` turns the answer into plain data, which may still read values. */
export function evaluate(
  { program }: Expression,
  names: Names,
  trace: Trace,
  finish = (data: Data) => trace.deep(data),
): Result {
  try {
    return { kind: 'known', data: finish(program(names, trace)) };
  } catch (error) {
    if (error instanceof Mismatch) return { kind: 'mismatch', words: error.words };
    if (error instanceof Fault) return { kind: 'fault', words: error.message };
    if (error === NOT_KNOWN) return { kind: 'unknown' };
    throw error;
  }
}

export const requirement = convert(text, (source, refuse): Expression => {
  try {
    const { tree, type } = parseChecked(source);
    if (type !== 'bool' && type !== 'dyn') return refuse(`must be true or false, but is of the type ${type}.`);
    return { source, program: compile(tree, 'every'), uses: usesOf(tree) };
  } catch (error) {
    return refuse(`is not valid CEL: ${(error as Error).message}.`);
  }
});

export type Template = (string | Expression)[];

/** Braces that hold no expression stay as they are. */
export function parseTemplate(written: string): Template {
  return written.split(/(\{\{.+?\}\}(?!\}))/s).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const source = piece.slice(2, -2).trim();
    try {
      const { tree } = parseChecked(source);
      return { source, program: compile(tree), uses: usesOf(tree) };
    } catch {
      return piece;
    }
  });
}

/** A Value of the plan is left for the masker to show. */
export const shown =
  (trace: Trace) =>
  (data: Data): unknown =>
    data instanceof Value && data.kind !== 'unknown' ? data : trace.deep(data);
