import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** No sideways scroll, and no WCAG 2.2 AA violation in light or dark. */
export async function expectSoundLayout(page: Page) {
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  ).toBeLessThanOrEqual(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
      .setLegacyMode()
      .analyze();
    expect(violations, colorScheme).toEqual([]);
  }
}
