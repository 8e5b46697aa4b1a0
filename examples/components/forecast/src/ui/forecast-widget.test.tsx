// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ForecastBloc } from '../domain/forecast-bloc';
import { initialForecastState, type ForecastState } from '../domain/forecast-state';
import { forecastOf, oslo, text } from '../test-support/samples';
import { ForecastWidget } from './forecast-widget';

function show(changes: Partial<ForecastState>) {
  const state = { ...initialForecastState, city: oslo, loading: false, ...changes };
  const forecast = fakeBloc(ForecastBloc, { state, localization: text });
  render(
    <BlocProvider of={ForecastBloc} value={forecast.bloc}>
      <ForecastWidget />
    </BlocProvider>,
  );
  return forecast;
}

const headings = () =>
  screen.getAllByRole('heading').map((heading) => heading.textContent);
const detail = (label: string) =>
  screen.getByText(label).nextElementSibling?.textContent;

test('names the city while it loads', () => {
  show({ loading: true });
  expect(headings()).toEqual(['Oslo']);
  expect(screen.getByRole('status').textContent).toBe('loading');
});

test.each([
  [undefined, 'failed offline', ['Oslo']],
  [forecastOf(5), 'offline outdated', ['Oslo', '24 hours', '1 days']],
])(
  'offers a retry after a failure, beside any last forecast (%#)',
  (last, alert, expected) => {
    const forecast = show({ forecast: last, failure: { type: 'offline' } });
    expect(screen.getByRole('alert').textContent).toBe(alert);
    expect(headings()).toEqual(expected);

    fireEvent.click(screen.getByText('retry'));
    expect(forecast.events).toEqual([{ type: 'reloadRequested' }]);
  },
);

test('compact shows a few hours and no days', () => {
  show({ forecast: forecastOf(5), compact: true });
  expect(headings()).toEqual(['Oslo', '5 hours']);
});

test.each([
  [-0.3, 'celsius', '0°'],
  [-7.6, 'celsius', '-8°'],
  [21.4, 'fahrenheit', '71°'],
  [-40, 'fahrenheit', '-40°'],
] as const)('shows %d °C in %s as %s', (celsius, unit, expected) => {
  show({ forecast: forecastOf(celsius), unit });
  expect(detail('feels like')).toBe(expected);
});

test('gives the wind in miles per hour beside Fahrenheit', () => {
  show({ forecast: forecastOf(100), unit: 'fahrenheit' });
  expect(detail('wind')).toBe('62 mph');
});

test.each(['day', 'night'] as const)(
  'names polar %s in place of two times',
  (polar) => {
    const forecast = forecastOf(5);
    show({ forecast: { ...forecast, days: [{ ...forecast.days[0]!, polar }] } });
    expect([detail('sunrise'), detail('sunset')]).toEqual(
      Array(2).fill(`polar ${polar}`),
    );
  },
);

test.each([null, 5])('draws missing and unvarying values (%s)', (value) => {
  show({ forecast: forecastOf(value) });
  expect(detail('wind')).toBe(value === null ? '–' : '5');
  expect(document.body.innerHTML).not.toMatch(/NaN|null|undefined|Infinity/);
});

test('links to a source that has an address, even with no hours or days', () => {
  const source = { id: 'test', url: 'https://example.com/' };
  show({ forecast: { ...forecastOf(5), source, hours: [], days: [] } });
  expect(screen.getByRole('link', { name: 'from test' }).getAttribute('href')).toBe(
    source.url,
  );
  expect(headings()).toEqual(['Oslo']);
});
