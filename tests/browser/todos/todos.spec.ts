import { expect, test } from '../../support/test.ts';
import { expectAccessibleInBothThemes } from './support.ts';
import { openTodos, todosApp } from './todos-app.ts';

test('adds, completes, filters, deletes, undoes and counts', async ({ page, consoleErrors }) => {
  const app = await openTodos(page);
  await expect(page.getByText('No todos yet')).toBeVisible();
  await app.add('Milk', 'Eggs', 'Tea');

  await app.checkbox('Eggs').check();
  await app.button('Active').click();
  await expect(app.titles).toHaveText(['Milk', 'Tea']);
  await app.button('Completed').click();
  await expect(app.titles).toHaveText(['Eggs']);

  await page.getByRole('tab', { name: 'List' }).press('ArrowRight');
  await expect(page.getByText('1 of 3 todos completed')).toBeVisible();
  await app.add('Jam');
  await expect(app.titles).toHaveText(['Milk', 'Eggs', 'Tea', 'Jam']);

  await app.button('Delete Eggs').click();
  await expect(app.titles).toHaveText(['Milk', 'Tea', 'Jam']);
  await app.button('Undo').click();
  await expect(app.titles).toHaveText(['Milk', 'Eggs', 'Tea', 'Jam']);
  await expect(app.checkbox('Eggs')).toBeChecked();

  await app.checkbox('Mark all as completed').check();
  await app.button('Clear completed').click();
  await expect(page.getByRole('status')).toContainText('4 todos deleted');
  await expect(app.titles).toHaveCount(0);
  expect(consoleErrors).toEqual([]);
});

test('editing is a route: Back, Forward, reload and deep links', async ({ page, context }) => {
  const app = await openTodos(page, 'Milk');
  await app.button('Active').click();
  await app.button('Edit Milk').click();
  await expect(page).toHaveURL(/#\/edit\/Milk$/);
  await expect(app.title).toBeFocused();

  await page.goBack();
  await expect(app.dialog).toBeHidden();
  await expect(app.button('Active')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.button('Edit Milk')).toBeFocused();

  await page.goForward();
  await page.reload();
  await expect(app.title).toHaveValue('Milk');
  await app.button('Cancel').evaluate((cancel: HTMLElement) => {
    cancel.click();
    cancel.click();
  });
  await expect(app.dialog).toBeHidden();
  await expect(page).toHaveURL(/demos\/todos\/$/);

  const linkedPage = await context.newPage();
  const linked = todosApp(linkedPage);
  await linkedPage.goto('demos/todos/#/edit/Milk');
  await linked.description.fill('Oat');
  await linked.button('Save').click();
  await expect(linkedPage).toHaveURL(/#\/$/);
  await expect(linked.button('Edit Milk')).toContainText('Oat');

  await linkedPage.goto('demos/todos/#/edit/gone');
  await expect(linked.dialog).toContainText('Todo not found');
  await linkedPage.keyboard.press('Escape');
  await expect(linkedPage).toHaveURL(/#\/$/);
  await linkedPage.goto('demos/todos/#/no/such/route');
  await expect(linkedPage).toHaveURL(/#\/$/);
  await expect(linked.titles).toHaveText(['Milk']);
});

test('deleting by keyboard keeps the focus in the list, and a reload the filter', async ({
  page,
}) => {
  const app = await openTodos(page, 'Milk', 'Eggs');
  await app.button('Active').press('Enter');
  await app.button('Delete Milk').press('Enter');
  await expect(app.titles).toHaveText(['Eggs']);
  await expect(app.rows).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(app.checkbox('Eggs')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(page.locator('.overview')).toBeFocused();

  await page.reload();
  await expect(app.button('Active')).toHaveAttribute('aria-pressed', 'true');
});

test('language and theme switch live, and are remembered', async ({ page }) => {
  const app = await openTodos(page, 'Milk', 'Eggs', 'Tea');
  await app.button('Delete Tea').click();
  await page.getByLabel('Theme').selectOption('dark');
  await page.getByLabel('Language').selectOption('de');
  await expect(page.getByRole('status')).toContainText('Aufgabe gelöscht');

  await page.getByLabel('Sprache').selectOption('ar');
  await page.reload();
  await expect(page.getByText('بقيت مهمتان')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('every screen is accessible at 340 px', async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 560 });
  const app = await openTodos(page, 'Milk', 'Eggs', 'Long'.repeat(20));
  await page.evaluate(() => localStorage.setItem('todos:damaged', '{'));
  await app.checkbox('Milk').check();
  await app.button('Delete Eggs').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessibleInBothThemes(page);

  await page.getByRole('tab', { name: 'Stats' }).click();
  await expectAccessibleInBothThemes(page);

  await app.draft(' ');
  await app.button('Save').click();
  await expect(page.getByRole('alert')).toHaveText('Give the todo a title.');
  await expectAccessibleInBothThemes(page);
});
