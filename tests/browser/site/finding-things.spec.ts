import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrokenLinks } from '../../../src/build/verify/links.ts';
import { builtFiles, builtPages } from '../../../src/build/built-pages.ts';
import { readTutorials } from '../../../src/build/catalog/exercises/index.ts';
import { concepts } from '../../../src/shared/concepts.ts';
import { axeViolations } from '../../support/accessibility.ts';
import { siteBase, siteDirectory, siteUrl } from '../../support/site.ts';
import { expect, test } from '../../support/test.ts';

test('every link resolves under the sub-path', () => {
  const pages = builtPages(siteDirectory);
  expect(pages.map(({ address }) => address)).toContain('guides/event/');
  expect(findBrokenLinks(pages, builtFiles(siteDirectory), siteBase)).toEqual([]);
});

test('a newcomer gets from the landing page through the seven guides', async ({ page }) => {
  await page.goto('');
  await page.getByRole('link', { name: 'Get started' }).first().click();
  await expect(page).toHaveURL('getting-started/');

  for (const address of [
    'why/',
    ...concepts.map(({ slug }) => `guides/${slug}/`),
    'tutorials/weather/',
  ]) {
    // By key, since a playground that loads on the way down could move a pointer's target.
    await page.locator('a[rel=next]').press('Enter');
    await expect(page).toHaveURL(address);
  }
});

test('search finds a guide and an export, by keyboard', async ({ page }) => {
  await page.goto('reference/');
  const dialog = page.getByRole('dialog', { name: 'Search' });
  const field = dialog.getByRole('searchbox');

  await page.keyboard.press('Control+k');
  await field.fill('coordinator');
  await expect(dialog.getByRole('link').first()).toHaveAttribute(
    'href',
    `${siteBase}guides/coordinator/`,
  );
  expect(await axeViolations(page)).toEqual([]);

  await field.fill('<b>qqqzzz</b>qqq');
  await expect(dialog.getByRole('status')).toContainText('“<b>qqqzzz</b>qqq”');
  await field.press('Escape');
  await expect(dialog).toBeHidden();

  await page.getByRole('button', { name: 'Search' }).click();
  await field.fill('useBlocState');
  await expect(dialog.getByRole('link').first()).toContainText('› useBlocState');
  await field.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('reference/react/#useblocstate');
});

test('search opens from a preview, and typing goes on after an arrow key', async ({ page }) => {
  await page.goto('getting-started/');
  await page.locator('[data-playground]').scrollIntoViewIfNeeded();
  await page.frameLocator('iframe[title=Preview]').getByRole('button').first().click();
  await page.keyboard.press('Control+k');
  const dialog = page.getByRole('dialog', { name: 'Search' });
  await expect(dialog.getByRole('searchbox')).toBeFocused();

  await page.keyboard.type('Error: No TeaBloc');
  await expect(dialog.getByRole('link').first()).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type(' is provided here.');
  await expect(dialog.getByRole('searchbox')).toHaveValue('Error: No TeaBloc is provided here.');
  await expect(dialog.getByRole('link').first()).toContainText('› No CartBloc is provided here');
});

test('results that arrive after an arrow key keep the focus in the list', async ({ page }) => {
  await page.goto('reference/');
  await page.keyboard.press('Control+k');
  const dialog = page.getByRole('dialog', { name: 'Search' });
  const first = dialog.getByRole('link').first();
  await dialog.getByRole('searchbox').fill('coordinator');
  await expect(first).toContainText('Coordinator');

  // In one task, so that the arrow key comes before the new results.
  await dialog.getByRole('searchbox').evaluate((field: HTMLInputElement) => {
    field.value = 'useBlocState';
    field.dispatchEvent(new Event('input'));
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
  });
  await expect(first).toContainText('› useBlocState');
  await expect(first).toBeFocused();
});

