import type { SettingsLocalization } from '@components/settings';
import type { Language } from '@shared/i18n';
import { translators } from '../../messages/translators';

export function settingsLocalization(language: Language): SettingsLocalization {
  const t = translators[language];
  return {
    unitLabel: t('unit'),
    unitSymbol: (unit) => t(`unit.${unit}.symbol`),
    unitName: (unit) => t(`unit.${unit}`),
  };
}
