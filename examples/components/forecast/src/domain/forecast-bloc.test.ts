import { blocTest } from '@de-comp/runtime/testing';
import { delay, NEVER, of } from 'rxjs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { ForecastRepository } from '../data/forecast-repository';
import { forecastOf, oslo, rome, text } from '../test-support/samples';
import { ForecastBloc } from './forecast-bloc';
import { initialForecastState as initial, type ForecastState } from './forecast-state';

const [cold, warm] = [forecastOf(3), forecastOf(28)];
const arrived = (data = cold) => of({ data, loading: false, failure: undefined });
const showingOslo: ForecastState = {
  ...initial,
  city: oslo,
  forecast: cold,
  loading: false,
};

const watch = vi.fn<ForecastRepository['watch']>();
const build = () => new ForecastBloc({ watch }, text);

beforeEach(() => {
  vi.useFakeTimers();
  watch.mockReset().mockReturnValue(NEVER);
});
afterEach(() => vi.useRealTimers());

// #region race
test('a slow reply for an earlier city never replaces a later city’s', () =>
  blocTest({
    build,
    act: (bloc) => {
      watch.mockReturnValueOnce(arrived(cold).pipe(delay(5000)));
      watch.mockReturnValueOnce(arrived(warm).pipe(delay(10)));
      bloc.add({ type: 'initialize', city: oslo });
      bloc.add({ type: 'initialize', city: rome });
      vi.runAllTimers();
    },
    states: [
      { ...initial, city: oslo },
      { ...initial, city: rome },
      { ...initial, city: rome, forecast: warm, loading: false },
    ],
  }));
// #endregion

test('a new city drops the old forecast and failure, and keeps the unit', () =>
  blocTest({
    build,
    seed: { ...showingOslo, unit: 'fahrenheit', failure: { type: 'offline' } },
    act: (bloc) => bloc.add({ type: 'initialize', city: rome, compact: true }),
    states: [{ ...initial, city: rome, unit: 'fahrenheit', compact: true }],
    verify: () => expect(watch.mock.calls).toEqual([[rome, { forceReload: false }]]),
  }));

test('starts in the unit that it is given', () =>
  blocTest({
    build,
    act: (bloc) => bloc.add({ type: 'initialize', city: rome, unit: 'fahrenheit' }),
    states: [{ ...initial, city: rome, unit: 'fahrenheit' }],
  }));

test('a reload is forced, stays compact, and keeps the forecast when it fails', () =>
  blocTest({
    build,
    seed: { ...showingOslo, compact: true },
    act: (bloc) => {
      watch.mockReturnValue(
        of({ data: cold, loading: false, failure: { type: 'timeout' } }),
      );
      bloc.add({ type: 'reloadRequested' });
    },
    states: [
      { ...showingOslo, compact: true, loading: true },
      { ...showingOslo, compact: true, failure: { type: 'timeout' } },
    ],
    verify: () => expect(watch.mock.calls).toEqual([[oslo, { forceReload: true }]]),
  }));

test('a unit chosen while loading outlasts the reply', () =>
  blocTest({
    build,
    act: (bloc) => {
      watch.mockReturnValue(arrived().pipe(delay(10)));
      bloc.add({ type: 'initialize', city: oslo });
      bloc.add({ type: 'unitChanged', unit: 'fahrenheit' });
      vi.runAllTimers();
    },
    skip: 2,
    states: [{ ...showingOslo, unit: 'fahrenheit' }],
  }));

test('there is nothing to reload before the first city', () =>
  blocTest({
    build,
    act: (bloc) => bloc.add({ type: 'reloadRequested' }),
    states: [],
  }));
