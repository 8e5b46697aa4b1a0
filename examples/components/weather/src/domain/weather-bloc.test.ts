import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import { WeatherBloc } from './weather-bloc';
import type { WeatherCity } from './weather-state';

const build = () =>
  new WeatherBloc({ recentCities: 'Recent', cityName: (city) => city.name });
const city = (n: number) => ({
  id: `${n}`,
  name: `City ${n}`,
  latitude: n,
  longitude: n,
});
const five = [1, 2, 3, 4, 5].map(city);

function expectRecentAfter(chosen: WeatherCity, recent: WeatherCity[]) {
  return blocTest({
    build,
    seed: { city: city(1), recent: five },
    act: (bloc) => bloc.add({ type: 'cityChosen', city: chosen }),
    states: [{ city: chosen, recent }],
    actions: [{ type: 'cityOpened', city: chosen, recent }],
  });
}

test('starts from the given cities without announcing them', () =>
  blocTest({
    build,
    act: (bloc) => bloc.add({ type: 'initialize', city: city(2), recent: five }),
    states: [{ city: city(2), recent: five }],
    actions: [],
  }));

test('a new city goes first and the oldest drops out', () =>
  expectRecentAfter(city(6), [6, 1, 2, 3, 4].map(city)));

test('a listed city keeps its place', () => expectRecentAfter(city(3), five));

test('the same city from another source is not listed twice', () => {
  const twin = { ...city(2), id: 'other', latitude: 2.01 };
  return expectRecentAfter(twin, [five[0]!, twin, ...five.slice(2)]);
});
