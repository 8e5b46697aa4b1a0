import type { FrameLocator, Page } from '@playwright/test';
import { expect } from '../../support/test.ts';

/** The todos app in English, as a page or in a playground's preview. */
export function todosApp(root: Page | FrameLocator) {
  const app = {
    rows: root.locator('.overview-row'),
    titles: root.locator('.overview-title'),
    dialog: root.getByRole('dialog'),
    title: root.getByRole('textbox', { name: 'Title' }),
    description: root.getByRole('textbox', { name: 'Description' }),
    button: (name: string) => root.getByRole('button', { name, exact: true }),
    checkbox: (name: string) => root.getByRole('checkbox', { name, exact: true }),
    async draft(title: string) {
      await app.button('New todo').click();
      await app.title.fill(title);
    },
    async add(...titles: string[]) {
      for (const title of titles) {
        await app.draft(title);
        await app.title.press('Enter');
        await expect(app.dialog).toBeHidden();
      }
    },
  };
  return app;
}

/** Opens the demo, after storing a todo for each title, with the title as its id. */
export async function openTodos(page: Page, ...titles: string[]) {
  await page.goto('demos/todos/');
  if (titles.length > 0) {
    await page.evaluate((all) => {
      all.forEach((title, createdAt) => {
        const todo = { id: title, title, description: '', completed: false, createdAt };
        localStorage.setItem(`todos:${title}`, JSON.stringify({ version: 1, todo }));
      });
    }, titles);
    await page.reload();
  }
  return todosApp(page);
}
