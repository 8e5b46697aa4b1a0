import { openPlayground, readyPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { awkwardTitles, blockStorage, clickAtOneInstant, compose, fillStorage } from './support.ts';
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
