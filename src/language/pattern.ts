import type { RE2JS } from 're2js';
import { convert, text } from './schema.js';

export interface Pattern {
  source: string;
  test: (text: string) => boolean;
}

let engine: typeof RE2JS | undefined;

/** Loading it costs start-up time, so the policy loader asks for it only when a policy has a pattern. */
export async function loadPatternEngine(): Promise<void> {
  engine ??= (await import('re2js')).RE2JS;
}

/** RE2 runs in linear time, so no pattern can stall the gate. Throws on a syntax error. */
export function compilePattern(source: string): Pattern {
  if (!engine) throw new Error('the pattern engine is not loaded');
  const compiled = engine.compile(engine.translateRegExp(source));
  return { source, test: (input) => compiled.test(input) };
}

export const pattern = convert(text, (source, refuse) => {
  try {
    return compilePattern(source);
  } catch (error) {
    return refuse(`is not an RE2 pattern (${(error as Error).message}). RE2 has no lookaround or backreferences.`);
  }
});
