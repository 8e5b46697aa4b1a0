import { StatsBloc, statsContract, StatsWidget } from '@components/todos-stats';
import { localized } from '@de-comp/runtime';
import { useBlocState, View } from '@de-comp/runtime/react';
import {
  LanguageCubit,
  languageNames,
  languages,
  useDocumentLanguage,
} from '@shared/i18n';
import type { ReactNode } from 'react';
import { of } from 'rxjs';
import { catalogues } from './catalogues';
import { findProblems } from './find-problems';
import { statsLocalization } from './stats-localization';

const language = new LanguageCubit('de');
const localization = localized(language, statsLocalization);
const repository = { counts: of({ active: 5, completed: 3 }) };

export function App(): ReactNode {
  const current = useBlocState(language);
  useDocumentLanguage(current);
  // An app runs this check in a test. It is here so that you see it as you type.
  const problems = findProblems(catalogues.en, catalogues[current], current);

  return (
    <>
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
      <div className="stack" lang="en" dir="ltr" role="status">
        {problems.length === 0 && (
          <p className="notice">{`${current}.json is complete.`}</p>
        )}
        {problems.map((problem) => (
          <p key={problem} className="error">
            {`${current}.json: ${problem}`}
          </p>
        ))}
      </div>
      {problems.length === 0 && (
        <View
          contract={statsContract}
          blocs={{ stats: () => new StatsBloc(repository, localization) }}
          initialize={{ stats: {} }}
        >
          <StatsWidget />
        </View>
      )}
    </>
  );
}
