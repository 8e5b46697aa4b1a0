import { useBloc, useBlocState } from '@de-comp/runtime/react';
import {
  LanguageCubit,
  languageNames,
  languages,
  useDocumentLanguage,
} from '@shared/i18n';
import type { PropsWithChildren, ReactNode } from 'react';
import { useTranslate } from '../localization/translate';
import { ThemeCubit, themes } from '../settings/theme-cubit';
import { useDocumentTheme } from '../settings/use-document-theme';
import { Choice } from './choice';

/** What surrounds every screen: the app's name and its settings. */
export function Shell({ children }: PropsWithChildren): ReactNode {
  const t = useTranslate();
  const languageCubit = useBloc(LanguageCubit);
  const language = useBlocState(LanguageCubit);
  const themeCubit = useBloc(ThemeCubit);
  const theme = useBlocState(ThemeCubit);

  useDocumentLanguage(language);
  useDocumentTheme(theme);

  return (
    <div className="app">
      <header className="app-header">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M7 12.5l3.5 3.5 6.5-8" />
        </svg>
        <h1>{t('app.name')}</h1>
        <Choice
          label={t('app.language')}
          value={language}
          options={languages}
          nameOf={(option) => languageNames[option]}
          onChange={(option) => languageCubit.select(option)}
        />
        <Choice
          label={t('app.theme')}
          value={theme}
          options={themes}
          nameOf={(option) => t(`theme.${option}`)}
          onChange={(option) => themeCubit.select(option)}
        />
      </header>
      <main>{children}</main>
    </div>
  );
}
