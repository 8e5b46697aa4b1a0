import { withRecent } from '@components/weather/recent-cities';
import { samplePlace } from '@data/sample-weather-api';
import { observeBlocs } from '@de-comp/runtime';
import { memoryStorage } from '@de-comp/runtime/persistence';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import fixture from './fixtures/version-1.json';
import { defaultPreferences, preferencesSchema } from './preferences';
import { restoreSettings } from './restore-settings';

const key = 'weather.preferences';
const stored = JSON.stringify(fixture[key]);

test('opens settings of version 1', () => {
  const { preferences, language } = restoreSettings(
    memoryStorage({
      [key]: stored,
      'weather.language': JSON.stringify(fixture['weather.language']),
    }),
  );
  expect(preferences.state).toEqual(fixture[key].state);
  expect(language.state).toBe('de');
});

test('writes what version 1 holds', async () => {
  const storage = memoryStorage();
  const { preferences, language } = restoreSettings(storage);
  preferences.change(v.parse(preferencesSchema, fixture[key].state));
  language.select('de');

  for (const [name, entry] of Object.entries(fixture)) {
    await expect
      .poll(async () => JSON.parse(`${await storage.getItem(name)}`))
      .toEqual(entry);
  }
});

test('a tab saves only what it changed, and keeps its own screen', () => {
  const storage = memoryStorage();
  const open = () => restoreSettings(storage).preferences;
  const [one, other] = [open(), open()];
  const choose = (tab: typeof one, id: 'london' | 'oslo') => {
    const city = samplePlace(id);
    tab.change({ city, recent: withRecent(tab.state.recent, city) });
  };

  choose(one, 'london');
  other.change({ unit: 'fahrenheit' });
  expect(open().state).toMatchObject({ city: { id: 'london' }, unit: 'fahrenheit' });
  expect(other.state.city.id).toBe('zurich');

  choose(other, 'oslo');
  expect(open().state.recent.map(({ id }) => id)).toEqual([
    'oslo',
    'london',
    'zurich',
    'tokyo',
    'cairo',
  ]);
});

test('damaged settings give valid ones, or the defaults with the damage kept aside', () => {
  const onError = vi.fn();
  onTestFinished(observeBlocs({ onError }));
  const damaged = fc
    .tuple(fc.nat(stored.length - 1), fc.nat(8), fc.string({ maxLength: 3 }))
    .map(([at, cut, added]) => stored.slice(0, at) + added + stored.slice(at + cut));

  fc.assert(
    fc.property(damaged, (text) => {
      onError.mockClear();
      const storage = memoryStorage({ [key]: text });
      const { state } = restoreSettings(storage).preferences;

      expect(v.is(preferencesSchema, state)).toBe(true);
      if (JSON.stringify(state) !== JSON.stringify(defaultPreferences)) return;
      expect(onError).toHaveBeenCalled();
      expect(storage.getItem(`${key}.kept-1`)).toBe(text);
    }),
    { seed: 1, numRuns: 200 },
  );
});
