import type { Locator, Page } from '@playwright/test';
import { axeViolations } from '../../support/accessibility.ts';

/** Each distinct screen as a whole document, with words that say where to find it. */
export async function readScreens(panel: Locator): Promise<Map<string, string>> {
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

async function load(page: Page, html: string): Promise<void> {
  await page.setContent(html);
  await page.evaluate(() => {
    // The Screens tab only draws a dialog as modal. What is behind a real one is inert.
    for (const dialog of document.querySelectorAll<HTMLDialogElement>('dialog[open]')) {
      dialog.open = false;
      dialog.showModal();
    }
  });
}

async function setTheme(page: Page, theme: string): Promise<void> {
  await page.evaluate((theme) => {
    document.documentElement.dataset.theme = theme;
    // Otherwise axe would read a colour in the middle of its transition.
    for (const transition of document.getAnimations()) transition.finish();
  }, theme);
}

/** Loads each screen into `page`, in both themes. Returns each violation once, with its first place. */
export async function auditScreens(page: Page, screens: Map<string, string>): Promise<string[]> {
  await page.goto('about:blank');
  await page.setViewportSize({ width: 800, height: 900 });
  const firstPlaces = new Map<string, string>();
  for (const [html, place] of screens) {
    await load(page, html);
    for (const theme of ['light', 'dark']) {
      await setTheme(page, theme);
      for (const violation of await axeViolations(page)) {
        if (!firstPlaces.has(violation)) firstPlaces.set(violation, `${place}, ${theme}`);
      }
    }
  }
  return [...firstPlaces].map(([violation, place]) => `${place}: ${violation}`);
}
