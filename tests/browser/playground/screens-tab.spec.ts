import AxeBuilder from '@axe-core/playwright';
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { auditScreens, readScreens } from './audit-screens.ts';
import { withoutTypeScript } from './programs.ts';

test.use({ viewport: { width: 1440, height: 1000 } });

const viewTest = `// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { useEffect, useState } from 'react';

const markup = '<a href="/elsewhere" onclick="this.remove()">Leave</a>';

function Note({ load }: { load: () => Promise<string> }) {
  const [text, setText] = useState('Loading');
  useEffect(() => void load().then(setText, () => setText('Failed')), [load]);
  return <><h1>{text}</h1><p dangerouslySetInnerHTML={{ __html: text === 'Milk' ? markup : '' }} /></>;
}

test('a note', () => exploreView({
  render: (control) => <Note load={control(async () => 'Milk')} />,
  steps: [],
  failWith: () => { throw new Error('offline'); },
  verify: () => true,
}));`;

test('a reader’s test shows its screens, styled and inert, and then its failing order', async ({
  page,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await withoutTypeScript(page);
  const playground = await openPlayground(page, 'playground/?example=minimal');
  await expect(playground.button('Screens')).toBeHidden();
  const path = 'apps/minimal/src/note.test.tsx';
  await playground.replaceFiles({ ...(await playground.files()), [path]: viewTest });
  await playground.openFile(path);
  expect(requests.filter((url) => url.includes('ScreensPanel'))).toEqual([]);

  await playground.button('Screens').click();
  const panel = playground.root.locator('[data-screens=done]');
  await expect(panel).toContainText('3 screens in 2 orders', { timeout: 60_000 });
  expect(requests.filter((url) => url.includes('ScreensPanel'))).not.toEqual([]);
  const screen = (index: number) => panel.locator('iframe').nth(index).contentFrame();
  for (const [index, text] of ['Loading', 'Milk', 'Failed'].entries()) {
    await expect(screen(index).locator('h1')).toHaveText(text);
  }
  const axe = new AxeBuilder({ page }).include('.pg-screens').setLegacyMode();
  expect((await axe.options({ iframes: false }).analyze()).violations).toEqual([]);

  // The test imports no style sheet: these colours are the example's.
  await expect(screen(0).locator('body')).toHaveCSS('background-color', 'rgb(247, 245, 240)');
  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  await expect(screen(0).locator('body')).toHaveCSS('background-color', 'rgb(20, 22, 29)');

  const second = panel.getByRole('listitem').nth(1).getByRole('button');
  await second.click();
  const chosen = panel.getByRole('group', { name: 'Chosen screen' });
  await expect(chosen.getByRole('listitem')).toHaveCount(2);
  await expect(chosen).toContainText(`only: 'reply 1'`);
  await expect(chosen.locator('iframe')).toHaveAttribute('sandbox', '');
  const shown = chosen.locator('iframe').contentFrame();
  await shown.getByText('Leave').click();
  await expect(shown.getByText('Leave')).toBeVisible();
  await chosen.getByRole('button', { name: 'All screens' }).click();
  await expect(second).toBeFocused();

  await playground.replace('() => true', `(page) => page.textContent !== 'Failed'`);
  await expect(panel).toContainText('Fails in this order', { timeout: 60_000 });
  await expect(panel.locator('iframe')).toHaveCount(2);
  await expect(screen(1).locator('h1')).toHaveText('Failed');

  await playground.replace('steps: []', 'steps: 1');
  await expect(panel).toContainText('exploreView needs steps', { timeout: 60_000 });
});

// A sample of every-screen.sweep.spec.ts.
test('a recipe’s screens pass axe in both themes, and a fault in the dark one would not', async ({
  page,
}) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, 'playground/?example=list-on-demand');
  await playground.button(/^Screens$/).click();
  const panel = playground.root.locator('[data-screens=done]');
  await expect(panel.locator('.pg-exploration').first()).toBeVisible({ timeout: 60_000 });
  const screens = [...(await readScreens(panel))].slice(-2);
  const planted = `${screens[1]![0]}<p style="color: #222">Too dark for the dark theme</p>`;
  expect(await auditScreens(page, new Map([...screens, [planted, 'planted']]))).toEqual([
    expect.stringContaining('planted, dark: color-contrast'),
  ]);
});
