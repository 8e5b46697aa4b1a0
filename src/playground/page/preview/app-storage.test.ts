// @vitest-environment jsdom
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { limits } from '../../protocol/limits.ts';
import { AppStorage } from './app-storage.ts';
import fixture from './fixtures/storage-v1.json';

beforeEach(() => localStorage.clear());

test('stored data of version 1 opens, each example seeing only its own', () => {
  for (const [key, value] of Object.entries(fixture)) localStorage.setItem(key, value);
  expect(Object.fromEntries(new AppStorage('tea').entries())).toEqual({
    cups: '2',
    'kind:green': 'sencha 🍵',
  });
});

test('any keys and values survive, and stay under the example’s prefix', () => {
  const key = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', 'length', ''));
  const changes = fc.array(fc.tuple(key, fc.option(fc.string({ unit: 'binary' }))));
  fc.assert(
    fc.property(changes, (list) => {
      localStorage.clear();
      new AppStorage('tea').apply(list);
      const expected = new Map([...new Map(list)].filter(([, value]) => value !== null));
      expect(new Map(new AppStorage('tea').entries())).toEqual(expected);
      expect(localStorage.length).toBe(expected.size);
    }),
    { seed: 4 },
  );
});

test('the page enforces the cap, whatever the frame sends', () => {
  const half = 'x'.repeat(limits.storageSize / 2);
  new AppStorage('tea').apply([
    ['first', half],
    ['second', half],
  ]);
  expect(new AppStorage('tea').entries().map(([key]) => key)).toEqual(['first']);
});

test('small keys fit up to the stated number', () => {
  const storage = new AppStorage(undefined);
  storage.apply(Array.from({ length: limits.storageKeys + 1 }, (_, n) => [`${n}`, 'x'.repeat(45)]));
  expect(storage.entries()).toHaveLength(limits.storageKeys);
});

test('code from a link stores nothing', () => {
  const storage = new AppStorage(undefined);
  storage.apply([['cups', '2']]);
  expect([storage.entries(), localStorage.length]).toEqual([[['cups', '2']], 0]);
});
