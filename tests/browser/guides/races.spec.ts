import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from '../playground/programs.ts';

test('a reader causes a race, sees the explorer find it, and fixes it', async ({ page }) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, 'guides/races/', 'races');
  const { root, preview } = playground;
  const ticket = preview.getByRole('status');

  async function replyToOsloLast() {
    await preview.getByRole('button', { name: 'Oslo' }).click();
    await preview.getByRole('button', { name: 'Rome' }).click();
    const request = (city: string) => root.locator('.dcd-request', { hasText: city }).last();
    await request('Rome').getByRole('button', { name: 'Release' }).click();
    await expect(ticket).toContainText('Rome');
    await request('Oslo').getByRole('button', { name: 'Release' }).click();
    await expect(request('Oslo')).toContainText('Done');
  }

  await replyToOsloLast();
  await expect(preview.getByText('You chose Rome, but this is the fare to Oslo.')).toBeVisible();

  await playground.openFile('fare-bloc.test.ts');
  await playground.button('Tests').click();
  const tests = root.locator('[data-tests=done]');
  await expect(tests.getByRole('status')).toHaveText('1 failed, 1 passed', { timeout: 60_000 });
  await expect(tests).toContainText('4. fare("Oslo") replies with');

  await playground.openFile('fare-bloc.ts');
  await playground.setCode((await playground.code()).replaceAll('concurrent', 'restartable'));
  await expect(tests.getByRole('status')).toHaveText('2 passed');

  await playground.button('Inspector').click();
  await replyToOsloLast();
  await expect(ticket).toContainText('Rome');
});

test('a race between two components fails, and passes with the guide’s fix', async ({ page }) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, 'guides/races/', 'screen-races');
  const panel = playground.root.locator('[data-screens=done]');
  await expect(panel).toContainText('Fails in this order', { timeout: 60_000 });
  // The strip starts at its end, and a screen is drawn only while it is in view.
  await panel.scrollIntoViewIfNeeded();
  const last = panel.getByRole('listitem').last().frameLocator('iframe');
  await expect(last.getByText('That seat is on the train to Oslo.')).toBeVisible();

  const fix = await page.locator('li code', { hasText: 'ticket.state.city' }).innerText();
  await playground.replace('ticket.add(', `${fix}\nticket.add(`);
  await expect(panel).toContainText(/\d+ screens in \d+ orders/, { timeout: 60_000 });
});
