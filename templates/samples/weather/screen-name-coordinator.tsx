'use client';

import { CityPickerBloc } from '@components/city-picker';
import { ForecastBloc } from '@components/forecast';
import { SettingsBloc } from '@components/settings';
import { WeatherBloc } from '@components/weather';
import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  const weather = useBloc(WeatherBloc);
  const forecast = useBloc(ForecastBloc);

  useActions(CityPickerBloc, {
    citySelected: ({ city }) => weather.add({ type: 'cityChosen', city }),
  });
  useActions(WeatherBloc, {
    cityOpened: ({ city }) => forecast.add({ type: 'initialize', city }),
  });
  useActions(SettingsBloc, {
    unitChanged: ({ unit }) => forecast.add({ type: 'unitChanged', unit }),
  });

  return children;
}
