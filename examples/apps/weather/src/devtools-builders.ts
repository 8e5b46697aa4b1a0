// The tests that "Copy as test" writes build these blocs as the View does, through
// the app's adapters.
import { CityPickerBloc } from '@components/city-picker';
import { ForecastBloc } from '@components/forecast';
import type { WeatherRepository } from '@data/weather-repository';
import { LanguageCubit } from '@shared/i18n';
import { cityPickerLocalization } from './features/city-picker/city-picker-localization';
import { cityPickerRepository } from './features/city-picker/city-picker-repository';
import { forecastLocalization } from './features/forecast/forecast-localization';
import { forecastRepository } from './features/forecast/forecast-repository';

// #region builder
export function buildForecastBloc(repository: WeatherRepository): ForecastBloc {
  return new ForecastBloc(forecastRepository(repository), forecastLocalization('en'));
}
// #endregion

export function buildCityPickerBloc(repository: WeatherRepository): CityPickerBloc {
  return new CityPickerBloc(
    cityPickerRepository(repository, new LanguageCubit('en')),
    cityPickerLocalization('en'),
  );
}
