import { languages } from '@shared/i18n';
import { expect, test } from 'vitest';
import { cityPickerLocalization } from '../city-picker/city-picker-localization';
import { forecastLocalization } from './forecast-localization';

const failures = [
  'offline',
  'timeout',
  'rateLimited',
  'rejected',
  'unavailable',
  'malformed',
] as const;

test('each failure has words of its own in each language', () => {
  const texts = languages.flatMap((language) =>
    failures.map((type) => forecastLocalization(language).failure(type)),
  );
  expect(new Set(texts).size).toBe(18);
});

test.each([forecastLocalization, cityPickerLocalization])(
  'each rate limit has words of its own in each language: %o',
  (localization) => {
    const texts = languages.flatMap((language) =>
      (['minute', 'hour', 'day', undefined] as const).map((limit) =>
        localization(language).failure('rateLimited', limit),
      ),
    );
    expect(new Set(texts).size).toBe(12);
    expect(texts.filter((text) => text.includes('a minute'))).toEqual([texts[0]]);
  },
);

test.each([
  ['en', 'Mon 15:00 -3° 45% 12 km/h Next 24 hours'],
  ['de', 'Mo 15:00 -3° 45\u00a0% 12 km/h Nächste 24 Stunden'],
] as const)('formats values in %s', (language, expected) => {
  const text = forecastLocalization(language);
  const parts = [
    text.weekday('2030-07-01'),
    text.time('2030-07-01T15:00'),
    text.temperature(-3),
    text.percent(45),
    text.speed(12),
    text.hoursTitle(24),
  ];
  expect(parts.join(' ')).toBe(expected);
});

test.each([
  [1, /يوم واحد$/],
  [2, /يومين$/],
  [7, /أيام$/],
  [14, /يومًا$/],
  [100, /يوم$/],
])('Arabic has a plural for %d days', (count, ending) => {
  expect(forecastLocalization('ar').daysTitle(count)).toMatch(ending);
});
