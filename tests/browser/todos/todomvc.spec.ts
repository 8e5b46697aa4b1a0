import type { Page } from '@playwright/test';
import { expect, test } from '../../support/test.ts';
import {
  awkwardTitles,
  blockStorage,
  clickAtOneInstant,
  compose,
  expectAccessibleInBothThemes,
  exportedEntries,
  fillStorage,
} from './support.ts';

async function openTodoMvc(page: Page, ...titles: string[]) {
  await page.goto('demos/todomvc/');
  const app = {
    field: page.locator('.todoapp > .header > .new-todo'),
    rows: page.locator('.todoapp > .main > .todo-list > li'),
    labels: page.locator('.todo-list .view > label'),
    toggles: page.locator('.todo-list .view > .toggle'),
    editor: page.locator('li.editing > .edit'),
    toggleAll: page.getByLabel('Mark all as complete'),
    count: page.locator('.footer > .todo-count'),
    clear: page.locator('.footer > .clear-completed'),
  };
  await expect(app.field).toBeFocused();
  for (const title of titles) {
    await app.field.fill(title);
    await app.field.press('Enter');
    await expect(app.field).toHaveValue('');
  }
  return app;
}

test('deleting by keyboard keeps the focus in the list', async ({ page }) => {
  const app = await openTodoMvc(page, 'Milk', 'Eggs');
  await app.toggles.first().focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(app.labels).toHaveText(['Eggs']);
  await expect(app.rows).toBeFocused();
});

test('adds, completes, counts and clears', async ({ page, consoleErrors }) => {
  const app = await openTodoMvc(page, '  Milk ', '   ', 'Eggs');
  expect(await app.labels.allTextContents()).toEqual(['Milk', 'Eggs']);
  await expect(app.count).toHaveText('2 items left');
  await expect(app.count.locator('strong')).toHaveText('2');
  await expect(app.clear).toBeHidden();

  await app.toggles.first().check();
  await expect(app.rows).toHaveClass(['completed', '']);
  await expect(app.count).toHaveText('1 item left');
  await app.toggles.last().check();
  await expect(app.toggleAll).toBeChecked();
  await expect(app.count).toHaveText('0 items left');

  await page.locator('.toggle-all + label').click();
  await expect(app.rows).toHaveClass(['', '']);
  await app.toggleAll.check();
  await app.toggles.first().uncheck();
  await expect(app.toggleAll).not.toBeChecked();
  await app.clear.click();
  await expect(app.labels).toHaveText(['Milk']);

  await app.rows.hover();
  await page.locator('.destroy').click();
  await expect(page.locator('.main, .footer')).toHaveCount(0);
  expect(consoleErrors).toEqual([]);
});

test('edits in place: Enter, blur, Escape, composing and an empty title', async ({ page }) => {
  const app = await openTodoMvc(page, 'Milk');
  await compose(app.field, '卵');
  await page.keyboard.type('!\n');
  await expect(app.labels).toHaveText(['Milk', '卵!']);

  const edit = async (title: string, key: string) => {
    await app.labels.first().dblclick();
    await app.editor.fill(title);
    await app.editor.press(key);
    await expect(app.editor).toBeHidden();
  };
  await edit('  Oat milk ', 'Enter');
  expect(await app.labels.first().textContent()).toBe('Oat milk');
  await edit('Soya milk', 'Tab');
  await edit('Discarded', 'Escape');
  await expect(app.labels).toHaveText(['Soya milk', '卵!']);
  await edit(' ', 'Enter');
  await expect(app.labels).toHaveText(['卵!']);

  await app.toggles.press('F2');
  await expect(app.editor).toBeFocused();
  await expect(app.toggles).toBeHidden();
  await compose(app.editor, '六');
  await page.keyboard.type('?\n');
  await expect(app.labels).toHaveText(['卵!六?']);
});

test('filters by route, and loses nothing to a reload or a second tab', async ({
  page,
  context,
}) => {
  const app = await openTodoMvc(page, ...awkwardTitles);
  const selected = page.locator('.filters a.selected');
  await expect(selected).toHaveAttribute('href', '#/');
  await page.getByRole('link', { name: 'Active' }).click();
  await expect(selected).toHaveAttribute('href', '#/active');
  await app.toggles.first().click();
  await expect(app.rows).toHaveCount(2);

  await page.getByRole('link', { name: 'Completed' }).click();
  await expect(page).toHaveURL(/#\/completed$/);
  await expect(app.rows).toHaveCount(1);
  await app.labels.dblclick();
  await page.reload();
  await expect(app.rows).toHaveClass(['completed']);
  await page.goBack();
  await expect(selected).toHaveText('Active');

  const stored = await page.evaluate(() => JSON.parse(localStorage.getItem('todos-de-comp')!));
  expect(stored.todos).toMatchObject(
    awkwardTitles.map((title, index) => ({
      id: expect.any(String),
      title,
      completed: index === 0,
    })),
  );

  await page.getByRole('link', { name: 'All' }).click();
  const other = await openTodoMvc(await context.newPage(), 'From another tab');
  await expect
    .poll(() => app.labels.allTextContents())
    .toEqual([...awkwardTitles, 'From another tab']);

  await clickAtOneInstant(app.toggles.nth(1), other.toggles.nth(2));
  for (const { rows } of [app, other]) {
    await expect(rows).toHaveClass(['completed', 'completed', 'completed', '']);
  }
});

test('a full or blocked storage keeps what was typed, accessibly', async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 560 });
  const app = await openTodoMvc(page, 'Milk', 'Eggs');
  await app.toggles.last().check();
  await fillStorage(page);
  await app.labels.first().dblclick();
  await app.editor.fill('Milk, and plenty of it');
  await app.editor.blur();
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(app.editor).toHaveValue('Milk, and plenty of it');
  await expectAccessibleInBothThemes(page);

  await blockStorage(page);
  await page.reload();
  await app.field.fill('Tea');
  await app.field.press('Enter');
  await expect(page.locator('.header').getByRole('alert')).toContainText('blocked');
  await expect(app.field).toHaveValue('Tea');
});

test('a double click deletes one todo, and unsaved text survives a reload', async ({ page }) => {
  const app = await openTodoMvc(page, 'Milk', 'Eggs', 'Tea');
  await app.rows.first().hover();
  await page.locator('.destroy').first().dblclick({ delay: 60 });
  await app.field.fill('Half a thou');
  await expect(app.labels).toHaveText(['Eggs', 'Tea']);
  await app.labels.first().dblclick();
  await app.editor.fill('Six eggs');

  await page.reload();
  await expect(app.field).toHaveValue('Half a thou');
  await expect(app.editor).toHaveCount(0);
  await app.labels.first().dblclick();
  await expect(app.editor).toHaveValue('Six eggs');
  await app.editor.press('Escape');
  await app.labels.first().dblclick();
  await expect(app.editor).toHaveValue('Eggs');
});

test('an unreadable list can be exported and discarded', async ({ page }) => {
  const app = await openTodoMvc(page);
  await page.evaluate(() => localStorage.setItem('todos-de-comp', '[{"title":"Old'));
  await openTodoMvc(page, 'Milk');
  expect(await exportedEntries(page)).toEqual([
    { key: 'todos-de-comp.kept-1', text: '[{"title":"Old' },
  ]);
  await page.getByRole('button', { name: 'Discard' }).click();
  await page.getByRole('button', { name: 'Discard for good' }).click();
  await expect(page.getByRole('button', { name: 'Export' })).toBeHidden();
  await expect(app.labels).toHaveText(['Milk']);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['todos-de-comp']);
});
