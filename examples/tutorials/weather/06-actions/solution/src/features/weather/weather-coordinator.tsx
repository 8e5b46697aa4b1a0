import { ForecastBloc } from '@components/forecast';
import { SettingsBloc } from '@components/settings';
import { samplePlace } from '@data/sample-weather-api';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';

export function WeatherCoordinator({ children }: PropsWithChildren): ReactNode {
  const forecast = useBloc(ForecastBloc);

  useActions(SettingsBloc, {
    unitChanged: ({ unit }) => forecast.add({ type: 'unitChanged', unit }),
  });

  useEffect(() => {
    forecast.add({ type: 'initialize', city: samplePlace('zurich') });
  }, [forecast]);

  return children;
}
