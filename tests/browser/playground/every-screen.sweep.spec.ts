import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import type { Files } from '../../../src/shared/example.ts';
import { axeViolations } from '../../support/accessibility.ts';
import { openPlayground } from '../../support/playground.ts';
import { siteDirectory } from '../../support/site.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from './programs.ts';

test.use({ viewport: { width: 1440, height: 1000 } });

const folder = join(siteDirectory, 'playground/examples');
const explored = readdirSync(folder)
  .map((file) => readFileSync(join(folder, file), 'utf8'))
  .map((json) => JSON.parse(json) as { id: string; directory: string; files: Files })
  .filter(({ files }) => Object.values(files).some((code) => code.includes('exploreView(')));

test('some examples explore their screens', () => expect(explored).not.toEqual([]));

/** Each distinct screen as a whole document, with words that say where to find it. */
async function readScreens(panel: Locator): Promise<Map<string, string>> {
  const screens = new Map<string, string>();
  for (const exploration of await panel.locator('.pg-exploration').all()) {
    const name = await exploration.getAttribute('aria-label');
    for (const [index, item] of (await exploration.getByRole('listitem').all()).entries()) {
      // A screen has a frame only while it is in view.
      await item.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const html = (await item.locator('iframe').getAttribute('srcdoc'))!;
      if (!screens.has(html)) screens.set(html, `screen ${index + 1} of "${name}"`);
    }
  }
  return screens;
}

async function audit(page: Page, html: string): Promise<string[]> {
  await page.setContent(html);
  await page.evaluate(() => {
    // The Screens tab only draws a dialog as modal. What is behind a real one is inert.
    for (const dialog of document.querySelectorAll<HTMLDialogElement>('dialog[open]')) {
      dialog.open = false;
      dialog.showModal();
    }
  });
  return axeViolations(page);
}

for (const { id, directory } of explored) {
  test(`every screen of ${id} shows in the playground, and passes axe`, async ({ page }) => {
    test.slow();
    await withoutTypeScript(page);
    const playground = await openPlayground(page, `playground/?example=${id}`);
    await playground.button(/^Screens$/).click();
    const panel = playground.root.locator('[data-screens=done]');
    await expect(panel.locator('.pg-exploration').first()).toBeVisible({ timeout: 180_000 });
    // Anything else in the list is an error or a note that screens were left out.
    await expect(panel.locator('.pg-log > :not(.pg-exploration)')).toHaveText([]);
    // A lesson may have a race for the reader to fix.
    if (!directory.startsWith('lessons/')) {
      await expect(panel.locator('[data-failed=true] .pg-diff')).toHaveText([]);
    }

    const screens = await readScreens(panel);
    expect(screens.size).toBeGreaterThan(1);

    await page.goto('about:blank');
    await page.setViewportSize({ width: 800, height: 900 });
    const firstPlaces = new Map<string, string>();
    for (const [html, place] of screens) {
      for (const violation of await audit(page, html)) {
        if (!firstPlaces.has(violation)) firstPlaces.set(violation, place);
      }
    }
    expect([...firstPlaces].map(([violation, place]) => `${place}: ${violation}`)).toEqual([]);
  });
}
