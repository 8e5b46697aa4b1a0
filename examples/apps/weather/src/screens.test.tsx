// @vitest-environment jsdom
import { SampleWeatherApi } from '@data/sample-weather-api';
import { WeatherRepository } from '@data/weather-repository';
import { failure } from '@de-comp/runtime';
import {
  BlocProvider,
  MultiBlocProvider,
  RepositoryProvider,
} from '@de-comp/runtime/react';
import type { Control } from '@de-comp/runtime/testing';
import { exploreView } from '@de-comp/runtime/testing/react';
import { LanguageCubit } from '@shared/i18n';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { PreferencesCubit } from './preferences/preferences-cubit';
import { App } from './shell/app';
import { SimulationCubit } from './shell/simulation-cubit';

function render(control: Control) {
  const api = control(new SampleWeatherApi());
  return (
    <RepositoryProvider of={WeatherRepository} value={new WeatherRepository(() => api)}>
      <MultiBlocProvider
        providers={[
          <BlocProvider of={PreferencesCubit} create={() => new PreferencesCubit()} />,
          <BlocProvider of={LanguageCubit} create={() => new LanguageCubit('en')} />,
          <BlocProvider of={SimulationCubit} create={() => new SimulationCubit()} />,
        ]}
      >
        <App />
      </MultiBlocProvider>
    </RepositoryProvider>
  );
}

const textOf = (selector: string) => document.querySelector(selector)?.textContent;
const search = () => screen.getByLabelText('Search for a city', { selector: 'input' });

const options = {
  render,
  failWith: () => failure({ type: 'offline' }),
  // The forecast refreshes itself for as long as it is shown.
  timeLimit: 1_000,
  // The forecast is always that of the city which the list marks.
  always: () => expect(textOf('h2')).toBe(textOf('[aria-current=true]')),
};

test('choosing a city, and then a unit', async () => {
  const { isExhaustive } = await exploreView({
    ...options,
    steps: [
      () => fireEvent.click(screen.getByText('Tokyo')),
      () => fireEvent.click(screen.getByLabelText('Fahrenheit')),
    ],
    verify(page, { failedCalls }) {
      expect(textOf('h2')).toBe('Tokyo');
      expect(page.textContent).not.toContain('Loading');
      if (failedCalls.length === 0) expect(textOf('[role=alert]') ?? '').toBe('');
    },
  });
  expect(isExhaustive).toBe(true);
});

test('Enter before the results, and then a recent city', () =>
  exploreView({
    ...options,
    limit: 30,
    steps: [
      () => {
        search().focus();
        fireEvent.change(search(), { target: { value: 'Oslo' } });
        fireEvent.keyDown(search(), { key: 'Enter' });
      },
      () => {
        search().blur();
        fireEvent.click(screen.getByText('Cairo'));
      },
    ],
    verify: () => expect(textOf('h2')).toBe('Cairo'),
  }));
