import { expect, test } from '../../support/test.ts';
import { expectSoundLayout } from './sound-layout.ts';

test.use({ timezoneId: 'Pacific/Honolulu' });

test('the two forecasts are compact and independent', async ({ page, consoleErrors }) => {
  await page.clock.setFixedTime('2030-07-01T05:20:00Z');
  await page.goto('demos/dashboard/');
  const cities = page.locator('.forecast h2');
  const clocks = page.locator('.forecast-hero time');
  await expect(cities).toHaveText(['Zürich', 'Tokyo']);
  await expect(page.locator('.forecast-hours li')).toHaveCount(10);
  await expect(page.locator('.forecast-days')).toHaveCount(0);

  await page.getByRole('combobox', { name: /^To/ }).selectOption('Sydney');
  await expect(cities).toHaveText(['Zürich', 'Sydney']);
  await expect(clocks).toHaveText(['Monday 7:20 AM', 'Monday 3:20 PM']);
  expect(consoleErrors).toEqual([]);
});

test('the list, the list in a dialog and the stats stay in step', async ({
  page,
  consoleErrors,
}) => {
  await page.setViewportSize({ width: 340, height: 560 });
  await page.goto('demos/dashboard/');
  const stats = page.getByRole('region', { name: 'Progress' });
  const inline = page.getByRole('region', { name: 'Todos' });
  const dialog = page.getByRole('dialog', { name: 'Todos' });
  const open = page.getByRole('button', { name: 'Open in a dialog' });
  await expect(stats).toContainText('2 of 5 done');

  await open.click();
  await dialog.getByRole('checkbox', { name: 'Reserve a hotel' }).click();
  await expect(inline.getByRole('checkbox', { name: 'Reserve a hotel' })).toBeChecked();
  await expect(stats).toContainText('3 of 5 done');
  await dialog.getByRole('button', { name: 'To do', exact: true }).click();
  await expect(dialog.getByRole('listitem')).toHaveCount(2);
  await expect(inline.getByRole('listitem')).toHaveCount(5);
  await expectSoundLayout(page);

  await dialog.getByRole('button', { name: 'Add a todo' }).click();
  await page.keyboard.type('Buy <b>yen</b>');
  await page.keyboard.press('Enter');
  await expect(inline.getByRole('listitem').last()).toHaveText('Buy <b>yen</b>');
  await expect(stats).toContainText('3 of 6 done');

  await dialog.getByRole('button', { name: 'Edit Pack an umbrella' }).click();
  await expect(page.getByRole('textbox', { name: 'Todo' })).toHaveValue('Pack an umbrella');
  await page.getByRole('textbox', { name: 'Notes' }).fill('The small one');
  await page.keyboard.press('Escape');
  await dialog.getByRole('button', { name: 'Edit Pack an umbrella' }).click();
  await expect(page.getByRole('textbox', { name: 'Notes' })).toHaveValue('The small one');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
  await expect(open).toBeFocused();
  expect(consoleErrors).toEqual([]);
});
