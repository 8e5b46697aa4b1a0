import type { WeatherResult } from '@data/weather-api';
import { firstValueFrom, type Observable } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { OpenMeteoApi } from './open-meteo-api';
import { answers, startStandIn, type StandIn } from './test-support/stand-in';
import { forecastFilledWith } from './test-support/stand-in-replies';

const at = { latitude: 27.7, longitude: 85.32 };
let standIn: StandIn;

beforeEach(async () => {
  standIn = await startStandIn();
});
afterEach(() => standIn.close());

function api(timeoutMs = 30_000) {
  const { origin } = standIn;
  return new OpenMeteoApi({
    forecastUrl: `${origin}/v1/forecast`,
    searchUrl: `${origin}/v1/search`,
    timeoutMs,
  });
}

async function valueOf<T>(call: Observable<WeatherResult<T>>) {
  const result = await firstValueFrom(call);
  if (!result.ok) throw new Error(JSON.stringify(result.failure));
  return result.value;
}

describe('a report', () => {
  test('has a row for each hour and day, and credits its source', async () => {
    const report = await valueOf(api().report(at));

    expect(standIn.requests[0]?.search).toContain('latitude=27.7000&longitude=85.3200');
    expect(report.source).toEqual({ id: 'open-meteo', url: 'https://open-meteo.com/' });
    expect(report.current).toEqual({
      time: '2030-07-01T09:15',
      condition: 'partlyCloudy',
      isDay: true,
      temperature: 21.4,
      feelsLike: 23.1,
      humidity: 64,
      windSpeed: 11.2,
    });
    expect(report.hourly).toHaveLength(168);
    expect(report.hourly[5]).toEqual({
      time: '2030-07-01T05:00',
      condition: 'rain',
      isDay: false,
      temperature: 17,
      precipitationChance: 30,
    });
    expect(report.hourly[6]?.isDay).toBe(true);
    expect(report.daily[1]).toEqual({
      date: '2030-07-02',
      condition: 'overcast',
      low: 11,
      high: 34,
      precipitationChance: 45,
      sunrise: '2030-07-02T05:11',
      sunset: '2030-07-02T19:03',
    });
  });

  test('survives a null in every measurement', async () => {
    standIn.override = answers.json(forecastFilledWith(null));
    const { current, hourly, daily } = await valueOf(api().report(at));

    expect(current).toMatchObject({
      condition: 'unknown',
      temperature: null,
      isDay: true,
    });
    expect(hourly[0]).toMatchObject({ temperature: null, isDay: false });
    expect(daily[0]).toMatchObject({ low: null, high: null, sunrise: null });
  });
});

describe('a search', () => {
  test.each(['zurich', ' ZÜRICH ', 'Zu\u0308rich'])(
    'for %j finds Zürich',
    async (query) => {
      expect(await valueOf(api().searchPlaces(query, 'en'))).toEqual([
        {
          id: 'geonames-1',
          name: 'Zürich',
          area: 'Zurich',
          country: 'Switzerland',
          latitude: 47.3667,
          longitude: 8.55,
        },
      ]);
    },
  );

  test('with no match is an empty list, and its text stays one parameter', async () => {
    expect(await valueOf(api().searchPlaces('a&count=0#?', 'de'))).toEqual([]);
    expect(Object.fromEntries(standIn.requests[0]!.searchParams)).toEqual({
      name: 'a&count=0#?',
      language: 'de',
      count: '8',
    });
  });

  test('fills in what the service leaves out', async () => {
    expect(await valueOf(api().searchPlaces('Meridian', 'en'))).toEqual([
      { id: 'geonames-3', name: 'Meridian', latitude: 51.48, longitude: 0 },
    ]);
  });
});

describe.each([
  ['report', (source: OpenMeteoApi) => firstValueFrom(source.report(at))],
  [
    'search',
    (source: OpenMeteoApi) => firstValueFrom(source.searchPlaces('Zürich', 'en')),
  ],
] as const)('a %s fails', (_, call) => {
  test.each([
    ['400', 'rejected', answers.error(400)],
    ['429', 'rateLimited', answers.error(429)],
    ['500', 'unavailable', answers.error(500)],
    ['503', 'unavailable', answers.error(503)],
    ['plain text in a 200', 'malformed', answers.text('Unexpected error')],
    ['an empty 200', 'malformed', answers.text('')],
    ['an error in a 200', 'malformed', answers.error(200)],
    ['JSON of another shape', 'malformed', answers.json({ results: 1, current: 1 })],
    ['a lost connection', 'offline', answers.hangUp()],
  ])('on %s as %s', async (_, type, answer) => {
    standIn.override = answer;
    expect(await call(api())).toMatchObject({ ok: false, failure: { type } });
  });

  test.each([
    ['Minutely API request limit exceeded. Please try again in one minute.', 'minute'],
    ['Hourly API request limit exceeded. Please try again in the next hour.', 'hour'],
    ['Daily API request limit exceeded. Please try again tomorrow.', 'day'],
    ['Too many concurrent requests', undefined],
  ])('on "%s" with the limit %s', async (reason, limit) => {
    standIn.override = answers.error(429, reason);
    expect(await call(api())).toMatchObject({
      failure: { type: 'rateLimited', limit },
    });
  });

  test('on silence, or on a reply that stalls, as timeout', async () => {
    standIn.override = answers.never();
    expect(await call(api(30))).toMatchObject({ failure: { type: 'timeout' } });
    standIn.override = (response) => response.write('{');
    expect(await call(api(30))).toMatchObject({ failure: { type: 'timeout' } });
  });
});

test('unsubscribing aborts the request', async () => {
  let isClosed = false;
  standIn.override = (response) => {
    response.on('close', () => (isClosed = true));
    subscription.unsubscribe();
  };
  const subscription = api().report(at).subscribe();
  await expect.poll(() => isClosed, { timeout: 20_000 }).toBe(true);
});
