// @vitest-environment jsdom
import { ForecastBloc } from '@components/forecast';
import { samplePlace } from '@data/sample-weather-api';
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ForecastCoordinator } from './forecast-coordinator';

test('initializes a compact forecast once for each city', () => {
  const [oslo, rome] = [samplePlace('oslo'), samplePlace('rome')];
  const forecast = fakeBloc(ForecastBloc, {
    state: { compact: false, unit: 'celsius', loading: true },
  });
  const { rerender } = render(<ForecastCoordinator city={oslo} />, {
    wrapper: (props) => (
      <BlocProvider of={ForecastBloc} value={forecast.bloc} {...props} />
    ),
  });
  rerender(<ForecastCoordinator city={oslo} />);
  rerender(<ForecastCoordinator city={rome} />);

  expect(forecast.events).toEqual([
    { type: 'initialize', city: oslo, compact: true },
    { type: 'initialize', city: rome, compact: true },
  ]);
});
