// The guides promise what an edit will do. These tests make the edits.
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from '../playground/programs.ts';

test('Event: without the transformer, the stale reply takes over the list', async ({ page }) => {
  await withoutTypeScript(page);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const playground = await openPlayground(page, 'guides/event/', 'event-search');
  const { preview } = playground;
  await preview.getByRole('button', { name: 'Clear' }).click();
  await playground.replace('{ transformer: restartable() },', '');
  await playground.expectStatus('ready');
  await expect(preview.getByLabel('City')).toHaveValue('');

  await preview.getByLabel('City').pressSequentially('bi');
  await expect(preview.getByRole('listitem')).toHaveText(['Bergen', 'Berlin', 'Bern', 'Bilbao']);

  await test.step('a small playground has no Tests button, and downloads no test runner', async () => {
    await expect(playground.button('Tests')).toHaveCount(0);
    expect(requests.join()).not.toContain('vitest');
  });
});

test('Action: a new Action is underlined where it is not handled', async ({ page }) => {
  const playground = await openPlayground(page, 'guides/action/', 'action-new-todo');
  await playground.replace('type Action =', "type Action = { type: 'cancelled' } |");
  await playground.openFile('src/inbox.tsx');

  const underlined = playground.root.locator('.cm-lintRange-error', { hasText: 'todoWritten' });
  await expect(underlined.first()).toBeAttached({ timeout: 60_000 });
});
