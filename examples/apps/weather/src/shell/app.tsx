import { useBloc, useBlocState } from '@de-comp/runtime/react';
import {
  LanguageCubit,
  languageNames,
  languages,
  useDocumentLanguage,
} from '@shared/i18n';
import type { ReactNode } from 'react';
import { WeatherView } from '../features/weather/weather-view';
import { translators } from '../messages/translators';
import { Select } from './select';
import { SourceBar } from './source-bar';
import './app.css';

export function App(): ReactNode {
  const languageCubit = useBloc(LanguageCubit);
  const language = useBlocState(languageCubit);
  const t = translators[language];
  useDocumentLanguage(language);

  return (
    <div className="app">
      <header className="app-header">
        <h1>{t('title')}</h1>
        <Select
          label={t('language')}
          options={languages}
          nameOf={(code) => languageNames[code]}
          value={language}
          onChange={(code) => languageCubit.select(code)}
        />
      </header>
      <main>
        <WeatherView />
      </main>
      <SourceBar />
    </div>
  );
}
