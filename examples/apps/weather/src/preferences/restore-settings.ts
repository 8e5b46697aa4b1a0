import { persist, type StateStorage } from '@de-comp/runtime/persistence';
import { LanguageCubit, languages } from '@shared/i18n';
import * as v from 'valibot';
import { preferencesSchema } from './preferences';
import { PreferencesCubit } from './preferences-cubit';

interface Settings {
  preferences: PreferencesCubit;
  language: LanguageCubit;
}

/** Builds the Cubits whose state survives a reload, and saves each change. */
export function restoreSettings(storage: StateStorage): Settings {
  // #region persist
  const preferences = new PreferencesCubit();
  persist(preferences, {
    key: 'weather.preferences',
    version: 1,
    storage,
    schema: preferencesSchema,
  });

  const language = new LanguageCubit();
  persist(language, {
    key: 'weather.language',
    version: 1,
    storage,
    schema: v.picklist(languages),
  });
  // #endregion

  return { preferences, language };
}
