import { randomBytes } from 'node:crypto';
import type { Page } from '@playwright/test';
import { test } from '../../support/profile.ts';
import { expect } from '../../support/test.ts';
import { serveApp } from './serve-app.ts';

test('delayed IndexedDB writes survive reloading and leaving the page', async ({
  page,
  consoleErrors,
}) => {
  const address = await serveApp(page, 'persisted-note.ts');
  const fields = [page.getByLabel('body'), page.getByLabel('title')];
  const reload = () => page.reload();
  const leaveAndReturn = () => page.goto('about:blank').then(() => page.goto(address));
  await page.goto(address);

  for (const [round, reopen] of [
    reload,
    reload,
    reload,
    reload,
    reload,
    leaveAndReturn,
  ].entries()) {
    for (const field of fields) await field.fill(`note ${round}`);
    await reopen();
    for (const field of fields) await expect(field).toHaveValue(`note ${round}`);
  }
  expect(consoleErrors).toEqual([]);
});

test('a state of 900 kB is restored after a reload, and after the browser restarts', async ({
  context,
  page,
  openBrowser,
}) => {
  // Random text, because Chromium compresses a value before it decides that it is large.
  const text = randomBytes(450_000).toString('hex');
  const restoredText = (page: Page) => page.evaluate('window.restoredText');
  await page.goto(await serveApp(page, 'large-state.ts'));
  await expect.poll(() => restoredText(page)).toBe('');
  await page.evaluate(`save('${text}')`);

  await page.reload();
  await expect.poll(async () => (await restoredText(page)) === text).toBe(true);

  await context.close();
  const later = await (await openBrowser()).newPage();
  await later.goto(await serveApp(later, 'large-state.ts'));
  await expect.poll(async () => (await restoredText(later)) === text).toBe(true);
});
