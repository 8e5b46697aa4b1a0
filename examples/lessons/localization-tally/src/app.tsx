import { localized } from '@de-comp/runtime';
import { BlocProvider, useBlocState } from '@de-comp/runtime/react';
import {
  LanguageCubit,
  languageNames,
  languages,
  useDocumentLanguage,
} from '@shared/i18n';
import type { ReactNode } from 'react';
import { TallyBloc } from './component/tally-bloc';
import { TallyWidget } from './component/tally-widget';
import { arabic } from './icu-catalogue';
import { english, german } from './plain-strings';

// #region live
const language = new LanguageCubit('en');
const translations = { en: english, de: german, ar: arabic };
const localization = localized(language, (code) => translations[code]);
// #endregion

export function App(): ReactNode {
  const current = useBlocState(language);
  useDocumentLanguage(current);

  return (
    <BlocProvider of={TallyBloc} create={() => new TallyBloc(localization)}>
      <div className="row">
        {languages.map((code) => (
          <button
            key={code}
            lang={code}
            aria-pressed={code === current}
            onClick={() => language.select(code)}
          >
            {languageNames[code]}
          </button>
        ))}
      </div>
      <TallyWidget />
    </BlocProvider>
  );
}
