import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './tests/support/chromium.ts';
import { sitePort, siteUrl } from './tests/support/site.ts';

const everyPage = '**/every-page.spec.ts';

export default defineConfig({
  testDir: 'tests/browser',
  outputDir: `test-results/${sitePort}`,
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { baseURL: siteUrl, launchOptions: chromiumLaunchOptions() },
  projects: [
    // The audit skips looks that it has met, so one worker takes every page, and starts first.
    { name: 'pages', testMatch: everyPage, fullyParallel: false },
    { name: 'flows', testIgnore: everyPage },
  ],
  webServer: { command: 'node tests/support/serve.ts', port: sitePort },
});
