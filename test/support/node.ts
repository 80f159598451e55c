import { join } from 'node:path';
import { ROOT } from './files.js';

/** What makes a short run of a bundle start sooner. Optimising its WebAssembly would take longer than the run. */
export const QUICK_START = {
  flags: ['--liftoff-only', '--require', join(ROOT, 'test/support/compile-cache.cjs')],
  env: { TEST_COMPILE_CACHE: process.env.TEST_COMPILE_CACHE },
};
