import { formatWallClock } from '@data/weather-api';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { forecastReply } from './replies';
import { forecastFilledWith, fullForecast } from './test-support/stand-in-replies';
import { toReport } from './to-report';

const reportOf = (reply: unknown) => toReport(v.parse(forecastReply, reply));

test('names each kind of weather code, and calls a new one unknown', () => {
  expect(reportOf(fullForecast()).daily.map((day) => day.condition)).toEqual([
    'clear',
    'overcast',
    'fog',
    'drizzle',
    'freezingRain',
    'snow',
    'thunderstorm',
  ]);
  const reply = fullForecast();
  reply.current.weather_code = 42;
  expect(reportOf(reply).current).toMatchObject({
    condition: 'unknown',
    temperature: 21.4,
  });
});

test('puts the hours on the city’s clock after it goes forward', () => {
  const { hourly } = reportOf({
    ...fullForecast(),
    timezone: 'Europe/Zurich',
    utc_offset_seconds: 3600,
    hourly: { time: ['2030-03-31T01:00', '2030-03-31T02:00'] },
  });
  expect(hourly.map((hour) => hour.time)).toEqual([
    '2030-03-31T01:00',
    '2030-03-31T03:00',
  ]);
});

function reportWithSun(sunrise: string[], sunset: string[], hours: string[]) {
  return reportOf({
    current: { time: hours[0] },
    hourly: { time: hours },
    daily: { time: ['2030-06-20', '2030-06-21'], sunrise, sunset },
  });
}

test.each([
  ['day', '2030-06-20T00:00', '2030-06-21T00:00', true],
  ['day', '2030-06-19T23:00', '2030-06-20T23:00', true],
  ['night', '2030-06-20T00:00', '2030-06-20T00:00', false],
  ['night', '2030-06-20T01:00', '2030-06-20T01:00', false],
])('polar %s has no sunrise or sunset: %s to %s', (polar, rise, set, isDay) => {
  const hours = ['2030-06-20T00:00', '2030-06-20T12:00', '2030-06-20T23:00'];
  const { daily, hourly, current } = reportWithSun([rise], [set], hours);
  expect(daily[0]).toMatchObject({ polar, sunrise: null, sunset: null });
  expect([current, ...hourly].map((each) => each.isDay)).toEqual(Array(4).fill(isDay));
});

test('a sun that sets after midnight still lights the next day’s first hour', () => {
  const { daily, hourly } = reportWithSun(
    ['2030-06-20T02:55', '2030-06-21T02:55'],
    ['2030-06-21T00:03', '2030-06-22T00:04'],
    ['2030-06-21T00:00', '2030-06-21T01:00', '2030-06-21T03:00'],
  );
  expect(daily[0]).toMatchObject({ polar: undefined, sunset: '2030-06-21T00:03' });
  expect(hourly.map(({ isDay }) => isDay)).toEqual([true, false, true]);
});

test('keeps the times of a zone that it does not know', () => {
  const { current } = reportOf({ ...fullForecast(), timezone: 'Mars/Olympus' });
  expect(current.time).toBe('2030-07-01T09:15');
});

test('a column that ends early gives nulls', () => {
  const reply = fullForecast();
  reply.daily.temperature_2m_max.length = 1;
  expect(reportOf(reply).daily.slice(0, 2)).toMatchObject([
    { high: 35 },
    { high: null },
  ]);
});

test('refuses text where a number belongs', () => {
  expect(v.is(forecastReply, forecastFilledWith('21'))).toBe(false);
});

test('a damaged reply is refused, or else has only times that can be shown', () => {
  const show = formatWallClock('en', { timeStyle: 'short' });
  const damage = fc.oneof(
    fc.jsonValue(),
    fc.constantFrom(
      '2030-13-01T00:00',
      '2030-02-31T25:00',
      '0000-01-01T00:00',
      '9999-12-31T23:59',
      '2030-02-31',
      86_400,
    ),
  );
  const field = fc.constantFrom(
    'time',
    '0',
    'timezone',
    'utc_offset_seconds',
    'sunset',
    'is_day',
  );
  const section = fc.constantFrom('', 'current', 'hourly', 'daily');

  fc.assert(
    fc.property(section, field, damage, (name, key, value) => {
      const whole = JSON.parse(JSON.stringify(fullForecast()));
      whole.hourly.time.length = 2;
      const target = name ? whole[name] : whole;
      (key === '0' && Array.isArray(target.time) ? target.time : target)[key] = value;

      const parsed = v.safeParse(forecastReply, whole);
      if (!parsed.success) return;
      const { current, hourly, daily } = toReport(parsed.output);
      const times = [
        current.time,
        ...hourly.map((hour) => hour.time),
        ...daily.flatMap((day) => [day.date, day.sunset ?? day.date]),
      ];
      expect(() => times.map(show)).not.toThrow();
    }),
    { seed: 1, numRuns: 400 },
  );
});
