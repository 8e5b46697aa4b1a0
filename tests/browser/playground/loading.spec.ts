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

test('the first preview’s downloads are requested at once, and the fonts wait for them', async ({
  page,
}) => {
  let deliverReact = () => {};
  const delivery = new Promise<void>((resolve) => (deliverReact = resolve));
  await page.route('**/react-dom-client-*', (route) => delivery.then(() => route.continue()));
  const requested: string[] = [];
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  const fonts = () => requested.filter((path) => path.endsWith('.woff2'));

  await page.goto('examples/weather/', { waitUntil: 'domcontentloaded' });
  const playground = new Playground(page.locator('[data-playground]').first());
  await playground.root.locator('iframe').waitFor();
  expect(fonts()).toEqual([]);
  deliverReact();
  await playground.expectStatus('ready');
  await expect.poll(() => fonts().length).toBeGreaterThanOrEqual(3);

  const { src, assets, runner, preload } = JSON.parse(
    (await playground.root.getAttribute('data-config'))!,
  );
  const listed = [src.split('?')[0], ...[runner, ...preload].map((file) => assets + file)];
  // The compiler follows the first preview. No file is fetched twice, preloaded or not.
  const needed = requested.filter((path) => /\/playground\/(?!.*script-compiler)/.test(path));
  expect(needed.toSorted()).toEqual(listed.toSorted());
  expect(needed.join()).not.toContain('devtools');
  await expect(page.locator('link[rel=preload][as=fetch]')).toHaveCount(4);
});
