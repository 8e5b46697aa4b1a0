import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './tests/support/chromium.ts';
import { sitePort, siteUrl } from './tests/support/site.ts';

const everyPage = '**/every-page.spec.ts';
const everyExercise = '**/every-exercise.spec.ts';
const everyExample = '**/every-example.spec.ts';
const sweeps = '**/*.sweep.spec.ts';

export default defineConfig({
  testDir: 'tests/browser',
  outputDir: `test-results/${sitePort}`,
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  // Editors load this file too, so it installs nothing. Each worker loads it again after the set-up.
  globalSetup: './tests/support/global-setup.ts',
  use: { baseURL: siteUrl, launchOptions: chromiumLaunchOptions({ install: false }) },
  projects: [
    // The audit skips styles that it has already checked, so one worker takes every page.
    { name: 'pages', testMatch: everyPage, fullyParallel: false },
    { name: 'exercises', testMatch: everyExercise },
    { name: 'examples', testMatch: everyExample },
    { name: 'sweep', testMatch: sweeps },
    { name: 'flows', testIgnore: [everyPage, everyExercise, everyExample, sweeps] },
  ],
  webServer: { command: 'node tests/support/serve.ts', port: sitePort },
});
