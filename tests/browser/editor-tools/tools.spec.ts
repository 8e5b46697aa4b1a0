import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { axeViolations, sidewaysScroll } from '../../support/accessibility.ts';
import { openPlayground, type Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { minimal, openMinimal, withoutTypeScript } from '../playground/programs.ts';

test.use({ actionTimeout: 30_000 });

const slowly = { timeout: 90_000 };
const bloc = 'components/counter/src/domain/counter-bloc.ts';

const selectedText = (page: Page) => page.evaluate(() => String(getSelection()));
const allCode = async (playground: Playground) => Object.values(await playground.files()).join();

async function runCommand({ root }: Playground, name: string) {
  await root.getByRole('button', { name: 'All commands' }).click();
  await root.getByRole('option', { name }).click();
}

test('a name can be followed, listed and renamed, and a new component runs and downloads', async ({
  page,
  consoleErrors,
}) => {
  test.slow();
  const playground = await openPlayground(page, minimal);
  const { root, editor, preview } = playground;
  const status = root.locator('.type-status');
  await playground.openFile('counter-view.tsx');
  await expect(status).toHaveText('No type errors', slowly);

  await test.step('definition, and back', async () => {
    await editor
      .getByText('CounterBloc')
      .last()
      .click({ modifiers: ['ControlOrMeta'] });
    await expect.poll(() => playground.activePath()).toBe(bloc);
    await expect.poll(() => selectedText(page)).toBe('CounterBloc');
    await playground.button('Go back').click();
    expect(await playground.activePath()).toContain('counter-view.tsx');
    await editor.getByText('View', { exact: true }).last().click();
    await page.keyboard.press('F12');
    await expect(root.locator('.pg-message')).toContainText('From @de-comp/runtime');
    // The message covers the lines below the caret.
    await page.keyboard.press('ArrowRight');
    await editor.getByText('CounterBloc').last().click();
    await page.keyboard.press('F12');
    await expect.poll(() => playground.activePath()).toBe(bloc);
    await expect.poll(() => selectedText(page)).toBe('CounterBloc');
  });

  await test.step('references, and rename', async () => {
    await page.keyboard.press('Shift+F12');
    const list = root.getByRole('region', { name: 'References to CounterBloc' });
    await list
      .getByRole('list', { name: /counter-view/ })
      .getByRole('button')
      .last()
      .click();
    await expect(editor).toBeFocused();
    await playground.button('Close results').click();
    await page.keyboard.press('F2');
    await page.keyboard.type('2 words\n');
    await expect(root.getByRole('dialog')).toContainText('Use letters');
    await root.getByRole('textbox', { name: 'New name for' }).fill('TallyBloc');
    await page.keyboard.press('Enter');
    await expect(playground.notices).toContainText('renamed to TallyBloc');
    await expect(editor).toBeFocused();
    expect(await allCode(playground)).not.toMatch(/new CounterBloc|[{(] ?CounterBloc/);
    await playground.expectStatus('ready');
    await page.keyboard.press('ControlOrMeta+z');
    expect(await allCode(playground)).not.toContain('TallyBloc');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    expect(await allCode(playground)).not.toMatch(/new CounterBloc|[{(] ?CounterBloc/);
    await page.keyboard.press('Space');
    for (let step = 0; step < 2; step++) await page.keyboard.press('ControlOrMeta+z');
    expect(await allCode(playground)).not.toContain('TallyBloc');
  });

  await test.step('a boundary rule', async () => {
    await playground.openFile('counter-bloc.ts');
    const code = await playground.code();
    await playground.setCode(`export const load = () => fetch('/');\n${code}`);
    await expect(status).toContainText('1 broken rule');
    await root.locator('.cm-lintRange-warning').hover();
    await expect(root.locator('.cm-diagnostic a')).toHaveAttribute('href', /^\/de-comp\/guides\//);
    await expect(root.locator('.cm-diagnostic a')).toHaveText('Repository guide');
    await playground.setCode(code);
  });

  await test.step('a new component', async () => {
    await playground.button('New component').click();
    await page.keyboard.type('counter\n');
    await expect(root.getByRole('dialog')).toContainText('already exists');
    await root.getByRole('textbox', { name: 'Name of the new' }).fill('Reading list');
    await page.keyboard.press('Enter');
    await expect.poll(() => playground.activePath()).toContain('reading-list-view.tsx');
    await playground.openFile('src/main.tsx');
    await playground.setCode(`import {createRoot} from "react-dom/client"
import {ReadingListView} from "./features/reading-list/reading-list-view"
createRoot(document.getElementById("root")!).render(<ReadingListView/>)`);
    await page.keyboard.press('Shift+Alt+F');
    await expect.poll(() => playground.code()).toContain('render(<ReadingListView />);');
    await expect(status).toHaveText('No type errors');

    const downloading = page.waitForEvent('download');
    await playground.button('Download').click();
    const zip = unzipSync(readFileSync(await (await downloading).path()));
    const manifest = strFromU8(zip['de-comp-minimal/components/reading-list/package.json']!);
    expect(JSON.parse(manifest).name).toBe('@components/reading-list');

    await playground.button('Share').click();
    const link = await root.getByLabel('Link to this code').inputValue();
    await page.goto(link);
    await expect(playground.notices).toContainText('came from a link');
    await expect(preview.getByRole('heading', { name: 'Reading list' })).toBeVisible();
  });
  expect(consoleErrors).toEqual([]);
});

test('files are opened by name, and text is found and replaced, without TypeScript', async ({
  page,
}) => {
  const playground = await openMinimal(page);
  const { root, editor, preview } = playground;
  const { keyboard } = page;

  await keyboard.press('ControlOrMeta+p');
  await keyboard.type('cnt bloc.ts:3');
  expect(await axeViolations(page)).toEqual([]);
  await keyboard.press('Enter');
  expect(await playground.activePath()).toBe(bloc);
  await expect(editor).toBeFocused();

  const original = await playground.code();
  await playground.setCode(`// tea Tea teapot\n${original}`);
  await keyboard.press('ControlOrMeta+f');
  await root.getByRole('button', { name: 'Use regular expression' }).click();
  await root.getByLabel('Find in this file').fill('\\btea');
  const count = root.locator('.pg-match-count');
  await expect(count).toHaveText('1 of 3');
  await keyboard.press('Shift+Enter');
  await expect(count).toHaveText('3 of 3');
  await root.getByRole('button', { name: 'Show replace' }).click();
  await root.getByLabel('Replace with').fill('$&s');
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  expect(await playground.code()).toMatch(/^\/\/ teas Tea teaspot\n/);
  await expect(count).toHaveText('2 of 3');
  await keyboard.press('Escape');
  await expect(editor).toBeFocused();
  await expect(root.locator('.pg-match')).toHaveCount(0);

  await keyboard.press('ControlOrMeta+Shift+h');
  await root.getByLabel('Text to find').fill('My (app)');
  await keyboard.press('Tab');
  await keyboard.type('Your $1');
  await expect(root.locator('.pg-result-list mark').first()).toHaveText('My app');
  expect(await axeViolations(page)).toEqual([]);
  await playground.button('Replace all').click();
  await expect(preview.getByRole('heading', { name: 'Your app' })).toBeVisible();
  await playground.button('Undo').click();
  await expect(preview.getByRole('heading', { name: 'My app' })).toBeVisible();

  await editor.press('F12');
  await expect(root.locator('.pg-message')).toContainText('TypeScript could not be downloaded');
  await keyboard.press('F1');
  await expect(root.locator('.pg-message')).toBeHidden();
});

test('each tool is downloaded on its first use', async ({ page }) => {
  const loaded = new Set<string>();
  page.on('request', (request) => {
    const [, tool] = /\/(worker\.js|formatter\.js|generator\.json)$/.exec(request.url()) ?? [];
    if (tool) loaded.add(tool);
  });
  const playground = await openPlayground(page, minimal);
  expect([...loaded]).toEqual([]);
  await playground.editor.focus();
  await expect.poll(() => [...loaded]).toEqual(['worker.js']);
  await runCommand(playground, 'Format file');
  await expect(playground.root.locator('.pg-message')).toHaveText('The file is already formatted.');
  expect([...loaded]).toEqual(['worker.js', 'formatter.js']);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });

  test("a guide's playground shows its tools once it is used, and they work by touch", async ({
    page,
  }) => {
    await withoutTypeScript(page);
    const playground = await openPlayground(page, 'guides/observing/');
    const { root, editor } = playground;
    await expect(playground.button('All commands')).toBeHidden();
    await editor.tap({ position: { x: 80, y: 20 } });
    await playground.button('All commands').tap();
    await root.getByRole('option', { name: 'Find in files' }).tap();
    await root.getByLabel('Text to find').fill('Monthly report');
    await expect(editor).toBeHidden();
    expect(await sidewaysScroll(page)).toBe(0);
    await root.locator('.pg-result-list button').first().tap();
    await expect(editor).toBeFocused();
    await expect.poll(() => selectedText(page)).toBe('Monthly report');
  });
});
