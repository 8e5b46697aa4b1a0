import { languages } from '@shared/i18n';
import { expect, test } from 'vitest';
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
    failures.map(forecastLocalization(language).failure),
  );
  expect(new Set(texts).size).toBe(18);
});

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
