// Installing and building Next.js is slow, so these tests share one project and run in order: first
// the starter as downloaded, then one build of it with more pages. They need the site of `npm test`.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../../install/support/browser.ts';
import { freePort, run, serve, useScratchFolder } from '../../install/support/host.ts';
import { installProject, unzipProject } from '../../install/support/projects.ts';
import { siteDirectory } from '../../support/site.ts';
import { addServerPages, components } from './server-pages.ts';

const visit = useBrowser();
const archive = readFileSync(join(siteDirectory, 'downloads/next.zip'));
const project = unzipProject(archive, useScratchFolder());

beforeAll(async () => {
  await installProject(project);
  // Otherwise Next.js asks for security advisories, and a new one may stop the build.
  const noAdvisories = 'config.experimental = { ...config.experimental, agentUpgrade: false };\n';
  appendFileSync(join(project, 'apps/next/next.config.ts'), noAdvisories);
});

async function serveOnGivenPort(script: string) {
  const port = await freePort();
  const address = await serve(project, `npm run ${script}`, { PORT: String(port) });
  expect(address).toBe(`http://127.0.0.1:${port}`);
  return address;
}

/** What shows before any script runs. */
async function serverHtml(address: string) {
  const html = await (await fetch(address)).text();
  return html.replace(/<script[^]*?<\/script>|<!-- -->/g, '');
}

/** Reloads a page and waits for its event stream, which it opens once it has hydrated. */
async function reloadAndHydrate(page: Page) {
  await page.reload({ waitUntil: 'commit' });
  await page.waitForResponse('**/api/todos/events');
}

async function addTodo(page: Page, title: string) {
  await page.getByRole('button', { name: 'New todo' }).click();
  await page.getByLabel('Title').fill(title);
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

/** Clicks until the click has an effect, because one before hydration has none. */
async function clickUntil(page: Page, name: string | RegExp, result: RegExp) {
  const clickOrFinish = async () =>
    (await page.getByText(result).isVisible()) || page.getByRole('button', { name }).click();
  await expect.poll(clickOrFinish, { timeout: 60_000, interval: 500 }).toBe(true);
}

describe('as downloaded', () => {
  test('npm run dev honours PORT, renders the list, and hydrates without a mismatch', async () => {
    const address = await serveOnGivenPort('dev');
    expect(await serverHtml(address)).toContain('No todos yet');

    await visit(address, async (page) => {
      await reloadAndHydrate(page);
      await addTodo(page, 'Buy <b>milk</b> 🥛');
      await reloadAndHydrate(page);
      expect(await page.getByRole('listitem').count()).toBe(1);
    });
    expect(await serverHtml(address)).toContain('Buy &lt;b&gt;milk&lt;/b&gt; 🥛');
  });

  test('it passes its checks, with the files that Next.js has written', async () => {
    // Its other packages are tested in this repository, by the same files.
    expect(await run(project, 'npm test apps')).toMatch(/Tests +\d+ passed/);
    await run(project, 'npm run typecheck');
    await run(project, 'npm run lint -- --max-warnings 0');
  });
});

describe('built with more server pages', () => {
  let address: string;
  const databaseOfBuild = join(project, 'build.db');

  beforeAll(async () => {
    await addServerPages(project);
    await run(project, 'npm run build', { TODOS_DATABASE: databaseOfBuild });
    address = await serveOnGivenPort('start');
  });

  test('the build opens no database, and the server renders the stored todos', async () => {
    expect(existsSync(databaseOfBuild)).toBe(false);
    expect(await serverHtml(address)).toContain('Buy &lt;b&gt;milk');
  });

  test('two windows stay in step', async () => {
    await visit(address, (first) =>
      visit(address, async (second) => {
        await Promise.all([first, second].map(reloadAndHydrate));
        await addTodo(first, 'Bake');
        await second.getByRole('checkbox', { name: 'Bake' }).click();
        await first.getByRole('checkbox', { name: 'Bake', checked: true }).waitFor();
      }),
    );
    expect(await serverHtml(address)).toContain('Bake');
  });

  test('the editor has an address, and what was typed survives a reload', () =>
    visit(address, async (page) => {
      await reloadAndHydrate(page);
      await page.getByRole('button', { name: /^Edit Buy/ }).click();
      await page.getByLabel('Description').fill('Oat');
      await reloadAndHydrate(page);
      await expect.poll(() => page.getByLabel('Description').inputValue()).toBe('Oat');

      await page.getByRole('button', { name: 'Cancel' }).dblclick();
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      expect(page.url()).toBe(`${address}/`);
    }));

  test("a server page imports every example component's index", async () => {
    const html = await serverHtml(`${address}/indexes`);
    for (const name of components) expect(html).toMatch(new RegExp(`<p>${name}: [\\w,]*Contract`));
  });

  test('generated components render from a server page', () =>
    visit(`${address}/generated`, async (page) => {
      await page.getByText('cart,note,signUp').waitFor();
      await page.getByRole('textbox').first().waitFor();
      // The list is loaded by an effect, so this also shows that the page has hydrated.
      await page.getByRole('button', { name: 'Second item' }).waitFor();
    }));

  test('the snippet of Getting started runs', () =>
    visit(`${address}/likes`, (page) => clickUntil(page, /♥/, /♥ [1-9]/)));

  test("the guide's lesson runs", async () => {
    expect(await serverHtml(`${address}/shop/teapot`)).toContain('<h2>Glass teapot</h2>');
    await visit(`${address}/shop/kettle`, (page) =>
      clickUntil(page, 'Add to basket', /Basket: [1-9]/),
    );
  });
});
