import type { ForecastLocalization } from '@components/forecast';
import type { Language } from '@shared/i18n';
import { ar } from './catalogues/ar';
import { de } from './catalogues/de';
import { fromCatalogue } from './from-catalogue';
import { plainEnglish } from './plain-english';

// #region choice
// Two implementations of one contract. The component works with either.
const localizations: Record<Language, ForecastLocalization> = {
  en: plainEnglish,
  de: fromCatalogue('de', de),
  ar: fromCatalogue('ar', ar),
};
// #endregion

export function forecastLocalization(language: Language): ForecastLocalization {
  return localizations[language];
}
