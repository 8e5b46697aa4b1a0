import { ForecastBloc } from '@components/forecast';
import { samplePlace } from '@data/sample-weather-api';
import { useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';

export function WeatherCoordinator({ children }: PropsWithChildren): ReactNode {
  const forecast = useBloc(ForecastBloc);

  useEffect(() => {
    forecast.add({ type: 'initialize', city: samplePlace('zurich') });
  }, [forecast]);

  return children;
}
