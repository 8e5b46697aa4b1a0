import fc from 'fast-check';
import { firstValueFrom } from 'rxjs';
import { afterEach, expect, test, vi } from 'vitest';
import { madeUpReport } from './made-up-report';
import { sampleCityName, samplePlace } from './sample-cities';
import { SampleWeatherApi } from './sample-weather-api';

afterEach(() => vi.useRealTimers());

async function namesFor(query: string, language = 'en') {
  const result = await firstValueFrom(
    new SampleWeatherApi().searchPlaces(query, language),
  );
  return result.ok && result.value.map((place) => `${place.name}, ${place.country}`);
}

test.each(['zurich', 'Zuerich', 'zue', ' ZÜRICH ', 'Zu\u0308rich', 'زيورخ'])(
  '%j finds Zürich',
  async (query) => {
    expect(await namesFor(query)).toEqual(['Zürich, Switzerland']);
  },
);

test('matches the start of any word, and answers in the given language', async () => {
  expect(await namesFor('york')).toEqual(['New York, United States']);
  expect(await namesFor('ISTANBUL', 'de')).toEqual(['Istanbul, Türkei']);
  expect(await namesFor('vienna', 'de')).toEqual(['Wien, Österreich']);
});

test.each(['ork', '  ', '.*', '\u0308'])('%j finds nothing', async (query) => {
  expect(await namesFor(query)).toEqual([]);
});

test('names only its own cities', () => {
  expect(sampleCityName('cairo', 'de')).toBe('Kairo');
  expect(sampleCityName('constructor', 'de')).toBeUndefined();
});

test('acts out a slow failure', () => {
  vi.useFakeTimers();
  const reply = vi.fn();
  new SampleWeatherApi(() => ({ slow: true, failing: true }))
    .report(samplePlace('oslo'))
    .subscribe(reply);

  vi.advanceTimersByTime(1999);
  expect(reply).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(reply).toHaveBeenCalledWith({ ok: false, failure: { type: 'unavailable' } });
});

test('a report starts on the city’s own day', () => {
  const instant = Date.UTC(2030, 6, 1, 20, 30);
  expect(madeUpReport(samplePlace('tokyo'), instant).current.time).toBe(
    '2030-07-02T05:30',
  );
  expect(madeUpReport(samplePlace('honolulu'), instant).daily[0]?.date).toBe(
    '2030-07-01',
  );
  expect(madeUpReport({ latitude: 0, longitude: 60 }, instant).current.time).toBe(
    '2030-07-02T00:30',
  );
});

test('any place on any day gets a whole week that agrees with itself', () => {
  const degrees = (max: number) => fc.double({ min: -max, max, noNaN: true });
  const instants = fc.integer({ min: Date.UTC(2025, 0), max: Date.UTC(2035, 0) });
  fc.assert(
    fc.property(degrees(90), degrees(180), instants, (latitude, longitude, instant) => {
      const { current, hourly, daily } = madeUpReport({ latitude, longitude }, instant);
      const thisHour = hourly.find(
        (hour) => hour.time === `${current.time.slice(0, 13)}:00`,
      );

      expect(new Set(hourly.map((hour) => hour.time)).size).toBe(168);
      expect(thisHour?.temperature).toBe(current.temperature);
      expect(current.temperature).toBeGreaterThanOrEqual(daily[0]!.low!);
      expect(current.temperature).toBeLessThanOrEqual(daily[0]!.high!);
    }),
    { seed: 1, numRuns: 40 },
  );
});
