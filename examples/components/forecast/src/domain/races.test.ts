import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import type { ForecastCity } from '../data/forecast';
import { forecastOf, oslo, rome, text } from '../test-support/samples';
import { ForecastBloc } from './forecast-bloc';

const [cold, warm] = [forecastOf(3), forecastOf(28)];
const forecastFor = (city?: ForecastCity) => (city === oslo ? cold : warm);
const watch = (city: ForecastCity) =>
  of({ data: forecastFor(city), loading: false, failure: undefined });

test('the forecast is the chosen city’s, and the unit stays, in every order', () =>
  exploreBloc({
    build: (control) => new ForecastBloc(control({ watch }), text),
    steps: [
      (bloc) => bloc.add({ type: 'initialize', city: oslo }),
      (bloc) => bloc.add({ type: 'reloadRequested' }),
      (bloc) => bloc.add({ type: 'initialize', city: rome }),
      (bloc) => bloc.add({ type: 'unitChanged', unit: 'fahrenheit' }),
    ],
    failWith: () => ({ data: undefined, loading: false, failure: { type: 'offline' } }),
    always: ({ city, forecast }) => !forecast || forecast === forecastFor(city),
    verify({ state }) {
      expect(state).toMatchObject({ city: rome, unit: 'fahrenheit', loading: false });
      expect(state.forecast ?? state.failure).toBeDefined();
    },
  }));
