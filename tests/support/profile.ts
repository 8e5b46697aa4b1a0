import { chromium, type BrowserContext } from '@playwright/test';
import { chromiumLaunchOptions } from './chromium.ts';
import { siteUrl } from './site.ts';
import { test as base } from './test.ts';

/**
 * `test`, in a browser with a profile on disk, as readers have. A plain test context is incognito,
 * and keeps IndexedDB in memory. `openBrowser` opens that profile again, once `context` is closed.
 */
export const test = base.extend<{ openBrowser: () => Promise<BrowserContext> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  openBrowser: async ({}, use, testInfo) => {
    const opened: BrowserContext[] = [];
    await use(async () => {
      const context = await chromium.launchPersistentContext(testInfo.outputPath('profile'), {
        ...chromiumLaunchOptions({ install: false }),
        baseURL: siteUrl,
      });
      opened.push(context);
      return context;
    });
    for (const context of opened) await context.close();
  },
  context: async ({ openBrowser }, use) => use(await openBrowser()),
});
