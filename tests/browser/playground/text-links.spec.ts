import type { Page } from '@playwright/test';
import { openPlayground, Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from './programs.ts';

const inbox = 'lessons/action-new-todo/src/inbox.tsx';
const editButton = (page: Page) =>
  page.locator(`[data-excerpt="${inbox}"]`).getByRole('button', { name: 'Edit', exact: true });
const selection = (page: Page) => page.evaluate(() => String(getSelection()).trim());

test.beforeEach(({ page }) => withoutTypeScript(page));

test('Edit selects the excerpt in the reader’s own copy, and the way back ends on the button', async ({
  page,
}) => {
  const playground = await openPlayground(page, 'guides/action/');
  await page.getByLabel('Try it').getByRole('link', { name: 'inbox.tsx' }).click();
  await expect.poll(() => playground.activePath()).toBe(inbox);
  const edited = `// One\n// Two\n${(await playground.code()).replace('string[]>([])', "string[]>(['Mine'])")}`;
  await playground.setCode(edited);
  await playground.openFile('src/main.tsx');

  const edit = editButton(page);
  await edit.focus();
  const place = await edit.boundingBox();
  await page.keyboard.press('Enter');
  await expect(playground.editor).toBeFocused();
  await expect.poll(() => selection(page)).toMatch(/^const \[titles.*Mine[^]*\}\);$/);
  expect(await playground.code()).toBe(edited);

  await playground.nextFrame();
  await playground.button('Back to the text').press('Enter');
  await expect(edit).toBeFocused();
  expect((await edit.boundingBox())!.y).toBeCloseTo(place!.y, -1);

  const { [inbox]: deleted, ...others } = await playground.files();
  expect(deleted).toBe(edited);
  await playground.replaceFiles(others);
  await edit.click();
  await expect(playground.notices).toContainText('Your copy has no inbox.tsx.');
});

test('on a phone, Edit loads a playground that the reader has jumped past', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('guides/action/#recap');
  await editButton(page).click();
  const playground = new Playground(page.locator('[data-playground]').first());
  await expect(playground.editor.getByText('useActions').last()).toBeInViewport({
    timeout: 60_000,
  });
  await expect(playground.button('Back to the text')).toBeInViewport();
});
