import type { StatsLocalization } from '@components/todos-stats';
import { icuTranslator, type Language } from '@shared/i18n';
import { catalogues } from './catalogues';

// #region contract
export function statsLocalization(language: Language): StatsLocalization {
  const translate = icuTranslator(language, catalogues[language]);
  return {
    loading: translate('loading'),
    active: translate('active'),
    completed: translate('completed'),
    summary: (done, total) => translate('summary', { done, total }),
    number: new Intl.NumberFormat(language).format,
    percent: new Intl.NumberFormat(language, { style: 'percent' }).format,
  };
}
// #endregion