test('code explains an export and a compile error, and is copied plain', async ({ page }) => {
  await page.goto('guides/action/');
  const block = page.locator('.expressive-code', { has: page.locator('.compile-error') });
  await expect(block.getByRole('note')).toContainText("Property 'todoWritten' is missing in type");
  const copied = await block.getByRole('button').getAttribute('data-code');
  expect(copied).toMatch(/^useActions\(NewTodoBloc, \{\}\);\W+useActions\(.*\);$/);

  const link = block.getByRole('link', { name: 'useActions', exact: true });
  const tooltip = () => link.evaluate((node) => getComputedStyle(node, '::after').content);
  await page.keyboard.press('Tab');
  await link.focus();
  await expect.poll(tooltip).toContain("Handles a bloc's Actions");
  await page.keyboard.press('Escape');
  await expect.poll(tooltip).toBe('none');
  await link.press('Enter');
  await expect(page).toHaveURL('reference/react/#useactions');
});

test('search says so when its index cannot be loaded, and tries again', async ({ page }) => {
  await page.route('**/search-pages.json', (route) => route.abort());
  await page.goto('reference/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('bloc');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('could not be loaded');

  await page.unrouteAll();
  await page.getByRole('searchbox').fill('cordinator');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('for “coordinator”');
});

test('the 404 page works at any depth and searches for what the address named', async ({
  page,
}) => {
  const lost = `${siteUrl}old/docs/concurrency/`;
  await page.route(lost, (route) =>
    route.fulfill({ status: 404, path: join(siteDirectory, '404.html') }),
  );
  await page.goto(lost);

  await page.getByRole('button', { name: 'Search for “concurrency”' }).click();
  await page.getByRole('dialog').getByRole('link').first().click();
  await expect(page).toHaveURL('guides/concurrency/');
});

test('on a phone, the menu leads to each section from any kind of page', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('404.html');

  for (const section of ['Reference', 'Templates']) {
    await page.getByRole('button', { name: 'Menu' }).click();
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole('link', { name: section, exact: true }).first().click();
    // This also waits for the page to load, as its menu needs.
    await page.waitForURL(`${section.toLowerCase()}/`);
  }
});

test('llms.txt lists pages as Markdown, with their code', async ({ request }) => {
  const index = await (await request.get('llms.txt')).text();
  const addresses = [...index.matchAll(/\]\((.+?)\)/g)].map(([, address]) => address!);
  expect(index).toMatch(/^# DeComp for TypeScript\n\n> /);
  expect(addresses).toContain(`${siteBase}reference/core.md`);
  for (const address of addresses) expect((await request.get(address)).status(), address).toBe(200);

  const guide = await (await request.get('guides/event.md')).text();
  expect(guide).toContain(
    "```ts\nexport type SearchEvent =\n  | { type: 'initialize'; query: string }\n",
  );
  expect(readFileSync(join(siteDirectory, 'llms-full.txt'), 'utf8')).toContain(guide);
});

const builtText = (file: string) => readFileSync(join(siteDirectory, file), 'utf8');

test('every tutorial step has a Markdown copy, with its task and solution', () => {
  const [index, full] = [builtText('llms.txt'), builtText('llms-full.txt')];
  for (const { address, title } of readTutorials().flatMap(({ steps }) => steps)) {
    const file = `${address.slice(1, -1)}.md`;
    const step = builtText(file);
    expect(step).toContain(`## ${title}`);
    expect(step).toMatch(/Your task.*```diff\n.*\n\+/s);
    expect(index).toContain(file);
    expect(full.includes(step), file).toBe(true);
  }
});

test('no Markdown copy has an empty bullet or link, and the starters list their files', () => {
  const prose = builtText('llms-full.txt').replace(/```.*?```/gs, 'code');
  expect(prose.match(/^ *(-|\d+\.) *$|(?<!!)\[\]\(.*/gm)).toBeNull();
  expect(builtText('templates.md')).toMatch(/^components\/counter\/src\/.*counter-bloc\.ts/m);
});

test('a build with --site has canonical links, a sitemap and a social image', () => {
  const site = `https://docs.example${siteBase}`;
  const html = builtText('guides/event/index.html');
  expect(html).toContain(`<link rel="canonical" href="${site}guides/event/"`);
  expect(html).toContain(`<meta property="og:image" content="${site}social.png"`);
  expect(builtText('sitemap-0.xml')).toContain(`<loc>${site}tutorials/weather/events/</loc>`);
  expect(builtFiles(siteDirectory)).toEqual(expect.arrayContaining(['social.png', '.nojekyll']));
});
