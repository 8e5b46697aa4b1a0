import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { sidewaysScroll } from '../../support/accessibility.ts';
import { siteDirectory, sitePages, siteUrl } from '../../support/site.ts';
import { expect, test } from '../../support/test.ts';
import { allRules, audit, visualRules } from './page-audit.ts';

const scriptBudget = 30_000;

/** To the page, every playground stays far from the screen, however short the text above it is. */
function keepPlaygroundsFar() {
  const { observe } = IntersectionObserver.prototype;
  IntersectionObserver.prototype.observe = function (target) {
    if (!target.matches('[data-playground]')) observe.call(this, target);
  };
}

async function scriptBytes(page: Page, requested: string[]) {
  const inline = await page.locator('script:not([src], [type$=json])').allTextContents();
  const files = requested.map((url) =>
    readFileSync(
      join(siteDirectory, new URL(url).pathname.slice(new URL(siteUrl).pathname.length)),
    ),
  );
  return [inline.join(''), ...files].reduce((sum, code) => sum + gzipSync(code).length, 0);
}

/** Waits for what follows a load or a resize: fonts, idle callbacks, and focus for wide code. */
async function settle(page: Page) {
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
  });
  await page.waitForFunction(() =>
    [...document.querySelectorAll('.expressive-code pre')].every(
      (code) => code.scrollWidth <= code.clientWidth || code.hasAttribute('tabindex'),
    ),
  );
}

async function checkPage(page: Page, address: string) {
  const isDemo = address.startsWith('demos/');
  const scripts: string[] = [];
  const missing: string[] = [];
  page.removeAllListeners('response').on('response', (response) => {
    if (response.status() >= 400) missing.push(response.url());
    else if (response.request().resourceType() === 'script') scripts.push(response.url());
  });

  await page.setViewportSize({ width: 375, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await page.goto(address);
  await expect(page.locator('h1, h2').first()).toBeAttached();
  await settle(page);
  expect.soft(await sidewaysScroll(page), `/${address}: sideways scroll at 375 px`).toBe(0);
  expect.soft(await audit(page, visualRules), `/${address}: narrow and dark`).toEqual([]);

  await page.setViewportSize({ width: 1600, height: 700 });
  await page.emulateMedia({ colorScheme: 'light' });
  if (!isDemo) await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await settle(page);
  expect.soft(await audit(page, allRules), `/${address}: wide and light`).toEqual([]);

  expect.soft(missing, `/${address}: files missing under the sub-path`).toEqual([]);
  // A demo is an app, and /playground/ is nothing but a playground.
  if (isDemo || address === 'playground/') return;
  const bytes = await scriptBytes(page, scripts);
  expect.soft(bytes, `/${address}: gzip bytes of script`).toBeLessThanOrEqual(scriptBudget);
}

// Pages share a tab, because opening one costs more than checking a page.
const pagesPerTest = 10;
const addresses = [...sitePages(), '404.html'];

for (let start = 0; start < addresses.length; start += pagesPerTest) {
  const batch = addresses.slice(start, start + pagesPerTest);
  test(`/${batch[0]} to /${batch.at(-1)} are light, fit a phone and pass axe`, async ({
    page,
    consoleErrors,
  }) => {
    test.slow();
    await page.addInitScript(keepPlaygroundsFar);
    for (const address of batch) {
      await test.step(`/${address}`, () => checkPage(page, address));
      expect.soft(consoleErrors.splice(0), `/${address}: console errors`).toEqual([]);
    }
  });
}

test('the audit finds faults that are added to a page it has passed', async ({ page }) => {
  await page.addInitScript(keepPlaygroundsFar);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('guides/event/');
  await settle(page);
  expect(await audit(page, allRules)).toEqual([]);

  await page
    .locator('.expressive-code')
    .last()
    .evaluate((block) => {
      const tinyButton = '<button style="width: 8px; height: 8px; padding: 0"></button>';
      const plainLink = '<a href="#" style="color: #eee; text-decoration: none">a plain link</a>';
      block
        .querySelector('.code')!
        .insertAdjacentHTML('afterbegin', '<b style="color: #333">faint</b>');
      block.insertAdjacentHTML(
        'afterend',
        `<div>${tinyButton.repeat(2)}</div><p>A longer sentence that holds ${plainLink}.</p>`,
      );
    });

  const rules = (await audit(page, allRules)).map((violation) => violation.split(' ')[0]);
  expect(new Set(rules)).toEqual(
    new Set(['color-contrast', 'button-name', 'target-size', 'link-in-text-block']),
  );
});
