import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests start the bundle as a child process, several times over, and mostly wait for it.
    testTimeout: 120_000,
    maxWorkers: '100%',
    // Node cannot import these as they are published.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
  },
});
