// Not from the index: main.tsx would then import the blocs, and editing one would
// reload the page.
import { withRecent } from '@components/weather/recent-cities';
import { persist, type StateStorage } from '@de-comp/runtime/persistence';
import { LanguageCubit, languages } from '@shared/i18n';
import * as v from 'valibot';
import { preferencesSchema, type Preferences } from './preferences';
import { PreferencesCubit } from './preferences-cubit';

interface Settings {
  preferences: PreferencesCubit;
  language: LanguageCubit;
}

/** Builds the Cubits whose state survives a reload. The storage must be synchronous. */
export function restoreSettings(storage: StateStorage): Settings {
  // #region persist
  const language = new LanguageCubit();
  persist(language, {
    key: 'weather.language',
    version: 1,
    storage,
    schema: v.picklist(languages),
  });
  // #endregion

  // #region tabs
  function updateStored(
    changesTo: (stored: Preferences) => Partial<Preferences>,
  ): Preferences {
    const stored = new PreferencesCubit();
    persist(stored, {
      key: 'weather.preferences',
      version: 1,
      storage,
      schema: preferencesSchema,
    });
    stored.change(changesTo(stored.state));
    // Closing writes the change, if there is one.
    stored.close();
    return stored.state;
  }

  const preferences = new PreferencesCubit(
    updateStored(() => ({})),
    ({ recent, ...changes }, before) =>
      updateStored((stored) => ({
        ...changes,
        recent: recent
          ? mergeRecent(before.recent, recent, stored.recent)
          : stored.recent,
      })),
  );
  // #endregion

  return { preferences, language };
}

type Cities = Preferences['recent'];

/** This tab's list, with the cities that other tabs have added. New ones go first. */
function mergeRecent(before: Cities, mine: Cities, stored: Cities): Cities {
  const isOld = ({ id }: Cities[number]): boolean =>
    before.some((old) => old.id === id);
  const added = [...mine, ...stored].filter((city) => !isOld(city));
  return added.reduceRight(withRecent, mine.filter(isOld));
}
