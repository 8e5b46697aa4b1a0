'use client';

import { CityPickerWidget } from '@components/city-picker';
import { ForecastWidget } from '@components/forecast';
import { SettingsWidget } from '@components/settings';
import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { WeatherBloc } from '../domain/weather-bloc';
import { WeatherLayout } from './weather-layout';

export function WeatherWidget(): ReactNode {
  const bloc = useBloc(WeatherBloc);
  const { city, recent } = useBlocState(bloc);
  const text = useLocalization(bloc);

  return (
    <WeatherLayout
      text={text}
      current={city}
      recent={recent}
      onChoose={(city) => bloc.add({ type: 'cityChosen', city })}
      cityPicker={<CityPickerWidget />}
      settings={<SettingsWidget />}
      forecast={<ForecastWidget />}
    />
  );
}
