import { defineConfig } from 'vitest/config';
import { sourceAliases } from './src/build/source-aliases.ts';

/** What `npm run test:quick` leaves out: tests that run a compiler, a process or an endless cycle. */
const slowUnitTests = [
  'src/build/{verify,catalog}/**',
  'src/playground/worker/**',
  'packages/{cli,eslint-config}/**',
  'packages/runtime/src/{core/cycles,public-api}.test.ts',
  'examples/apps/todos-server/server/**',
];

export default defineConfig(({ mode }) => ({
  resolve: { alias: sourceAliases },
  test: {
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    // The default is one second, which a busy machine can spend on something else.
    expect: { poll: { timeout: 60_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{bench,examples,packages,scripts,src}/**/*.test.{ts,tsx,js}'],
          // Each races lesson has a test that fails until the reader fixes the race.
          exclude: [
            '**/node_modules/**',
            '**/*.sweep.test.*',
            'bench/size/**',
            'examples/lessons/races/**',
            'examples/lessons/screen-races/src/booking-view.test.tsx',
            ...(mode === 'quick' ? slowUnitTests : []),
          ],
          // Testing Library finds `afterEach` there to clean up.
          globals: true,
          testTimeout: 60_000,
          hookTimeout: 60_000,
          setupFiles: ['tests/support/unit-setup.ts'],
          // Each file gets a fresh context, but jsdom is loaded once: less than half the time.
          pool: 'vmThreads',
        },
      },
      // Vite's native bundler does not run in such a context.
      {
        extends: true,
        test: { name: 'size', include: ['bench/size/*.test.ts'], testTimeout: 60_000 },
      },
      {
        extends: true,
        test: {
          name: 'sweep',
          include: ['{examples,packages,src,tests}/**/*.sweep.test.{ts,tsx}'],
          exclude: ['**/node_modules/**'],
          globals: true,
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'install',
          include: ['tests/install/**/*.test.ts'],
          exclude: ['**/node_modules/**', '**/*.sweep.test.*'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'compat',
          include: ['tests/compat/**/*.test.ts'],
          globalSetup: ['tests/compat/support/pack-runtime.ts'],
          // A fixture's own tests run under that fixture's tools.
          exclude: ['**/node_modules/**', 'tests/compat/**/fixtures/**', '**/*.sweep.test.*'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
}));
