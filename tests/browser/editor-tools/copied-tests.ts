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

/** The labels of the blocs that can be copied. */
export function listBlocs({ root }: Playground) {
  return root.getByLabel('Bloc to copy as a test').locator('option').allTextContents();
}

/** Copies a bloc as a test, and leaves the test on show. */
export async function copyTest(playground: Playground, label: string) {
  const { root } = playground;
  const shown = root.getByRole('group', { name: 'Test' });
  await root.getByLabel('Bloc to copy as a test').selectOption({ label });
  await playground.button('Copy as test').click();
  await expect(shown.getByRole('status')).toHaveText('Copied');
  const code = await root.page().evaluate<string>('navigator.clipboard.readText()');
  expect(code.split('\n').length, `lines for ${label}`).toBeLessThan(150);
  async function close() {
    await shown.getByRole('button', { name: 'Back' }).click();
    // The preview closes it, a moment later. Until then it still says "Copied".
    await expect(shown).toBeHidden();
  }
  return { code, close };
}

/** Copies each bloc (by default, all that are listed) as a test, makes those the only tests, and runs them. */
export async function runCopiedTests(playground: Playground, blocs?: string[]) {
  const { root } = playground;
  const labels = blocs ?? (await listBlocs(playground));
  for (const label of labels) {
    const { code, close } = await copyTest(playground, label);
    await playground.button('Add to project').click();
    // A second bloc of a class gets numbered files, and so imports a numbered fixture.
    await expect
      .poll(async () => (await playground.code()).replace(/-\d+(?=\.recorded\.fixture')/, ''))
      .toBe(code);
    await close();
  }
  const files = Object.entries(await playground.files());
  await playground.replaceFiles(
    Object.fromEntries(files.filter(([path]) => !/(?<!recorded)\.test\./.test(path))),
  );
  await playground.button(/^Tests/).click();
  const results = root.locator('[data-tests=done]');
  const status = results.getByRole('status');
  await expect(status).toHaveText(/passed|failed/, { timeout: 60_000 });
  expect(await status.textContent(), await results.innerText()).toBe(`${labels.length} passed`);
  return status;
}
