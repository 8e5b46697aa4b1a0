import { expect, test } from '../../support/test.ts';

test('Back restores the scroll position, and a route loads its code on demand', async ({
  page,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto('demos/conduit/');
  const link = page.getByRole('link', { name: /How to find a creak/ });
  await link.scrollIntoViewIfNeeded();
  const position = await page.evaluate(() => scrollY);
  expect(position).toBeGreaterThan(500);
  expect(scripts.join()).not.toContain('article-page');

  await link.click();
  await expect(page).toHaveTitle('How to find a creak · Conduit');
  expect(scripts.join()).toContain('article-page');
  await page.goBack();
  await expect(link).toBeVisible();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(position);
});

test('a double press counts once, and what was written survives a reload', async ({ page }) => {
  await page.goto('demos/conduit/#/article/a-visible-patch');
  await page.getByRole('button', { name: 'Sign in to comment' }).click();
  await page.getByLabel('Email').fill('john@example.com');
  await page.getByLabel('Password').fill('password');
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: 'Favorite Article (3)' }).dblclick();
  await page.getByLabel('Your comment').fill('Posted');
  await page.getByRole('button', { name: 'Post Comment' }).dblclick();
  await expect(page.getByLabel('Your comment')).toHaveValue('');
  await page.getByLabel('Your comment').fill('Not yet');

  await page.reload();
  await expect(page.getByRole('button', { name: 'Unfavorite Article (4)' })).toBeVisible();
  await expect(page.getByText('Posted')).toHaveCount(1);
  await expect(page.getByLabel('Your comment')).toHaveValue('Not yet');
});
