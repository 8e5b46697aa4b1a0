import { expect, test } from '../../support/test.ts';
import { serveApp } from './serve-app.ts';

const policy =
  "default-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

test('the devtools are styled and work under a strict content security policy', async ({
  page,
  consoleErrors,
}) => {
  await page.goto(await serveApp(page, 'devtools.tsx', { 'content-security-policy': policy }));
  await page.getByRole('button', { name: 'Count 0' }).click();
  await page.getByRole('button', { name: 'Blocs' }).click();

  await expect(page.getByRole('option', { name: /0 → 1/ })).toBeVisible();
  await expect(page.getByRole('searchbox')).toHaveCSS('background-color', 'rgb(21, 23, 30)');
  expect(consoleErrors).toEqual([]);

  // The policy is in force.
  await expect(page.evaluate(() => (document.body.innerHTML = '<p>'))).rejects.toThrow(
    /TrustedHTML/,
  );
});
