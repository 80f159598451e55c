import { join } from 'node:path';
import { ROOT } from './files.js';

/** In a short run, optimising code and collecting garbage cost more than they save, and the cores are busy. */
export const V8_FLAGS = [
  '--liftoff-only',
  '--no-opt',
  '--no-sparkplug',
  '--min-semi-space-size=32',
  '--initial-old-space-size=256',
  '--single-threaded',
];

const { TEST_COMPILE_CACHE, TEST_SNAPSHOT } = process.env;

/** What makes a short run of a bundle start sooner. */
export const QUICK_START = {
  flags: [
    ...V8_FLAGS,
    ...(TEST_SNAPSHOT ? ['--snapshot-blob', TEST_SNAPSHOT] : []),
    '--require',
    join(ROOT, 'test/support/compile-cache.cjs'),
  ],
  env: { TEST_COMPILE_CACHE },
};
