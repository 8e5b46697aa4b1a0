import { watchScripts } from '../../../bench/playground/scripts.ts';
import { Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';

test('the weather app runs on at most 500 kB of gzipped script, and keeps its state when the editor arrives', async ({
  page,
}) => {
  let deliverEditor = () => {};
  const delivery = new Promise<void>((resolve) => (deliverEditor = resolve));
  // Holds back the editor's entry, and the chunks that are requested after it.
  let isEditor = false;
  await page.route('**/*.js', async (route) => {
    isEditor ||= route.request().url().includes('/mount.');
    if (isEditor) await delivery;
    await route.continue();
  });
  const scriptKb = watchScripts(page);
  await page.goto('examples/weather/');
  const { root, preview, editor } = new Playground(page.locator('[data-playground]').first());
  await root.scrollIntoViewIfNeeded();
  const search = preview.getByRole('search').getByRole('combobox');
  await search.fill('Tok');
  await expect(editor).toHaveCount(0);
  const size = await scriptKb();
  expect(size).toBeGreaterThan(100);
  expect(size).toBeLessThanOrEqual(500);

  deliverEditor();
  await expect(editor).toBeVisible();
  await search.press('y');
  await expect(search).toHaveValue('Toky');
});
