import { defineConfig } from 'vitest/config';

// Many tests start the bundle as a child process, several times over.
export default defineConfig({ test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 } });
