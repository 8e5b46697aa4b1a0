import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Testing Library finds `afterEach` there, and cleans up after each test.
    globals: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Each file gets a fresh context, but jsdom is loaded once. Remove this for a process per file.
    pool: 'vmThreads',
    // With one worker, Vitest 4 would run all files in the same context.
    maxWorkers: Math.max(2, availableParallelism()),
  },
});
