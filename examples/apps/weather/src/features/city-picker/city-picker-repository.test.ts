import type { Place, WeatherResult } from '@data/weather-api';
import { WeatherRepository } from '@data/weather-repository';
import { failure, success } from '@de-comp/runtime';
import { LanguageCubit } from '@shared/i18n';
import { firstValueFrom, NEVER, of } from 'rxjs';
import { expect, test } from 'vitest';
import { cityPickerRepository } from './city-picker-repository';

function searchGiven(reply: WeatherResult<Place[]>) {
  const api = { id: 'test', searchPlaces: () => of(reply), report: () => NEVER };
  const repository = cityPickerRepository(
    new WeatherRepository(() => api),
    new LanguageCubit(),
  );
  return firstValueFrom(repository.search('Berlin'));
}

test.each([
  ['Vermont', 'United States', 'Vermont, United States'],
  ['Berlin', 'Germany', 'Germany'],
  [undefined, undefined, ''],
])('Berlin in %s, %s is in the region %j', async (area, country, region) => {
  const city = { id: '1', name: 'Berlin', latitude: 1, longitude: 2 };
  expect(await searchGiven(success([{ ...city, area, country }]))).toEqual(
    success([{ ...city, region }]),
  );
});

test.each([
  ['offline', 'offline'],
  ['rateLimited', 'rateLimited'],
  ['malformed', 'unavailable'],
] as const)('the failure %s reaches the picker as %s', async (from, to) => {
  expect(await searchGiven(failure({ type: from }))).toEqual(failure({ type: to }));
});
