import { openPlayground, readyPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import {
  awkwardTitles,
  blockStorage,
  clickAtOneInstant,
  compose,
  exportedEntries,
  fillStorage,
} from './support.ts';
import { openTodos, todosApp } from './todos-app.ts';

test('titles survive a reload as typed, and composing submits nothing', async ({ page }) => {
  const app = await openTodos(page);
  await app.add(...awkwardTitles);

  await app.draft('');
  await compose(app.title, '牛乳');
  await page.keyboard.type('!');
  await app.title.press('Enter');
  await expect(app.dialog).toBeHidden();

  await page.reload();
  await expect.poll(() => app.titles.allTextContents()).toEqual([...awkwardTitles, '牛乳!']);
});

test('two tabs stay in step, even when they save at the same moment', async ({ page, context }) => {
  const one = await openTodos(page, 'Milk');
  const two = await openTodos(await context.newPage());

  await one.button('Edit Milk').click();
  await one.title.fill('Oat milk');
  await two.checkbox('Milk').check();
  await expect(page.locator('.overview-row input')).toBeChecked();
  await one.button('Save').click();
  await expect(two.checkbox('Oat milk')).toBeChecked();

  await one.draft('From one');
  await two.draft('From two');
  await clickAtOneInstant(one.button('Save'), two.button('Save'));
  await expect(one.titles).toHaveCount(3);
  await expect(two.titles).toHaveText(await one.titles.allTextContents());

  await two.button('Delete From one').click();
  await expect(one.titles).toHaveText(['Oat milk', 'From two']);
});

test('unreadable and newer todos are reported and left as they are', async ({ page }) => {
  const app = await openTodos(page, 'Milk');
  for (const [text, report] of [
    ['{"version":1,"todo":{"id":"x","ti', 'could not be read'],
    ['{"version":2,"task":{}}', 'newer version'],
  ] as const) {
    await page.evaluate((entry) => localStorage.setItem('todos:x', entry), text);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(report);

    await app.checkbox('Mark all as completed').check();
    await app.button('Clear completed').click();
    await app.add('Eggs');
    await expect(app.titles).toHaveText(['Eggs']);
    expect(await page.evaluate(() => localStorage.getItem('todos:x'))).toBe(text);
  }
});

test('a full or blocked storage shows a failure and keeps what was typed', async ({ page }) => {
  const app = await openTodos(page);
  await fillStorage(page);
  await app.draft('Milk');
  await app.description.fill('Oat');
  await app.button('Save').click();
  await expect(app.dialog.getByRole('alert')).toContainText('storage is full');

  await page.evaluate(() => localStorage.clear());
  await app.button('Save').click();
  await expect(app.button('Edit Milk')).toContainText('Oat');
  await expect(app.dialog).toBeHidden();

  await blockStorage(page);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('blocks storage');
  await app.draft('Eggs');
  await app.button('Save').click();
  await expect(app.dialog.getByRole('alert')).toContainText('blocks storage');
  await expect(app.title).toHaveValue('Eggs');
});

test('todos survive a reload in the playground', async ({ page, consoleErrors }) => {
  const playground = await openPlayground(page, 'examples/todos/');
  const app = todosApp(playground.preview);
  await app.button('Delete Fix the bike light').click();
  await app.add('Still here');
  await expect(app.titles.last()).toHaveText('Still here');
  const titles = await app.titles.allTextContents();

  await page.reload();
  await readyPlayground(playground.root);
  await expect(app.titles).toHaveText(titles);
  expect(consoleErrors).toEqual([]);
});

test('a double click changes one todo, and Undo brings back the latest deletion', async ({
  page,
}) => {
  const app = await openTodos(page, 'Milk', 'Eggs', 'Tea', 'Jam');
  await app.button('Delete Milk').dblclick({ delay: 60 });
  await app.button('Active').click();
  await app.checkbox('Eggs').dblclick({ delay: 60 });
  await expect(app.titles).toHaveText(['Tea', 'Jam']);

  await app.button('Delete Tea').click();
  await expect(app.titles).toHaveText(['Jam']);
  await app.button('Undo').click();
  await expect(app.titles).toHaveText(['Tea', 'Jam']);
});

test('two editors of one todo merge, or show their conflict', async ({ page, context }) => {
  const one = await openTodos(page, 'Milk');
  const two = await openTodos(await context.newPage());
  for (const app of [one, two]) await app.button('Edit Milk').click();
  await one.description.fill('Two litres');
  await one.button('Save').click();
  await expect(two.rows).toHaveText(['MilkTwo litres']);
  await two.title.fill('Oat milk');
  await two.button('Save').click();
  await expect(one.rows).toHaveText(['Oat milkTwo litres']);

  for (const app of [one, two]) await app.button('Edit Oat milk').click();
  await one.title.fill('Soy milk');
  await one.button('Save').click();
  await expect(two.titles).toHaveText(['Soy milk']);
  await two.title.fill('Rice milk');
  await two.button('Save').click();
  await expect(two.dialog.getByRole('alert')).toContainText('Soy milk');
  await two.button('Save').click();
  await expect(one.rows).toHaveText(['Rice milkTwo litres']);
});

test('Undo leaves the text with which another tab saved the todo back', async ({
  page,
  context,
}) => {
  const one = await openTodos(page, 'Milk');
  const two = await openTodos(await context.newPage());
  await two.button('Edit Milk').click();
  await two.title.fill('Oat milk');
  await one.button('Delete Milk').click();
  await expect(two.rows).toHaveCount(0);
  await two.button('Save').click();
  await expect(one.titles).toHaveText(['Oat milk']);
  await one.button('Undo').click();
  await expect(one.button('Undo')).toBeHidden();
  await expect(one.titles).toHaveText(['Oat milk']);
});

test('unsaved text survives Escape, Back, a reload and its todo’s deletion', async ({ page }) => {
  const app = await openTodos(page, 'Milk');
  await app.draft('Tea');
  await page.keyboard.press('Escape');
  // The browser closes the dialog at once, but the step back in the history comes later.
  await expect(page.locator('dialog')).toHaveCount(0);
  await app.button('Edit Milk').click();
  await app.description.fill('Oat');
  await page.goBack();

  await app.button('New todo').click();
  await expect(app.title).toHaveValue('Tea');
  await expect(app.dialog.getByRole('status')).toContainText('had not saved');
  await app.button('Cancel').click();
  await app.button('New todo').click();
  await expect(app.title).toHaveValue('');
  await app.button('Cancel').click();

  await app.button('Edit Milk').click();
  await expect(app.description).toHaveValue('Oat');
  await page.evaluate(() => localStorage.removeItem('todos:Milk'));
  await page.reload();
  await app.button('Save').click();
  await expect(app.rows).toHaveText(['MilkOat']);
});

test('unreadable todos can be exported, and discarded after a question', async ({ page }) => {
  const app = await openTodos(page, 'Milk');
  const entry = { key: 'todos:x', text: '{"version":1,"todo":{"title":"Caf\u00e9 \ud83d' };
  await page.evaluate((json) => {
    const { key, text } = JSON.parse(json);
    localStorage.setItem(key, text);
  }, JSON.stringify(entry));
  await page.reload();
  expect(await exportedEntries(page)).toEqual([entry]);

  await app.button('Discard').dblclick({ delay: 60 });
  await app.button('Discard for good').click();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(app.button('Export')).toBeHidden();
  expect(await page.evaluate(() => Object.keys(localStorage))).not.toContain('todos:x');
  await expect(app.titles).toHaveText(['Milk']);
});
