import { CityPickerBloc } from '@components/city-picker';
import { ForecastBloc, ForecastWidget } from '@components/forecast';
import { SettingsBloc, SettingsWidget } from '@components/settings';
import { WeatherBloc, weatherContract, WeatherWidget } from '@components/weather';
import { WeatherRepository } from '@data/weather-repository';
import { localized } from '@de-comp/runtime';
import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { cityPickerLocalization } from '../city-picker/city-picker-localization';
import { cityPickerRepository } from '../city-picker/city-picker-repository';
import { forecastLocalization } from '../forecast/forecast-localization';
import { forecastRepository } from '../forecast/forecast-repository';
import { settingsLocalization } from '../settings/settings-localization';
import { WeatherCoordinator } from './weather-coordinator';
import { weatherLocalization } from './weather-localization';

export function WeatherView(): ReactNode {
  const repository = useRepository(WeatherRepository);
  const language = useBloc(LanguageCubit);

  return (
    <View
      contract={weatherContract}
      blocs={{
        weather: () => new WeatherBloc(localized(language, weatherLocalization)),
        settings: () => new SettingsBloc(localized(language, settingsLocalization)),
        // TODO: the city picker.
        forecast: () =>
          new ForecastBloc(
            forecastRepository(repository),
            localized(language, forecastLocalization),
          ),
      }}
    >
      <WeatherCoordinator>
        {/* TODO: show the whole screen. */}
        <SettingsWidget />
        <ForecastWidget />
      </WeatherCoordinator>
    </View>
  );
}
