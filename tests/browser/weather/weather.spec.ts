import { expect, test } from '../../support/test.ts';
import { translatePage } from '../rough-use/translator.ts';
import { expectSoundLayout } from './sound-layout.ts';
import { weatherPage } from './weather-page.ts';

// It is still Sunday for this viewer, and Monday in each city that the tests open.
test.use({ timezoneId: 'Pacific/Honolulu', viewport: { width: 340, height: 560 } });

test.beforeEach(async ({ page }) => {
  await page.clock.install({ time: '2030-07-01T05:20:00Z' });
  await page.goto('demos/weather/');
});

test('opens on a forecast, finds a city by keyboard, and remembers the choices', async ({
  page,
  consoleErrors,
}) => {
  const app = weatherPage(page);
  await expect(app.city).toHaveText('Zürich');
  await expect(app.clock).toHaveText(/^Mon 07:2\d$/);
  await expect(app.hours).toContainText(['Now', '08:00', '00:00', '06:00']);
  await expect(app.days).toHaveText(['Today', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']);
  await expect(page.getByText('Made-up sample data')).toBeVisible();

  await app.search.fill('xyz');
  await expect(app.searchStatus).toHaveText('No city found');
  await app.search.fill('');
  await app.search.pressSequentially('ber');
  await expect(app.matches).toHaveText(['Berlin Germany', 'Bern Switzerland']);
  await app.search.press('Escape');
  await expect(app.matches).toHaveCount(0);
  await app.search.press('ArrowDown');
  await expect(app.matches).toHaveCount(2);
  await expectSoundLayout(page);
  await app.search.press('ArrowDown');
  await app.search.press('Enter');
  await expect(app.city).toHaveText('Bern');
  await expect(app.search).toHaveValue('');

  const degrees = async () => parseInt(await app.temperature.innerText());
  const celsius = await degrees();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect
    .poll(async () => Math.abs((await degrees()) - (celsius * 1.8 + 32)))
    .toBeLessThan(1.5);
  const fahrenheit = await degrees();
  await app.language.selectOption('de');

  await page.reload();
  await expect(app.city).toHaveText('Bern');
  await expect(app.temperature).toHaveText(`${fahrenheit}°`);
  await expect(page.getByRole('radio', { name: 'Fahrenheit' })).toBeChecked();
  await expect(app.days.first()).toHaveText('Heute');
  await expect(app.button('Bern')).toHaveAttribute('aria-current', 'true');
  expect(consoleErrors).toEqual([]);
});

test('a slow reply for an earlier city never replaces a later one', async ({ page }) => {
  const app = weatherPage(page);
  await expect(app.temperature).toBeVisible();
  await page.clock.pauseAt('2030-07-01T05:25:00Z');
  await page.getByRole('switch', { name: 'Slow' }).check();
  await app.button('Tokyo').click();
  await expect(page.getByText('Loading the forecast…')).toBeVisible();
  await page.clock.runFor(1000);
  await page.getByRole('switch', { name: 'Slow' }).uncheck();
  await app.button('Cairo').click();
  await page.clock.runFor(5000);

  await expect(app.city).toHaveText('Cairo');
  await expect(app.clock).toHaveText('Mon 08:25');
});

test('a failure keeps the last forecast, follows the language, and can be retried', async ({
  page,
  consoleErrors,
}) => {
  const app = weatherPage(page);
  await page.getByRole('switch', { name: 'Failing' }).check();
  await expect(app.alert).toHaveText('The weather service is down. Showing the last forecast.');
  await expect(app.days).toHaveCount(7);

  await app.search.fill('ber');
  await expect(app.searchStatus).toHaveText('Search is not working right now.');
  await app.language.selectOption('ar');
  await expect(app.searchStatus).toHaveText('البحث لا يعمل حاليًا.');
  await expect(app.alert).toContainText('خدمة الطقس متوقفة.');
  await expect(app.search).toHaveValue('ber');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  const leftOfHour = async (index: number) => (await app.hours.nth(index).boundingBox())!.x;
  expect(await leftOfHour(0)).toBeGreaterThan(await leftOfHour(1));
  await app.search.blur();
  await expectSoundLayout(page);

  await app.button('طوكيو').click();
  await expect(app.days).toHaveCount(0);
  await expectSoundLayout(page);
  await app.language.selectOption('de');
  await expect(app.alert).toHaveText('Keine Vorhersage Der Wetterdienst ist ausgefallen.');

  await page.getByRole('switch', { name: 'Fehler' }).uncheck();
  await app.button('Wiederholen').click();
  await expect(app.clock).toHaveText(/^Mo 14:2\d$/);
  await expect(app.alert).toHaveCount(0);

  await app.language.selectOption('ar');
  await app.search.fill('bern');
  await expect(app.searchStatus).toHaveText('مدينة واحدة');
  await app.search.fill('ber');
  await expect(app.searchStatus).toHaveText('مدينتان');
  await app.matches.first().click();
  await expect(app.city).toHaveText('برلين');
  expect(consoleErrors).toEqual([]);
});

test('two tabs keep each other’s choices', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto('demos/weather/');
  await expect(weatherPage(other).city).toHaveText('Zürich');
  const app = weatherPage(page);
  await app.find('London');
  await expect(app.city).toHaveText('London');
  await expect
    .poll(() => other.evaluate(() => localStorage['weather.preferences']))
    .toContain('London');

  await other.getByRole('radio', { name: 'Fahrenheit' }).check();
  await expect
    .poll(() => page.evaluate(() => localStorage['weather.preferences']))
    .toContain('fahrenheit');
  await page.reload();
  await expect(app.city).toHaveText('London');
});

test('a page left open overnight refreshes itself', async ({ page }) => {
  const app = weatherPage(page);
  await expect(app.clock).toHaveText(/^Mon 07:2\d$/);
  await page.clock.fastForward('23:00:00');
  await expect(app.clock).toHaveText(/^Tue 06:2\d$/);
});

test('a translated page follows a new unit and a later forecast', async ({ page }) => {
  const faults: string[] = [];
  page.on('console', (line) => line.text().startsWith('Fault: ') && faults.push(line.text()));
  await page.addInitScript(translatePage, 'Fault: ');
  await page.reload();
  const app = weatherPage(page);
  const celsius = await app.temperature.locator('font').first().innerText();

  await page.getByRole('radio', { name: 'Fahrenheit' }).check();
  await expect(app.temperature).not.toHaveText(celsius);
  await page.clock.setSystemTime('2030-07-01T07:20:00Z');
  await app.button('Reload').click();
  await expect(app.clock).toHaveText(/^Mon 09:2\d$/);
  await expect(app.hours).toContainText(['Now', '10:00']);
  expect(faults).toEqual([]);
});
