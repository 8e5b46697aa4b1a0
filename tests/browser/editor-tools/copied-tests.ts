import type { Page } from '@playwright/test';
import { openPlayground, type Playground } from '../../support/playground.ts';
import { expect } from '../../support/test.ts';
import { withoutTypeScript } from '../playground/programs.ts';

export async function openRequests(page: Page, example: string) {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, `playground/?example=${example}`);
  await playground.button('Inspector').click();
  const panel = playground.root.locator('.dcd-panel');
  await panel.getByRole('tab', { name: 'Requests' }).click();
  const row = (text: string) => panel.getByRole('listitem').filter({ hasText: text }).last();
  return { playground, preview: playground.preview, panel, row };
}

/** Copies each bloc (by default, all that are listed) as a test, makes those the only tests, and runs them. */
export async function runCopiedTests(playground: Playground, blocs?: string[]) {
  const { root } = playground;
  const choice = root.getByLabel('Bloc to copy as a test');
  const labels = blocs ?? (await choice.locator('option').allTextContents());
  for (const label of labels) {
    await choice.selectOption({ label });
    await playground.button('Copy as test').click();
    await expect(root.getByRole('group', { name: 'Test' }).getByRole('status')).toHaveText(
      'Copied',
    );
    await playground.button('Add to project').click();
    await expect
      .poll(() => playground.code())
      .toBe(await root.page().evaluate('navigator.clipboard.readText()'));
    expect((await playground.code()).split('\n').length, `lines for ${label}`).toBeLessThan(150);
    await root.getByRole('group', { name: 'Test' }).getByRole('button', { name: 'Back' }).click();
  }
  const files = Object.entries(await playground.files());
  await playground.replaceFiles(
    Object.fromEntries(files.filter(([path]) => !/(?<!recorded)\.test\./.test(path))),
  );
  await playground.button(/^Tests/).click();
  const status = root.locator('[data-tests=done]').getByRole('status');
  await expect(status).toHaveText(`${labels.length} passed`, { timeout: 60_000 });
  return status;
}
