// Each lesson's logic has a unit test beside it. These need a real preview as well.
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';

test('the server rendering lesson hydrates its own HTML', async ({ page, consoleErrors }) => {
  const { preview } = await openPlayground(page, 'guides/server-rendering/');
  const vote = preview.getByRole('button', { name: 'Vote' });
  await vote.click();
  await preview.getByRole('button', { name: 'Hydrate' }).click();
  await vote.click();

  await expect(preview.locator('output')).toHaveText('42');
  await expect(preview.getByText(/^Hydrated/)).toBeVisible();
  expect(consoleErrors).toEqual([]);
});

test('a drag across the pad is one step of undo', async ({ page }) => {
  const { preview } = await openPlayground(page, 'guides/undo-and-redo/');
  const topRowFilled = preview.getByRole('button', { name: /^Row 1,/, pressed: true });
  await preview.getByLabel('Row 1, column 2').hover();
  await page.mouse.down();
  await preview.getByLabel('Row 1, column 3').hover();
  await page.mouse.up();
  await expect(topRowFilled).toHaveCount(2);

  await preview.getByRole('button', { name: 'Undo' }).click();
  await expect(topRowFilled).toHaveCount(0);
});

test('damaged preferences are kept aside, and are no error in the preview', async ({ page }) => {
  const playground = await openPlayground(page, 'guides/persistence/');
  await playground.preview.getByRole('button', { name: 'Damaged' }).click();
  await expect(playground.preview.getByRole('alert')).toContainText('damaged');
  await playground.preview.getByRole('button', { name: 'Larger' }).click();

  await expect(playground.preview.getByText('reader.kept-1')).toBeVisible();
  await playground.expectStatus('ready');
});
