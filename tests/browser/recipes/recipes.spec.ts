// What the recipes' unit tests cannot see: scrolling, dialogs, colours and the inspector.
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';

test('the infinite list loads a page for each scroll, and goes on after a retry', async ({
  page,
  consoleErrors,
}) => {
  const { preview } = await openPlayground(page, 'recipes/infinite-list/');
  const status = preview.getByRole('status');
  const posts = preview.getByRole('listitem');
  await expect(status).toHaveText('12 so far.');

  await status.scrollIntoViewIfNeeded();
  await expect(status).toHaveText('24 so far.');
  await status.scrollIntoViewIfNeeded();
  await expect(status).toHaveText('This page could not be loaded.');
  await expect(posts).toHaveCount(24);

  await preview.getByRole('button', { name: 'Try again' }).press('Enter');
  await expect(status).toHaveText('36 so far.');
  await page.keyboard.press('Tab');
  await expect(posts.nth(24).getByRole('button')).toBeFocused();
  expect(consoleErrors).toEqual([]);
});

test('the chat follows new messages, and its dialog keeps a draft and returns the focus', async ({
  page,
  consoleErrors,
}) => {
  const { preview } = await openPlayground(page, 'recipes/chat/');
  const popOut = preview.getByRole('button', { name: 'Pop out' });
  const dialog = preview.getByRole('dialog');
  const draft = dialog.getByRole('textbox');

  await popOut.click();
  await draft.fill('Friday\nat\nnine');
  await draft.press('Enter');
  await expect(dialog.getByText('Noted, thank you!')).toBeInViewport();
  await draft.fill('unfinished');
  await draft.press('Escape');
  await expect(popOut).toBeFocused();
  await expect(preview.getByRole('log')).toContainText('Friday at nine');

  await popOut.click();
  await expect(draft).toHaveValue('unfinished');
  expect(consoleErrors).toEqual([]);
});

test("the counter's theme switch repaints its panel", async ({ page }) => {
  const { preview } = await openPlayground(page, 'recipes/counter/');
  const background = () =>
    preview.locator('.counter').evaluate((card) => getComputedStyle(card).backgroundColor);
  const light = await background();

  await preview.getByRole('button', { name: 'Dark' }).click();
  await expect.poll(background).not.toBe(light);
  await preview.getByRole('button', { name: 'Automatic' }).click();
  await expect.poll(background).toBe(light);
});

test('the inspector shows who signed in, but not the password', async ({ page }) => {
  const { preview } = await openPlayground(page, 'recipes/login/');
  await page.getByRole('button', { name: 'Inspector' }).click();
  await preview.getByLabel('Username').fill('guest');
  await preview.getByLabel('Password').fill('open sesame');
  await preview.getByLabel('Password').press('Enter');
  await expect(preview.getByRole('heading', { name: 'Hello, guest' })).toBeFocused();

  await expect(page.getByText(/username: "guest"/).first()).toBeVisible();
  await expect(page.getByText(/sesame/)).toHaveCount(0);
});
