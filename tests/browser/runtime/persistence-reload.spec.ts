import { expect, test } from '../../support/test.ts';
import { serveApp } from './serve-app.ts';

test('delayed IndexedDB writes survive reloading and leaving the page', async ({
  page,
  consoleErrors,
}) => {
  const address = await serveApp(page, 'persisted-note.ts');
  const fields = [page.getByLabel('body'), page.getByLabel('title')];
  const reload = () => page.reload();
  const leaveAndReturn = () => page.goto('about:blank').then(() => page.goto(address));
  await page.goto(address);

  for (const [round, reopen] of [
    reload,
    reload,
    reload,
    reload,
    reload,
    leaveAndReturn,
  ].entries()) {
    for (const field of fields) await field.fill(`note ${round}`);
    await reopen();
    for (const field of fields) await expect(field).toHaveValue(`note ${round}`);
  }
  expect(consoleErrors).toEqual([]);
});
