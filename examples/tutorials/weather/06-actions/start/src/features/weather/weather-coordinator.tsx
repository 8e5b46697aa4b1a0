import { ForecastBloc } from '@components/forecast';
import { SettingsBloc } from '@components/settings';
import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function WeatherCoordinator({ children }: PropsWithChildren): ReactNode {
  const forecast = useBloc(ForecastBloc);

  // TODO: pass a new unit on to the forecast.

  return children;
}
