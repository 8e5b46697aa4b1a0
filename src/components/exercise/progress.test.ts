import fc from 'fast-check';
import { expect, test } from 'vitest';
import version1 from './fixtures/progress-v1.json';
import { Progress } from './progress.ts';

function progressIn(items: Record<string, string>) {
  const storage = {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => void (items[key] = value),
  };
  return new Progress(() => storage as Storage);
}

test('reads and writes version 1', () => {
  const stored = progressIn({ ...version1 });
  expect(stored.hasPassed('tutorial-weather-state')).toBe(true);
  expect(stored.hasPassed('challenge-event')).toBe(true);
  expect(stored.hasPassed('challenge-view')).toBe(false);

  const items = {};
  // Two objects, as in two tabs.
  progressIn(items).pass('tutorial-weather-state');
  progressIn(items).pass('challenge-event');
  expect(items).toEqual(version1);
});

test('a damaged entry counts as not passed, can be passed again, and harms no other', () => {
  const key = 'de-comp:playground:progress:1:challenge-event';
  const later = { 'de-comp:playground:progress:2:challenge-event': '{}' };
  const damage = fc.oneof(fc.string({ unit: 'binary' }), fc.json());
  fc.assert(
    fc.property(damage, (text) => {
      const items = { ...version1, ...later, [key]: text };
      const progress = progressIn(items);
      expect(progress.hasPassed('challenge-event')).toBe(false);
      expect(progress.pass('challenge-event')).toBe(true);
      expect(items).toEqual({ ...version1, ...later });
    }),
    { seed: 1 },
  );
});

test('with blocked storage, a pass lasts as long as the page', () => {
  const progress = new Progress(() => {
    throw new DOMException('Blocked', 'SecurityError');
  });
  expect(progress.hasPassed('challenge-event')).toBe(false);
  expect(progress.pass('challenge-event')).toBe(false);
  expect(progress.hasPassed('challenge-event')).toBe(true);
});
