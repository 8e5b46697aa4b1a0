import { chromium, type Browser, type Page } from '@playwright/test';
import { afterAll, expect } from 'vitest';
import { chromiumLaunchOptions } from '../../support/chromium.ts';

export type Visit = ReturnType<typeof useBrowser>;

/** Opens pages in one Chromium. A console error, or a request to another server, fails the test. */
export function useBrowser() {
  let browser: Browser | undefined;
  afterAll(() => browser?.close());

  return async function visit(
    address: string,
    use: (page: Page) => Promise<unknown>,
    api = address,
  ) {
    const origins = [address, api].map((each) => new URL(each).origin);
    browser ??= await chromium.launch(chromiumLaunchOptions());
    const page = await browser.newPage();
    const problems: string[] = [];
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    await page.route(
      (url) => url.protocol.startsWith('http') && !origins.includes(url.origin),
      (route) => {
        problems.push(`A request for ${route.request().url()}`);
        return route.abort();
      },
    );
    try {
      await page.goto(address);
      await use(page);
    } finally {
      await page.close();
      expect.soft(problems).toEqual([]);
    }
  };
}
