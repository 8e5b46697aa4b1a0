import {
  forecastFilledWith,
  fullForecast,
} from '../../../examples/data/open-meteo-api/src/test-support/stand-in-replies.ts';
import {
  answers,
  startStandIn,
  type StandIn,
} from '../../../examples/data/open-meteo-api/src/test-support/stand-in.ts';
import { test as base, expect } from '../../support/test.ts';
import { weatherPage } from './weather-page.ts';

const test = base.extend<{ standIn: StandIn }>({
  standIn: async ({ page }, use) => {
    const standIn = await startStandIn();
    // The address is changed before the browser sees it, so nothing is sent to the live service.
    await page.addInitScript((origin) => {
      const send = window.fetch;
      window.fetch = (url, options) =>
        send(String(url).replace(/^https:\/\/[^/]+/, origin), options);
    }, standIn.origin);
    await page.goto('demos/weather/');
    await use(standIn);
    standIn.close();
  },
});

test.use({ timezoneId: 'Pacific/Honolulu' });

test('shows the city’s own days and hours, with a credit, and asks only once', async ({
  page,
  standIn,
  consoleErrors,
}) => {
  const app = weatherPage(page);
  await expect(app.temperature).toBeVisible();
  expect(standIn.requests).toEqual([]);

  await app.source.selectOption('open-meteo');
  await expect(page.getByRole('link', { name: 'Data: Open-Meteo.com' })).toHaveAttribute(
    'href',
    'https://open-meteo.com/',
  );
  await app.find('kathmandu');
  await expect(app.city).toHaveText('Kathmandu');
  await expect(app.temperature).toHaveText('21°');
  await expect(app.clock).toHaveText('Mon 09:15');
  await expect(app.hours.nth(1)).toHaveText('10:00');
  await expect(app.days.nth(1)).toHaveText('Tue');

  const before = standIn.requests.length;
  await app.hours.last().scrollIntoViewIfNeeded();
  await app.button('Zürich').click();
  await app.button('Kathmandu').click();
  await expect(app.hours.first()).toBeInViewport();
  expect(standIn.requests).toHaveLength(before);

  await page.reload();
  await expect(app.city).toHaveText('Kathmandu');
  await expect(app.clock).toHaveText('Mon 09:15');

  for (const source of ['open-meteo', 'sample']) {
    await app.source.selectOption(source);
    await app.button('Kathmandu').click();
    await app.find(' ZU\u0308RICH ');
    await expect(app.city).toHaveText('Zürich');
    await expect(app.button('Zürich')).toHaveCount(1);
  }
  await expect(page.getByText('Made-up sample data')).toBeVisible();
  expect(consoleErrors).toEqual([]);
});

test('each kind of failure has its message, above the last forecast', async ({
  page,
  context,
  standIn,
}) => {
  const app = weatherPage(page);
  await app.source.selectOption('open-meteo');
  await expect(app.clock).toHaveText('Mon 09:15');

  for (const [answer, words] of [
    [answers.error(400), 'refused the request'],
    [answers.error(429), 'Too many requests'],
    [answers.error(429, 'Hourly API request limit exceeded.'), 'in an hour'],
    [answers.error(429, 'Daily API request limit exceeded.'), 'tomorrow'],
    [answers.error(503), 'is down'],
    [answers.text('Unexpected error'), 'unreadable reply'],
  ] as const) {
    standIn.override = answer;
    await app.button('Reload').click();
    await expect(app.alert).toContainText(words);
    await expect(app.temperature).toHaveText('21°');
  }

  await context.setOffline(true);
  await app.button('Try again').click();
  await expect(app.alert).toContainText('No connection');
  await context.setOffline(false);

  standIn.override = answers.json(forecastFilledWith(null));
  await app.button('Try again').click();
  await expect(app.temperature).toHaveText('–');
  await expect(page.getByText('Conditions unknown')).toBeVisible();

  await page.clock.install();
  standIn.override = answers.never();
  await app.button('Reload').click();
  await page.clock.fastForward(10_000);
  await expect(app.alert).toContainText('took too long');
});

test('names polar day and night, and gives wind in mph beside Fahrenheit', async ({
  page,
  standIn,
}) => {
  const app = weatherPage(page);
  const detail = (label: string) => page.locator('dt', { hasText: label }).locator('+ dd');
  await app.source.selectOption('open-meteo');
  await expect(detail('Sunrise')).toHaveText('05:11');

  for (const [sunset, words] of [
    ['2030-07-02T00:00', 'Up all day'],
    ['2030-07-01T00:00', 'Down all day'],
  ] as const) {
    const forecast = fullForecast();
    forecast.daily.sunrise[0] = '2030-07-01T00:00';
    forecast.daily.sunset[0] = sunset;
    standIn.override = answers.json(forecast);
    await app.button('Reload').click();
    await expect(detail('Sunrise')).toHaveText(words);
    await expect(detail('Sunset')).toHaveText(words);
  }

  await expect(detail('Wind')).toHaveText(/^\d+ km\/h$/);
  await page.getByRole('radio', { name: 'Fahrenheit' }).check();
  await expect(detail('Wind')).toHaveText(/^\d+ mph$/);
});
