import { watchScripts } from '../../../bench/playground/scripts.ts';
import { Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from './programs.ts';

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

test('the first preview’s downloads are requested at once, and the source and the fonts wait for them', async ({
  page,
}) => {
  let deliverReact = () => {};
  const delivery = new Promise<void>((resolve) => (deliverReact = resolve));
  await page.route('**/assets/core-*', (route) => delivery.then(() => route.continue()));
  const requested: string[] = [];
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  const fonts = () => requested.filter((path) => path.endsWith('.woff2'));
  const askedByFrame: string[] = [];
  await page.exposeFunction('onFetch', (file: string) => askedByFrame.push(file));
  await page.addInitScript(
    `if (window === top) onmessage = ({ data }) => data?.type === 'fetch' && onFetch(data.file)`,
  );

  await page.goto('examples/weather/', { waitUntil: 'domcontentloaded' });
  const playground = new Playground(page.locator('[data-playground]').first());
  await playground.root.locator('iframe').waitFor();
  // The frame takes the other libraries without waiting for React.
  await expect.poll(() => askedByFrame.join()).toContain('valibot');
  expect(fonts()).toEqual([]);
  expect(requested.join()).not.toContain('weather.json');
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
  await expect(page.locator('link[rel=preload][as=fetch]')).toHaveCount(3);
});

test('an unedited example runs before its source arrives, and its first edit keeps its state', async ({
  page,
}) => {
  await withoutTypeScript(page);
  let deliverSource = () => {};
  const delivery = new Promise<void>((resolve) => (deliverSource = resolve));
  await page.route('**/weather.json*', (route) => delivery.then(() => route.continue()));
  await page.goto('examples/weather/');
  const playground = new Playground(page.locator('[data-playground]').first());
  const search = playground.preview.getByRole('search').getByRole('combobox');
  await search.fill('Tok');

  deliverSource();
  await playground.openFile('forecast-widget.tsx');
  await playground.setCode(`${await playground.code()}\ndocument.body.id = 'edited';`);
  const body = playground.preview.locator('body');
  await expect(body).toHaveId('edited');
  await expect(search).toHaveValue('Tok');

  await test.step('with a draft, the site’s own code never runs', async () => {
    let deliverAgain = () => {};
    const held = new Promise<void>((resolve) => (deliverAgain = resolve));
    await page.route('**/weather.json*', (route) => held.then(() => route.continue()));
    await Promise.all([page.waitForRequest('**/weather.json*'), page.reload()]);
    await page.waitForFunction(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('/core-')),
    );
    await expect(playground.root.locator('iframe')).toHaveCount(0);
    deliverAgain();
    await expect(body).toHaveId('edited');
  });
});
