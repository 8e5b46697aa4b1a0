import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { sidewaysScroll } from '../../support/accessibility.ts';
import { siteDirectory, sitePages, siteUrl } from '../../support/site.ts';
import { expect, test } from '../../support/test.ts';
import { allRules, audit, visualRules } from './page-audit.ts';

const scriptBudget = 30_000;

/** Stops playgrounds from loading, by never reporting that one is near the viewport. */
function keepPlaygroundsFar() {
  const { observe } = IntersectionObserver.prototype;
  IntersectionObserver.prototype.observe = function (target) {
    if (!target.matches('[data-playground]')) observe.call(this, target);
  };
  // These tell the loader that the page opens with its playground. Modules run after this event.
  document.addEventListener('readystatechange', () => {
    for (const link of document.querySelectorAll('[data-playground] link')) link.remove();
  });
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

const views = [
  { name: 'narrow and dark', width: 375, theme: 'dark', rules: visualRules },
  { name: 'wide and light', width: 1600, theme: 'light', rules: allRules },
] as const;

async function checkPage(page: Page, address: string) {
  const isDemo = address.startsWith('demos/');
  const scripts: string[] = [];
  const missing: string[] = [];
  page.removeAllListeners('response').on('response', (response) => {
    if (response.status() >= 400) missing.push(response.url());
    else if (response.request().resourceType() === 'script') scripts.push(response.url());
  });

  // Beginning with the view that the last page ended in saves laying that page out again.
  const inOrder = page.viewportSize()!.width === views[1].width ? views.toReversed() : views;
  for (const view of inOrder) {
    await page.setViewportSize({ width: view.width, height: 700 });
    await page.emulateMedia({ colorScheme: view.theme, reducedMotion: 'reduce' });
    // With no referrer, a page's fonts would wait for a playground that never loads here.
    if (view === inOrder[0]) await page.goto(address, { referer: siteUrl });
    await page.waitForFunction(() => document.querySelector('h1, h2'));
    if (!isDemo) {
      await page.waitForFunction(
        (theme) => document.documentElement.dataset.theme === theme,
        view.theme,
      );
    }
    await settle(page);
    expect.soft(await sidewaysScroll(page), `/${address}: sideways scroll, ${view.name}`).toBe(0);
    expect.soft(await audit(page, view.rules), `/${address}: ${view.name}`).toEqual([]);
  }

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
