'use client';

import { CityPickerBloc } from '@components/city-picker';
import { ForecastBloc } from '@components/forecast';
import { SettingsBloc } from '@components/settings';
import { WeatherBloc, weatherContract, WeatherWidget } from '@components/weather';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { cityPickerLocalization } from '../city-picker/city-picker-localization';
import { cityPickerRepository } from '../city-picker/city-picker-repository';
import { forecastLocalization } from '../forecast/forecast-localization';
import { forecastRepository } from '../forecast/forecast-repository';
import { settingsLocalization } from '../settings/settings-localization';
import { ScreenNameCoordinator } from './screen-name-coordinator';
import { weatherLocalization } from './weather-localization';

const city = { id: 'lisbon', name: 'Lisbon', latitude: 38.72, longitude: -9.14 };

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={weatherContract}
      blocs={{
        weather: () => new WeatherBloc(weatherLocalization),
        cityPicker: () => new CityPickerBloc(cityPickerRepository, cityPickerLocalization),
        forecast: () => new ForecastBloc(forecastRepository, forecastLocalization),
        settings: () => new SettingsBloc(settingsLocalization),
      }}
      initialize={{
        weather: { city, recent: [city] },
        forecast: { city },
        settings: { unit: 'celsius' },
      }}
    >
      <ScreenNameCoordinator>
        <WeatherWidget />
      </ScreenNameCoordinator>
    </View>
  );
}
