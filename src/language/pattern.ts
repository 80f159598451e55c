import { patternEngine } from '../base/pattern-engine.js';
import { convert, text } from './schema.js';

export interface Pattern {
  source: string;
  test: (text: string) => boolean;
}

/** RE2 runs in linear time, so no pattern can stall the gate. Throws on a syntax error. */
export function compilePattern(source: string): Pattern {
  const engine = patternEngine();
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
