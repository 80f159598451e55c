import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // GitHub's packages name source maps that they do not ship.
  logLevel: 'error',
  test: {
    include: [process.env.WITH_REAL_TOOLS ? 'test/runner/*.test.ts' : 'test/!(runner)/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: availableParallelism(),
    // No test changes a module, so a worker loads each only once.
    isolate: false,
    unstubEnvs: true,
    // Node cannot import these as they are published.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
  },
});
