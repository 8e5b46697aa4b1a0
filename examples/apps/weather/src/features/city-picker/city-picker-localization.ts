import type { CityPickerLocalization } from '@components/city-picker';
import type { Language } from '@shared/i18n';
import { translators } from '../../messages/translators';

export function cityPickerLocalization(language: Language): CityPickerLocalization {
  const t = translators[language];
  return {
    label: t('search'),
    searching: t('search.searching'),
    found: (count) => t('search.found', { count }),
    failure: (type, limit) => t(`search.${type}`, { limit: limit ?? 'unknown' }),
  };
}
