import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Testing Library finds `afterEach` there, and cleans up after each test.
    globals: true,
    testTimeout: 60_000,
  },
});
