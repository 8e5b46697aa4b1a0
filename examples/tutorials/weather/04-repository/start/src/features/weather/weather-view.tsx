import { ForecastBloc, ForecastWidget } from '@components/forecast';
import { SettingsBloc, SettingsWidget } from '@components/settings';
import { samplePlace } from '@data/sample-weather-api';
import { WeatherRepository } from '@data/weather-repository';
import { localized } from '@de-comp/runtime';
import { BlocProvider, useBloc, useRepository } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { forecastLocalization } from '../forecast/forecast-localization';
import { forecastRepository } from '../forecast/forecast-repository';
import { settingsLocalization } from '../settings/settings-localization';

export function WeatherView(): ReactNode {
  const repository = useRepository(WeatherRepository);
  const language = useBloc(LanguageCubit);

  return (
    <BlocProvider
      of={SettingsBloc}
      create={() => new SettingsBloc(localized(language, settingsLocalization))}
    >
      <BlocProvider
        of={ForecastBloc}
        create={() =>
          new ForecastBloc(
            forecastRepository(repository),
            localized(language, forecastLocalization),
          )
        }
        initialize={{ city: samplePlace('zurich') }}
      >
        <div style={{ marginBottom: 10 }}>
          <SettingsWidget />
        </div>
        <ForecastWidget />
      </BlocProvider>
    </BlocProvider>
  );
}
