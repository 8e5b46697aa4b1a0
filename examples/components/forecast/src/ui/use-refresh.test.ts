// @vitest-environment jsdom
import { fakeBloc } from '@de-comp/runtime/testing';
import { renderHook } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { ForecastBloc } from '../domain/forecast-bloc';
import { forecastOf, oslo } from '../test-support/samples';
import { useRefresh } from './use-refresh';

const minute = 60_000;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function open() {
  vi.useFakeTimers();
  const { bloc, events } = fakeBloc(ForecastBloc, {
    state: {
      city: oslo,
      compact: false,
      unit: 'celsius',
      loading: false,
      forecast: forecastOf(1),
    },
  });
  return { events, ...renderHook(() => useRefresh(bloc)) };
}

test('reloads after 15 minutes, and not once the forecast has left the screen', () => {
  const { events, unmount } = open();
  vi.advanceTimersByTime(14 * minute);
  expect(events).toEqual([]);
  vi.advanceTimersByTime(minute);
  unmount();
  vi.advanceTimersByTime(60 * minute);
  expect(events).toEqual([{ type: 'reloadRequested' }]);
});

test('a hidden page asks for nothing, and reloads as soon as it is shown', () => {
  const visibility = vi.spyOn(document, 'visibilityState', 'get');
  visibility.mockReturnValue('hidden');
  const { events } = open();
  vi.advanceTimersByTime(600 * minute);
  expect(events).toEqual([]);

  visibility.mockReturnValue('visible');
  document.dispatchEvent(new Event('visibilitychange'));
  expect(events).toEqual([{ type: 'reloadRequested' }]);
});
