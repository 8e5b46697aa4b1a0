import { SettingsBloc, SettingsWidget } from '@components/settings';
import { localized } from '@de-comp/runtime';
import { BlocProvider, useBloc } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { settingsLocalization } from '../settings/settings-localization';

export function WeatherView(): ReactNode {
  // Its state is the current language: 'en', 'de' or 'ar'.
  const language = useBloc(LanguageCubit);

  return (
    <BlocProvider
      of={SettingsBloc}
      create={() => new SettingsBloc(localized(language, settingsLocalization))}
    >
      <SettingsWidget />
    </BlocProvider>
  );
}
