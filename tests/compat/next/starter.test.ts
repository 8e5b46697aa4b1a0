// Installing and building Next.js is slow, so these tests share one project and run in order: first
// the starter as downloaded, then one build of it with more pages. They need the site of `npm test`.
import { appendFileSync, copyFileSync, existsSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../install/support/browser.ts';
import {
  freePort,
  run,
  serve,
  serveUntilStopped,
  useScratchFolder,
} from '../../install/support/host.ts';
import { installProject, unzipProject } from '../../install/support/projects.ts';
import { chromiumLaunchOptions } from '../../support/chromium.ts';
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
  const address = await serve(project, `npm run ${script}`, {
    PORT: String(port),
    ALLOWED_HOSTS: 'todos.example',
  });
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

/** The editor closes before the browser has gone back, and a reload in between would race with that. */
async function waitForEditorToClose(page: Page) {
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.waitForFunction('navigation.canGoForward');
}

async function addTodo(page: Page, title: string) {
  await page.getByRole('button', { name: 'New todo' }).click();
  await page.getByLabel('Title').fill(title);
  await page.getByRole('button', { name: 'Save' }).click();
  await waitForEditorToClose(page);
}

/** Opens tabs that share one browser's connections. Unlike `visit`, it lets requests fail. */
async function useTabs() {
  const browser = await chromium.launch(chromiumLaunchOptions());
  onTestFinished(() => browser.close());
  const context = await browser.newContext();
  context.setDefaultTimeout(90_000);
  return async function openTab(address: string) {
    const page = await context.newPage();
    await Promise.all([page.waitForResponse('**/api/todos/events'), page.goto(address)]);
    return page;
  };
}

const waitForTodo = (page: Page, name: string) => page.getByRole('checkbox', { name }).waitFor();

/** Clicks until the click has an effect, because one before hydration has none. */
async function clickUntil(page: Page, name: string | RegExp, result: RegExp) {
  const clickOrFinish = async () =>
    (await page.getByText(result).isVisible()) || page.getByRole('button', { name }).click();
  await expect.poll(clickOrFinish, { interval: 500 }).toBe(true);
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

  test('seven tabs stay in step, also after the one with the stream closes', async () => {
    const openTab = await useTabs();
    const tabs: Page[] = [];
    while (tabs.length < 7) tabs.push(await openTab(address));
    await addTodo(tabs[0]!, 'Seven tabs');
    for (const tab of tabs) await waitForTodo(tab, 'Seven tabs');

    // Well under the 30 seconds after which a silent stream is replaced anyway.
    const reconnected = tabs[0]!.waitForRequest('**/api/todos/events', { timeout: 12_000 });
    await Promise.all([reconnected, tabs.pop()!.close({ runBeforeUnload: true })]);
    await addTodo(tabs[0]!, 'Six tabs');
    for (const tab of tabs) await waitForTodo(tab, 'Six tabs');
  });

  test('it stops on Ctrl+C with a page open, which then follows a copy of its file', async () => {
    const PORT = String(await freePort());
    const start = (TODOS_DATABASE: string) =>
      serveUntilStopped(project, 'npm start', { PORT, TODOS_DATABASE });
    const [original, copy] = [join(project, 'original.db'), join(project, 'copy.db')];
    const { address, pressCtrlC } = await start(original);
    const openTab = await useTabs();
    const page = await openTab(address);
    await addTodo(page, 'Before');

    await pressCtrlC();
    copyFileSync(original, copy);
    await start(copy);

    await addTodo(await openTab(address), 'Elsewhere');
    await waitForTodo(page, 'Elsewhere');
    await addTodo(page, 'After');
    await reloadAndHydrate(page);
    for (const title of ['Before', 'Elsewhere', 'After']) await waitForTodo(page, title);
  });

  test.each(['/', '/api/todos'])('%s is served only under an allowed host name', async (path) => {
    const statusFor = (host: string) =>
      new Promise((resolve) =>
        get(address + path, { headers: { host } }, (reply) => resolve(reply.resume().statusCode)),
      );
    expect([await statusFor('todos.example'), await statusFor('other.example')]).toEqual([
      200, 403,
    ]);
  });

  test('the editor has an address, and what was typed survives a reload', () =>
    visit(address, async (page) => {
      await reloadAndHydrate(page);
      await page.getByRole('button', { name: /^Edit Buy/ }).click();
      await page.getByLabel('Description').fill('Oat');
      await reloadAndHydrate(page);
      await expect.poll(() => page.getByLabel('Description').inputValue()).toBe('Oat');

      await page.getByRole('button', { name: 'Cancel' }).dblclick();
      await waitForEditorToClose(page);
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
