import { cityPickerContract } from '@components/city-picker';
import { forecastContract } from '@components/forecast';
import { settingsContract } from '@components/settings';
import { viewContract } from '@de-comp/runtime/react';
import { WeatherBloc } from '../domain/weather-bloc';

export const weatherContract = viewContract(
  { weather: WeatherBloc },
  // TODO: WeatherWidget also contains the city picker.
  forecastContract,
  settingsContract,
);
