import { afterEach, expect, test, vi } from 'vitest';
import { formatWallClock, wallClockIn } from './wall-clock';

afterEach(() => vi.unstubAllEnvs());

test.each(['Pacific/Honolulu', 'Pacific/Kiritimati', 'Europe/Zurich'])(
  'a viewer in %s sees the city’s day and hour',
  (zone) => {
    vi.stubEnv('TZ', zone);
    expect(formatWallClock('en-GB', { weekday: 'long' })('2030-07-01')).toBe('Monday');
    // An hour that Zürich's clocks skip.
    expect(formatWallClock('en-GB', { timeStyle: 'short' })('2030-03-31T02:30')).toBe(
      '02:30',
    );
  },
);

test('reads a zone’s clock, at midnight and at an odd offset too', () => {
  expect(wallClockIn('Asia/Kathmandu')(Date.UTC(2030, 5, 30, 18, 15))).toBe(
    '2030-07-01T00:00',
  );
});
