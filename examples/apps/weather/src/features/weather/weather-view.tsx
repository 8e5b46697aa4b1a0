import { CityPickerBloc } from '@components/city-picker';
import { ForecastBloc } from '@components/forecast';
import { SettingsBloc } from '@components/settings';
import { WeatherBloc, weatherContract, WeatherWidget } from '@components/weather';
import { WeatherRepository } from '@data/weather-repository';
import { localized } from '@de-comp/runtime';
import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import { useMemo, type ReactNode } from 'react';
import { PreferencesCubit } from '../../preferences/preferences-cubit';
import { cityPickerLocalization } from '../city-picker/city-picker-localization';
import { cityPickerRepository } from '../city-picker/city-picker-repository';
import { forecastLocalization } from '../forecast/forecast-localization';
import { forecastRepository } from '../forecast/forecast-repository';
import { settingsLocalization } from '../settings/settings-localization';
import { WeatherCoordinator } from './weather-coordinator';
import { weatherLocalization } from './weather-localization';

// #region view
export function WeatherView(): ReactNode {
  const repository = useRepository(WeatherRepository);
  const language = useBloc(LanguageCubit);
  const preferences = useBloc(PreferencesCubit);
  // Read once: the screen opens on what was saved, and Actions change it from there.
  const { city, recent, unit } = useMemo(() => preferences.state, [preferences]);

  return (
    <View
      contract={weatherContract}
      blocs={{
        weather: () => new WeatherBloc(localized(language, weatherLocalization)),
        settings: () => new SettingsBloc(localized(language, settingsLocalization)),
        cityPicker: () =>
          new CityPickerBloc(
            cityPickerRepository(repository, language),
            localized(language, cityPickerLocalization),
          ),
        forecast: () =>
          new ForecastBloc(
            forecastRepository(repository),
            localized(language, forecastLocalization),
          ),
      }}
      initialize={{
        weather: { city, recent },
        settings: { unit },
        forecast: { city, unit },
      }}
    >
      <WeatherCoordinator>
        <WeatherWidget />
      </WeatherCoordinator>
    </View>
  );
}
// #endregion
