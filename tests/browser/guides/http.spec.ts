// The HTTP lesson needs the frame's own Request, Response and AbortSignal.
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';

test('the HTTP lesson reaches its server in the frame, and cancels a read', async ({
  page,
  consoleErrors,
}) => {
  const { preview } = await openPlayground(page, 'guides/http/');
  await preview.getByRole('button', { name: 'Borrow' }).nth(1).click();
  await expect(preview.getByRole('alert')).toContainText('Someone has just borrowed it.');

  await preview.getByLabel('Made-up server').selectOption('hanging');
  // In one task, so that a slow machine cannot let the first request time out.
  await preview.locator('.shelf').evaluate((shelf) => {
    const [, travel, cooking] = shelf.querySelectorAll('button');
    travel!.click();
    cooking!.click();
  });
  await expect(preview.locator('[data-outcome]')).toContainText(['timed out', 'cancelled', '409']);
  await expect(preview.getByRole('alert')).toContainText('could not be reached');
  expect(consoleErrors).toEqual([]);
});
