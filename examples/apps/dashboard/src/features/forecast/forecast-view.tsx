import {
  ForecastBloc,
  forecastContract,
  ForecastWidget,
  type ForecastCity,
} from '@components/forecast';
import { WeatherRepository } from '@data/weather-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { forecastText } from './forecast-localization';
import { forecastRepository } from './forecast-repository';

// #region view
/** Each use of this View builds a bloc of its own, so two forecasts share no state. */
export function ForecastView({ city }: { city: ForecastCity }): ReactNode {
  const weather = useRepository(WeatherRepository);
  const forecast = (): ForecastBloc =>
    new ForecastBloc(forecastRepository(weather), forecastText);

  return (
    <View
      contract={forecastContract}
      blocs={{ forecast }}
      initialize={{ forecast: { city, compact: true } }}
    >
      <ForecastWidget />
    </View>
  );
}
// #endregion
