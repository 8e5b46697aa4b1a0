import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect as expectInPage, type Page } from '@playwright/test';
import { expect, test } from 'vitest';
import { useBrowser } from '../install/support/browser.ts';
import { serve } from '../install/support/host.ts';
import { editWatchedFile } from '../install/support/projects.ts';
import { useFixture } from './support/fixture.ts';

const project = useFixture('hot-reload');
const visit = useBrowser();

const edit = (file: string, before: string, after: string) =>
  editWatchedFile(join(project, 'src', file), before, after);

/**
 * A page is interactive before it has subscribed to updates. Next.js drops an edit made in between,
 * or reloads the page for it. So the probe is edited until an edit arrives without a reload.
 */
async function waitForHotUpdates(page: Page) {
  let edits = 0;
  await expectInPage(async () => {
    await page.evaluate('globalThis.isSamePage = true');
    edit('probe.jsx', '</footer>', ` ${++edits}.</footer>`);
    await page.getByText(` ${edits}.`).waitFor({ timeout: edits * 5_000 });
    expect(await page.evaluate('globalThis.isSamePage')).toBe(true);
  }).toPass({ timeout: 60_000 });
}

test.each([
  ['vite', 'npx vite --port 0 --host 127.0.0.1'],
  ['next dev', 'npx next dev --port 0 --hostname 127.0.0.1'],
  ['next dev with webpack', 'npx next dev --webpack --port 0 --hostname 127.0.0.1'],
])('under %s, each kind of edit runs without a reload and keeps the state', async (_, command) => {
  cpSync('tests/compat/fixtures/hot-reload/src', join(project, 'src'), { recursive: true });
  // In a kept fixture, webpack's cache would hold an earlier build of the runtime.
  rmSync(join(project, '.next'), { recursive: true, force: true });

  await visit(await serve(project, command), async (page) => {
    const button = page.locator('main button');
    const expectText = (text: string) =>
      expect.poll(() => page.locator('main p').textContent()).toContain(text);
    const expectCount = (count: number) =>
      expect.poll(() => button.textContent()).toBe(String(count));
    const blocs = () =>
      page.evaluate<{ all: number; open: number }>(
        '({ all: blocs.size, open: [...blocs].filter((bloc) => !bloc.isClosed).length })',
      );
    async function editAndAwaitNewBloc(...change: Parameters<typeof edit>) {
      const { all } = await blocs();
      edit(...change);
      await expect.poll(async () => (await blocs()).all).toBeGreaterThan(all);
    }

    await expectText('provided-old');
    await waitForHotUpdates(page);
    await button.click();
    await expectCount(1);

    for (const [file, word] of [
      ['counter-widget.jsx', 'widget'],
      ['localization.js', 'title'],
      ['built-repository.js', 'built'],
      ['fields-repository.js', 'fields'],
      ['held-repository.js', 'held'],
      ['provided-repository.js', 'provided'],
    ] as const) {
      edit(file, `${word}-old`, `${word}-new`);
      await expectText(`${word}-new`);
      expect(await button.textContent(), `the count after an edit to ${file}`).toBe('1');
    }

    await editAndAwaitNewBloc('counter-bloc.js', '+ step', '+ step * 2');
    await button.click();
    await expectCount(3);

    // Between the bloc's two edits, because Vite's watcher drops a file's second change within 50 ms.
    await editAndAwaitNewBloc('counter-view.jsx', 'localization, 1)', 'localization, 10)');
    await button.click();
    await expectCount(23);

    edit('counter-bloc.js', 'count: 0', 'count: 500');
    await expectCount(500);
    await expectText('widget-new title-new built-new fields-new held-new provided-new');
    await expect.poll(blocs).toMatchObject({ open: 1 });
    expect(await page.evaluate('globalThis.isSamePage')).toBe(true);
  });
});
