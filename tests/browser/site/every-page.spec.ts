import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { axeViolations, sidewaysScroll } from '../../support/accessibility.ts';
import { siteDirectory, sitePages, siteUrl } from '../../support/site.ts';
import { expect, test } from '../../support/test.ts';

const scriptBudget = 30_000;

/** The rules whose verdict can change with the theme or the width. */
const visualRules = [
  'color-contrast',
  'link-in-text-block',
  'scrollable-region-focusable',
  'target-size',
];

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

/**
 * Highlighted code is thousands of spans in a few colours, and axe would measure every one. This
 * keeps one token for each colour on each background, and the widest line of each block.
 */
function thinOutCode() {
  const seen = new Set<string>();
  const bringsNewLook = (token: HTMLElement) => {
    const look = [token.style.cssText];
    for (let box: Element | null = token; box; box = box.parentElement)
      look.push(box.tagName, box.className);
    return seen.size < seen.add(look.join()).size;
  };

  for (const block of document.querySelectorAll('pre > code')) {
    const samples = [...block.querySelectorAll<HTMLElement>('span:not(:has(*))')].filter(
      bringsNewLook,
    );
    const lines = [...block.querySelectorAll('.ec-line')];
    const widest = lines.toSorted((a, b) => b.textContent.length - a.textContent.length)[0];
    for (const part of [...block.children]) {
      if (part === widest || samples.some((sample) => part.contains(sample))) continue;
      // A block with no element for each line keeps its text, and so its size.
      part.replaceWith(widest ? '' : part.textContent);
    }
    block.normalize();
  }
}

test.use({ viewport: { width: 375, height: 700 }, colorScheme: 'dark', reducedMotion: 'reduce' });

for (const address of [...sitePages(), '404.html']) {
  test(`/${address} is light, fits a phone and passes axe in both themes`, async ({
    page,
    consoleErrors,
  }) => {
    const isDemo = address.startsWith('demos/');
    const scripts: string[] = [];
    const missing: string[] = [];
    page.on(
      'request',
      (request) => request.resourceType() === 'script' && scripts.push(request.url()),
    );
    page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));

    await page.addInitScript(keepPlaygroundsFar);
    await page.goto(address);
    await expect(page.getByRole('heading').first()).toBeAttached();
    await settle(page);

    expect.soft(await sidewaysScroll(page), 'sideways scroll at 375 px').toBe(0);
    await page.evaluate(thinOutCode);
    expect.soft(await axeViolations(page, visualRules), 'narrow and dark').toEqual([]);

    await page.setViewportSize({ width: 1600, height: 900 });
    await page.emulateMedia({ colorScheme: 'light' });
    if (!isDemo) await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
    await settle(page);
    expect.soft(await axeViolations(page), 'wide and light').toEqual([]);

    // A demo is an app, and /playground/ is nothing but a playground.
    if (!isDemo && address !== 'playground/') {
      expect
        .soft(await scriptBytes(page, scripts), 'gzip bytes of script')
        .toBeLessThanOrEqual(scriptBudget);
    }
    expect.soft(missing, 'files missing under the sub-path').toEqual([]);
    expect.soft(consoleErrors).toEqual([]);
  });
}
