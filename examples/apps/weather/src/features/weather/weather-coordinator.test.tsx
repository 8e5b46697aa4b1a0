// @vitest-environment jsdom
import { CityPickerBloc } from '@components/city-picker';
import { ForecastBloc } from '@components/forecast';
import { SettingsBloc } from '@components/settings';
import { WeatherBloc, weatherContract } from '@components/weather';
import { samplePlace } from '@data/sample-weather-api';
import { BlocProvider, View } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { act, render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { PreferencesCubit } from '../../preferences/preferences-cubit';
import { SimulationCubit } from '../../shell/simulation-cubit';
import { WeatherCoordinator } from './weather-coordinator';

const oslo = samplePlace('oslo');
const rome = { ...samplePlace('rome'), region: 'Italy' };

function coordinate() {
  const weather = fakeBloc(WeatherBloc, { state: { recent: [] } });
  const cityPicker = fakeBloc(CityPickerBloc, {
    state: { status: 'closed', query: '' },
  });
  const settings = fakeBloc(SettingsBloc, { state: { unit: 'celsius' } });
  const forecast = fakeBloc(ForecastBloc, {
    state: { compact: false, unit: 'celsius', loading: true },
  });
  const simulation = new SimulationCubit();
  const preferences = new PreferencesCubit();
  preferences.change({ city: oslo, recent: [oslo], unit: 'fahrenheit' });

  render(
    <BlocProvider of={PreferencesCubit} value={preferences}>
      <BlocProvider of={SimulationCubit} value={simulation}>
        <View
          contract={weatherContract}
          blocs={{
            weather: weather.bloc,
            cityPicker: cityPicker.bloc,
            settings: settings.bloc,
            forecast: forecast.bloc,
          }}
        >
          <WeatherCoordinator />
        </View>
      </BlocProvider>
    </BlocProvider>,
  );
  return { weather, cityPicker, settings, forecast, simulation, preferences };
}

test('passes a selected city to the screen', async () => {
  const { cityPicker, weather } = coordinate();
  await act(async () => cityPicker.emitAction({ type: 'citySelected', city: rome }));
  expect(weather.events.at(-1)).toEqual({ type: 'cityChosen', city: rome });
});

test('loads and saves an opened city', async () => {
  const { weather, preferences, forecast } = coordinate();
  await act(async () =>
    weather.emitAction({ type: 'cityOpened', city: rome, recent: [rome, oslo] }),
  );
  expect(forecast.events).toEqual([{ type: 'initialize', city: rome }]);
  expect(preferences.state).toMatchObject({ city: rome, recent: [rome, oslo] });
});

test('passes on and saves a unit, with no reload', async () => {
  const { settings, preferences, forecast } = coordinate();
  await act(async () => settings.emitAction({ type: 'unitChanged', unit: 'celsius' }));
  expect(forecast.events).toEqual([{ type: 'unitChanged', unit: 'celsius' }]);
  expect(preferences.state.unit).toBe('celsius');
});

test('loads again for another source and for trouble, but leaves the retry to the user', () => {
  const { preferences, simulation, forecast } = coordinate();
  act(() => preferences.change({ source: 'open-meteo' }));
  act(() => simulation.toggle('failing'));
  act(() => simulation.toggle('failing'));
  expect(forecast.events).toEqual([
    { type: 'initialize', city: oslo },
    { type: 'reloadRequested' },
  ]);
});
