import { expect, type Page } from '@playwright/test';
import { axeViolations, sidewaysScroll } from '../../support/accessibility.ts';

/** No sideways scroll, and no WCAG 2.2 AA violation in light or dark. */
export async function expectSoundLayout(page: Page) {
  expect(await sidewaysScroll(page)).toBe(0);
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  expect(await axeViolations(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await axeViolations(page, ['color-contrast'])).toEqual([]);
}
