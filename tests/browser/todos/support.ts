import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { axeViolations, sidewaysScroll } from '../../support/accessibility.ts';
import { expect } from '../../support/test.ts';

export const awkwardTitles = [
  '👩‍👩‍👧 family  day',
  'اشترِ الحليب!',
  '<img src=x onerror=alert(1)> &amp;',
];

/** Fills the real storage to its last character. */
export function fillStorage(page: Page) {
  return page.evaluate(() => {
    const fits = (key: string, size: number) => {
      try {
        localStorage.setItem(key, 'x'.repeat(size));
        return true;
      } catch {
        return false;
      }
    };
    fits('last', 0);
    for (let size = 2 ** 22; size >= 1; size /= 2) fits(`filler-${size}`, size);
    for (let size = 1; fits('last', size); size++);
  });
}

/** From the next load on, `localStorage` throws as it does when site data is blocked. */
export function blockStorage(page: Page) {
  return page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      },
    });
  });
}

/** Each tab spins until one instant, so none hears of another's write before its own. */
export async function clickAtOneInstant(...controls: Locator[]) {
  const instant = Date.now() + 500;
  await Promise.all(
    controls.map((control) =>
      control.evaluate((element: HTMLElement, until) => {
        while (Date.now() < until);
        element.click();
      }, instant),
    ),
  );
}

/** Types `text` through an input method, with the Enter that picks the candidate. */
export async function compose(field: Locator, text: string) {
  await field.focus();
  const browser = await field.page().context().newCDPSession(field.page());
  await browser.send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  });
  await field.page().keyboard.press('Enter');
  await browser.send('Input.insertText', { text });
}

/** Presses Export, and reads the file that it downloads. */
export async function exportedEntries(page: Page) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  return JSON.parse(await readFile(await (await download).path(), 'utf8')).entries;
}

export async function expectAccessibleInBothThemes(page: Page) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    expect(await axeViolations(page), colorScheme).toEqual([]);
  }
  expect(await sidewaysScroll(page)).toBe(0);
}
