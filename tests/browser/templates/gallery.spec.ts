import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { starters } from '../../../src/shared/starters/catalogue.ts';
import { expect, test } from '../../support/test.ts';

test('each starter has a picture, a zip, and files to read and copy', async ({
  page,
  context,
  consoleErrors,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('templates/');

  for (const { name, example } of starters) {
    const card = page.locator(`[data-starter="${name}"]`);
    await card.scrollIntoViewIfNeeded();
    await expect(card.getByRole('img')).toHaveJSProperty('naturalWidth', 1120);
    await expect(card.getByRole('link', { name: 'Open in playground' })).toHaveAttribute(
      'href',
      `/de-comp/playground/?example=${example}`,
    );

    const download = page.waitForEvent('download');
    await card.getByRole('link', { name: 'Download' }).click();
    const archive = unzipSync(readFileSync(await (await download).path()));

    await card.getByRole('link', { name: `${Object.keys(archive).length} files` }).click();
    const files = page.getByRole('region', { name: `Files of the ${name} starter` });
    await expect(files.locator('[data-path]')).toHaveCount(Object.keys(archive).length);
    for (const path of ['vitest.config.ts', 'README.md']) {
      await files.locator(`[data-path="${path}"]`).click();
      await files.getByRole('button', { name: 'Copy this file' }).click();
      await expect(files.getByRole('status')).toHaveText('Copied');
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
        strFromU8(archive[`de-comp-${name}/${path}`]!),
      );
    }
  }
  expect(consoleErrors).toEqual([]);
});

test('a file that failed to load says so, and loads on the next try', async ({ page }) => {
  await page.route('**/todos.zip', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto('templates/#files-todos');
  const files = page.getByRole('region', { name: 'Files of the todos starter' });
  const readme = files.locator('[data-path="README.md"]');

  await readme.click();
  await expect(files.getByRole('status')).toContainText('Not loaded');
  await expect(files.getByRole('button', { name: 'Copy this file' })).toBeDisabled();
  await readme.click();
  await expect(files.locator('code')).toContainText('npm run dev');
});
