import AxeBuilder from '@axe-core/playwright';
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from './programs.ts';

test.use({ viewport: { width: 1440, height: 1000 } });

test('Show parts outlines each component, follows its state, and opens its code', async ({
  page,
  consoleErrors,
}) => {
  await withoutTypeScript(page);
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  const playground = await openPlayground(page, 'playground/?example=weather');
  const { root, preview } = playground;
  await preview.getByRole('radio', { name: 'Fahrenheit' }).check();
  expect(requested.filter((url) => url.includes('PartsPanel'))).toEqual([]);

  await playground.button('Show parts').click();
  const labels = root.getByRole('group', { name: 'Components in the preview' }).getByRole('button');
  await expect(labels).toHaveText(['Weather', 'CityPicker', 'Settings', 'Forecast']);
  expect(requested.filter((url) => url.includes('PartsPanel'))).not.toEqual([]);

  await labels.getByText('CityPicker').click();
  const outline = (await root.locator('.pg-outline[data-chosen=true]').boundingBox())!;
  const search = (await preview.getByRole('combobox', { name: /city/ }).boundingBox())!;
  expect(Math.abs(outline.y - search.y)).toBeLessThan(10);
  expect(Math.abs(outline.width - search.width)).toBeLessThan(60);

  // The app was not restarted, and still works under the outlines.
  const panel = root.getByRole('group', { name: 'Parts' });
  await labels.filter({ hasText: 'Settings' }).press('Enter');
  await expect(panel).toContainText('unit: "fahrenheit"');
  await preview.getByRole('radio', { name: 'Celsius' }).check();
  await expect(panel).toContainText('unit: "celsius"');

  await panel.getByRole('button', { name: 'SettingsBloc' }).click();
  await expect.poll(() => playground.activePath()).toMatch(/settings-bloc.ts$/);
  const axe = new AxeBuilder({ page }).include('.pg-parts').include('.pg-outlines').setLegacyMode();
  expect((await axe.analyze()).violations).toEqual([]);

  await playground.button('Restart').click();
  await playground.expectStatus('ready');
  await preview.getByRole('radio', { name: 'Fahrenheit' }).check();
  await expect(panel).toContainText('unit: "fahrenheit"');

  await playground.button('Show parts').click();
  await expect(labels).toHaveCount(0);
  expect(consoleErrors).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('a tap chooses a component, and another opens its Widget', async ({ page }) => {
    await withoutTypeScript(page);
    const playground = await openPlayground(page, 'guides/component/');
    const { root } = playground;
    const labels = root.getByRole('group', { name: 'Components in the preview' });
    const second = labels.getByRole('button').last();
    await second.tap();
    await expect(second).toHaveAttribute('aria-pressed', 'true');
    const panel = root.getByRole('group', { name: 'Parts' });
    await panel.getByRole('button', { name: 'ChecklistWidget' }).tap();
    await expect.poll(() => playground.activePath()).toMatch(/checklist-widget.tsx$/);
  });
});
