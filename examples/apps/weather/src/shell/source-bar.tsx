import { useBloc, useBlocState } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { translators } from '../messages/translators';
import { sources } from '../preferences/preferences';
import { PreferencesCubit } from '../preferences/preferences-cubit';
import { Select } from './select';
import { SimulationCubit } from './simulation-cubit';

export function SourceBar(): ReactNode {
  const t = translators[useBlocState(LanguageCubit)];
  const preferences = useBloc(PreferencesCubit);
  const source = useBlocState(preferences, (state) => state.source);
  const simulation = useBloc(SimulationCubit);
  const switches = useBlocState(simulation);

  return (
    <footer className="app-source">
      <Select
        label={t('source')}
        options={sources}
        nameOf={(option) => t(`source.${option}`)}
        value={source}
        onChange={(source) => preferences.change({ source })}
      />
      {source === 'sample' ? (
        (['slow', 'failing'] as const).map((fault) => (
          <label key={fault}>
            <input
              type="checkbox"
              role="switch"
              checked={switches[fault]}
              onChange={() => simulation.toggle(fault)}
            />
            <span>{t(`source.${fault}`)}</span>
          </label>
        ))
      ) : (
        <a href="https://www.geonames.org/" target="_blank" rel="noreferrer">
          {t('source.places')}
        </a>
      )}
    </footer>
  );
}
