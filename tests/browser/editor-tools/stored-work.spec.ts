// The fixture was written by the first release's own code. Never regenerate it.
import type { Page } from '@playwright/test';
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { minimal, withoutTypeScript } from '../playground/programs.ts';
import released from './fixtures/version-1.json' with { type: 'json' };

test.beforeEach(({ page }) => withoutTypeScript(page));

async function storeDrafts(page: Page) {
  await page.goto('reference/');
  await page.evaluate((items) => void Object.assign(localStorage, items), released.localStorage);
}

test('a version 1 draft opens and runs, and survives a further edit', async ({ page }) => {
  await storeDrafts(page);
  const playground = await openPlayground(page, minimal);
  const { preview } = playground;
  await expect(preview.getByText('Tassen Grüntee 🍵')).toBeVisible();

  await playground.openFile('src/app.tsx');
  await playground.replace('My app', 'Still mine');
  await page.reload();
  await expect(preview.getByRole('heading', { name: 'Still mine' })).toBeVisible();
  await expect(preview.getByText('Tassen Grüntee 🍵')).toBeVisible();
  await preview.getByRole('button', { name: 'One more' }).click();
  await expect(preview.getByRole('status')).toHaveText('10');
});

test('a version 1 link opens and runs, and so do edits that were made to it', async ({ page }) => {
  const playground = await openPlayground(page, released.link);
  const { preview } = playground;
  await expect(preview.getByRole('heading', { level: 1 })).toHaveText('From a link');
  expect(await playground.files()).not.toHaveProperty(['apps/minimal/src/app.css']);

  await storeDrafts(page);
  await openPlayground(page, released.link);
  await expect(preview.getByRole('heading', { level: 1 })).toHaveText('From a link, then edited');
  await preview.getByRole('button', { name: 'One more' }).click();
  await expect(preview.getByRole('status')).toHaveText('1');
});
