import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { todosApp } from './todos-app.ts';

test('the server answers in the playground, through a faulty network', async ({
  page,
  consoleErrors,
}) => {
  const apiRequests: string[] = [];
  page.on('request', (request) => {
    if (request.url().includes('/api/todos')) apiRequests.push(request.url());
  });
  const { preview } = await openPlayground(page, 'examples/todos-server/');
  const app = todosApp(preview);
  await expect(app.titles).toHaveCount(4);

  await app.button('Loses replies').click();
  await app.add('Once');
  await expect(preview.getByRole('list', { name: 'Latest requests' })).toContainText('reply lost');
  await expect(app.titles).toHaveCount(5);

  await app.button('Offline').click();
  await app.button('Adds one').click();
  await expect(preview.getByRole('alert')).toContainText('server cannot be reached');
  await app.button('Delete Once').click();
  await expect(app.titles).toHaveCount(4);
  await expect(app.titles.last()).toHaveText('Once');

  await app.button('Fast').click();
  await expect(app.titles.last()).toHaveText('Buy stamps');
  await expect(app.titles).toHaveCount(6);
  expect([apiRequests, consoleErrors]).toEqual([[], []]);
});
