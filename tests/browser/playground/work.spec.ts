import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { limits } from '../../../src/playground/protocol/limits.ts';
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { minimal, openMinimal, showing } from './programs.ts';

test('files can be added, renamed and deleted, and all of it survives', async ({ page }) => {
  const playground = await openMinimal(page);
  const { root, preview, problem } = playground;
  const name = root.getByRole('textbox', { name: 'File name in apps/minimal/src/' });
  const edited = root.getByText('Edited', { exact: true });
  await expect(edited).toBeHidden();

  await playground.button('Delete main.tsx').click();
  await expect(playground.notices).toContainText('cannot be renamed or deleted');
  await playground.button('New file').click();
  for (const [wrong, reason] of [
    ['App.tsx', 'exists'],
    ['../x.ts', 'Use letters'],
    ['notes.txt', 'End the name with'],
  ] as const) {
    await name.fill(wrong);
    await name.press('Enter');
    await expect(name).toHaveAccessibleDescription(new RegExp(reason));
  }
  await name.fill('words/greeting.ts');
  await name.press('Enter');
  await expect(playground.editor).toBeFocused();
  await page.keyboard.insertText("export default 'Grüezi';");

  await root
    .getByRole('group', { name: /Files by package/ })
    .getByText('main.tsx')
    .click();
  await playground.setCode("import text from './words/greeting';\ndocument.body.append(text);");
  await expect(preview.locator('body')).toHaveText('Grüezi');

  await playground.openFile('greeting.ts');
  await playground.button('Rename greeting.ts').click();
  await name.fill('words/hello/index.ts');
  await name.press('Enter');
  await expect(playground.notices).toContainText('imports in 1 file updated');
  await playground.expectStatus('ready');
  await playground.button('Delete index.ts').click();
  await expect(problem).toContainText('Cannot find "./words/hello"');
  await playground.button('Undo').click();
  await playground.expectStatus('ready');

  // Another page with the same example has the same draft.
  await openPlayground(page, 'examples/minimal/');
  await expect(preview.locator('body')).toHaveText('Grüezi');
  await expect(edited).toBeVisible();

  const downloading = page.waitForEvent('download');
  await playground.button('Download').click();
  const zip = unzipSync(readFileSync(await (await downloading).path()));
  const added = zip['de-comp-minimal/apps/minimal/src/words/hello/index.ts'];
  expect(strFromU8(added!)).toBe("export default 'Grüezi';");

  await playground.button('Reset').click();
  await expect(preview.getByRole('heading', { name: 'My app' })).toBeVisible();
  await expect(edited).toBeHidden();
  await playground.button('Undo').click();
  await expect(preview.locator('body')).toHaveText('Grüezi');
});

test('a link opens beside the draft, never over it', async ({ page }) => {
  const playground = await openMinimal(page);
  const shown = playground.preview.locator('#root');
  await playground.setCode(
    showing('Shared', "document.getElementById('root')!.append(localStorage.note ?? '');"),
  );
  await playground.button('Share').click();
  const link = await playground.root.getByLabel('Link to this code').inputValue();
  expect(link).toContain(`${minimal}#code=1.`);
  await playground.setCode(showing('Mine', "localStorage.note = ' and private';"));
  await expect(shown).toHaveText('Mine');

  await page.goto(link);
  await expect(shown).toHaveText('Shared');
  await expect(playground.notices).toContainText('came from a link');
  await playground.replace("'Shared'", "'Shared, then edited'");
  await page.reload();
  await expect(shown).toHaveText('Shared, then edited');

  await playground.button('Back to my version').click();
  await expect(shown).toHaveText('Mine');
  expect(page.url()).not.toContain('#');
  await page.goBack();
  await expect(shown).toHaveText('Shared, then edited');
});

test('undo follows the edits across files, and Reset can be taken back later', async ({ page }) => {
  const playground = await openMinimal(page);
  const { root, editor, notices } = playground;
  const { keyboard } = page;
  const start = await playground.files();
  await playground.setCode(showing('Changed'));
  await playground.openFile('counter-bloc.ts');
  await keyboard.type('//');
  await keyboard.press('ControlOrMeta+Shift+h');
  await root.getByLabel('Text to find').fill('Counter');
  await root.getByLabel('Replace with').fill('Tally');
  await root.locator('.pg-result-list mark').first().waitFor();
  await playground.button('Replace all').click();
  const end = await playground.files();
  await keyboard.press('ControlOrMeta+z');
  await expect(notices).toContainText('Undone: Replaced');
  await expect(root.getByLabel('Replace with')).toHaveValue('Tally');
  // A busy machine may have made two steps of the two keys.
  for (let step = 0; step < 3; step++) await keyboard.press('ControlOrMeta+z');
  expect(await playground.files()).toEqual(start);
  expect(await playground.activePath()).toContain('main.tsx');
  for (let step = 0; step < 4; step++) await keyboard.press('ControlOrMeta+Shift+z');
  expect(await playground.files()).toEqual(end);

  await playground.button('Share').click();
  await root.getByLabel('Link to this code').waitFor();
  await editor.press('Space');
  await expect(notices).toBeEmpty();
  await keyboard.press('ControlOrMeta+z');
  await playground.button('Reset').click();
  await editor.press('Space');
  await page.reload();
  await playground.button('Bring back earlier code').click();
  await root.getByRole('option', { name: /Before Reset/ }).click();
  expect(await playground.files()).toEqual(end);
  expect(await playground.activePath()).toContain('counter-bloc.ts');

  await editor.focus();
  await editor.evaluate((element, length) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'x'.repeat(length));
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, limits.fileLength);
  await expect(notices).toContainText('A file holds at most');
  expect(await playground.files()).toEqual(end);

  await keyboard.press('F1');
  await keyboard.type('test\n');
  await expect(root.locator('[data-tests]')).toBeVisible();

  await page.context().setOffline(true);
  await playground.button('Download').click();
  await expect(notices).toContainText('The download failed. Check your connection');
});

test('two tabs that type at once in different files keep both texts', async ({ page, context }) => {
  const pages = [page, await context.newPage()];
  const [left, right] = [await openMinimal(page), await openMinimal(pages[1]!)];
  await left.openFile('app.tsx');
  await right.openFile('counter-bloc.ts');
  const text = '// the quick brown fox jumps over the lazy dog';
  await Promise.all(pages.map(({ keyboard }) => keyboard.type(text)));
  await Promise.all(pages.map((each) => each.reload()));
  for (const playground of [left, right]) {
    await playground.editor.waitFor();
    const typed = async () =>
      Object.values(await playground.files()).filter((code) => code.startsWith(text));
    await expect.poll(typed).toHaveLength(2);
  }
});
