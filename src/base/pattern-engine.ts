import type { RE2JS } from 're2js';

let engine: typeof RE2JS | undefined;

/** Loading it costs start-up time, so it is asked for only when a policy or a module may have a pattern. */
export async function loadPatternEngine(): Promise<void> {
  engine ??= (await import('re2js')).RE2JS;
}

export const patternEngine = (): typeof RE2JS | undefined => engine;
